package bvm

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

// Builder writes a program one instruction at a time. The zero value is ready
// to use. A misuse is remembered, and reported by [Builder.Program].
type Builder struct {
	code   []byte
	labels []label
	err    error
}

// Label names a place in the program of the Builder that made it. The zero
// value is no label.
type Label int

// Until a label is marked, the address fields of the jumps to it form a linked
// list, which starts at lastJump and ends with 0.
type label struct {
	offset   uint32
	lastJump uint32
	marked   bool
}

// Grow makes room for n more bytes.
func (b *Builder) Grow(n int) { b.code = slices.Grow(b.code, max(n, 0)) }

// Len returns the offset of the next instruction.
func (b *Builder) Len() int { return len(b.code) }

// Op adds an instruction that has no operand.
func (b *Builder) Op(op Op) {
	if op.hasOperand() {
		b.fail(fmt.Errorf("%v needs an operand", op))
	}
	b.code = append(b.code, byte(op))
}

// Data adds the shortest data push of item, which is never Op1 to Op16.
func (b *Builder) Data(item []byte) { b.code = AppendPush(b.code, item) }

// Number adds a push of an encoded number, by its opcode if it is 0 to 16.
func (b *Builder) Number(item []byte) { b.code = appendNumberPush(b.code, item) }

// Int adds a push of n, by its opcode if it is 0 to 16. A negative n takes
// eight bytes, and means that number on Bytom 1 only.
func (b *Builder) Int(n int64) {
	var item [wordSize]byte
	b.Number(appendWord(item[:0], uint64(n)))
}

// NewLabel returns a label, which may be jumped to before it is marked.
func (b *Builder) NewLabel() Label {
	if b.labels == nil {
		b.labels = make([]label, 0, 8)
	}
	b.labels = append(b.labels, label{})
	return Label(len(b.labels))
}

// Mark places l at the next instruction.
func (b *Builder) Mark(l Label) {
	place := b.lookup(l)
	if place.marked {
		b.fail(fmt.Errorf("label %d is marked twice", l))
	}
	for at := place.lastJump; at != 0; {
		address := b.code[at:]
		at = binary.LittleEndian.Uint32(address)
		binary.LittleEndian.PutUint32(address, uint32(len(b.code)))
	}
	*place = label{offset: uint32(len(b.code)), marked: true}
}

// Jump adds a JUMP to l.
func (b *Builder) Jump(l Label) { b.jump(OpJump, l) }

// JumpIf adds a JUMPIF to l.
func (b *Builder) JumpIf(l Label) { b.jump(OpJumpIf, l) }

func (b *Builder) jump(op Op, l Label) {
	place := b.lookup(l)
	address := place.offset
	if !place.marked {
		address, place.lastJump = place.lastJump, uint32(len(b.code)+1)
	}
	b.jumpTo(op, address)
}

func (b *Builder) jumpTo(op Op, address uint32) {
	b.code = binary.LittleEndian.AppendUint32(append(b.code, byte(op)), address)
}

// Program returns the program so far. Adding to the Builder does not change it.
func (b *Builder) Program() ([]byte, error) {
	if b.err != nil {
		return nil, b.err
	}
	for i, place := range b.labels {
		if place.lastJump != 0 {
			return nil, fmt.Errorf("label %d is jumped to but never marked", i+1)
		}
	}
	return slices.Clip(b.code), nil
}

func (b *Builder) lookup(l Label) *label {
	if l < 1 || int(l) > len(b.labels) {
		b.fail(errors.New("a label was not made by this Builder's NewLabel"))
		return new(label)
	}
	return &b.labels[l-1]
}

func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}
