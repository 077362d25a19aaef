package symbolic

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// instruction runs an instruction that is defined, and has the items that it always takes.
func (e *executor) instruction(s *state, in bvm.Instruction) {
	switch op := in.Op; {
	case op.IsPush():
		s.push(e.Bytes(in.Data))
	case op == bvm.OpJump:
		e.jump(s, in)
	case op == bvm.OpJumpIf:
		e.branch(s, e.Truth(s.pop()), func(s *state) { e.jump(s, in) })
	case op == bvm.OpVerify:
		e.require(s, e.Truth(s.pop()), bvm.ErrVerify)
	case op == bvm.OpFail:
		e.require(s, False, bvm.ErrFail)
	case op == bvm.OpNop:
	case bvm.OpToAltStack <= op && op <= bvm.OpTuck:
		e.shuffle(s, op)
	case bvm.OpCat <= op && op <= bvm.OpCatPushData:
		e.splice(s, op)
	case bvm.Op1Add <= op && op <= bvm.OpWithin:
		e.arithmetic(s, op)
	default:
		e.inspect(s, op)
	}
}

// branch applies taken to the part of a state where p holds.
func (e *executor) branch(s *state, p Term, taken func(*state)) {
	switch p {
	case True:
		taken(s)
	case False:
	default:
		other := e.split(s, e.Not(p))
		taken(other)
		e.wait(other)
	}
}

func (e *executor) unknown(s *state, op bvm.Op) { e.stop(s, op.String()+" is not modelled") }

// shuffles lists what each instruction that only rearranges items leaves of those
// that it takes. Both are counted from the bottom.
var shuffles = map[bvm.Op][]int{
	bvm.OpDrop: {}, bvm.Op2Drop: {}, bvm.OpNip: {1},
	bvm.OpDup: {0, 0}, bvm.Op2Dup: {0, 1, 0, 1}, bvm.Op3Dup: {0, 1, 2, 0, 1, 2},
	bvm.OpOver: {0, 1, 0}, bvm.Op2Over: {0, 1, 2, 3, 0, 1}, bvm.OpTuck: {1, 0, 1},
	bvm.OpSwap: {1, 0}, bvm.Op2Swap: {2, 3, 0, 1}, bvm.OpRot: {1, 2, 0}, bvm.Op2Rot: {2, 3, 4, 5, 0, 1},
}

func (e *executor) shuffle(s *state, op bvm.Op) {
	switch op {
	case bvm.OpToAltStack:
		s.alt, s.altUsed = append(s.alt, s.popSlot()), Bool(e.rules.State)
	case bvm.OpFromAltStack:
		last := len(s.alt) - 1
		if last < 0 {
			e.needState(s)
		}
		if e.require(s, Bool(last >= 0), bvm.ErrAltUnderflow) {
			s.stack, s.alt = append(s.stack, s.alt[last]), s.alt[:last]
		}
	case bvm.OpIfDup:
		e.branch(s, e.Truth(s.top()), func(s *state) { s.pushCopy(len(s.stack) - 1) })
	case bvm.OpDepth:
		s.push(e.Encode(e.height(s)))
	case bvm.OpPick, bvm.OpRoll:
		e.reach(s, op)
	default:
		takes, _, _ := op.StackEffect()
		taken, order := s.popSlots(takes), shuffles[op]
		for at, i := range order {
			taken[i].shared = taken[i].shared || slices.Contains(order[at+1:], i)
			s.stack = append(s.stack, taken[i])
		}
	}
}

// needState stops a state whose alt stack may hold items of the output spent.
func (e *executor) needState(s *state) {
	if e.run.Outermost && e.rules.State {
		e.stop(s, "the program depends on the state of its output")
	}
}

// reach is PICK and ROLL.
func (e *executor) reach(s *state, op bvm.Op) {
	depth := e.lowWord(e.popNumber(s))
	valid := e.IsCount(depth)
	if op == bvm.OpPick && e.rules.NegativePickAborts && valid == False {
		e.abortWhere(s, True)
	}
	if valid == False {
		e.require(s, False, bvm.ErrBadValue)
	}
	if n, ok := e.known(s, depth, "the depth of a "+op.String()); ok && e.need(s, n+1) {
		at := len(s.stack) - 1 - n
		if op == bvm.OpPick {
			s.pushCopy(at)
		} else {
			e.work += n / 64
			s.stack = slices.Delete(append(s.stack, s.stack[at]), at, at+1)
		}
	}
}

// lowWord cuts a number to 64 bits on a chain whose numbers have more.
func (e *executor) lowWord(n Term) Term {
	if e.rules.WideNumbers {
		return e.Mod(n, e.Big(twoTo64))
	}
	return n
}

var itemKinds = map[bvm.Op]Kind{
	bvm.OpAnd: BitAnd, bvm.OpOr: BitOr, bvm.OpXor: BitXor, bvm.OpSHA256: SHA256, bvm.OpSHA3: SHA3, bvm.OpHash160: Hash160,
}

