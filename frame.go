package equity

import (
	"bytes"
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A frame is a program that has the shape of an instance.
type frame struct {
	pushes    []byte // of the arguments, last first
	count     int    // of the arguments
	body      []byte
	recursive bool
}

func frameOf(program []byte) (f frame, ok bool) {
	rest, ok := bytes.CutSuffix(program, []byte{byte(bvm.OpFalse), byte(bvm.OpCheckPredicate)})
	if !ok {
		return f, false
	}
	var last bvm.Instruction
	for ; ; f.count++ {
		next, err := bvm.ParseInstruction(rest, last.End)
		if err != nil || next.Op != bvm.OpDepth && !next.Op.IsPush() {
			return f, false
		}
		if next.Op == bvm.OpDepth {
			break
		}
		last = next
	}
	body, err := bvm.ParseInstruction(rest, last.End+1)
	if err != nil || body.End != len(rest) {
		return f, false
	}
	f.pushes = rest[:last.End]
	if body.Op == bvm.OpOver && f.count > 0 {
		f.pushes, f.count, f.recursive, body = rest[:last.Offset], f.count-1, true, last
	}
	f.body = body.Data
	return f, isDataPush(body)
}

// isDataPush reports whether an instruction is the shortest push of its item as data.
func isDataPush(in bvm.Instruction) bool {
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

// items returns the arguments in declared order. They share the program's memory.
func (f frame) items() [][]byte {
	items, offset := make([][]byte, f.count), 0
	for n := range slices.Backward(items) {
		push, _ := bvm.ParseInstruction(f.pushes, offset) // frameOf has decoded it
		items[n], offset = push.Data, push.End
	}
	return items
}

// nested returns the program with every argument pushed as data.
func (f frame) nested() []byte {
	args := make([]bvm.Arg, f.count)
	for i, item := range f.items() {
		args[i].Item = item
	}
	return bvm.Instantiate(f.body, args, f.recursive)
}
