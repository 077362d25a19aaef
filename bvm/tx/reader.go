package tx

import (
	"encoding/binary"
	"fmt"
	"math"
)

// A reader takes fields off the front of a transaction. Its first error sticks,
// and makes every later field zero.
type reader struct {
	raw      []byte
	pos, end int  // end is that of the innermost wrapped part
	padded   bool // some bytes would not be written back
	err      error
}

func (r *reader) failf(at int, format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("at byte %d, "+format, append([]any{at}, args...)...)
	}
}

func (r *reader) take(n uint64, what string) []byte {
	if left := r.end - r.pos; n > uint64(left) {
		r.failf(r.pos, "%s is cut off: it needs %d bytes and has %d", what, n, left)
	}
	if r.err != nil || n == 0 {
		return nil
	}
	start := r.pos
	r.pos += int(n)
	return r.raw[start:r.pos:r.pos]
}

func (r *reader) byte(what string) byte {
	if b := r.take(1, what); b != nil {
		return b[0]
	}
	return 0
}

func (r *reader) hash(what string) (h [32]byte) {
	copy(h[:], r.take(uint64(len(h)), what))
	return h
}

func (r *reader) int(what string) uint64 {
	n, size := binary.Uvarint(r.raw[r.pos:r.end])
	if size == 0 {
		r.failf(r.pos, "%s is cut off", what)
	} else if size < 0 || n > math.MaxInt64 {
		r.failf(r.pos, "%s is not a number below 2^63", what)
	}
	if r.err != nil {
		return 0
	}
	r.pos += size
	r.padded = r.padded || size > 1 && r.raw[r.pos-1] == 0
	return n
}

// one reads a version that can only be 1.
func (r *reader) one(what string) {
	at := r.pos
	if n := r.int(what); n != 1 {
		r.failf(at, "%s is %d, not 1", what, n)
	}
}

// count reads how many things follow, and refuses more than the bytes left could hold.
func (r *reader) count(what string, minSize int) int {
	at := r.pos
	n := r.int(what)
	if left := r.end - r.pos; n > uint64(left/minSize) || n > math.MaxInt32 {
		r.failf(at, "%s is cut off: it claims %d, and %d bytes are left", what, n, left)
		return 0
	}
	return int(n)
}

func (r *reader) bytes(what string) []byte { return r.take(uint64(r.count(what, 1)), what) }

func (r *reader) list(what string) [][]byte {
	n := r.count(what, 1)
	if n == 0 {
		return nil
	}
	items := make([][]byte, n)
	for i := range items {
		items[i] = r.bytes(what)
	}
	return items
}

// enter narrows the reader to a wrapped part, and returns what leave needs.
func (r *reader) enter(what string) (outerEnd int) {
	size := r.count(what, 1)
	outerEnd, r.end = r.end, r.pos+size
	return outerEnd
}

// leave returns the bytes left over in a wrapped part.
func (r *reader) leave(outerEnd int) []byte {
	rest := r.take(uint64(r.end-r.pos), "")
	r.end = outerEnd
	return rest
}
