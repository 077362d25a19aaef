package bvm

import "bytes"

// cat is CAT and CATPUSHDATA.
func cat(m *machine) {
	b, a := m.pop(), m.pop()
	size := int(a.size) + int(b.size)
	if !m.deposit(int64(size)) || !m.fits(size) {
		return
	}
	m.countWork(int64(size))

	// No item covers the bytes beyond the heap's end, so one that ends there can
	// grow in place without disturbing its copies.
	start := len(m.heap)
	if !a.inline() && int(a.word)+int(a.size) == start {
		start = int(a.word)
	} else {
		m.write(a)
	}
	if m.op == OpCatPushData {
		op := shortestPush(int(b.size))
		appendPushHeader(m.alloc(1 + lengthSize(op))[:0], op, int(b.size))
	}
	m.write(b)
	m.push(m.since(start))
}

// substring is SUBSTR, LEFT and RIGHT.
func substring(m *machine) {
	size := m.popCount()
	m.deposit(size)
	var offset int64
	if m.op == OpSubstr {
		offset = m.popCount()
	}
	s := m.pop()
	if size > int64(s.size)-offset {
		m.fail(ErrBadValue, "the part lies outside the string")
	}
	if m.op == OpRight {
		offset = int64(s.size) - size
	}
	if m.err == nil {
		m.push(m.view(m.locate(s).start+int(offset), int(size)))
	}
}

func size(m *machine) { m.push(wordItem(uint64(m.top().size))) }

func invert(m *machine) {
	it := m.top()
	if !m.pay(int64(it.size)) {
		return
	}
	start := len(m.heap)
	m.write(it)
	for i := start; i < len(m.heap); i++ {
		m.heap[i] ^= 0xff
	}
	m.data[len(m.data)-1] = m.since(start)
}

// bitwise is AND, OR and XOR.
func bitwise(m *machine) {
	long, short := m.pop(), m.pop()
	if long.size < short.size {
		long, short = short, long
	}
	kept, other := long, short
	if m.op == OpAnd {
		kept, other = short, long
	}
	if !m.pay(int64(kept.size)) {
		return
	}
	operand := m.bytes(other)[:short.size]
	start := len(m.heap)
	m.write(kept)
	result := m.heap[start:]
	for i, b := range operand {
		switch m.op {
		case OpAnd:
			result[i] &= b
		case OpOr:
			result[i] |= b
		default:
			result[i] ^= b
		}
	}
	m.push(m.since(start))
}

// equal is EQUAL and EQUALVERIFY.
func equal(m *machine) {
	b, a := m.pop(), m.pop()
	if !m.pay(int64(min(a.size, b.size))) {
		return
	}
	same := a.size == b.size && (a.word == b.word || !a.inline() && bytes.Equal(m.bytes(a), m.bytes(b)))
	if m.op == OpEqualVerify {
		m.require(same)
	} else {
		m.push(boolItem(same))
	}
}
