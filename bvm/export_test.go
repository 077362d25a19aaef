package bvm

// RunCollecting is Run with a collection before every tick.
func RunCollecting(program []byte, witness [][]byte, ctx *Context, gas int64) (result Result, class error) {
	m := newMachine()
	defer m.release()
	for m.load(program, witness, ctx, gas); !m.done; m.runUntil(m.ticks + 1) {
		m.collect()
	}
	result.GasLeft = m.gas
	result.Stack, result.AltStack = m.outermostStacks()
	return result, m.err
}
