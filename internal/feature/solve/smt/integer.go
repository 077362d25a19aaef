package smt

import (
	"encoding/binary"
	"math/big"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
)

type variable struct {
	linear.Range
	// definitions always hold. A search looks at them only if it uses the variable.
	definitions []Cond
	// value computes the variable for a model that does not constrain it.
	value func(*Model) *big.Int
	// check returns facts that rule a model out, or none if it has the variable right.
	check func(*Model) []Fact
	// easy, if set, returns a condition under which the variable is linear and exact.
	easy func() Cond
}

// A Fact corrects a model.
type Fact struct {
	// Holds is true of every solution.
	Holds Cond
	// Guess is what the search should try next, since the fact is exact there.
	// False stands for no guess.
	Guess Cond
}

func (p *Problem) newVar(v variable) linear.Var {
	p.budget.Spend(stepsPerNode)
	p.vars = append(p.vars, v)
	return linear.Var(len(p.vars) - 1)
}

// Int returns a variable that may take any value in r.
func (p *Problem) Int(r linear.Range) linear.Sum { return p.Derive(r, nil, nil) }

// Derive returns a variable in r that depends on others. value computes it for a
// model that does not constrain it. check, if set, judges a model that does.
func (p *Problem) Derive(r linear.Range, value func(*Model) *big.Int, check func(*Model) []Fact) linear.Sum {
	return p.newVar(variable{Range: r, value: value, check: check}).Sum()
}

// Define adds conditions that always hold of the variable x. Whatever values the
// other variables have, some value of x must meet them.
func (p *Problem) Define(x linear.Sum, conds ...Cond) {
	v := &p.vars[x.Terms()[0].Var]
	for _, c := range conds {
		p.addClause(c)
		v.definitions = append(v.definitions, c)
	}
}

// RangeOf returns a range that holds every value of x, whatever the goals.
func (p *Problem) RangeOf(x linear.Sum) linear.Range {
	p.budget.Spend(4 * len(x.Terms()))
	r := linear.Point(x.Offset())
	for _, t := range x.Terms() {
		r = r.Plus(p.vars[t.Var].Times(t.Coeff))
	}
	return r
}

// once builds the result of an operation only the first time that it is asked for.
func (p *Problem) once(op string, args []linear.Sum, build func() linear.Sum) linear.Sum {
	key := []byte(op)
	for _, x := range args {
		key = x.AppendKey(key)
	}
	x, ok := p.derived[string(key)]
	if !ok {
		x = build()
		p.derived[string(key)] = x
	}
	return x
}

// Select returns the number that is a where c holds, and b elsewhere.
func (p *Problem) Select(c Cond, a, b linear.Sum) linear.Sum {
	difference := a.Minus(b)
	step, constant := difference.Constant()
	switch {
	case c == False || constant && step.Sign() == 0:
		return b
	case c == True:
		return a
	case constant && (step.Cmp(big.NewInt(1)) != 0 || len(b.Terms()) > 0 || b.Offset().Sign() != 0):
		// A sum of ones and zeros keeps its range without any search.
		return b.Plus(p.Count(c).Times(step))
	}
	return p.once(string(binary.BigEndian.AppendUint32([]byte("?"), uint32(c))), []linear.Sum{a, b}, func() linear.Sum {
		x := p.Derive(p.RangeOf(a).Hull(p.RangeOf(b)), func(m *Model) *big.Int {
			if m.Holds(c) {
				return m.Int(a)
			}
			return m.Int(b)
		}, nil)
		p.Define(x, p.Implies(c, p.Equal(x, a)), p.Implies(c.Not(), p.Equal(x, b)))
		return x
	})
}

// Count returns 1 where c holds, and 0 elsewhere.
func (p *Problem) Count(c Cond) linear.Sum { return p.Select(c, linear.Int(1), linear.Sum{}) }

// Negative returns the condition x < 0.
func (p *Problem) Negative(x linear.Sum) Cond { return p.Less(x, linear.Sum{}) }

// Positive returns the condition x > 0.
func (p *Problem) Positive(x linear.Sum) Cond { return p.Less(linear.Sum{}, x) }

// Zero returns the condition x = 0.
func (p *Problem) Zero(x linear.Sum) Cond { return p.Equal(x, linear.Sum{}) }

// Abs returns the magnitude of x.
func (p *Problem) Abs(x linear.Sum) linear.Sum { return p.Select(p.Negative(x), x.Negated(), x) }

// Apply returns f of the arguments, which must lie in r. Calls with one name
// must have one f. The search learns f only at the points that it tries.
func (p *Problem) Apply(name string, r linear.Range, f func(args []*big.Int) *big.Int, args ...linear.Sum) linear.Sum {
	return p.once(name+"(", args, func() (x linear.Sum) {
		value := func(m *Model) *big.Int {
			values := make([]*big.Int, len(args))
			for i, arg := range args {
				values[i] = m.Int(arg)
			}
			return f(values)
		}
		x = p.Derive(r, value, func(m *Model) []Fact {
			want := value(m)
			if m.Int(x).Cmp(want) == 0 {
				return nil
			}
			here := p.AsIn(m, args...)
			return []Fact{{p.Implies(here, p.Equal(x, linear.Big(want))), here}}
		})
		return x
	})
}

// AsIn returns the condition that the numbers have the values that m gives them.
func (p *Problem) AsIn(m *Model, numbers ...linear.Sum) Cond {
	same := make([]Cond, len(numbers))
	for i, x := range numbers {
		same[i] = p.Equal(x, linear.Big(m.Int(x)))
	}
	return p.And(same...)
}
