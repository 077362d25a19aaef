package bvm

func nop(*machine) {}

func jump(m *machine) { m.pc = int(min(m.operand.word, uint64(len(m.code)))) }

func jumpIf(m *machine) {
	if m.truth(m.pop()) {
		jump(m)
	}
}

func verify(m *machine) { m.require(m.truth(m.pop())) }

func (m *machine) require(ok bool) {
	if !ok {
		m.fail(ErrVerify, "")
	}
}

func failNow(m *machine) { m.fail(ErrFail, "") }

// checkPredicate starts a child. The instruction ends in returnToCaller.
func checkPredicate(m *machine) {
	const refund = 192
	m.owed -= refund

	var limit, count int64
	var code item
	if m.rules.LateSignChecks {
		limit, code, count = m.int64(m.pop()), m.pop(), m.int64(m.pop())
		if limit < 0 {
			m.fail(ErrBadValue, "the gas limit is negative")
		}
	} else {
		limit, code, count = m.popCount(), m.pop(), m.popCount()
	}
	if count < 0 || count == m.rules.AllItems {
		count = int64(m.height())
	}
	if limit == 0 {
		limit = m.gas
	}
	if len(m.callers) >= maxDepth {
		m.abort(ErrLimit, "CHECKPREDICATE is nested too deeply")
	}
	if !m.need(count) || !m.pay(limit) {
		return
	}

	m.callers = append(m.callers, m.callFrame)
	m.callFrame = callFrame{
		program:   m.locate(code),
		gas:       limit,
		base:      len(m.data) - int(count),
		altBase:   len(m.alt),
		firstTick: m.ticks + 1,
	}
	m.code = m.slice(m.program)
}

// returnToCaller refunds all that the child has left, and pushes its verdict.
func (m *machine) returnToCaller() {
	succeeded := m.err == nil
	refund := m.gas + totalCost(m.data[m.base:]) + totalCost(m.alt[m.altBase:])
	m.data, m.alt = m.data[:m.base], m.alt[:m.altBase]

	last := len(m.callers) - 1
	m.callFrame, m.callers = m.callers[last], m.callers[:last]
	m.code = m.slice(m.program)
	m.err, m.detail = nil, ""

	// This cannot fail: the operands made room for the verdict, and paid for it.
	m.owed -= refund
	m.push(boolItem(succeeded))
	m.payOwed()
}

func totalCost(items []item) (gas int64) {
	for _, it := range items {
		gas += it.cost()
	}
	return gas
}
