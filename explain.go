package equity

import (
	"bytes"
	"errors"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/explain"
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
	// planned and attempt are set if a plan failed: the template, and how far it got.
	planned *Template
	attempt *Plan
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

// Attempt returns what a refused plan demanded up to its failure, so that a test
// can build a transaction that fails at the same place. It has no Remainder and no
// Payments. It is nil if the explanation is not of an error of [Instance.Plan].
func (e *Explanation) Attempt() *Plan { return e.attempt }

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
	if t == nil {
		return nil, false
	}
	earlier, _ := errors.AsType[*Explanation](err)
	planned := earlier != nil && earlier.planned != nil
	if planned && earlier.planned.Name == t.Name && bytes.Equal(earlier.planned.Body, t.Body) {
		again := *earlier
		again.err = err
		return &again, true
	}
	failed, ok := errors.AsType[*bvm.Error](err)
	if !ok {
		return nil, false
	}
	failure, ok := explain.Run(t.model(), failed, planned)
	if !ok {
		return nil, false
	}
	return t.explanation(failure, err), true
}

func (t *Template) explanation(failure explain.Failure, err error) *Explanation {
	e := &Explanation{Contract: t.Name, Clause: failure.Clause, Reason: failure.Reason, err: err}
	if failure.Statement != nil {
		e.Statement = new(statementOf(*failure.Statement))
	}
	return e
}
