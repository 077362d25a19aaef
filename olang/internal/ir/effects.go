package ir

import "github.com/equity-lang/equity/bvm"

// An effect is how many items an opcode takes from the stack, and gives back.
type effect struct{ takes, gives int32 }

// effects holds the opcodes that procedures may use. All are defined on Bytom 2.
var effects = func() map[bvm.Op]effect {
	table := map[bvm.Op]effect{}
	for e, ops := range map[effect][]bvm.Op{
		{1, 0}: {bvm.OpDrop, bvm.OpVerify},
		{1, 1}: {bvm.Op1Add, bvm.Op1Sub, bvm.Op2Mul, bvm.Op2Div, bvm.OpNot, bvm.Op0NotEqual},
		{1, 2}: {bvm.OpDup, bvm.OpSize},
		{2, 1}: {
			bvm.OpNip, bvm.OpCat, bvm.OpLeft, bvm.OpRight, bvm.OpAnd, bvm.OpOr, bvm.OpXor, bvm.OpEqual,
			bvm.OpAdd, bvm.OpSub, bvm.OpMul, bvm.OpDiv, bvm.OpMod, bvm.OpLShift, bvm.OpRShift,
			bvm.OpBoolAnd, bvm.OpNumEqual, bvm.OpNumNotEqual, bvm.OpMin, bvm.OpMax,
			bvm.OpLessThan, bvm.OpLessThanOrEqual, bvm.OpGreaterThan, bvm.OpGreaterThanOrEqual,
		},
		{2, 2}: {bvm.OpSwap},
		{2, 3}: {bvm.OpOver, bvm.OpTuck},
		{3, 1}: {bvm.OpSubstr},
	} {
		for _, op := range ops {
			table[op] = e
		}
	}
	return table
}()

var opsByName = func() map[string]bvm.Op {
	table := make(map[string]bvm.Op, len(effects))
	for op := range effects {
		table[op.String()] = op
	}
	return table
}()
