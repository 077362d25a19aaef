package bvm

import "math"

// height returns the number of items that the current program can reach.
func (m *machine) height() int { return len(m.data) - m.base }

// need fails the instruction unless there are n items. It returns false after any failure.
func (m *machine) need(n int64) bool {
	if int64(m.height()) < n {
		m.fail(ErrUnderflow, "")
	}
	return m.err == nil
}

func (m *machine) top() item {
	if !m.need(1) {
		return item{}
	}
	return m.data[len(m.data)-1]
}

// pop takes the top item, and refunds it at the end of the instruction.
func (m *machine) pop() item {
	if !m.need(1) {
		return item{}
	}
	it := m.take()
	m.owed -= it.cost()
	return it
}

// popNow takes the top item, and refunds it at once.
func (m *machine) popNow() item {
	if !m.need(1) {
		return item{}
	}
	it := m.take()
	m.gas += it.cost()
	return it
}

// push adds an item, and pays for it at the end of the instruction.
func (m *machine) push(it item) {
	if m.err == nil {
		m.owed += it.cost()
		m.place(&m.data, it)
	}
}

// pushNow pays for an item, and then adds it.
func (m *machine) pushNow(it item) {
	if m.pay(it.cost()) {
		m.place(&m.data, it)
	}
}

// take and place move an item without paying or refunding gas.
func (m *machine) take() item {
	last := len(m.data) - 1
	it := m.data[last]
	m.data = m.data[:last]
	return it
}

func (m *machine) place(stack *[]item, it item) {
	if len(*stack) >= maxItems {
		m.abort(ErrLimit, "a stack has too many items")
		return
	}
	*stack = append(*stack, it)
}

func (m *machine) truth(it item) bool {
	if it.inline() {
		return it.word != 0
	}
	m.countWork(int64(it.size / 4)) // scanning is quicker than copying
	return Truth(m.bytes(it))
}

func pushData(m *machine) {
	switch {
	case m.op.hasOperand():
		m.pushNow(m.operand)
	case m.op == OpFalse:
		m.pushNow(item{})
	case m.op == Op1Negate:
		m.pushNow(wordItem(math.MaxUint64))
	default:
		m.pushNow(wordItem(uint64(m.op-Op1) + 1))
	}
}

func toAltStack(m *machine) {
	if m.need(1) {
		m.place(&m.alt, m.take())
		m.altUsed = true
	}
}

func fromAltStack(m *machine) {
	if len(m.alt) == m.altBase {
		m.fail(ErrAltUnderflow, "")
		return
	}
	last := len(m.alt) - 1
	m.place(&m.data, m.alt[last])
	m.alt = m.alt[:last]
}

func drop(m *machine) { m.popNow() }

func drop2(m *machine) {
	m.popNow()
	m.popNow()
}

// copyItems is the instruction that copies the deepest count of the top reach items.
func copyItems(count, reach int) func(*machine) {
	return func(m *machine) {
		for i := 0; i < count && m.need(int64(reach)); i++ {
			m.pushNow(m.data[len(m.data)-reach])
		}
	}
}

// moveItems is the instruction that moves the deepest count of the top reach items.
func moveItems(count, reach int) func(*machine) {
	return func(m *machine) {
		for i := 0; i < count && m.need(int64(reach)); i++ {
			rotate(m.data[len(m.data)-reach:])
		}
	}
}

// rotate moves the first item to the end.
func rotate(items []item) {
	first := items[0]
	copy(items, items[1:])
	items[len(items)-1] = first
}

func ifDup(m *machine) {
	if it := m.top(); m.truth(it) {
		m.pushNow(it)
	}
}

func depth(m *machine) { m.pushNow(wordItem(uint64(m.height()))) }

// As on a node, nip and tuck lose the items that they have taken if they then fail.
func nip(m *machine) {
	if !m.need(1) {
		return
	}
	top := m.take()
	if m.popNow(); m.err == nil {
		m.place(&m.data, top)
	}
}

func tuck(m *machine) {
	if !m.need(2) {
		return
	}
	top, below := m.take(), m.take()
	if m.pushNow(top); m.err == nil {
		m.place(&m.data, below)
		m.place(&m.data, top)
	}
}

func pick(m *machine) {
	n := m.popDepth()
	if n < 0 && m.rules.NegativePickAborts {
		// The node panics here, and recovers only at the top of the run.
		m.abort(ErrBadValue, "the depth is negative")
	}
	if m.reaches(n) {
		m.pushNow(m.data[len(m.data)-1-int(n)])
	}
}

func roll(m *machine) {
	if n := m.popDepth(); m.reaches(n) {
		m.countWork(n * itemOverhead)
		rotate(m.data[len(m.data)-1-int(n):])
	}
}

func (m *machine) popDepth() int64 {
	n, _ := m.low64(m.popNow())
	return int64(n)
}

// reaches fails the instruction unless there is an item at depth n. It returns false after any failure.
func (m *machine) reaches(n int64) bool {
	if n < 0 || n == math.MaxInt64 {
		m.fail(ErrBadValue, "the depth is negative or too large")
	}
	return m.need(n + 1)
}
