package codegen

import (
	"math/big"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/types"
)

// opcodes holds what each binary operator is on native numbers.
var opcodes = map[ast.Op]bvm.Op{
	ast.Add: bvm.OpAdd, ast.Sub: bvm.OpSub, ast.Mul: bvm.OpMul, ast.Div: bvm.OpDiv, ast.Mod: bvm.OpMod,
	ast.And: bvm.OpAnd, ast.Or: bvm.OpOr, ast.Xor: bvm.OpXor,
	ast.Equal: bvm.OpNumEqual, ast.NotEqual: bvm.OpNumNotEqual,
	ast.Less: bvm.OpLessThan, ast.LessEqual: bvm.OpLessThanOrEqual,
	ast.Greater: bvm.OpGreaterThan, ast.GreaterEqual: bvm.OpGreaterThanOrEqual,
}

// Each method here finds its operands on the stack, and is told what is known of them.

func (f *function) unary(op ast.Op, t *types.Type, x item) item {
	switch {
	case op == ast.Not:
		f.Op(bvm.OpNot)
		return computed(one)
	case op == ast.Sub:
		return f.reduce(f.complement(x))
	case t == types.U256:
		f.callRoutine("invert")
	default:
		f.Number(t.Max)
		f.Op(bvm.OpXor)
	}
	return unpacked(t)
}

func (f *function) compare(op ast.Op, x, y item) {
	if x.isNative() && y.isNative() {
		f.Op(opcodes[op])
		return
	}
	switch {
	case op.IsEquality() && y.isZero():
		f.Op(bvm.OpDrop)
		f.truth()
	case op.IsEquality():
		f.Op(bvm.OpXor) // EQUAL would tell trailing zeros apart
		f.truth()
	case op == ast.Greater || op == ast.LessEqual:
		f.Op(bvm.OpSwap)
		fallthrough
	default:
		f.callRoutine("less")
	}
	if op == ast.Equal || op == ast.LessEqual || op == ast.GreaterEqual {
		f.Op(bvm.OpNot)
	}
}

// arithmetic applies an operator whose result is a number of type t.
func (f *function) arithmetic(op ast.Op, at diag.Span, t *types.Type, x, y item) item {
	switch {
	case op == ast.Shr:
		return f.shiftRight(x, y)
	case op == ast.And || op == ast.Or || op == ast.Xor:
		return f.bitwise(op, t, x, y)
	case t == types.Field && op != ast.Mod:
		return f.reduce(f.modular(op, at, x, y))
	case op == ast.Shl:
		return f.shiftLeft(t, x, y)
	case op == ast.Div || op == ast.Mod:
		return f.divide(op, at, x, y)
	}
	return f.checked(op, at, t, x, y)
}

// checked adds, subtracts or multiplies integers.
func (f *function) checked(op ast.Op, at diag.Span, t *types.Type, x, y item) (z item) {
	most, routine := x.max, "subtract"
	switch op {
	case ast.Add:
		most, routine = new(big.Int).Add(x.max, y.max), "add"
	case ast.Mul:
		most, routine = new(big.Int).Mul(x.max, y.max), "multiply"
	}
	native := x.isNative() && y.isNative() && isNative(most)
	if !native {
		f.callRoutine(routine)
	}
	f.failing(at, types.Overflow(op, t), func() {
		if native {
			f.Op(opcodes[op]) // SUB fails by itself below zero
			z = f.narrow(computed(most), t)
			return
		}
		if op == ast.Sub || most.Cmp(t.Max) > 0 {
			f.verifyWidth(t)
		}
		z = anyOf(t).atMost(most)
	})
	return z
}

func (f *function) divide(op ast.Op, at diag.Span, x, y item) item {
	most, unwanted := x.max, bvm.OpDrop
	if op == ast.Mod {
		most, unwanted = smaller(x.max, below(y.max)), bvm.OpNip
	} else if y.isNonzero() {
		most = new(big.Int).Quo(x.max, y.value)
	}
	if x.isNative() && y.isNative() {
		f.failing(at, types.DivisionByZero, func() { f.Op(opcodes[op]) })
		return computed(most)
	}
	f.verifyDivisor(at, y)
	f.callRoutine("divide")
	f.Op(unwanted)
	return anyOf(types.U256).atMost(most)
}

func (f *function) verifyDivisor(at diag.Span, y item) {
	if !y.isNonzero() {
		f.failing(at, types.DivisionByZero, func() { f.Op(bvm.OpDup, bvm.OpVerify) })
	}
}

