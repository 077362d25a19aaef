package equity

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/feature/explain"
)

// A Trace records one run of an instance, in terms of its source. Pass its Step
// method as the trace hook of a [bvm.Context], of [bvm.Error.Replay] or, for
// one input, of tx.Trace. It is not safe for concurrent use.
type Trace struct{ trace explain.Trace }

// NewTrace returns an empty trace for a run of one of t's instances.
func (t *Template) NewTrace() *Trace {
	return &Trace{explain.NewTrace(t.orEmpty().model())}
}

// Step records a step, if it is one of the template's body.
func (tr *Trace) Step(s bvm.Step) { tr.trace.Step(s) }

// String lists the instructions under their statements. Each has its offset,
// and the gas left and the top of the stack before it ran, with the top last.
func (tr *Trace) String() string { return tr.trace.String() }

// Reached returns the statements that the run got to. err is the run's error,
// or nil: a statement that fails is reached, and those after it are not.
func (tr *Trace) Reached(err error) []Statement { return lists.Map(tr.trace.Reached(err), statementOf) }
