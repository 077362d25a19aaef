package bvm

import (
	"bytes"
	"slices"
)

// A run keeps no record of why items are false, so that success costs nothing.
// A failure is explained by running again: once to find the ticks that caused it,
// and once more to stop at each of them and describe the state.

// A diagnosis is why a program failed.
type diagnosis struct {
	class  error
	detail string
	tick   int64   // of the instruction to show
	checks []int64 // the ticks of the false checks behind it, in order
}

// maxChecks is how many false checks are described for one failure.
const maxChecks = 16

// explain returns the error for the run that m has just failed.
func (m *machine) explain(run *recording) *Error {
	err := &Error{Class: m.err, run: run}
	found := &diagnosis{class: m.err, detail: m.detail, tick: m.ticks}
	if !m.interrupted && causedByFalseItem(m.err) {
		run.start(m)
		if deeper := findCause(m); deeper != nil { // It is nil if a hook is not pure.
			found = deeper
		}
	}
	if !m.interrupted {
		run.start(m)
		err.Cause = m.inspect(found)
	}
	if m.interrupted {
		err.Class, err.Cause = m.err, Cause{Class: m.err, Detail: m.detail}
		m.describePlace(&err.Cause)
	}
	return err
}

// causedByFalseItem reports whether a class of failure comes from an item that some
// earlier instruction computed.
func causedByFalseItem(class error) bool {
	return class == ErrFalse || class == ErrVerify //nolint:errorlint // A class is never wrapped.
}

// inspect runs m from its start, and describes the ticks that d names.
func (m *machine) inspect(d *diagnosis) Cause {
	cause := Cause{Class: d.class, Detail: d.detail}
	stops := slices.Compact(append(slices.Clone(d.checks), d.tick))
	for _, tick := range stops {
		m.runUntil(tick - 1)
		if tick == d.tick {
			m.describePlace(&cause)
		}
		m.cause = &cause
		m.runUntil(tick)
		m.cause = nil
	}
	if d.tick == 0 && cause.Detail == "" {
		cause.Detail = "the gas does not cover the witness"
	}
	return cause
}

func (m *machine) describePlace(cause *Cause) {
	step := m.currentStep()
	cause.Depth, cause.Program = step.Depth, bytes.Clone(step.Program)
	cause.Offset, cause.Op = step.Offset, step.Op
	if m.done && !m.interrupted || m.atEnd() {
		cause.Offset, cause.Op = len(step.Program), OpNop
	}
	cause.Stack, cause.AltStack = step.Stack.Items(), step.AltStack.Items()
}

// A causeFinder follows a run tick by tick. It marks each item that an
// instruction leaves on top with that tick as its origin, and remembers which of
// those items were computed from a false check or a failed child.
type causeFinder struct {
	*machine
	byOrigin map[uint32]reasons // The key is an item's origin.
}

// The reasons for an item are the false checks and the failed child that it was computed from.
type reasons struct {
	checks []int64
	child  *diagnosis
}

func (r reasons) join(other reasons) reasons {
	if r.child == nil {
		r.child = other.child
	}
	if len(other.checks) > 0 {
		checks := slices.Concat(r.checks, other.checks)
		slices.Sort(checks)
		checks = slices.Compact(checks)
		r.checks = checks[:min(len(checks), maxChecks)]
	}
	return r
}

// findCause runs m to its end, and returns why it fails.
func findCause(m *machine) (verdict *diagnosis) {
	f := causeFinder{m, map[uint32]reasons{}}
	for m.running() {
		ending, depth, height := m.atEnd(), len(m.callers), len(m.data)
		var operands [2]item // the top of the stack, top first
		for i := range min(len(operands), m.height()) {
			operands[i] = m.data[height-1-i]
		}

		if over := m.tick(); over {
			verdict = f.verdict(ending, operands)
			call := m.firstTick - 1
			if m.finish(); !m.done {
				f.mark(call, reasons{child: verdict})
			}
		} else if len(m.callers) == depth && f.leftResult(height) {
			f.mark(m.ticks, f.reasonsForResult(operands))
		}
	}
	return verdict
}

// leftResult reports whether the instruction has put an item on top.
func (f *causeFinder) leftResult(heightBefore int) bool {
	switch f.op {
	case OpNip, OpTuck: // These work beneath the top item.
		return false
	case OpIfDup:
		return len(f.data) > heightBefore
	}
	_, gives, _ := f.op.StackEffect()
	return gives > 0 && f.op.Defined(f.ctx.Version)
}

func (f *causeFinder) mark(tick int64, r reasons) {
	f.data[len(f.data)-1].origin = uint32(tick)
	if r.child != nil || r.checks != nil {
		f.byOrigin[uint32(tick)] = r
	}
}

// reasonsForResult returns the reasons for the item that the instruction has left on top.
func (f *causeFinder) reasonsForResult(operands [2]item) reasons {
	result := f.data[len(f.data)-1]
	switch f.op {
	case OpCheckOutput, OpCheckSig, OpCheckMultiSig:
		if result.size == 0 {
			return reasons{checks: []int64{f.ticks}}
		}
		return reasons{}
	case OpBoolAnd, OpBoolOr, OpEqual, OpNumEqual, OpNumNotEqual:
		return f.reasonsForOperands(operands, result.size != 0)
	case OpNot, Op0NotEqual:
		return f.byOrigin[operands[0].origin]
	}
	return f.byOrigin[result.origin] // A copy keeps its origin, and a new item has none.
}

// reasonsForOperands joins the reasons for the operands that decided a result.
func (f *causeFinder) reasonsForOperands(operands [2]item, result bool) (r reasons) {
	for _, it := range slices.Backward(operands[:]) {
		if logical := f.op == OpBoolAnd || f.op == OpBoolOr; !logical || (it.word != 0) == result {
			r = r.join(f.byOrigin[it.origin])
		}
	}
	return r
}

// verdict returns why the program that is just over has failed, or nil.
func (f *causeFinder) verdict(ended bool, operands [2]item) *diagnosis {
	if f.err == nil {
		return nil
	}
	d := &diagnosis{class: f.err, detail: f.detail, tick: f.ticks}
	if !causedByFalseItem(f.err) {
		return d
	}
	r := f.byOrigin[operands[0].origin]
	if !ended && f.op != OpVerify {
		r = f.reasonsForOperands(operands, false)
	}
	if r.child != nil {
		return r.child
	}
	d.checks = r.checks
	if origin := operands[0].origin; ended && origin != 0 {
		// An origin has only the low bits of its tick.
		if tick := f.ticks - int64(uint32(f.ticks)-origin); tick >= f.firstTick {
			d.tick = tick
		}
	}
	return d
}
