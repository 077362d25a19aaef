package equity

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
)

// A Trace records one run of an instance, in terms of its source. Pass its Step
// method as the trace hook of a [bvm.Context], of [bvm.Error.Replay] or, for
// one input, of tx.Trace. It is not safe for concurrent use.
type Trace struct {
	run   bodyRun
	steps []tracedStep
	count int
}

type tracedStep struct {
	instruction string
	offset      int
	gasLeft     int64
	height      int
	top         []string // of the stack, top first
}

// mostTracedSteps bounds the memory of a trace that runs through long loops.
const mostTracedSteps = 10_000

// NewTrace returns an empty trace for a run of one of t's instances.
func (t *Template) NewTrace() *Trace { return &Trace{run: bodyRun{template: t}} }

// Step records a step, if it is one of the template's body.
func (tr *Trace) Step(s bvm.Step) {
	const itemsShown = 4
	if !tr.run.step(s) {
		return
	}
	if tr.count++; tr.count > mostTracedSteps {
		return
	}
	step := tracedStep{instruction: s.Op.String(), offset: s.Offset, gasLeft: s.GasLeft, height: s.Stack.Len()}
	if s.Op >= bvm.OpData1 && s.Op <= bvm.OpPushData4 {
		step.instruction = "0x" + briefHex(s.Data)
	}
	for depth := range min(itemsShown, step.height) {
		step.top = append(step.top, briefHex(s.Stack.Peek(depth)))
	}
	tr.steps = append(tr.steps, step)
}

// String lists the instructions under their statements. Each has its offset,
// and the gas left and the top of the stack before it ran, with the top last.
func (tr *Trace) String() string {
	var out strings.Builder
	var current Statement
	for _, step := range tr.steps {
		if s, ok := tr.run.template.StatementAt(step.offset); ok && s != current {
			current = s
			fmt.Fprintln(&out, s)
		}
		stack := make([]string, 0, len(step.top)+1)
		if step.height > len(step.top) {
			stack = append(stack, fmt.Sprintf("(%d more)", step.height-len(step.top)))
		}
		for _, item := range slices.Backward(step.top) {
			stack = append(stack, item)
		}
		fmt.Fprintf(&out, "  %5d  %-18s gas %-6d  [%s]\n", step.offset, step.instruction, step.gasLeft, strings.Join(stack, " "))
	}
	if left := tr.count - len(tr.steps); left > 0 {
		fmt.Fprintf(&out, "  and %d more steps\n", left)
	}
	return out.String()
}

// Reached returns the statements that the run got to. err is the run's error,
// or nil: a statement that fails is reached, and those after it are not.
func (tr *Trace) Reached(err error) []Statement {
	statements := tr.run.template.sourceMap.Statements
	if failed, ok := errors.AsType[*bvm.Error](err); ok && tr.run.failedIn(failed.Cause) {
		statements = statements[:max(tr.run.culprit(failed.Cause), tr.run.latest)+1]
	}
	var reached []Statement
	for i := range statements {
		if tr.run.entered(&statements[i]) {
			reached = append(reached, statementOf(&statements[i]))
		}
	}
	return reached
}
