package equity

import (
	"bytes"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
)

// A bodyRun follows the steps of a run through a template's body.
type bodyRun struct {
	template *Template
	// started is set once the body has run, and depth is then its frame's.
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
	if i := r.template.statementIndex(s.Offset); i >= 0 {
		r.latest = i
	}
	return true
}

// start looks at a CHECKPREDICATE, since a body can be empty and have no step
// of its own: that of `verify flag` is.
func (r *bodyRun) start(s bvm.Step) {
	const operands = 3 // the count, the code and the gas limit
	t := r.template
	if f, ok := frameOf(s.Program); !ok || !t.hasShape(f) {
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
