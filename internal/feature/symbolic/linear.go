package symbolic

import "math/big"

// An Addend is a number that is neither a constant nor a Sum, times a factor
// that is not 0. The factor must not be changed.
type Addend struct {
	Factor *big.Int
	Term   Term
}

// Linear returns any number as a constant plus addends, in the order of their
// terms. The operands of a Sum are the constant, and then each factor and term.
func (t *Table) Linear(x Term) (constant *big.Int, addends []Addend) {
	switch t.Kind(x) {
	case Constant:
		return t.IntValue(x), nil
	case Sum:
		args := t.Args(x)
		addends = make([]Addend, len(args)/2)
		for i := range addends {
			addends[i] = Addend{t.IntValue(args[1+2*i]), args[2+2*i]}
		}
		return t.IntValue(args[0]), addends
	}
	return zero, []Addend{{one, x}}
}

// sum is the inverse of Linear.
func (t *Table) sum(constant *big.Int, addends []Addend) Term {
	switch {
	case len(addends) == 0:
		return t.Big(constant)
	case len(addends) == 1 && constant.Sign() == 0 && addends[0].Factor.Cmp(one) == 0:
		return addends[0].Term
	}
	args := append(make([]Term, 0, 1+2*len(addends)), t.Big(constant))
	low, high, product := new(big.Int).Set(constant), new(big.Int).Set(constant), new(big.Int)
	for _, a := range addends {
		args = append(args, t.Big(a.Factor), a.Term)
		from, to := t.Bounds(a.Term)
		if a.Factor.Sign() < 0 {
			from, to = to, from
		}
		low.Add(low, product.Mul(a.Factor, from))
		high.Add(high, product.Mul(a.Factor, to))
	}
	return t.number(Sum, low, high, args...)
}

// combine returns x + factor × y, as Linear would. The factor is not 0.
func (t *Table) combine(x Term, factor *big.Int, y Term) (*big.Int, []Addend) {
	constantX, xs := t.Linear(x)
	constantY, ys := t.Linear(y)
	addends := make([]Addend, 0, len(xs)+len(ys))
	for _, a := range ys {
		for len(xs) > 0 && xs[0].Term < a.Term {
			addends, xs = append(addends, xs[0]), xs[1:]
		}
		a.Factor = new(big.Int).Mul(factor, a.Factor)
		if len(xs) > 0 && xs[0].Term == a.Term {
			a.Factor.Add(a.Factor, xs[0].Factor)
			xs = xs[1:]
		}
		if a.Factor.Sign() != 0 {
			addends = append(addends, a)
		}
	}
	constant := new(big.Int).Mul(factor, constantY)
	return constant.Add(constant, constantX), append(addends, xs...)
}

// Add returns x + y.
func (t *Table) Add(x, y Term) Term { return t.sum(t.combine(x, one, y)) }

// Sub returns x - y.
func (t *Table) Sub(x, y Term) Term { return t.sum(t.combine(x, minusOne, y)) }

// Neg returns -x.
func (t *Table) Neg(x Term) Term { return t.Sub(t.Int(0), x) }

// AtLeast returns the condition x >= y. In a term of that kind, and in one of
// kind Equal, the first operand has no constant part, its factors have no common
// divisor, and the first of them is positive.
func (t *Table) AtLeast(x, y Term) Term { return t.compare(AtLeast, x, y) }

// Less returns the condition x < y.
func (t *Table) Less(x, y Term) Term { return t.Not(t.AtLeast(x, y)) }

// Equal returns the condition that two numbers are equal.
func (t *Table) Equal(x, y Term) Term { return t.compare(Equal, x, y) }

// Between returns the condition low <= x <= high.
func (t *Table) Between(x Term, low, high *big.Int) Term {
	if from, to := t.Bounds(x); from.Cmp(low) >= 0 && to.Cmp(high) <= 0 {
		return True
	}
	return t.And(t.AtLeast(x, t.Big(low)), t.AtLeast(t.Big(high), x))
}

// InRange returns the condition that x is a number of the chain.
func (t *Table) InRange(x Term) Term { return t.Between(x, t.numbers.low, t.numbers.high) }

func (t *Table) compare(kind Kind, x, y Term) Term {
	if a, b := t.IntValue(x), t.IntValue(y); a != nil && b != nil {
		return Bool(x == y || kind == AtLeast && a.Cmp(b) > 0)
	}
	limit, addends := t.combine(x, minusOne, y)
	if limit.Neg(limit); len(addends) == 0 {
		return Bool(limit.Sign() == 0 || kind == AtLeast && limit.Sign() < 0)
	}

	divisor := new(big.Int).Abs(addends[0].Factor)
	for _, a := range addends[1:] {
		divisor.GCD(nil, nil, divisor, a.Factor)
	}
	if _, rest := limit.DivMod(limit, divisor, new(big.Int)); rest.Sign() != 0 {
		if kind == Equal {
			return False
		}
		limit.Add(limit, one)
	}
	flip := addends[0].Factor.Sign() < 0
	if flip {
		divisor.Neg(divisor)
		limit.Neg(limit)
	}
	for i, a := range addends {
		addends[i].Factor = new(big.Int).Quo(a.Factor, divisor)
	}
	if flip && kind == AtLeast {
		return t.Not(t.compareWith(kind, t.sum(zero, addends), limit.Add(limit, one)))
	}
	return t.compareWith(kind, t.sum(zero, addends), limit)
}

// compareWith compares a number that is in normal form with a constant.
func (t *Table) compareWith(kind Kind, x Term, limit *big.Int) Term {
	low, high := t.Bounds(x)
	switch args := t.Args(x); {
	case limit.Cmp(high) > 0 || kind == Equal && limit.Cmp(low) < 0:
		return False
	case kind == AtLeast && limit.Cmp(low) <= 0:
		return True
	case t.Kind(x) == If && t.Kind(args[1]) == Constant && t.Kind(args[2]) == Constant:
		// This recovers a condition from the 1 or 0 that stands for it.
		n := t.Big(limit)
		return t.If(args[0], t.compare(kind, args[1], n), t.compare(kind, args[2], n))
	case kind == Equal && limit.Cmp(low) == 0:
		return t.Not(t.compareWith(AtLeast, x, new(big.Int).Add(low, one)))
	case limit.Cmp(high) == 0:
		kind = AtLeast
	}
	return t.condition(kind, x, t.Big(limit))
}
