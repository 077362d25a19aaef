package equitytest

import (
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// A Result is what became of a spend.
type Result struct {
	Tx *tx.Tx
	// Err is nil if the spend was accepted. Otherwise errors.As finds a
	// [*tx.Error] in it, and an [*equity.Explanation] if a contract is to blame.
	// A spend that nodes would not relay is refused too.
	Err error
	// Gas is what the whole transaction used, and Outputs are its outputs, if it was accepted.
	Gas     int64
	Outputs []*Output

	ledger *Ledger
	traces []*equity.Trace // by input; nil for those that call no contract
}

// Succeeds sends the spend, and ends the test if it is refused.
func (s *Spend) Succeeds() *Result {
	s.ledger.tb.Helper()
	r := s.Try()
	if r.Err != nil {
		s.ledger.tb.Fatalf("the spend was refused: %v", r.Err)
	}
	return r
}

// RefusedBy sends the spend, and ends the test unless it is refused by a
// statement whose text contains the given text.
func (s *Spend) RefusedBy(statement string) *Result {
	s.ledger.tb.Helper()
	r := s.Try()
	if r.Err == nil {
		s.ledger.tb.Fatalf("the spend succeeded, but %q should refuse it", statement)
	}
	if e, _ := errors.AsType[*equity.Explanation](r.Err); e == nil || e.Statement == nil || !strings.Contains(e.Statement.Text, statement) {
		s.ledger.tb.Fatalf("the spend was refused, but not by %q: %v", statement, r.Err)
	}
	return r
}

// Try sends the spend. If it is refused, the ledger stays as it was, even where
// a Bytom 1 node would mine it as failed and move its BTM.
func (s *Spend) Try() *Result {
	l := s.ledger
	l.tb.Helper()
	t := s.build()
	r := &Result{Tx: t, ledger: l, traces: make([]*equity.Trace, len(t.Inputs))}
	if r.Err = l.checkInputs(t); r.Err != nil {
		return r
	}

	var likely []string // the contracts that the outputs may hold
	for i := range t.Inputs {
		if c := s.callOf(t, i); c != nil {
			r.traces[i] = c.locked.Instance.Template().NewTrace()
			likely = append(likely, c.declaration().Calls...)
		}
	}
	gas, err := t.Trace(l.height, func(input int, step bvm.Step) {
		if r.traces[input] == nil {
			return
		}
		r.traces[input].Step(step)
		// A contract that locks to a wrapped instance shows it only as it hashes it.
		if step.Op == bvm.OpSHA3 {
			if instance := l.recognise(step.Stack.Peek(0), likely); instance != nil {
				l.learn(instance)
			}
		}
	})
	if err == nil {
		err = t.CheckRelay()
	}
	r.Err = s.review(r, err)
	if r.Err == nil {
		r.Gas, r.Outputs = gas, l.apply(t)
		for _, o := range r.Outputs {
			o.Instance = l.recognise(o.Program, likely)
		}
	}
	return r
}

// review notes which statements were reached, and returns the error explained.
func (s *Spend) review(r *Result, err error) error {
	refusal, _ := errors.AsType[*tx.Error](err)
	explained := err
	for i, trace := range r.traces {
		if trace == nil {
			continue
		}
		c := s.callOf(r.Tx, i)
		instance, template := c.locked.Instance, c.locked.Instance.Template()
		if refusal != nil && c.objection != nil && errors.Is(c.objection, refusal.Err) {
			explained = chainRefusal{c.objection, refusal}
		}
		if err == nil {
			s.ledger.noteSuccess(instance, r.Tx.Inputs[i].Witness)
		}
		var own error
		if refusal != nil && refusal.Input == i {
			own = err
			if e, ok := template.Explain(err); ok {
				explained = e
			}
		}
		for _, statement := range trace.Reached(own) {
			s.ledger.reached[template][statement] = true
		}
	}
	return explained
}

// Next returns the first output that a contract holds, to go on from there. It
// ends the test if there is none.
func (r *Result) Next() *Output {
	r.ledger.tb.Helper()
	for _, o := range r.Outputs {
		if o.Instance != nil {
			return o
		}
	}
	r.ledger.tb.Fatal("the spend locked nothing in a contract that the ledger knows")
	return nil
}

// Trace returns every step of each contract input, under its statement.
func (r *Result) Trace() string {
	var out strings.Builder
	for i, trace := range r.traces {
		if trace != nil {
			fmt.Fprintf(&out, "input %d\n%s", i, trace)
		}
	}
	return out.String()
}
