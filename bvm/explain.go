package bvm

import (
	"bytes"
	"slices"
)

// A run keeps no record of why items are false, so that success costs nothing.
// A failure is explained by running again: once to find the ticks to blame, and
// once more to stop at each of them and look.

// blame is why a program failed.
type blame struct {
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
	found := &blame{class: m.err, detail: m.detail, tick: m.ticks}
	if hingesOnItem(m.err) {
		run.start(m)
		if deeper := investigate(m); deeper != nil { // nil only if a hook is not pure
			found = deeper
		}
	}
	run.start(m)
	err.Cause = m.inspect(found)
	return err
}

// hingesOnItem reports whether a class is the symptom of some earlier result.
func hingesOnItem(class error) bool {
	return class == ErrFalse || class == ErrVerify //nolint:errorlint // A class is never wrapped.
}

// inspect runs m from its start, and describes the ticks that b names.
func (m *machine) inspect(b *blame) Cause {
	cause := Cause{Class: b.class, Detail: b.detail}
	stops := slices.Compact(append(slices.Clone(b.checks), b.tick))
	for _, tick := range stops {
		m.runUntil(tick - 1)
		if tick == b.tick {
			m.describePlace(&cause)
		}
		m.cause = &cause
		m.runUntil(tick)
		m.cause = nil
	}
	if b.tick == 0 && cause.Detail == "" {
		cause.Detail = "the gas does not cover the witness"
	}
	return cause
}

func (m *machine) describePlace(cause *Cause) {
	step := m.currentStep()
	cause.Depth, cause.Program = step.Depth, bytes.Clone(step.Program)
	cause.Offset, cause.Op = step.Offset, step.Op
	if m.done || m.atEnd() {
		cause.Offset, cause.Op = len(step.Program), OpNop
	}
	cause.Stack, cause.AltStack = step.Stack.Items(), step.AltStack.Items()
}

// A detective follows a run tick by tick. It stamps each item that an
// instruction leaves on top with that tick, and remembers which of those items
// stem from a false check or a failed child.
type detective struct {
	*machine
	leads map[uint32]lead // by item.origin
}

// A lead is what lies behind an item.
type lead struct {
	checks []int64
	child  *blame
}

func (l lead) join(other lead) lead {
	if l.child == nil {
		l.child = other.child
	}
	if len(other.checks) > 0 {
		checks := slices.Concat(l.checks, other.checks)
		slices.Sort(checks)
		checks = slices.Compact(checks)
		l.checks = checks[:min(len(checks), maxChecks)]
	}
	return l
}

// investigate runs m to its end, and returns why it fails.
func investigate(m *machine) (verdict *blame) {
	d := detective{m, map[uint32]lead{}}
	for !m.done {
		ending, depth, height := m.atEnd(), len(m.callers), len(m.data)
		var operands [2]item // the top of the stack, top first
		for i := range min(len(operands), m.height()) {
			operands[i] = m.data[height-1-i]
		}

		if over := m.tick(); over {
			verdict = d.verdict(ending, operands)
			call := m.firstTick - 1
			if m.finish(); !m.done {
				d.stamp(call, lead{child: verdict})
			}
		} else if len(m.callers) == depth && d.leftResult(height) {
			d.stamp(m.ticks, d.behindResult(operands))
		}
	}
	return verdict
}

// leftResult reports whether the instruction has put an item on top.
func (d *detective) leftResult(heightBefore int) bool {
	switch d.op {
	case OpNip, OpTuck: // These work beneath the top item.
		return false
	case OpIfDup:
		return len(d.data) > heightBefore
	}
	_, gives, _ := d.op.StackEffect()
	return gives > 0 && d.op.Defined(d.ctx.Version)
}

func (d *detective) stamp(tick int64, l lead) {
	d.data[len(d.data)-1].origin = uint32(tick)
	if l.child != nil || l.checks != nil {
		d.leads[uint32(tick)] = l
	}
}

// behindResult returns the lead for the item that the instruction has left on top.
func (d *detective) behindResult(operands [2]item) lead {
	result := d.data[len(d.data)-1]
	switch d.op {
	case OpCheckOutput, OpCheckSig, OpCheckMultiSig:
		if result.size == 0 {
			return lead{checks: []int64{d.ticks}}
		}
		return lead{}
	case OpBoolAnd, OpBoolOr, OpEqual, OpNumEqual, OpNumNotEqual:
		return d.behindOperands(operands, result.size != 0)
	case OpNot, Op0NotEqual:
		return d.leads[operands[0].origin]
	}
	return d.leads[result.origin] // a copy keeps its stamp, and a new item has none
}

// behindOperands joins the leads of the operands that decided a result.
func (d *detective) behindOperands(operands [2]item, result bool) (l lead) {
	for _, it := range slices.Backward(operands[:]) {
		if logical := d.op == OpBoolAnd || d.op == OpBoolOr; !logical || (it.word != 0) == result {
			l = l.join(d.leads[it.origin])
		}
	}
	return l
}

// verdict returns why the program that is just over has failed, or nil.
func (d *detective) verdict(ended bool, operands [2]item) *blame {
	if d.err == nil {
		return nil
	}
	b := &blame{class: d.err, detail: d.detail, tick: d.ticks}
	if !hingesOnItem(d.err) {
		return b
	}
	l := d.leads[operands[0].origin]
	if !ended && d.op != OpVerify {
		l = d.behindOperands(operands, false)
	}
	if l.child != nil {
		return l.child
	}
	b.checks = l.checks
	if origin := operands[0].origin; ended && origin != 0 {
		// A stamp has only the low bits of its tick.
		if tick := d.ticks - int64(uint32(d.ticks)-origin); tick >= d.firstTick {
			b.tick = tick
		}
	}
	return b
}
