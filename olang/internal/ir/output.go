package ir

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/limit"
)

// A step is an instruction of the VM, or a label. A PICK or ROLL holds its
// depth, and stands for the shorter opcodes too; any push has the op OpFalse.
type step struct {
	op      bvm.Op
	isLabel bool
	site    Site
	depth   int32
	run     int32 // of a ROLL: how many equal ones end here
	label   bvm.Label
	data    string
}

// An output collects steps through a peephole, and encodes them.
type output struct {
	builder *bvm.Builder
	site    Site
	steps   []step
	offered int // steps, before the peephole
	jumps   int
}

// full reports whether so much has been written that it cannot fit.
func (o *output) full() bool {
	return o.offered > 2*slack*limit.BodyBytes || o.jumps*jumpBytes > limit.BodyBytes
}

func (o *output) newLabel() bvm.Label { return o.builder.NewLabel() }

func (o *output) mark(l bvm.Label)   { o.add(step{op: bvm.OpNop, isLabel: true, label: l}) }
func (o *output) jump(l bvm.Label)   { o.add(step{op: bvm.OpJump, label: l}) }
func (o *output) jumpIf(l bvm.Label) { o.add(step{op: bvm.OpJumpIf, label: l}) }
func (o *output) push(data string)   { o.add(step{op: bvm.OpFalse, data: data}) }
func (o *output) pick(depth int)     { o.add(step{op: bvm.OpPick, depth: int32(depth)}) }
func (o *output) roll(depth int)     { o.add(step{op: bvm.OpRoll, depth: int32(depth)}) }

func (o *output) op(op bvm.Op) {
	switch op {
	case bvm.OpDup:
		o.pick(0)
	case bvm.OpOver:
		o.pick(1)
	case bvm.OpSwap:
		o.roll(1)
	default:
		o.add(step{op: op})
	}
}

func (o *output) add(s step) {
	if s.label != 0 && !s.isLabel {
		o.jumps++
	}
	if o.offered++; !o.full() {
		s.site = o.site
		o.steps = simplify(o.steps, s)
	}
}

// A shorthand is one opcode that replaces a run of equal steps, such as 2DROP for two DROPs.
type shorthand struct {
	op           bvm.Op
	depth, count int32
	short        bvm.Op
}

// shorthands has the longer runs first.
var shorthands = []shorthand{
	{bvm.OpPick, 2, 3, bvm.Op3Dup}, {bvm.OpPick, 1, 2, bvm.Op2Dup}, {bvm.OpPick, 3, 2, bvm.Op2Over},
	{bvm.OpRoll, 3, 2, bvm.Op2Swap}, {bvm.OpRoll, 5, 2, bvm.Op2Rot}, {bvm.OpDrop, 0, 2, bvm.Op2Drop},
	{bvm.OpPick, 0, 1, bvm.OpDup}, {bvm.OpPick, 1, 1, bvm.OpOver},
	{bvm.OpRoll, 1, 1, bvm.OpSwap}, {bvm.OpRoll, 2, 1, bvm.OpRot},
}

func (h shorthand) starts(steps []step) bool {
	return len(steps) >= int(h.count) &&
		!slices.ContainsFunc(steps[:h.count], func(s step) bool { return s.op != h.op || s.depth != h.depth })
}

func (o *output) encode() ([]Range, error) {
	var ranges []Range
	b := o.builder
	for rest := o.steps; len(rest) > 0; {
		start, site := b.Len(), rest[0].site
		rest = rest[encodeFirst(b, rest):]
		switch last := len(ranges) - 1; {
		case b.Len() > limit.BodyBytes:
			return nil, TooLarge{site}
		case last >= 0 && ranges[last].Site == site:
			ranges[last].End = b.Len()
		case b.Len() > start:
			ranges = append(ranges, Range{start, b.Len(), site})
		}
	}
	if o.full() {
		return nil, TooLarge{o.site}
	}
	return ranges, nil
}

// encodeFirst writes one instruction, and returns how many steps it covers.
func encodeFirst(b *bvm.Builder, steps []step) int {
	s := steps[0]
	for _, h := range shorthands {
		if h.op == s.op && h.starts(steps) {
			b.Op(h.short)
			return int(h.count)
		}
	}
	switch {
	case s.isLabel:
		b.Mark(s.label)
	case s.op == bvm.OpJump:
		b.Jump(s.label)
	case s.op == bvm.OpJumpIf:
		b.JumpIf(s.label)
	case s.op == bvm.OpFalse && len(s.data) == 1 && s.data[0] != 0:
		b.Int(int64(s.data[0]))
	case s.op == bvm.OpFalse:
		b.Data([]byte(s.data))
	case s.op == bvm.OpPick, s.op == bvm.OpRoll:
		b.Int(int64(s.depth))
		b.Op(s.op)
	default:
		b.Op(s.op)
	}
	return 1
}
