package linear

import (
	"cmp"
	"math/big"
	"slices"
)

// omega runs the Omega test, which removes one variable after another.
type omega struct {
	budget *Budget
	first  Var // it is removed last, so that it gets its value first
	depth  int
}

type outcome struct {
	answer   Answer
	solution Solution
	conflict cause
}

// These limits bound the memory of a search, as the budget bounds its time.
const maxDepth, maxRows = 2000, 2000

// stepsPerSum is what it costs to derive one inequality, where a look at a row costs 1.
const stepsPerSum = 16

func (o *omega) solve(s *system) outcome {
	switch {
	case s.refuted:
		return outcome{answer: Impossible, conflict: s.conflict}
	case len(s.rows) == 0:
		return outcome{answer: Possible, solution: Solution{}}
	case o.depth > maxDepth || len(s.rows) > maxRows || !o.budget.Spend(stepsPerSum+2*len(s.rows)):
		return outcome{}
	}
	o.depth++
	defer func() { o.depth-- }()
	if equation, pivot := s.simplestEquation(); equation != nil {
		return o.substitute(s, equation, pivot)
	}
	return o.eliminate(s, o.cheapestVar(s))
}

// pay charges for deriving n inequalities like q, and putting them into s.
func (o *omega) pay(s *system, q Sum, n int) bool {
	size := len(q.Offset().Bits())
	for _, t := range q.terms {
		size += 1 + len(t.Coeff.Bits())*len(t.Coeff.Bits())/8
	}
	return o.budget.Spend(n * (stepsPerSum + 2*size + (len(s.rows)+n)/16))
}

// simplestEquation returns the equation with the smallest coefficient, and that term.
func (s *system) simplestEquation() (equation *row, pivot Term) {
	for i := range s.rows {
		r := &s.rows[i]
		if !r.isEquation() {
			continue
		}
		for _, t := range r.form.terms {
			if equation == nil || cmp.Or(t.Coeff.CmpAbs(pivot.Coeff), len(r.form.terms)-len(equation.form.terms)) <= 0 {
				equation, pivot = r, t
			}
		}
	}
	return equation, pivot
}

// substitute solves an equation for the pivot's variable. If the coefficient is
// not ±1, it changes variables as a step of Euclid's algorithm would, which
// makes the equation's other coefficients smaller than that one.
func (o *omega) substitute(s *system, equation *row, pivot Term) outcome {
	v := pivot.Var
	by, because := v.Sum(), cause(nil)
	if isUnit(pivot.Coeff) {
		by = by.Minus(equation.form.Minus(Big(equation.Min)).Times(pivot.Coeff))
		because = equation.minCause.with(equation.maxCause)
	} else {
		for _, t := range equation.form.terms {
			if t.Var != v {
				by = by.Minus(t.Var.Sum().Times(new(big.Int).Div(t.Coeff, pivot.Coeff)))
			}
		}
	}
	rest, with := s.split(v)
	for _, q := range with {
		if !o.pay(rest, q.Sum, 1) {
			return outcome{}
		}
		rest.add(inequality{q.substitute(v, by), q.cause.with(because)})
	}
	out := o.solve(rest)
	if out.answer == Possible {
		out.solution[v] = by.Eval(out.solution.Value)
	}
	return out
}

// cheapestVar returns a variable whose removal is exact, if there is one, and
// adds the fewest inequalities.
func (o *omega) cheapestVar(s *system) Var {
	type use struct {
		v                      Var
		lowers, uppers         int
		steepLower, steepUpper bool // some coefficient is not ±1
	}
	var uses []use
	index := map[Var]int{}
	for i := range s.rows {
		r := &s.rows[i]
		for _, t := range r.form.terms {
			n, seen := index[t.Var]
			if !seen {
				n, index[t.Var], uses = len(uses), len(uses), append(uses, use{v: t.Var})
			}
			lower, upper := r.Min, r.Max
			if t.Coeff.Sign() < 0 {
				lower, upper = upper, lower
			}
			u, steep := &uses[n], !isUnit(t.Coeff)
			if lower != nil {
				u.lowers, u.steepLower = u.lowers+1, u.steepLower || steep
			}
			if upper != nil {
				u.uppers, u.steepUpper = u.uppers+1, u.steepUpper || steep
			}
		}
	}
	cost := func(u use) int {
		switch added := u.lowers*u.uppers - u.lowers - u.uppers; {
		case u.v == o.first:
			return 1 << 30
		case u.steepLower && u.steepUpper:
			return added + 1<<24
		default:
			return added
		}
	}
	return slices.MinFunc(uses, func(a, b use) int { return cmp.Or(cost(a)-cost(b), int(b.v-a.v)) }).v
}

