package bvm

import (
	"math"
	"sync"

	"github.com/equity-lang/equity/internal/base/chain"
)

// A machine is the state of one run. A run is a series of ticks, each of which
// executes one instruction or ends a program. Runs are deterministic, so a tick's
// number finds the same point again when a run is repeated.
//
// The first failure of an instruction is kept in err, after which popping, pushing
// and paying do nothing. An instruction therefore needs no error checks between its
// steps, and still stops exactly where a node's does.
type machine struct {
	callFrame
	code      []byte      // the bytes of callFrame.program
	callers   []callFrame // programs that wait for a CHECKPREDICATE, outermost first
	data, alt []item      // the stacks of all frames, end to end
	memory
	ctx   Context
	rules *chain.Rules

	op      Op   // the instruction being run
	operand item // its data or address

	ticks       int64
	done        bool
	err         error  // the class of the failure
	detail      string // what the class leaves out
	aborted     bool   // the failure ends the whole run, even from a child
	interrupted bool   // Context.Interrupt or the limit on work has ended the run

	gainLeft int64 // how much more gas failing children may gain; see payOwed
	workLeft int64 // how many more bytes may be moved or scanned; see countWork

	cause *Cause // if set, false checks are described here
}

// A callFrame is the state of one program: the outermost, or a child.
type callFrame struct {
	program       span
	pc            int
	gas           int64
	owed          int64 // the net gas that the instruction pays at its end
	base, altBase int   // where this program's part of each stack starts
	altUsed       bool  // CHECKOUTPUT tells an emptied alt stack from a new one
	firstTick     int64
}

// Gas alone does not bound a run, so these do. Every instruction costs gas, so
// limiting the gas that can be gained limits steps, depth and memory together.
// On either chain's maximum gas, only a program that gains gas can reach a limit.
const (
	gainPerGas   = 4
	minAllowance = 1 << 18
	workPerGas   = 1 << 15

	// These keep an enormous gas limit from exhausting the process.
	maxBytes = 1 << 28
	maxItems = 1 << 25
	maxDepth = 1 << 22
	maxWork  = 33 << 30 // Filling Olang's largest array once takes 32 GiB.
)

var machines = sync.Pool{New: func() any {
	// One padded block holds all that a usual run writes to, so that machines on
	// different cores never share a cache line.
	block := new(struct {
		_         [128]byte
		machine   machine
		callers   [4]callFrame
		data, alt [32]item
		heap      [2048]byte
		_         [128]byte
	})
	m := &block.machine
	m.callers, m.data, m.alt, m.heap = block.callers[:0], block.data[:0], block.alt[:0], block.heap[:0]
	return m
}}

func newMachine() *machine { return machines.Get().(*machine) }

// release returns m to the pool, unless a large run has made it too big to keep.
func (m *machine) release() {
	const keepBytes, keepItems = 1 << 20, 1 << 16
	if cap(m.heap)+cap(m.spare) <= keepBytes && cap(m.data)+cap(m.alt)+cap(m.callers) <= keepItems {
		m.ctx, m.cause = Context{}, nil
		machines.Put(m)
	}
}

// load starts a run, and pays for the state and the witness.
func (m *machine) load(program []byte, witness [][]byte, ctx *Context, gas int64) {
	m.ctx, m.rules = *ctx, chain.Of(ctx.Version)
	m.callFrame = callFrame{gas: max(gas, 0)}
	m.callers, m.data, m.alt, m.heap = m.callers[:0], m.data[:0], m.alt[:0], m.heap[:0]
	m.ticks, m.err, m.detail, m.aborted, m.interrupted, m.cause = 0, nil, "", false, false, nil
	m.gainLeft = min(scale(m.gas, gainPerGas, minAllowance), math.MaxInt64-m.gas)
	m.workLeft = min(scale(m.gas, workPerGas, minAllowance), maxWork)

	if gas < 0 {
		m.fail(ErrGas, "the gas limit is negative")
	}
	if m.fits(len(program)) {
		copy(m.alloc(len(program)), program)
		m.program.size = len(program)
	}
	m.outermost = m.program
	if m.rules.State {
		for _, state := range ctx.State {
			m.loadItem(&m.alt, state)
			m.altUsed = true
		}
	}
	for _, argument := range witness {
		m.loadItem(&m.data, argument)
	}
	m.code = m.slice(m.program)
	m.fixed, m.collectAt = len(m.heap), len(m.heap)+minGarbage
	m.done = m.err != nil
}

func (m *machine) loadItem(stack *[]item, b []byte) {
	if m.pay(itemOverhead+int64(len(b))) && m.fits(len(m.heap)+len(b)) {
		m.place(stack, m.store(b))
	}
}

// scale returns n × factor + floor, or the largest int64.
func scale(n, factor, floor int64) int64 {
	if n > (math.MaxInt64-floor)/factor {
		return math.MaxInt64
	}
	return n*factor + floor
}

