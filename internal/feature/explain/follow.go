package explain

import (
	"bytes"
	"errors"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// A bodyRun follows the steps of a run through a template's body.
type bodyRun struct {
	template *contract.Template
	// started is set once the body has run, and depth is then the number of
	// CHECKPREDICATEs around it. inside is set until it returns.
	started bool
	depth   int
	inside  bool
	// witness is the body's first stack, less the contract's own items.
	witness [][]byte
	// taken holds the outcome of each JUMPIF that ran, by offset.
	taken map[int]bool
	// latest is the index of the last statement to run an instruction, or -1.
	latest int
}

// step takes the next step of the run, and reports whether it is the body's.
func (r *bodyRun) step(s bvm.Step) bool {
	if r.inside = r.inside && s.Depth >= r.depth; !r.inside && s.Op == bvm.OpCheckPredicate {
		r.start(s)
	}
	if !r.inside || s.Depth != r.depth {
		return false
	}
	if s.Op == bvm.OpJumpIf && s.Stack.Len() > 0 {
		r.taken[s.Offset] = bvm.Truth(s.Stack.Peek(0))
	}
	if i := contract.StatementAt(r.template.Map.Statements, s.Offset); i >= 0 {
		r.latest = i
	}
	return true
}

// start checks whether a CHECKPREDICATE is about to run the body. Waiting for the
// body's first step would not do, because `verify flag` compiles to no code.
func (r *bodyRun) start(s bvm.Step) {
	const operands = 3 // the count, the code and the gas limit
	t := r.template
	if shape, ok := program.Parse(s.Program); !ok || !t.HasShape(shape) {
		return
	}
	above := operands + len(t.Params)
	if t.Recursive {
		above++
	}
	witness := s.Stack.Items()[:max(0, s.Stack.Len()-above)]
	*r = bodyRun{template: t, started: true, depth: s.Depth + 1, inside: true, witness: witness, taken: map[int]bool{}, latest: -1}
}

// failedIn reports whether the cause of a failure lies in the body.
func (r *bodyRun) failedIn(cause bvm.Cause) bool {
	return r.started && cause.Depth == r.depth && bytes.Equal(cause.Program, r.template.Body)
}

// entered reports whether the run went into the block that holds s.
func (r *bodyRun) entered(s *codegen.Statement) bool {
	taken, ran := r.taken[s.Guard]
	return r.started && (s.Guard < 0 || ran && taken == s.Taken)
}

// culprit returns the index of the statement that a failure of the body lies in, or -1.
func (r *bodyRun) culprit(cause bvm.Cause) int {
	statements := r.template.Map.Statements
	if errors.Is(cause.Class, bvm.ErrFalse) {
		return slices.IndexFunc(statements, func(s codegen.Statement) bool { return s.Final && r.entered(&s) })
	}
	if i := contract.StatementAt(statements, cause.Offset); i >= 0 {
		return i
	}
	return r.latest // the failure is in an imported function that it calls, or just after it
}
