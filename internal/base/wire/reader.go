// Package wire reads the fields that transactions and blocks are made of, and
// hashes them into ids.
package wire

import (
	"encoding/binary"
	"fmt"
	"math"
)

// BlockFlags is the first byte of a block that has its header and its transactions.
const BlockFlags = 3

// A Reader takes fields off the front of some bytes. It keeps its first error,
// after which every field is zero. Each method takes the field's name for that error.
type Reader struct {
	raw      []byte
	pos, end int // end is that of the innermost wrapped part

	// Padded reports that a number was written with more bytes than it needs.
	Padded bool
	Err    error
}

// NewReader returns a Reader whose results share memory with raw.
func NewReader(raw []byte) Reader { return Reader{raw: raw, end: len(raw)} }

// Pos returns the offset of the next field.
func (r *Reader) Pos() int { return r.pos }

// Left returns how many bytes remain in the innermost wrapped part.
func (r *Reader) Left() int { return r.end - r.pos }

// Failf records an error at an offset, unless there is one already.
func (r *Reader) Failf(at int, format string, args ...any) {
	if r.Err == nil {
		r.Err = fmt.Errorf("at byte %d, "+format, append([]any{at}, args...)...)
	}
}

func (r *Reader) take(n uint64, what string) []byte {
	if left := r.end - r.pos; n > uint64(left) {
		r.Failf(r.pos, "%s is cut off: it needs %d bytes and has %d", what, n, left)
	}
	if r.Err != nil || n == 0 {
		return nil
	}
	start := r.pos
	r.pos += int(n)
	return r.raw[start:r.pos:r.pos]
}

// Byte reads one byte.
func (r *Reader) Byte(what string) byte {
	if b := r.take(1, what); b != nil {
		return b[0]
	}
	return 0
}

// Hash reads 32 bytes.
func (r *Reader) Hash(what string) (h [32]byte) {
	copy(h[:], r.take(uint64(len(h)), what))
	return h
}

// Int reads a LEB128 number below 2^63.
func (r *Reader) Int(what string) uint64 {
	n, size := binary.Uvarint(r.raw[r.pos:r.end])
	if size == 0 {
		r.Failf(r.pos, "%s is cut off", what)
	} else if size < 0 || n > math.MaxInt64 {
		r.Failf(r.pos, "%s is not a number below 2^63", what)
	}
	if r.Err != nil {
		return 0
	}
	r.pos += size
	r.Padded = r.Padded || size > 1 && r.raw[r.pos-1] == 0
	return n
}

// One reads a version that can only be 1.
func (r *Reader) One(what string) {
	at := r.pos
	if n := r.Int(what); n != 1 {
		r.Failf(at, "%s is %d, not 1", what, n)
	}
}

// Count reads how many things follow, and refuses more than the bytes left could hold.
func (r *Reader) Count(what string, minSize int) int {
	at := r.pos
	n := r.Int(what)
	if left := r.end - r.pos; n > uint64(left/minSize) || n > math.MaxInt32 {
		r.Failf(at, "%s is cut off: it claims %d, and %d bytes are left", what, n, left)
		return 0
	}
	return int(n)
}

// Bytes reads a length and that many bytes. It returns nil for none.
func (r *Reader) Bytes(what string) []byte { return r.take(uint64(r.Count(what, 1)), what) }

// List reads a count and that many byte strings.
func (r *Reader) List(what string) [][]byte {
	n := r.Count(what, 1)
	if n == 0 {
		return nil
	}
	items := make([][]byte, n)
	for i := range items {
		items[i] = r.Bytes(what)
	}
	return items
}

// Enter narrows the reader to a wrapped part, and returns what Leave needs.
func (r *Reader) Enter(what string) (outerEnd int) {
	size := r.Count(what, 1)
	outerEnd, r.end = r.end, r.pos+size
	return outerEnd
}

// Leave returns the bytes left over in a wrapped part.
func (r *Reader) Leave(outerEnd int) []byte {
	rest := r.take(uint64(r.end-r.pos), "")
	r.end = outerEnd
	return rest
}
