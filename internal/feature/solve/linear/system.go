package linear

import (
	"math/big"
	"slices"
)

// A cause is the set of given inequalities from which another follows, with one
// bit for each. Causes are shared, and never changed.
type cause []uint64

func causeOf(given int) cause {
	c := make(cause, given/64+1)
	c[given/64] = 1 << (given % 64)
	return c
}

func (c cause) with(d cause) cause {
	if len(c) < len(d) {
		c, d = d, c
	}
	if len(d) == 0 {
		return c
	}
	union := slices.Clone(c)
	for i, word := range d {
		union[i] |= word
	}
	return union
}

func (c cause) has(given int) bool { return given/64 < len(c) && c[given/64]>>(given%64)&1 != 0 }

// An inequality says that its sum is at most 0.
type inequality struct {
	Sum
	cause cause
}

// A row keeps the tightest bounds on one normalized form.
type row struct {
	form Sum
	hash uint64 // of the form
	Range
	minCause, maxCause cause
}

func (r *row) isEquation() bool { return r.Bounded() && r.Min.Cmp(r.Max) == 0 }

func (r *row) inequalities() []inequality {
	all := make([]inequality, 0, 2)
	if r.Min != nil {
		all = append(all, inequality{Big(r.Min).Minus(r.form), r.minCause})
	}
	if r.Max != nil {
		all = append(all, inequality{r.form.Minus(Big(r.Max)), r.maxCause})
	}
	return all
}

// A system is a conjunction of inequalities.
type system struct {
	rows []row
	// refuted is set once two bounds cross, and conflict then says why.
	refuted  bool
	conflict cause
}

func (s *system) add(q inequality) {
	if s.refuted {
		return
	}
	if n, ok := q.Constant(); ok {
		s.refuted, s.conflict = n.Sign() > 0, q.cause
		return
	}
	form, bound, upper := q.Normalize()
	r := s.rowFor(form)
	switch {
	case upper && (r.Max == nil || bound.Cmp(r.Max) < 0):
		r.Max, r.maxCause = bound, q.cause
	case !upper && (r.Min == nil || bound.Cmp(r.Min) > 0):
		r.Min, r.minCause = bound, q.cause
	}
	if r.Empty() {
		s.refuted, s.conflict = true, r.minCause.with(r.maxCause)
	}
}

func (s *system) rowFor(form Sum) *row {
	var hash uint64
	for _, t := range form.terms {
		hash = (hash*31+uint64(t.Var))*1_000_003 + uint64(t.Coeff.Int64())
	}
	same := func(a, b Term) bool { return a.Var == b.Var && a.Coeff.Cmp(b.Coeff) == 0 }
	for i := range s.rows {
		if r := &s.rows[i]; r.hash == hash && slices.EqualFunc(r.form.terms, form.terms, same) {
			return r
		}
	}
	s.rows = append(s.rows, row{form: form, hash: hash})
	return &s.rows[len(s.rows)-1]
}

// with returns a copy of the system that has more inequalities.
func (s *system) with(more ...inequality) *system {
	t := &system{rows: slices.Clone(s.rows)}
	for _, q := range more {
		t.add(q)
	}
	return t
}

// split returns the rows that do not mention v, and the inequalities that do.
func (s *system) split(v Var) (without *system, with []inequality) {
	without = &system{rows: make([]row, 0, len(s.rows))}
	for i := range s.rows {
		if r := &s.rows[i]; r.form.coeff(v).Sign() == 0 {
			without.rows = append(without.rows, *r)
		} else {
			with = append(with, r.inequalities()...)
		}
	}
	return without, with
}

// A Solution gives values to variables. One that it leaves out is 0.
type Solution map[Var]*big.Int

// Value returns the value of v.
func (s Solution) Value(v Var) *big.Int {
	if n := s[v]; n != nil {
		return n
	}
	return zero
}

// extend gives v the value nearest to 0 that meets its bounds, if there is one.
func (s Solution) extend(v Var, bounds []inequality) bool {
	delete(s, v)
	var allowed Range
	for _, q := range bounds {
		if coeff, rest := q.coeff(v), q.Eval(s.Value); coeff.Sign() > 0 {
			allowed = allowed.Intersect(Range{Max: floorDiv(sub(zero, rest), coeff)})
		} else {
			allowed = allowed.Intersect(Range{Min: sub(zero, floorDiv(sub(zero, rest), sub(zero, coeff)))})
		}
	}
	s[v] = allowed.Smallest()
	return !allowed.Empty()
}