// runUntil runs to the end, or until that many ticks have passed.
func (m *machine) runUntil(ticks int64) {
	// The fast path returns this often, so that a run can be interrupted.
	const longestStretch = 1 << 16
	for m.ticks < ticks && m.running() {
		if m.ctx.Trace == nil {
			if m.fastPath(min(ticks, m.ticks+longestStretch)); m.ticks == ticks {
				return
			}
		} else if !m.atEnd() {
			m.ctx.Trace(m.currentStep())
		}
		if m.tick() {
			m.finish()
		}
	}
}

// running reports whether the run has neither ended nor been interrupted.
func (m *machine) running() bool {
	if !m.done && (m.ctx.Interrupt != nil || m.workLeft < 0) {
		m.checkInterrupt()
	}
	return !m.done
}

// checkInterrupt ends a run between two instructions. Such a run may have been long,
// so it is not repeated to explain it.
func (m *machine) checkInterrupt() {
	if m.workLeft < 0 {
		m.err, m.detail, m.gas = ErrLimit, "the program moves too many bytes", 0
	} else if m.err = m.ctx.Interrupt(); m.err == nil {
		return
	}
	m.done, m.interrupted = true, true
}

func (m *machine) atEnd() bool { return m.pc >= len(m.code) }

// tick advances the run, and reports whether the current program is over, with
// its verdict in m.err.
func (m *machine) tick() (over bool) {
	m.ticks++
	if !m.atEnd() {
		m.step()
		return m.err != nil
	}
	if m.height() == 0 {
		m.fail(ErrFalse, "the stack is empty")
	} else if !m.truth(m.top()) {
		m.fail(ErrFalse, "")
	}
	return true
}

// step runs one instruction.
func (m *machine) step() {
	if len(m.heap) > m.collectAt {
		m.collect()
	}
	m.op, m.owed = Op(m.code[m.pc]), 0
	if !m.op.hasOperand() {
		m.pc++
	} else if start, end, ok := operandSpan(m.code, m.pc); ok {
		m.operand, m.pc = m.view(m.program.start+start, end-start), end
	} else {
		m.fail(ErrShort, "")
		return
	}

	switch info := &opcodes[m.op]; {
	case m.op.Defined(m.ctx.Version):
		if m.pay(int64(info.cost)) {
			info.exec(m)
			m.payOwed()
		}
	case len(m.callers) == 0:
		m.fail(ErrDisallowed, "")
	default:
		m.pay(1)
	}
}

// finish ends the current program, and with it the run unless it is a child.
func (m *machine) finish() {
	if len(m.callers) > 0 && !m.aborted {
		m.returnToCaller()
		return
	}
	if m.aborted {
		m.gas = 0
	}
	m.done = true
}

func (m *machine) outermostStacks() (data, alt [][]byte) {
	dataEnd, altEnd := len(m.data), len(m.alt)
	if len(m.callers) == 1 {
		dataEnd, altEnd = m.base, m.altBase
	} else if len(m.callers) > 1 {
		dataEnd, altEnd = m.callers[1].base, m.callers[1].altBase
	}
	return Stack{m.data[:dataEnd], m.heap}.Items(), Stack{m.alt[:altEnd], m.heap}.Items()
}

func (m *machine) fail(class error, detail string) {
	if m.err == nil {
		m.err, m.detail = class, detail
	}
}

// abort fails the whole run, which no parent can turn into a false result.
func (m *machine) abort(class error, detail string) {
	if m.err == nil {
		m.err, m.detail, m.aborted = class, detail, true
	}
}

// pay takes gas, and reports whether the instruction has not failed.
func (m *machine) pay(gas int64) bool {
	if m.err != nil {
		return false
	}
	if gas > m.gas {
		m.gas, m.err = 0, ErrGas
		return false
	}
	m.gas -= gas
	return true
}

// deposit pays gas that is refunded at the end of the instruction.
func (m *machine) deposit(gas int64) bool {
	m.owed -= gas
	return m.pay(gas)
}

// payOwed pays the net cost of the instruction's pushes and pops. If it cannot, the
// item pushed stays on the stack and a parent is refunded for it. That is the one
// way in which a program can gain gas.
func (m *machine) payOwed() {
	// Ignore small gains: starting a child costs 64 gas, so they cannot fund a loop.
	const ignoredGain = 48
	if m.err == nil && m.owed-ignoredGain > m.gas && len(m.callers) > 0 {
		if m.gainLeft -= m.owed - ignoredGain - m.gas; m.gainLeft < 0 {
			m.abort(ErrLimit, "the program keeps gaining gas from children that fail")
		}
	}
	m.pay(m.owed)
}

// countWork counts bytes that an instruction moves or scans without paying for them
// in gas. A run that has too many ends after the instruction.
func (m *machine) countWork(bytes int64) { m.workLeft -= bytes }