func (e *executor) splice(s *state, op bvm.Op) {
	switch op {
	case bvm.OpCat:
		e.appendToTop(s, s.pop())
	case bvm.OpCatPushData:
		e.appendToTop(s, e.Push(s.pop()))
	case bvm.OpSubstr, bvm.OpLeft, bvm.OpRight:
		size, offset := e.popCount(s), e.Int(0)
		if op == bvm.OpSubstr {
			offset = e.popCount(s)
		}
		x := s.pop()
		e.require(s, e.AtLeast(e.Size(x), e.Add(offset, size)), bvm.ErrBadValue)
		if op == bvm.OpRight {
			offset = e.Sub(e.Size(x), size)
		}
		s.pushShared(e.Slice(x, offset, size))
	case bvm.OpSize:
		s.push(e.Encode(e.Size(s.top())))
	case bvm.OpInvert:
		s.push(e.Invert(s.pop()))
	case bvm.OpAnd, bvm.OpOr, bvm.OpXor:
		s.push(e.Bitwise(itemKinds[op], s.pop(), s.pop()))
	case bvm.OpEqual:
		s.push(e.FromCondition(e.Same(s.pop(), s.pop())))
	case bvm.OpEqualVerify:
		e.require(s, e.Same(s.pop(), s.pop()), bvm.ErrVerify)
	default:
		e.unknown(s, op)
	}
}

func (e *executor) appendToTop(s *state, x Term) {
	left := s.popSlot()
	if left.shared {
		e.noteSharedAppend()
	}
	s.push(e.Concat(left.Term, x))
}

func (e *executor) noteSharedAppend() {
	if offsets := e.result.SharedAppends; len(offsets) == 0 || offsets[len(offsets)-1] != e.offset {
		e.result.SharedAppends = append(offsets, e.offset)
	}
}

func (e *executor) arithmetic(s *state, op bvm.Op) {
	switch op {
	case bvm.OpBoolAnd:
		s.push(e.FromCondition(e.And(e.Truth(s.pop()), e.Truth(s.pop()))))
		return
	case bvm.OpBoolOr:
		s.push(e.FromCondition(e.Or(e.Truth(s.pop()), e.Truth(s.pop()))))
		return
	}
	item := s.top()
	y := e.popNumber(s)
	switch op {
	case bvm.Op1Add:
		e.pushResult(s, bvm.OpAdd, y, e.Int(1))
	case bvm.Op1Sub:
		e.pushResult(s, bvm.OpSub, y, e.Int(1))
	case bvm.Op2Mul:
		e.pushResult(s, bvm.OpMul, y, e.Int(2))
	case bvm.Op2Div:
		e.pushResult(s, bvm.OpRShift, y, e.Int(1))
	case bvm.OpNegate:
		e.pushResult(s, bvm.OpSub, e.Int(0), y)
	case bvm.OpAbs:
		e.require(s, e.InRange(e.Neg(y)), bvm.ErrRange)
		s.push(e.Encode(e.Abs(y)))
	case bvm.OpNot:
		s.push(e.FromCondition(e.Not(e.Truth(item))))
	case bvm.Op0NotEqual:
		s.push(e.FromCondition(e.Truth(item)))
	default:
		e.binary(s, op, e.popNumber(s), y)
	}
}

func (e *executor) binary(s *state, op bvm.Op, x, y Term) {
	switch op {
	case bvm.OpAdd, bvm.OpSub, bvm.OpMul, bvm.OpDiv, bvm.OpMod, bvm.OpLShift, bvm.OpRShift:
		e.pushResult(s, op, x, y)
	case bvm.OpNumEqual:
		s.push(e.FromCondition(e.Equal(x, y)))
	case bvm.OpNumEqualVerify:
		e.require(s, e.Equal(x, y), bvm.ErrVerify)
	case bvm.OpNumNotEqual:
		s.push(e.FromCondition(e.Not(e.Equal(x, y))))
	case bvm.OpLessThan:
		s.push(e.FromCondition(e.Less(x, y)))
	case bvm.OpGreaterThan:
		s.push(e.FromCondition(e.Less(y, x)))
	case bvm.OpLessThanOrEqual:
		s.push(e.FromCondition(e.AtLeast(y, x)))
	case bvm.OpGreaterThanOrEqual:
		s.push(e.FromCondition(e.AtLeast(x, y)))
	case bvm.OpMin:
		s.push(e.Encode(e.Min(x, y)))
	case bvm.OpMax:
		s.push(e.Encode(e.Max(x, y)))
	case bvm.OpWithin:
		n := e.popNumber(s)
		s.push(e.FromCondition(e.And(e.AtLeast(n, x), e.Less(n, y))))
	default:
		e.unknown(s, op)
	}
}

func (e *executor) pushResult(s *state, op bvm.Op, x, y Term) {
	z, defined, inRange := e.calculate(op, x, y)
	class := bvm.ErrBadValue
	if op == bvm.OpDiv || op == bvm.OpMod {
		class = bvm.ErrDivZero
	}
	e.require(s, defined, class)
	e.require(s, inRange, bvm.ErrRange)
	s.push(e.Encode(z))
}
