package bvm

import (
	"encoding/binary"
	"math"
)

// AppendPush appends the shortest instruction that pushes item as data. It
// never uses Op1 to Op16, and so gives the same bytes as CATPUSHDATA.
func AppendPush(dst, item []byte) []byte {
	return append(appendPushHeader(dst, shortestPush(len(item)), len(item)), item...)
}

// appendNumberPush is AppendPush, but uses the opcodes for 1 to 16.
func appendNumberPush(dst, item []byte) []byte {
	if hasOwnOpcode(item) {
		return append(dst, byte(Op1)+item[0]-1)
	}
	return AppendPush(dst, item)
}

func hasOwnOpcode(number []byte) bool {
	return len(number) == 1 && 1 <= number[0] && number[0] <= 16
}

func shortestPush(size int) Op {
	switch {
	case size <= int(OpData75):
		return Op(size)
	case size <= math.MaxUint8:
		return OpPushData1
	case size <= math.MaxUint16:
		return OpPushData2
	}
	return OpPushData4
}

func appendPushHeader(dst []byte, op Op, size int) []byte {
	dst = append(dst, byte(op))
	switch op {
	case OpPushData1:
		return append(dst, byte(size))
	case OpPushData2:
		return binary.LittleEndian.AppendUint16(dst, uint16(size))
	case OpPushData4:
		return binary.LittleEndian.AppendUint32(dst, uint32(size))
	}
	return dst
}

// lengthSize returns how many bytes of length follow a data push's opcode.
func lengthSize(op Op) int {
	if op < OpPushData1 {
		return 0
	}
	return 1 << (op - OpPushData1)
}

// pushLen returns the length of the instruction that AppendPush writes.
func pushLen(item []byte) int { return 1 + lengthSize(shortestPush(len(item))) + len(item) }
