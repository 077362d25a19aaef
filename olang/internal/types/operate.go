package types

import (
	"math/big"

	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
)

// A Cause says why an operation fails, in a constant or in a run.
type Cause string

// The causes that depend on no type.
const (
	DivisionByZero Cause = "division by zero"
	AssertionFails Cause = "assertion failed"
)

// Overflow is the cause when +, - or * leaves the range of an integer type.
func Overflow(op ast.Op, t *Type) Cause {
	if op == ast.Sub {
		return Cause(t.Name + " underflow: the result of - is below zero")
	}
	return Cause(t.Name + " overflow: the result of " + string(op) + " does not fit")
}

// DoesNotFit is the cause when a conversion to t fails.
func DoesNotFit(t *Type) Cause {
	return Cause("conversion overflow: the value does not fit " + t.Name)
}

// OutOfRange is the cause when an index misses an array of type t.
func OutOfRange(t *Type) Cause {
	return Cause("index out of range: the array has " + printable.Count(t.Len, "element"))
}

// OrderOfTwo is the least n > 0 for which 2^n is 1 in the field.
const OrderOfTwo = 192

// Unary applies a unary operator to a value of type t.
func Unary(op ast.Op, t *Type, x *big.Int) *big.Int {
	z := new(big.Int)
	if op == ast.Sub {
		return z.Mod(z.Neg(x), Prime)
	}
	return z.Xor(x, t.Max)
}

// Compare applies a comparison, given the sign of the left operand less the right.
func Compare(op ast.Op, sign int) bool {
	switch op {
	case ast.Equal:
		return sign == 0
	case ast.NotEqual:
		return sign != 0
	case ast.Less:
		return sign < 0
	case ast.LessEqual:
		return sign <= 0
	case ast.Greater:
		return sign > 0
	}
	return sign >= 0
}

// Arithmetic applies a binary operator whose result is a number of type t. If
// it fails, the result is nil.
func Arithmetic(op ast.Op, t *Type, x, y *big.Int) (*big.Int, Cause) {
	if (op == ast.Div || op == ast.Mod) && y.Sign() == 0 {
		return nil, DivisionByZero
	}
	z := new(big.Int)
	switch {
	case op == ast.Div && t == Field:
		z.Mul(x, z.ModInverse(y, Prime))
	case op == ast.Shr:
		z.Rsh(x, uint(Clamp(y, t.Bits())))
	case op == ast.Shl && t == Field:
		z.Lsh(x, uint(z.Mod(y, big.NewInt(OrderOfTwo)).Uint64()))
	case op == ast.Shl:
		z.And(z.Lsh(x, uint(Clamp(y, t.Bits()))), t.Max)
	default:
		z = Unbounded(op, x, y)
	}
	if t == Field {
		return z.Mod(z, Prime), ""
	}
	if z.Sign() < 0 || z.Cmp(t.Max) > 0 {
		return nil, Overflow(op, t)
	}
	return z, ""
}

// Unbounded applies an arithmetic or bitwise operator, but not a shift, to
// integers of any size. A divisor must not be zero.
func Unbounded(op ast.Op, x, y *big.Int) *big.Int {
	z := new(big.Int)
	switch op {
	case ast.Add:
		return z.Add(x, y)
	case ast.Sub:
		return z.Sub(x, y)
	case ast.Mul:
		return z.Mul(x, y)
	case ast.Div:
		return z.Quo(x, y)
	case ast.Mod:
		return z.Rem(x, y)
	case ast.And:
		return z.And(x, y)
	case ast.Xor:
		return z.Xor(x, y)
	}
	return z.Or(x, y)
}

// Clamp returns n, or most if that is less.
func Clamp(n *big.Int, most int) int {
	if !n.IsInt64() {
		return most
	}
	return int(min(n.Int64(), int64(most)))
}
