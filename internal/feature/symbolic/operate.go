package symbolic

import "github.com/equity-lang/equity/bvm"

// Calculate returns what an instruction from ADD to RSHIFT makes of two numbers
// of the chain, and the condition under which it succeeds.
func (t *Table) Calculate(op bvm.Op, x, y Term) (z, ok Term) {
	z, defined, inRange := t.calculate(op, x, y)
	return z, t.And(defined, inRange)
}

func (t *Table) calculate(op bvm.Op, x, y Term) (z, defined, inRange Term) {
	defined = True
	switch op {
	case bvm.OpAdd:
		z = t.Add(x, y)
	case bvm.OpSub:
		z = t.Sub(x, y)
	case bvm.OpMul:
		z = t.Mul(x, y)
	case bvm.OpDiv, bvm.OpMod:
		if z = t.Div(x, y); op == bvm.OpMod {
			z = t.Mod(x, y)
		}
		if inRange = True; !t.rules.WideNumbers {
			inRange = t.Not(t.And(t.Equal(y, t.Int(-1)), t.Equal(x, t.Big(t.numbers.low))))
		}
		return z, t.Not(t.Equal(y, t.Int(0))), inRange
	case bvm.OpLShift:
		if z, defined = t.Shl(x, y), t.isNatural(y); t.rules.WideNumbers {
			z = t.Mod(z, t.Big(twoTo256))
		}
	default:
		return t.Shr(x, y), t.isNatural(y), True
	}
	return z, defined, t.InRange(z)
}

// isNatural returns the condition that a number of the chain is not negative.
func (t *Table) isNatural(n Term) Term {
	if t.rules.WideNumbers {
		return True
	}
	return t.AtLeast(n, t.Int(0))
}

// IsCount returns the condition that a number of the chain can be a size or an offset.
func (t *Table) IsCount(n Term) Term { return t.fits(n, t.Big(maxInt64)) }

// IsAmount returns the condition that CHECKOUTPUT takes a number of the chain as an amount.
func (t *Table) IsAmount(n Term) Term { return t.fits(n, t.Sub(t.Big(twoTo64), t.Int(1))) }

// fits returns the condition that a number of the chain is from 0 to most, which
// is at least 2^63-1.
func (t *Table) fits(n, most Term) Term {
	if t.rules.WideNumbers {
		return t.AtLeast(most, n)
	}
	return t.isNatural(n)
}
