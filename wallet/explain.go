package wallet

import (
	"errors"
	"fmt"
	"math"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/tx"
)

// explainInput explains an error that names an input by the template that find gives for it, which may be nil.
func explainInput(err error, find func(input int) *equity.Template) error {
	if failed, ok := errors.AsType[*tx.Error](err); ok && failed.Input >= 0 {
		if explanation, ok := find(failed.Input).Explain(err); ok {
			return fmt.Errorf("input %d: %w", failed.Input, explanation)
		}
	}
	return err
}

// explain puts the failure of a spend in the terms of its source, if it can.
func explain(t *equity.Template, err error) error {
	if explanation, ok := t.Explain(err); ok {
		return explanation
	}
	return err
}

// explainFault puts the fault in the terms of the source, if it lies in a known contract.
func (sub *submission) explainFault(s *session) error {
	if errors.Is(sub.fault, tx.ErrTimeRange) {
		return sub.explainExpiry(s, sub.fault)
	}
	return explainInput(sub.fault, func(input int) *equity.Template { return s.spentInstance(&sub.body.Inputs[input]).Template() })
}

// explainExpiry adds to err the statement that stopped holding, if the transaction's time is up.
func (sub *submission) explainExpiry(s *session, err error) error {
	if !errors.Is(sub.fault, tx.ErrTimeRange) {
		return err
	}
	for i := range sub.body.Inputs {
		if instance := s.spentInstance(&sub.body.Inputs[i]); instance != nil {
			failure := runScript(sub.body, i, instance.Program(), sub.body.TimeRange+1, nil, nil)
			if explanation, ok := instance.Template().Explain(failure); ok {
				return fmt.Errorf("%w; after block %d, input %d fails: %w", err, sub.body.TimeRange, i, explanation)
			}
		}
	}
	return err
}

// spentInstance returns the instance that an input spends, or nil if that is no known contract.
func (s *session) spentInstance(in *tx.Input) *equity.Instance {
	if contract, followed := s.recognise(in.Program, math.MaxUint64); followed {
		instance, _ := s.catalog.instance(contract) // Without it, an error is only less detailed.
		return instance
	}
	all, _ := s.catalog.indexes()
	if call, err := all.ReadCall(in.Program, in.Witness); err == nil {
		return call.Instance
	}
	return nil
}