// bitwise relies on numbers being little-endian: AND cuts the longer item where
// the other has only zeros, and OR and XOR pad the shorter with them.
func (f *function) bitwise(op ast.Op, t *types.Type, x, y item) item {
	f.Op(opcodes[op])
	if op == ast.And {
		return item{max: smaller(x.max, y.max), size: min(x.size, y.size), isFull: x.isFull && y.isFull}
	}
	z := item{max: types.Ones(larger(x.max, y.max).BitLen()), size: max(x.size, y.size), isFull: x.isFull && y.isFull}
	if t == types.Field {
		return f.reduce(z)
	}
	return z
}

// nativeCount replaces a shift count that the VM cannot read by one that
// shifts out everything just as well.
func (f *function) nativeCount(count item) item {
	if count.isNative() {
		return count
	}
	f.callRoutine("clamp")
	return computed(big.NewInt(511))
}

func (f *function) shiftLeft(t *types.Type, x, count item) item {
	count = f.nativeCount(count)
	bits := types.Clamp(count.max, t.Bits())
	most := new(big.Int).Lsh(x.max, uint(bits))
	if !isNative(most) {
		f.callRoutine("shiftLeft")
		return anyOf(t).atMost(most)
	}
	if count.max.Cmp(big.NewInt(int64(bits))) > 0 {
		f.Int(bits)
		f.Op(bvm.OpMin)
	}
	f.Op(bvm.OpLShift)
	if most.Cmp(t.Max) <= 0 {
		return computed(most)
	}
	return f.bitwise(ast.And, t, computed(most), f.number(t.Max))
}

func (f *function) shiftRight(x, count item) item {
	most := x.max
	if count.value != nil {
		most = new(big.Int).Rsh(x.max, uint(types.Clamp(count.value, types.U256.Bits())))
	}
	switch {
	case x.isNative():
		f.nativeCount(count)
	case count.isNonzero():
		f.Op(bvm.OpDrop)
		f.callRoutine("halve")
		rest := types.Clamp(count.value, types.U256.Bits()) - 1
		if rest == 0 {
			return computed(most)
		}
		f.Int(rest)
	default:
		f.nativeCount(count)
		f.callRoutine("shiftRight")
		return anyOf(types.U256).atMost(most)
	}
	f.Op(bvm.OpRShift)
	return computed(most)
}

// modular applies an operator of the field, and leaves a native number that is
// yet to be reduced.
func (f *function) modular(op ast.Op, at diag.Span, x, y item) item {
	switch op {
	case ast.Shl:
		return f.timesPowerOfTwo(at, x, y)
	case ast.Sub:
		op, y = ast.Add, f.complement(y)
	case ast.Div:
		op, y = ast.Mul, f.inverse(at, y)
	}
	f.Op(opcodes[op])
	if op == ast.Add {
		return computed(new(big.Int).Add(x.max, y.max))
	}
	return computed(new(big.Int).Mul(x.max, y.max))
}

// complement replaces x by p - x.
func (f *function) complement(x item) item {
	if x.value != nil {
		f.Op(bvm.OpDrop)
		return f.number(new(big.Int).Sub(types.Prime, x.value))
	}
	f.Number(types.Prime)
	f.Op(bvm.OpSwap, bvm.OpSub)
	return computed(types.Prime)
}

func (f *function) inverse(at diag.Span, x item) item {
	if x.isNonzero() {
		f.Op(bvm.OpDrop)
		return f.number(new(big.Int).ModInverse(x.value, types.Prime))
	}
	f.verifyDivisor(at, x)
	f.callRoutine("inverse")
	return computed(types.Field.Max)
}

// timesPowerOfTwo shifts by at most 191 bits, which leaves any field native.
func (f *function) timesPowerOfTwo(at diag.Span, x, count item) item {
	if order := big.NewInt(types.OrderOfTwo); count.max.Cmp(order) >= 0 {
		count = f.divide(ast.Mod, at, count, f.number(order))
	}
	f.Op(bvm.OpLShift)
	return computed(new(big.Int).Lsh(x.max, uint(count.max.Uint64())))
}

func (f *function) reduce(x item) item {
	if x.max.Cmp(types.Prime) < 0 {
		return x
	}
	f.Number(types.Prime)
	f.Op(bvm.OpMod)
	return computed(types.Field.Max)
}
