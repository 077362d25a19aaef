package smt

import (
	"bytes"
	"math/big"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
)

// Mul returns a × b, which is linear if either is a constant.
func (p *Problem) Mul(a, b linear.Sum) linear.Sum {
	if k, ok := a.Constant(); ok {
		return b.Times(k)
	}
	if k, ok := b.Constant(); ok {
		return a.Times(k)
	}
	order := bytes.Compare(a.AppendKey(nil), b.AppendKey(nil))
	if order > 0 {
		a, b = b, a
	}
	return p.once("*", []linear.Sum{a, b}, func() (x linear.Sum) {
		var r linear.Range
		if ra, rb := p.RangeOf(a), p.RangeOf(b); ra.Bounded() && rb.Bounded() {
			r = ra.Times(rb.Min).Hull(ra.Times(rb.Max))
		}
		value := func(m *Model) *big.Int { return new(big.Int).Mul(m.Int(a), m.Int(b)) }
		x = p.Derive(r, value, func(m *Model) []Fact {
			if m.Int(x).Cmp(value(m)) == 0 {
				return nil
			}
			return []Fact{
				{Holds: p.tangent(x, a, b, m.Int(a), m.Int(b)), Guess: p.AsIn(m, a)},
				{Holds: p.signs(x, a, b), Guess: p.AsIn(m, b)},
				{Holds: p.square(x, a, b, m.Int(x))},
			}
		})
		p.vars[x.Terms()[0].Var].easy = func() Cond { return p.Or(p.smallFactor(x, a, b), p.smallFactor(x, b, a)) }
		if order == 0 {
			p.Define(x, p.Negative(x).Not())
		}
		return x
	})
}

// smallFactor returns the condition that x = a × b, with a among the smallest numbers.
func (p *Problem) smallFactor(x, a, b linear.Sum) Cond {
	var cases []Cond
	for _, k := range []int64{1, 2, 3, 0, -1, 4, 5, 6, 7, 8, 9, 10, -2} {
		cases = append(cases, p.And(p.Equal(a, linear.Int(k)), p.Equal(x, b.Times(big.NewInt(k)))))
	}
	return p.Or(cases...)
}

// tangent compares the product x = a × b with the plane that touches it at
// (a0, b0). Their difference is (a - a0) × (b - b0), whose sign is known.
func (p *Problem) tangent(x, a, b linear.Sum, a0, b0 *big.Int) Cond {
	da, db := a.Minus(linear.Big(a0)), b.Minus(linear.Big(b0))
	return p.signs(x.Minus(b.Times(a0)).Minus(da.Times(b0)), da, db)
}

// square bounds the product x = a × b where both factors are below the square
// root of |x0|, and where both are above it. Tangents alone creep there in small steps.
func (p *Problem) square(x, a, b linear.Sum, x0 *big.Int) Cond {
	size := new(big.Int).Abs(x0)
	if size.Sign() == 0 {
		return True
	}
	root := size.Sqrt(size.Sub(size, big.NewInt(1)))
	inside := linear.Range{Min: new(big.Int).Neg(root), Max: root}
	return p.And(p.Implies(p.And(p.Within(a, inside), p.Within(b, inside)), p.Within(x, inside.Times(root))), p.tangent(x, a, b, root, root))
}

// signs says that x = a × b is 0 if a factor is. Otherwise it has the sign that
// the factors give it, and |x| ≥ |a| + |b| - 1.
func (p *Problem) signs(x, a, b linear.Sum) Cond {
	conds := []Cond{p.Implies(p.Or(p.Zero(a), p.Zero(b)), p.Zero(x))}
	for range 2 {
		for range 2 {
			conds = append(conds, p.Implies(p.And(p.Positive(a), p.Positive(b)), p.AtMost(a.Plus(b), x.Plus(linear.Int(1)))))
			b, x = b.Negated(), x.Negated()
		}
		a, x = a.Negated(), x.Negated()
	}
	return p.And(conds...)
}

// Quo returns a / b rounded toward 0, and 0 where b is 0.
func (p *Problem) Quo(a, b linear.Sum) linear.Sum {
	quo := func(a, b *big.Int) *big.Int {
		if b.Sign() == 0 {
			return b
		}
		return new(big.Int).Quo(a, b)
	}
	n, constantDividend := a.Constant()
	d, constantDivisor := b.Constant()
	if constantDivisor && (constantDividend || d.Sign() == 0) {
		return linear.Big(quo(n, d))
	}
	return p.once("/", []linear.Sum{a, b}, func() linear.Sum {
		r := p.RangeOf(a)
		switch {
		case constantDivisor && r.Bounded():
			r = linear.Point(quo(r.Min, d)).Hull(linear.Point(quo(r.Max, d)))
		case p.Or(p.Negative(a), p.Negative(b)) == False:
			r.Min = new(big.Int)
		default:
			r = r.Hull(r.Times(big.NewInt(-1)))
		}
		q := p.Derive(r, func(m *Model) *big.Int { return quo(m.Int(a), m.Int(b)) }, nil)
		rest, size := a.Minus(p.Mul(q, b)), p.Abs(b)
		small := func(rest linear.Sum) Cond { return p.And(p.Negative(rest).Not(), p.Less(rest, size)) }
		p.Define(q, p.Either(p.Zero(b), p.Zero(q), p.Either(p.Negative(a).Not(), small(rest), small(rest.Negated()))))
		return q
	})
}

// Floor returns a / b rounded down, and 0 where b is 0.
func (p *Problem) Floor(a, b linear.Sum) linear.Sum {
	d, constant := b.Constant()
	if _, alsoConstant := a.Constant(); !constant || alsoConstant || d.Sign() <= 0 || p.Negative(a) == False {
		q := p.Quo(a, b)
		roundedUp := p.And(p.Same(p.Negative(a), p.Negative(b)).Not(), p.Zero(b).Not(), p.Equal(p.Mul(q, b), a).Not())
		return q.Minus(p.Count(roundedUp))
	}
	return p.once("//", []linear.Sum{a, b}, func() linear.Sum {
		var r linear.Range
		if ra := p.RangeOf(a); ra.Bounded() {
			r = linear.Range{Min: new(big.Int).Div(ra.Min, d), Max: new(big.Int).Div(ra.Max, d)}
		}
		q := p.Derive(r, func(m *Model) *big.Int { return new(big.Int).Div(m.Int(a), d) }, nil)
		p.Define(q, p.AtMost(q.Times(d), a), p.Less(a, q.Times(d).Plus(b)))
		return q
	})
}

// Mod returns the remainder of [Problem.Floor], which has b's sign.
func (p *Problem) Mod(a, b linear.Sum) linear.Sum {
	rest := a.Minus(p.Mul(p.Floor(a, b), b))
	d, constant := b.Constant()
	if _, known := rest.Constant(); known || !constant || d.Sign() <= 0 {
		return rest
	}
	return p.Narrow(rest, linear.Range{Min: new(big.Int), Max: new(big.Int).Sub(d, big.NewInt(1))})
}

// Narrow returns x as a number whose range is within r. x must always lie in r.
func (p *Problem) Narrow(x linear.Sum, r linear.Range) linear.Sum {
	if p.Within(x, r) == True {
		return x
	}
	return p.once("=", []linear.Sum{x}, func() linear.Sum {
		y := p.Derive(r.Intersect(p.RangeOf(x)), func(m *Model) *big.Int { return m.Int(x) }, nil)
		p.Define(y, p.Equal(y, x))
		return y
	})
}
