// Package program looks at the bytes of a program without running it. It takes
// apart the program of a contract's instance, and tells when bytes that should
// be a program are something else.
package program

import (
	"bytes"
	"iter"
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

// A Shape is the program of an instance, taken apart. It shares the program's
// memory. [bvm.Instantiate] puts one together.
type Shape struct {
	// Count is the number of arguments.
	Count     int
	Body      []byte
	Recursive bool
	// LongForm is set if the body or the gas limit is not pushed in the shortest
	// way. No compiler writes that, but it runs the same.
	LongForm bool

	pushes []byte // of the arguments, last first
}

// Parse takes a program apart, if it pushes arguments and runs a body on them,
// and does nothing else. It does not allocate.
func Parse(program []byte) (s Shape, ok bool) {
	rest, ok := bytes.CutSuffix(program, []byte{byte(bvm.OpCheckPredicate)})
	if !ok {
		return s, false
	}
	var last bvm.Instruction
	for ; ; s.Count++ {
		next, err := bvm.ParseInstruction(rest, last.End)
		if err != nil || next.Op != bvm.OpDepth && !next.Op.IsPush() {
			return s, false
		}
		if next.Op == bvm.OpDepth {
			break
		}
		last = next
	}
	body, err := bvm.ParseInstruction(rest, last.End+1)
	if err != nil {
		return s, false
	}
	gasLimit, err := bvm.ParseInstruction(rest, body.End)
	if err != nil || gasLimit.End != len(rest) || !pushesZero(gasLimit) {
		return s, false
	}
	s.pushes = rest[:last.End]
	if body.Op == bvm.OpOver && s.Count > 0 {
		s.pushes, s.Count, s.Recursive, body = rest[:last.Offset], s.Count-1, true, last
	}
	s.Body, s.LongForm = body.Data, !IsShortestPush(body) || gasLimit.Op != bvm.OpFalse
	return s, body.Op <= bvm.OpPushData4
}

func pushesZero(in bvm.Instruction) bool { return in.Op <= bvm.OpPushData4 && !bvm.Truth(in.Data) }

// IsShortestPush reports whether an instruction is the shortest push of its
// item as data. The opcodes for the numbers 1 to 16 do not count as data.
func IsShortestPush(in bvm.Instruction) bool {
	switch size := len(in.Data); in.Op {
	case bvm.OpPushData1:
		return size > int(bvm.OpData75)
	case bvm.OpPushData2:
		return size > math.MaxUint8
	case bvm.OpPushData4:
		return size > math.MaxUint16
	}
	return in.Op <= bvm.OpData75
}

// Pushes yields the index of each parameter and the instruction that pushes its
// argument. The last parameter comes first, as in the program.
func (s Shape) Pushes() iter.Seq2[int, bvm.Instruction] {
	return func(yield func(int, bvm.Instruction) bool) {
		var push bvm.Instruction
		for index := s.Count - 1; index >= 0; index-- {
			push, _ = bvm.ParseInstruction(s.pushes, push.End) // Parse has decoded it once
			if !yield(index, push) {
				return
			}
		}
	}
}

// Items returns the arguments in declared order.
func (s Shape) Items() [][]byte {
	items := make([][]byte, s.Count)
	for index, push := range s.Pushes() {
		items[index] = push.Data
	}
	return items
}

// Nested returns the program with every argument pushed as data, which is how
// a contract spells an instance that it demands.
func (s Shape) Nested() []byte {
	args := make([]bvm.Arg, s.Count)
	for index, push := range s.Pushes() {
		args[index].Item = push.Data
	}
	return bvm.Instantiate(s.Body, args, s.Recursive)
}

// Script returns the script that an input runs, and that script's own witness.
// For a P2WSH program the script is the last item of the witness. Only
// [Wraps] tells whether it is the right one.
func Script(program []byte, witness [][]byte) (script []byte, rest [][]byte, wrapped bool) {
	if last := len(witness) - 1; last >= 0 && address.IsP2WSH(program) {
		return witness[last], slices.Clip(witness[:last]), true
	}
	return program, witness, false
}

// Wraps reports whether a program is the P2WSH program of a script.
func Wraps(program, script []byte) bool {
	return address.IsP2WSH(program) && bytes.Equal(program, address.P2WSH(script))
}
