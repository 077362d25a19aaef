package bvm

import (
	"encoding/binary"
	"slices"
)

// An item is a byte string on a stack. One of up to eight bytes is held in word,
// little-endian, so that a small number needs neither memory nor decoding. For a
// longer one, word is its offset in the heap. Items hold no pointers, and their
// bytes never change, so a copy or a substring is free.
type item struct {
	word   uint64
	size   uint32
	origin uint32 // set only while a failure is explained; see explain.go
}

const itemOverhead = 8

func (it item) inline() bool { return it.size <= wordSize }
func (it item) cost() int64  { return itemOverhead + int64(it.size) }

func (it item) appendTo(dst, heap []byte) []byte {
	if it.inline() {
		var b [wordSize]byte
		binary.LittleEndian.PutUint64(b[:], it.word)
		return append(dst, b[:it.size]...)
	}
	return append(dst, heap[it.word:][:it.size]...)
}

func wordItem(w uint64) item { return item{word: w, size: uint32(wordLen(w))} }

func boolItem(b bool) item {
	if b {
		return item{word: 1, size: 1}
	}
	return item{}
}

// A span is a part of the heap.
type span struct{ start, size int }

// memory holds the programs and the long items. It only grows during an
// instruction; between instructions, collect drops what is no longer in use.
type memory struct {
	heap      []byte // always has room for a word beyond its length
	spare     []byte // where collect gathers what is in use
	outermost span
	fixed     int // the program and the witness, which collect leaves in place
	collectAt int
}

// minGarbage is the least that is allocated between two collections.
const minGarbage = 32 << 10

// alloc extends the heap, and returns the new bytes, which are not cleared.
func (m *memory) alloc(size int) []byte {
	start := len(m.heap)
	if cap(m.heap)-start < size+wordSize {
		m.heap = slices.Grow(m.heap, size+wordSize)
	}
	m.heap = m.heap[:start+size]
	return m.heap[start:]
}

func (m *memory) slice(s span) []byte { return m.heap[s.start : s.start+s.size] }

// view returns the item made of those bytes of the heap.
func (m *memory) view(start, size int) item {
	if size > wordSize {
		return item{word: uint64(start), size: uint32(size)}
	}
	word := binary.LittleEndian.Uint64(m.heap[start : start+wordSize])
	return item{word: word & (1<<(8*uint(size)) - 1), size: uint32(size)}
}

// since returns the item made of all that was allocated from start on.
func (m *memory) since(start int) item { return m.view(start, len(m.heap)-start) }

func (m *memory) store(b []byte) item {
	start := len(m.heap)
	copy(m.alloc(len(b)), b)
	return m.since(start)
}

// write copies an item to the end of the heap.
func (m *memory) write(it item) {
	dst := m.alloc(int(it.size))
	if it.inline() {
		binary.LittleEndian.PutUint64(dst[:wordSize], it.word)
	} else {
		copy(dst, m.heap[it.word:])
	}
}

// locate returns where an item is in the heap, after putting it there if need be.
func (m *memory) locate(it item) span {
	if !it.inline() {
		return span{int(it.word), int(it.size)}
	}
	start := len(m.heap)
	m.write(it)
	return span{start, int(it.size)}
}

// bytes returns an item's bytes, which are valid until the instruction ends.
func (m *memory) bytes(it item) []byte { return slices.Clip(m.slice(m.locate(it))) }

// fits ends the run if that many bytes are too much memory. It returns false after any failure.
func (m *machine) fits(size int) bool {
	if uint(size) > maxBytes {
		m.abort(ErrLimit, "the run needs too much memory")
	}
	return m.err == nil
}

// collect compacts the heap. An item that is on the stack twice is copied twice,
// which stays in proportion to the gas, since both are paid for.
func (m *machine) collect() {
	m.spare = m.spare[:0]
	keep := func(s span) span {
		if s.start+s.size <= m.fixed || !m.fits(len(m.spare)+s.size) {
			return s
		}
		m.spare = append(m.spare, m.slice(s)...)
		return span{m.fixed + len(m.spare) - s.size, s.size}
	}
	for _, stack := range [...][]item{m.data, m.alt} {
		for i, it := range stack {
			if !it.inline() {
				stack[i].word = uint64(keep(m.locate(it)).start)
			}
		}
	}
	for i := range m.callers {
		m.callers[i].program = keep(m.callers[i].program)
	}
	m.program = keep(m.program)
	if m.err != nil {
		// Some items have moved and some have not, so none can be shown.
		clear(m.data)
		clear(m.alt)
		return
	}
	m.heap = m.heap[:m.fixed]
	copy(m.alloc(len(m.spare)), m.spare)
	m.code = m.slice(m.program)

	// Waiting in proportion to the work done keeps collection's share constant.
	m.collectAt = len(m.heap) + minGarbage + 2*len(m.spare) + 2*(len(m.data)+len(m.alt)+len(m.callers))
}
