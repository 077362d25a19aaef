package bvm

import (
	"encoding/binary"
	"fmt"
	"iter"
)

// Instruction is an opcode with its operand.
type Instruction struct {
	Op     Op
	Target uint32 // where a jump leads
	Offset int    // where the instruction starts
	End    int    // where the next one starts

	// Data is the item that a push pushes, also for Op1 to Op16 and Op1Negate.
	// It shares memory with the program or with a table, and must not be changed.
	Data []byte
}

const jumpLen = 5

// constants holds the items of Op1 to Op16, and then that of Op1Negate.
var constants = [...]byte{
	1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
	0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff,
}

// ParseInstruction decodes the instruction at offset, without allocating. The
// error is [ErrShort] itself if the program ends before the instruction does.
func ParseInstruction(program []byte, offset int) (Instruction, error) {
	if offset < 0 || offset >= len(program) {
		return Instruction{Offset: offset}, ErrShort
	}
	op := Op(program[offset])
	start, end, ok := operandSpan(program, offset)
	if !ok {
		return Instruction{Op: op, Offset: offset}, ErrShort
	}
	in := Instruction{Op: op, Offset: offset, End: end}
	switch {
	case op <= OpPushData4:
		in.Data = program[start:end:end]
	case op == Op1Negate:
		in.Data = constants[16:]
	case op.IsPush():
		i := op - Op1
		in.Data = constants[i : i+1 : i+1]
	case op.isJump():
		in.Target = binary.LittleEndian.Uint32(program[start:])
	}
	return in, nil
}

// operandSpan finds the data or the address of the instruction at offset.
func operandSpan(program []byte, offset int) (start, end int, ok bool) {
	start = offset + 1
	var size uint64
	switch op := Op(program[offset]); {
	case op <= OpData75:
		size = uint64(op)
	case op <= OpPushData4:
		start += lengthSize(op)
		if start > len(program) {
			return 0, 0, false
		}
		for i := start - 1; i > offset; i-- {
			size = size<<8 | uint64(program[i])
		}
	case op.isJump():
		size = jumpLen - 1
	}
	if size > uint64(len(program)-start) {
		return 0, 0, false
	}
	return start, start + int(size), true
}

// Instructions yields a program's instructions in order, without allocating. One
// that is cut off comes last, with an error that matches [ErrShort].
func Instructions(program []byte) iter.Seq2[Instruction, error] {
	return func(yield func(Instruction, error) bool) {
		for offset := 0; offset < len(program); {
			in, err := ParseInstruction(program, offset)
			if err != nil {
				err = fmt.Errorf("%w: %v at offset %d", err, in.Op, offset)
			}
			if !yield(in, err) || err != nil {
				return
			}
			offset = in.End
		}
	}
}
