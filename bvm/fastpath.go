package bvm

import (
	"encoding/binary"
	"math"
	"slices"
)

// fastPath runs the commonest instructions more quickly than step does, by keeping
// the state in local variables. It returns before an instruction that is rare, works
// on a wide number or might fail, and leaves that one to step. Tests run everything
// with and without it.
func (m *machine) fastPath(untilTick int64) {
	// With this much gas, any base cost here and a small item can be paid in any order.
	const reserve = 32

	// A word with this bit set is not the int64 that it looks like, so step takes it.
	var signBit int64
	if m.rules.WideNumbers {
		signBit = math.MinInt64
	}

	if len(m.data) == cap(m.data) {
		m.data = slices.Grow(m.data, 16)
	}
	code, pc, gas, ticksLeft := m.code, m.pc, m.gas, untilTick-m.ticks
	stack := m.data[m.base:min(cap(m.data), maxItems)]
	n := m.height() // stack[n] is free, if it exists
run:
	for ; ticksLeft > 0 && gas >= reserve && uint(pc) < uint(len(code)) && uint(n) < uint(len(stack)); ticksLeft-- {
		op := Op(code[pc])
		switch op {
		case OpFalse:
			stack[n] = item{}
			gas -= itemOverhead
			n++

		case Op1, Op1 + 1, Op1 + 2, Op1 + 3, Op1 + 4, Op1 + 5, Op1 + 6, Op1 + 7,
			Op1 + 8, Op1 + 9, Op1 + 10, Op1 + 11, Op1 + 12, Op1 + 13, Op1 + 14, Op16:
			stack[n] = item{word: uint64(op-Op1) + 1, size: 1}
			gas -= itemOverhead + 1
			n++

		case OpNop:

		case OpJump:
			if len(code)-pc < jumpLen {
				break run
			}
			pc = jumpTarget(code, pc) - 1

		case OpJumpIf:
			if n < 1 || !stack[n-1].inline() || len(code)-pc < jumpLen {
				break run
			}
			n--
			gas += stack[n].cost()
			if stack[n].word != 0 {
				pc = jumpTarget(code, pc) - 1
			} else {
				pc += jumpLen - 1
			}

		case OpVerify:
			if n < 1 || !stack[n-1].inline() || stack[n-1].word == 0 {
				break run
			}
			n--
			gas += stack[n].cost()

		case OpDrop:
			if n < 1 {
				break run
			}
			n--
			gas += stack[n].cost()

		case OpNip:
			if n < 2 {
				break run
			}
			n--
			gas += stack[n-1].cost()
			stack[n-1] = stack[n]

		case OpDup:
			if n < 1 || stack[n-1].cost() > gas-reserve {
				break run
			}
			stack[n] = stack[n-1]
			gas -= stack[n].cost()
			n++

		case OpOver:
			if n < 2 || stack[n-2].cost() > gas-reserve {
				break run
			}
			stack[n] = stack[n-2]
			gas -= stack[n].cost()
			n++

		case OpSwap:
			if n < 2 {
				break run
			}
			stack[n-2], stack[n-1] = stack[n-1], stack[n-2]

		case OpRot:
			if n < 3 {
				break run
			}
			stack[n-3], stack[n-2], stack[n-1] = stack[n-2], stack[n-1], stack[n-3]

		case OpPick:
			if n < 2 || !stack[n-1].inline() || stack[n-1].word >= uint64(n-1) {
				break run
			}
			it := stack[n-2-int(stack[n-1].word)]
			if it.cost() > gas-reserve {
				break run
			}
			gas += stack[n-1].cost() - it.cost()
			stack[n-1] = it

		case OpRoll:
			const deepest = 16
			if n < 2 || !stack[n-1].inline() || stack[n-1].word >= uint64(min(n-1, deepest)) {
				break run
			}
			n--
			gas += stack[n].cost()
			i := n - 1 - int(stack[n].word)
			it := stack[i]
			for ; i < n-1; i++ {
				stack[i] = stack[i+1]
			}
			stack[i] = it

		case Op1Add, Op1Sub:
			if n < 1 || !stack[n-1].inline() {
				break run
			}
			x := int64(stack[n-1].word)
			z, ok := subInt64(x, 1)
			if op == Op1Add {
				z, ok = addInt64(x, 1)
			}
			if !ok || (x|z)&signBit != 0 {
				break run
			}
			result := wordItem(uint64(z))
			gas += stack[n-1].cost() - result.cost()
			stack[n-1] = result

		case OpNot:
			if n < 1 || !stack[n-1].inline() {
				break run
			}
			result := boolItem(stack[n-1].word == 0)
			gas += stack[n-1].cost() - result.cost()
			stack[n-1] = result

		case OpAdd, OpSub, OpMul, OpDiv, OpMod, OpBoolAnd, OpBoolOr,
			OpNumEqual, OpNumNotEqual, OpLessThan, OpGreaterThan, OpLessThanOrEqual, OpGreaterThanOrEqual:
			if n < 2 || !stack[n-2].inline() || !stack[n-1].inline() {
				break run
			}
			x, y := int64(stack[n-2].word), int64(stack[n-1].word)
			z, ok := int64(0), true
			switch op {
			case OpAdd:
				z, ok = addInt64(x, y)
			case OpSub:
				z, ok = subInt64(x, y)
			case OpMul:
				z, ok = mulInt64(x, y)
			case OpDiv:
				if ok = y > 0; ok {
					z = x / y
				}
			case OpMod:
				if ok = x >= 0 && y > 0; ok {
					z = x % y
				}
			case OpBoolAnd:
				z = int64(boolItem(x != 0 && y != 0).word)
			case OpBoolOr:
				z = int64(boolItem(x|y != 0).word)
			default:
				z = int64(boolItem(holds(op, x, y)).word)
			}
			if !ok || (x|y|z)&signBit != 0 {
				break run
			}
			result := wordItem(uint64(z))
			n--
			gas += stack[n].cost() + stack[n-1].cost() - result.cost()
			stack[n-1] = result

		default:
			size := int(op)
			if op > OpData75 || size >= len(code)-pc || int64(size) > gas-reserve {
				break run
			}
			stack[n] = m.view(m.program.start+pc+1, size)
			gas -= stack[n].cost()
			n++
			pc += size
		}
		gas -= int64(opcodes[op].cost)
		pc++
	}
	m.pc, m.gas, m.ticks = pc, gas, untilTick-ticksLeft
	m.data = m.data[:m.base+n]
}

// jumpTarget returns where the jump at pc leads, but no further than the end.
func jumpTarget(code []byte, pc int) int {
	return int(min(uint64(binary.LittleEndian.Uint32(code[pc+1:pc+jumpLen])), uint64(len(code))))
}
