package equity

import (
	"bytes"
	"errors"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
)

// An Explanation is a failed spend in the terms of the contract's source. It
// wraps the error that it explains.
type Explanation struct {
	Contract string
	// Clause is empty if the run got to none.
	Clause string
	// Statement is nil if no statement is to blame, as for a witness that is too
	// short, or if the template has no source map.
	Statement *Statement
	// Reason says what went wrong, with the values that decided it.
	Reason string

	err error
	// planned is set if the run was a plan's, whose signatures are stand-ins.
	planned bool
}

// Error returns one line: "file:line:column: clause: reason".
func (e *Explanation) Error() string {
	place := e.Contract
	if e.Statement != nil {
		place = e.Statement.Position.String()
	}
	if e.Clause != "" {
		place += ": " + e.Clause
	}
	return place + ": " + e.Reason
}

// Unwrap returns the error that was explained.
func (e *Explanation) Unwrap() error { return e.err }

// Explain explains the error of a spend by the first template that it is about.
func (ts Templates) Explain(err error) (*Explanation, bool) {
	for _, t := range ts {
		if e, ok := t.Explain(err); ok {
			return e, true
		}
	}
	return nil, false
}

// Explain says why a spend of one of t's instances failed. The error may come
// from bvm.Execute, Plan or tx.Validate, and may be wrapped, as may the
// instance. The result is false if the error is not about such a spend.
func (t *Template) Explain(err error) (*Explanation, bool) {
	planned, _ := errors.AsType[*Explanation](err)
	return t.explain(err, planned != nil && planned.planned)
}

func (t *Template) explain(err error, planned bool) (*Explanation, bool) {
	failed, ok := errors.AsType[*bvm.Error](err)
	if !ok || t == nil {
		return nil, false
	}
	// Outside the body, an instance can fail only for lack of gas.
	run, cause := bodyRun{template: t}, failed.Cause
	lacksGas := errors.Is(cause.Class, bvm.ErrGas)
	if !lacksGas && !bytes.Equal(cause.Program, t.Body) {
		return nil, false
	}
	failed.Replay(func(s bvm.Step) { run.step(s) })
	e := &Explanation{Contract: t.Name, err: err, planned: planned}

	if !run.failedIn(cause) {
		isInstance := func(program []byte) bool { _, ok := t.Match(program); return ok }
		if !lacksGas || !run.started && !isInstance(cause.Program) && !slices.ContainsFunc(cause.Stack, isInstance) {
			return nil, false
		}
		e.Reason = describeCause(cause)
		return e, true
	}

	clause, _, witnessErr := t.dispatch(run.witness)
	if t.lacksIndex(run.witness) {
		clause, witnessErr = nil, t.missingIndex(run.witness[len(run.witness)-1])
	}
	if clause != nil {
		e.Clause = clause.Name
	}
	switch culprit := run.culprit(cause); {
	case witnessErr != nil:
		e.Reason = witnessErr.Error()
	case culprit >= 0:
		s := &t.sourceMap.Statements[culprit]
		e.Statement = new(statementOf(s))
		e.Reason = observe(t, s, failed, planned).reason(cause)
	case errors.Is(cause.Class, bvm.ErrFalse) && t.Mode == Official && len(t.sourceMap.Statements) > 0:
		e.Reason = "every statement passed, but the official compiler's code ends an if with whatever is left on the stack, and that is zero"
	default:
		e.Reason = describeCause(cause)
	}
	return e, true
}

// lacksIndex reports whether a witness looks like a clause's arguments alone.
func (t *Template) lacksIndex(witness [][]byte) bool {
	if len(t.Clauses) == 1 || len(witness) == 0 {
		return false
	}
	_, isIndex := t.indexIn(witness[len(witness)-1])
	return !isIndex && slices.ContainsFunc(t.Clauses, func(c Clause) bool { return len(c.Params) == len(witness) })
}

// culprit returns the index of the statement that a failure of the body lies in, or -1.
func (r *bodyRun) culprit(cause bvm.Cause) int {
	statements := r.template.sourceMap.Statements
	if errors.Is(cause.Class, bvm.ErrFalse) {
		return slices.IndexFunc(statements, func(s codegen.Statement) bool { return s.Final && r.entered(&s) })
	}
	if i := r.template.statementIndex(cause.Offset); i >= 0 {
		return i
	}
	return r.latest // the failure is in a function that it calls, or just after it
}

const outOfGas = "runs out of gas; a higher fee buys more, up to the chain's limit"

// describeCause words a failure that no statement explains.
func describeCause(cause bvm.Cause) string {
	if errors.Is(cause.Class, bvm.ErrGas) {
		return "the spend " + outOfGas
	}
	return cause.String()
}
