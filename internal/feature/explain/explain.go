// Package explain says why a spend failed, in the terms of the contract's source.
//
// It replays the failed run. The source map says before which instruction, and
// how deep in the stack, the value of each subexpression lies, so a run that
// succeeds pays nothing for this.
package explain

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

// A Failure is why a spend failed.
type Failure struct {
	// Clause is empty if the run got to none.
	Clause string
	// Statement is nil if no statement is to blame.
	Statement *codegen.Statement
	Reason    string
}

// Run explains a failed run. The result is false if it was not a spend of one
// of t's instances. A planned run had no transaction and no real signatures.
func Run(t *contract.Template, failed *bvm.Error, planned bool) (Failure, bool) {
	// Outside the body, an instance can fail only for lack of gas.
	run, cause := bodyRun{template: t}, failed.Cause
	lacksGas := errors.Is(cause.Class, bvm.ErrGas)
	if !lacksGas && !bytes.Equal(cause.Program, t.Body) {
		return Failure{}, false
	}
	failed.Replay(func(s bvm.Step) { run.step(s) })
	if run.failedIn(cause) {
		return run.failure(failed, planned), true
	}
	isInstance := func(code []byte) bool {
		shape, ok := program.Parse(code)
		return ok && t.Fit(shape) != contract.NoFit
	}
	isOurs := run.started || isInstance(cause.Program) || slices.ContainsFunc(cause.Stack, isInstance)
	return Failure{Reason: describeCause(cause)}, lacksGas && isOurs
}

// failure explains a run that failed in the body. It blames the witness's form
// only if that is what stopped the run, since the chain accepts odd witnesses.
func (r *bodyRun) failure(failed *bvm.Error, planned bool) Failure {
	t, cause := r.template, failed.Cause
	call, err := t.Dispatch(r.witness)
	if err != nil {
		return Failure{Reason: err.Error()}
	}
	f, meant := Failure{Clause: call.Clause.Name}, r.clauseWithoutIndex()
	lacksItem := errors.Is(cause.Class, bvm.ErrUnderflow) && len(call.Omitted()) > 0
	switch culprit := r.culprit(cause); {
	case lacksItem && meant != "":
		return Failure{Reason: t.MissingIndex(r.witness[len(r.witness)-1]).Error()}
	case lacksItem:
		f.Reason = call.TooFewItems().Error()
	case culprit >= 0:
		f.Statement = &t.Map.Statements[culprit]
		f.Reason = observe(t, f.Statement, failed, planned).reason(cause)
	case errors.Is(cause.Class, bvm.ErrFalse) && t.Official && len(t.Map.Statements) > 0:
		f.Reason = "every statement passed, but the official compiler's code ends an if with whatever is left on the stack, and that is zero"
	default:
		f.Reason = describeCause(cause)
	}
	if meant != "" && !fitsSizes(call.Clause.Params[len(call.Omitted()):], call.Items) {
		f.Reason += fmt.Sprintf("; if the witness was meant for %s, end it with that clause's index", meant)
	}
	return f
}

// clauseWithoutIndex returns the name of a clause whose arguments alone the
// witness looks like, or "".
func (r *bodyRun) clauseWithoutIndex() string {
	t := r.template
	if len(t.Clauses) == 1 {
		return ""
	}
	if _, isIndex := t.IndexIn(r.witness[len(r.witness)-1]); isIndex {
		return ""
	}
	for _, c := range t.Clauses {
		if len(c.Params) == len(r.witness) && fitsSizes(c.Params, r.witness) {
			return c.Name
		}
	}
	return ""
}

// fitsSizes reports whether each item has the usual size of its parameter's type.
func fitsSizes(params []contract.Param, items [][]byte) bool {
	for i, p := range params {
		size := p.Type.Size()
		if p.Type == types.Signature {
			size = ed25519.SignatureSize
		}
		if size != 0 && size != len(items[i]) {
			return false
		}
	}
	return true
}

const outOfGas = "runs out of gas; a higher fee buys more, up to the chain's limit"

// describeCause words a failure that no statement explains.
func describeCause(cause bvm.Cause) string {
	if errors.Is(cause.Class, bvm.ErrGas) {
		return "the spend " + outOfGas
	}
	return cause.String()
}
