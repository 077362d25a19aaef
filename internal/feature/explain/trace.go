package explain

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// A Trace records one run of an instance, in terms of its source.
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
func NewTrace(t *contract.Template) Trace { return Trace{run: bodyRun{template: t}} }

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
		step.instruction = "0x" + contract.ShortHex(s.Data)
	}
	for depth := range min(itemsShown, step.height) {
		step.top = append(step.top, contract.ShortHex(s.Stack.Peek(depth)))
	}
	tr.steps = append(tr.steps, step)
}

// String lists the instructions under their statements.
func (tr *Trace) String() string {
	var out strings.Builder
	current := -1
	for _, step := range tr.steps {
		statements := tr.run.template.Map.Statements
		if i := contract.StatementAt(statements, step.offset); i >= 0 && i != current {
			current = i
			fmt.Fprintln(&out, StatementLine(statements[i].Position, statements[i].Clause, statements[i].Text))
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

// Reached returns the statements that a run with that error, or nil, got to.
func (tr *Trace) Reached(err error) []codegen.Statement {
	statements := tr.run.template.Map.Statements
	if failed, ok := errors.AsType[*bvm.Error](err); ok && tr.run.failedIn(failed.Cause) {
		statements = statements[:max(tr.run.culprit(failed.Cause), tr.run.latest)+1]
	}
	var reached []codegen.Statement
	for i := range statements {
		if tr.run.entered(&statements[i]) {
			reached = append(reached, statements[i])
		}
	}
	return reached
}