// eliminate removes v by pairing its lower bounds with its upper bounds. The
// result, the real shadow, has a solution if s has one. The dark shadow leaves
// room for an integer between each pair, so s has a solution if that has one.
func (o *omega) eliminate(s *system, v Var) outcome {
	rest, bounds := s.split(v)
	loose := o.shadow(rest, v, bounds, false)
	if loose.answer != Possible || loose.solution.extend(v, bounds) {
		return loose
	}
	dark := o.shadow(rest, v, bounds, true)
	if dark.answer == Possible {
		dark.solution.extend(v, bounds)
	}
	if dark.answer != Impossible {
		return dark
	}

	const fewSplinters = 16
	count := splinterCount(v, bounds)
	if r, width := s.narrowestRow(); r != nil && (width.Cmp(count) < 0 || count.Cmp(big.NewInt(fewSplinters)) > 0) {
		return o.bisect(s, r)
	}
	return o.splinter(s, v, bounds, dark.conflict)
}

func (o *omega) shadow(rest *system, v Var, bounds []inequality, dark bool) outcome {
	s := rest.with()
	for _, lower := range bounds {
		if lower.coeff(v).Sign() > 0 {
			continue
		}
		if len(s.rows) > maxRows || !o.pay(s, lower.Sum, len(bounds)) {
			return outcome{}
		}
		a := sub(zero, lower.coeff(v))
		for _, upper := range bounds {
			if b := upper.coeff(v); b.Sign() > 0 {
				pair := lower.Times(b).plusTimes(upper.Sum, a)
				if dark {
					pair = pair.Plus(Big(mul(sub(a, one), sub(b, one))))
				}
				s.add(inequality{pair, lower.cause.with(upper.cause)})
			}
		}
	}
	return o.solve(s)
}

// narrowestRow returns the row whose two bounds are closest, if any has both.
func (s *system) narrowestRow() (narrowest *row, width *big.Int) {
	for i := range s.rows {
		if r := &s.rows[i]; r.Bounded() {
			if w := sub(r.Max, r.Min); narrowest == nil || w.Cmp(width) < 0 {
				narrowest, width = r, w
			}
		}
	}
	return narrowest, width
}

// bisect tries each half of a row's range.
func (o *omega) bisect(s *system, r *row) outcome {
	middle := Big(new(big.Int).Rsh(add(r.Min, r.Max), 1))
	low := o.solve(s.with(inequality{Sum: r.form.Minus(middle)}))
	if low.answer != Impossible {
		return low
	}
	high := o.solve(s.with(inequality{Sum: middle.Plus(Big(one)).Minus(r.form)}))
	high.conflict = high.conflict.with(low.conflict)
	return high
}

// splinterCount returns about how many cases splinter has to try.
func splinterCount(v Var, bounds []inequality) *big.Int {
	count := zero
	for _, q := range bounds {
		if coeff := q.coeff(v); coeff.Sign() < 0 {
			count = sub(count, add(coeff, one))
		}
	}
	return count
}

// splinter looks for a solution outside the dark shadow. There v lies less than
// one step above some lower bound, so each such distance is tried as an equation.
func (o *omega) splinter(s *system, v Var, bounds []inequality, conflict cause) outcome {
	for _, q := range bounds {
		conflict = conflict.with(q.cause)
		for distance := zero; add(distance, add(q.coeff(v), one)).Sign() < 0; distance = add(distance, one) {
			exact := q.Plus(Big(distance))
			if !o.pay(s, exact, 2) {
				return outcome{}
			}
			out := o.solve(s.with(inequality{Sum: exact}, inequality{Sum: exact.Negated()}))
			if out.answer != Impossible {
				return out
			}
			conflict = conflict.with(out.conflict)
		}
	}
	return outcome{answer: Impossible, conflict: conflict}
}
