package symbolic

import (
	"math"
	"math/big"
	"slices"
)

// These are never changed.
var (
	zero, one, minusOne = big.NewInt(0), big.NewInt(1), big.NewInt(-1)
	maxInt64            = big.NewInt(math.MaxInt64)
	twoTo64, twoTo256   = power(64), power(256)

	narrow = numberRange{8, big.NewInt(math.MinInt64), maxInt64}
	wide   = numberRange{32, zero, new(big.Int).Sub(power(255), one)}
)

const (
	maxShift = 256
	// A number with more bits than this is far outside the range of any chain.
	hugeBits = 1024
)

type numberRange struct {
	size      int // the most bytes that a number has
	low, high *big.Int
}

func power(n uint) *big.Int { return new(big.Int).Lsh(one, n) }

func least(ns ...*big.Int) *big.Int    { return slices.MinFunc(ns, (*big.Int).Cmp) }
func greatest(ns ...*big.Int) *big.Int { return slices.MaxFunc(ns, (*big.Int).Cmp) }

// Range returns the least and the greatest number of the chain. They must not be changed.
func (t *Table) Range() (low, high *big.Int) { return t.numbers.low, t.numbers.high }

// NumberSize returns the most bytes that a number of the chain has.
func (t *Table) NumberSize() int { return t.numbers.size }

// Mul returns x × y. Both must be in the chain's range.
func (t *Table) Mul(x, y Term) Term {
	if t.Kind(y) == Constant {
		x, y = y, x
	}
	x, y = t.tame(x), t.tame(y)
	if factor := t.IntValue(x); factor != nil {
		if factor.Sign() == 0 {
			return x
		}
		return t.sum(t.combine(t.Int(0), factor, y))
	}
	lowX, highX := t.Bounds(x)
	lowY, highY := t.Bounds(y)
	return t.spanning(Product, min(x, y), max(x, y), lowX, highX, lowY, highY)
}

// tame returns a term that equals x wherever x is in the chain's range, and is
// never huge. Without it, repeated squaring would fill memory with digits.
func (t *Table) tame(x Term) Term {
	if low, high := t.Bounds(x); max(low.BitLen(), high.BitLen()) <= hugeBits {
		return x
	}
	low := t.Big(t.numbers.low)
	return t.Add(t.Mod(t.Sub(x, low), t.Big(twoTo256)), low)
}

// spanning returns an operation whose result is a number from a to b times one from c to d.
func (t *Table) spanning(kind Kind, x, y Term, a, b, c, d *big.Int) Term {
	corners := []*big.Int{new(big.Int).Mul(a, c), new(big.Int).Mul(a, d), new(big.Int).Mul(b, c), new(big.Int).Mul(b, d)}
	return t.number(kind, least(corners...), greatest(corners...), x, y)
}

// Div returns the Quotient of x and y.
func (t *Table) Div(x, y Term) Term {
	low, high := t.Bounds(x)
	divisor := t.IntValue(y)
	switch from, _ := t.Bounds(y); {
	case divisor != nil && divisor.CmpAbs(one) <= 0:
		return t.Mul(x, y)
	case divisor != nil:
		a, b := quotient(low, divisor), quotient(high, divisor)
		return t.number(Quotient, least(a, b), greatest(a, b), x, y)
	case from.Sign() >= 0:
		return t.number(Quotient, least(low, zero), greatest(high, zero), x, y)
	}
	most := greatest(new(big.Int).Abs(low), new(big.Int).Abs(high))
	return t.number(Quotient, new(big.Int).Neg(most), most, x, y)
}

// Mod returns the Remainder of x and y.
func (t *Table) Mod(x, y Term) Term {
	if a, b := t.IntValue(x), t.IntValue(y); a != nil && b != nil {
		return t.Big(remainder(a, b))
	}
	low, high := t.Bounds(x)
	from, to := t.Bounds(y)
	if low.Sign() >= 0 && high.Cmp(from) < 0 {
		return x
	}
	return t.number(Remainder, least(zero, new(big.Int).Add(from, one)), greatest(zero, new(big.Int).Sub(to, one)), x, y)
}

// Shl returns the ShiftLeft of x, which must be in the chain's range. It loses no bits.
func (t *Table) Shl(x, count Term) Term {
	if n := t.IntValue(count); n != nil {
		return t.Mul(x, t.Big(power(shiftCount(n))))
	}
	x = t.tame(x)
	low, high := t.Bounds(x)
	from, to := t.Bounds(count)
	return t.spanning(ShiftLeft, x, count, low, high, power(shiftCount(from)), power(shiftCount(to)))
}

// Shr returns the ShiftRight of x.
func (t *Table) Shr(x, count Term) Term {
	low, high := t.Bounds(x)
	n := t.IntValue(count)
	if n == nil {
		return t.number(ShiftRight, least(low, zero), greatest(high, zero), x, count)
	}
	by := shiftCount(n)
	if low.Sign() >= 0 || by == 0 {
		return t.Div(x, t.Big(power(by)))
	}
	return t.number(ShiftRight, new(big.Int).Rsh(low, by), new(big.Int).Rsh(high, by), x, count)
}

// Min returns the lesser of x and y.
func (t *Table) Min(x, y Term) Term {
	x, y = min(x, y), max(x, y) // one spelling for both orders
	return t.If(t.AtLeast(x, y), y, x)
}

// Max returns the greater of x and y.
func (t *Table) Max(x, y Term) Term {
	x, y = min(x, y), max(x, y)
	return t.If(t.AtLeast(x, y), x, y)
}

// Abs returns x without its sign.
func (t *Table) Abs(x Term) Term { return t.If(t.AtLeast(x, t.Int(0)), x, t.Neg(x)) }

func quotient(x, y *big.Int) *big.Int {
	if y.Sign() == 0 {
		return zero
	}
	return new(big.Int).Quo(x, y)
}

func remainder(x, y *big.Int) *big.Int {
	if y.Sign() == 0 {
		return zero
	}
	z := new(big.Int).Rem(x, y)
	if z.Sign()*y.Sign() < 0 {
		z.Add(z, y)
	}
	return z
}

func shiftCount(n *big.Int) uint {
	return uint(greatest(zero, least(n, big.NewInt(maxShift))).Uint64())
}

// decode reads as much of an item as fits a number of the chain.
func (r *numberRange) decode(item string) *big.Int {
	bigEndian := []byte(item[:min(len(item), r.size)])
	slices.Reverse(bigEndian)
	n := new(big.Int).SetBytes(bigEndian)
	switch {
	case n.Cmp(r.high) <= 0:
		return n
	case r.low.Sign() < 0:
		return n.Sub(n, twoTo64)
	}
	return n.And(n, r.high)
}

func (r *numberRange) isNumber(item string) bool {
	return len(item) < r.size || len(item) == r.size && (r.low.Sign() < 0 || item[r.size-1] < 0x80)
}

// encode returns the shortest form of n, cut to the size of a number.
func (r *numberRange) encode(n *big.Int) string {
	if n.Sign() < 0 || n.BitLen() > 8*r.size {
		n = new(big.Int).Mod(n, power(uint(8*r.size)))
	}
	item := n.Bytes()
	slices.Reverse(item)
	return string(item)
}
