package ir

import "github.com/equity-lang/equity/bvm"

// swapped maps an opcode to the one that does the same on swapped operands.
var swapped = map[bvm.Op]bvm.Op{
	bvm.OpAdd: bvm.OpAdd, bvm.OpMul: bvm.OpMul, bvm.OpMin: bvm.OpMin, bvm.OpMax: bvm.OpMax,
	bvm.OpAnd: bvm.OpAnd, bvm.OpOr: bvm.OpOr, bvm.OpXor: bvm.OpXor, bvm.OpBoolAnd: bvm.OpBoolAnd,
	bvm.OpEqual: bvm.OpEqual, bvm.OpNumEqual: bvm.OpNumEqual, bvm.OpNumNotEqual: bvm.OpNumNotEqual,
	bvm.OpLessThan: bvm.OpGreaterThan, bvm.OpGreaterThan: bvm.OpLessThan,
	bvm.OpLessThanOrEqual: bvm.OpGreaterThanOrEqual, bvm.OpGreaterThanOrEqual: bvm.OpLessThanOrEqual,
	bvm.OpDrop: bvm.OpNip, bvm.OpNip: bvm.OpDrop,
}

// fused maps two opcodes in a row to one that does the same.
var fused = map[[2]bvm.Op]bvm.Op{
	{bvm.OpLessThan, bvm.OpNot}:           bvm.OpGreaterThanOrEqual,
	{bvm.OpLessThanOrEqual, bvm.OpNot}:    bvm.OpGreaterThan,
	{bvm.OpGreaterThan, bvm.OpNot}:        bvm.OpLessThanOrEqual,
	{bvm.OpGreaterThanOrEqual, bvm.OpNot}: bvm.OpLessThan,
	{bvm.OpNumEqual, bvm.OpNot}:           bvm.OpNumNotEqual,
	{bvm.OpNumNotEqual, bvm.OpNot}:        bvm.OpNumEqual,
	{bvm.OpNot, bvm.OpNot}:                bvm.Op0NotEqual,
	{bvm.Op0NotEqual, bvm.OpNot}:          bvm.OpNot,
	{bvm.Op0NotEqual, bvm.OpJumpIf}:       bvm.OpJumpIf,
	{bvm.Op0NotEqual, bvm.OpVerify}:       bvm.OpVerify,
	{bvm.OpNumEqual, bvm.OpVerify}:        bvm.OpNumEqualVerify,
	{bvm.OpEqual, bvm.OpVerify}:           bvm.OpEqualVerify,
}

type constantOperand struct {
	data string
	op   bvm.Op
}

// withConstant maps a push and an opcode to one opcode that does the same.
var withConstant = map[constantOperand]bvm.Op{
	{"", bvm.OpNumEqual}: bvm.OpNot, {"", bvm.OpNumNotEqual}: bvm.Op0NotEqual,
	{"", bvm.OpLessThanOrEqual}: bvm.OpNot, {"", bvm.OpGreaterThan}: bvm.Op0NotEqual,
	{"\x01", bvm.OpAdd}: bvm.Op1Add, {"\x01", bvm.OpSub}: bvm.Op1Sub,
	{"\x01", bvm.OpLShift}: bvm.Op2Mul, {"\x01", bvm.OpRShift}: bvm.Op2Div,
	{"\x02", bvm.OpMul}: bvm.Op2Mul, {"\x02", bvm.OpDiv}: bvm.Op2Div,
}

// doublings holds the factors for which a row of 2MUL costs less than a MUL.
var doublings = map[string]int{"\x04": 2, "\x08": 3}

func (s step) is(op bvm.Op, depth int32) bool { return s.op == op && s.depth == depth }

// simplify appends next to steps, merged with their end where that is cheaper.
// What is merged takes the site of next, which is the part that can fail.
func simplify(steps []step, next step) []step {
	if next.is(bvm.OpRoll, 0) {
		return steps
	}
	next.run = 1
	if len(steps) == 0 {
		return append(steps, next)
	}
	before, last := steps[:len(steps)-1], steps[len(steps)-1]
	become := func(op bvm.Op) []step {
		next.op, next.depth = op, 0
		return simplify(before, next)
	}
	isPush := last.op == bvm.OpFalse

	switch {
	case next.op == bvm.OpRoll && last.is(bvm.OpRoll, next.depth):
		// Rolling each of the top items in turn leaves them as they were.
		if next.run = last.run + 1; next.run > next.depth {
			return steps[:len(steps)-int(last.run)]
		}
	case next.op == bvm.OpDrop && (isPush || last.op == bvm.OpPick):
		return before
	case next.is(bvm.OpRoll, 1) && last.is(bvm.OpPick, 0):
		return steps
	case last.is(bvm.OpRoll, 1) && next.is(bvm.OpPick, 1):
		return become(bvm.OpTuck)
	case last.is(bvm.OpRoll, 1) && swapped[next.op] != 0:
		return become(swapped[next.op])
	case fused[[2]bvm.Op{last.op, next.op}] != 0:
		return become(fused[[2]bvm.Op{last.op, next.op}])
	case isPush && len(last.data) <= 1 && withConstant[constantOperand{last.data, next.op}] != 0:
		return become(withConstant[constantOperand{last.data, next.op}])
	case isPush && next.op == bvm.OpMul && doublings[last.data] > 0:
		next.op = bvm.Op2Mul
		for range doublings[last.data] {
			before = append(before, next)
		}
		return before
	case (next.op == bvm.OpJumpIf || next.op == bvm.OpVerify) && last.op == bvm.OpBoolAnd &&
		len(before) > 0 && before[len(before)-1].data == "\x01":
		// These test for truth themselves.
		return simplify(before[:len(before)-1], next)
	}
	return appendDoubling(steps, next)
}
