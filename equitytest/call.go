package equitytest

import (
	"errors"
	"reflect"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/feature/argument"
)

// A call is one contract input.
type call struct {
	locked *Output
	clause string
	args   equity.Args
	// objection is why its plan says that nodes will not take the spend, or nil.
	objection *equity.Explanation
}

// declaration returns the clause that is called, or an empty one if there is none.
func (c call) declaration() equity.Clause {
	for _, clause := range c.locked.Instance.Template().Clauses {
		if clause.Name == c.clause {
			return clause
		}
	}
	return equity.Clause{}
}

// arguments returns a call's arguments, complete with its signers.
func (s *Spend) arguments(c call) equity.Args {
	s.ledger.tb.Helper()
	params := c.declaration().Params
	args, signers := s.ledger.withKeys(params, c.args), s.signers
	for _, p := range params {
		value, given := args[p.Name]
		switch {
		case given && (p.Type == equity.Signature || p.Type == equity.Sign):
			args[p.Name] = s.ledger.unchecked(p.Type, value)
		case given || p.Type != equity.Signature:
		case len(signers) > 0:
			args[p.Name], signers = signers[0].signer, signers[1:]
		default:
			args[p.Name] = []byte{}
		}
	}
	return args
}

// unchecked marks signature bytes to be taken as they are, so that a test can
// show that the contract refuses a wrong signature.
func (l *Ledger) unchecked(t equity.Type, value any) any {
	if reflect.TypeOf(value) == reflect.TypeFor[equity.WillSign]() {
		return value
	}
	if item, err := argument.Encode(t, value, l.chain); err == nil {
		return equity.Unchecked(item)
	}
	return value
}

// plan plans a call for an input position, or for a later one if only that works.
// For a call that must fail, it returns what is demanded up to the failure, so
// that the transaction fails at the same place.
func (s *Spend) plan(c *call, position int) *equity.Plan {
	l := s.ledger
	l.tb.Helper()
	instance, args := c.locked.Instance, s.arguments(*c)
	at := equity.Situation{Amount: c.locked.Amount, Asset: c.locked.Asset, BlockHeight: l.height}
	plan, err := instance.PlanInput(position, c.clause, args, at)
	if err != nil {
		if elsewhere, err := instance.Plan(c.clause, args, at); err == nil && elsewhere.Input > position {
			plan = elsewhere
		}
	}
	if plan != nil {
		c.objection, _ = errors.AsType[*equity.Explanation](plan.NotRelayed)
		return plan
	}
	if c.objection, _ = errors.AsType[*equity.Explanation](err); c.objection == nil || c.objection.Attempt() == nil {
		l.tb.Fatal(err)
	}
	return c.objection.Attempt()
}

// A chainRefusal is a refusal by the chain's rules, which a plan has traced to a statement.
type chainRefusal struct {
	explanation *equity.Explanation
	refusal     *tx.Error
}

func (r chainRefusal) Error() string   { return r.explanation.Error() }
func (r chainRefusal) Unwrap() []error { return []error{r.explanation, r.refusal} }
