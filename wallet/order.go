package wallet

import (
	"errors"
	"fmt"
	"math"

	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/base/standard"
)

// readOrder gathers actions, and checks all that needs neither the node nor the store.
func (w *Wallet) readOrder(actions []Action) (*order, error) {
	o := new(order)
	for i, action := range actions {
		if action == nil {
			return nil, fmt.Errorf("action %d is nil", i)
		}
		payments, spends := len(o.payments), len(o.spends)
		action(o)
		var err error
		if len(o.payments) > payments {
			err = w.completePayment(&o.payments[payments])
		} else if len(o.spends) > spends {
			err = w.checkSpend(o.spends[spends])
		}
		if err != nil {
			return nil, fmt.Errorf("action %d: %w", i, err)
		}
	}
	for _, risk := range o.allowed {
		if findingKinds[risk] == "" {
			return nil, fmt.Errorf("it allows %q, which is no risk: give Frozen, WeakKeys or NotAtomic", risk)
		}
	}
	switch {
	case len(o.payments)+len(o.spends)+len(o.merges)+len(o.replaces) == 0:
		return nil, errors.New("it has nothing to do: give it Pay, Lock, Spend, Merge or Replace")
	case len(o.replaces) > 1:
		return nil, errors.New("it can replace only one transaction")
	}
	return o, nil
}

// completePayment gives a lock its program, and checks the output.
func (w *Wallet) completePayment(p *payment) error {
	if p.Amount == 0 || p.Amount > math.MaxInt64 {
		return fmt.Errorf("the amount is %d, and must be from 1 to 2^63-1", p.Amount)
	}
	if p.lock != nil {
		instance := p.lock.instance
		if err := w.checkInstance(instance); err != nil {
			return err
		}
		if p.Program = instance.Program(); p.lock.wrapped || !standard.Allows(w.chain, p.ToVM()) {
			p.Program = instance.WrappedProgram()
		}
		return nil
	}
	if err := program.Check(w.chain, p.Program); err != nil {
		return fmt.Errorf("cannot pay to that program: %w", err)
	}
	if !standard.Allows(w.chain, p.ToVM()) {
		return fmt.Errorf("%w: %s pays BTM only to an address; for a contract, use Lock", tx.ErrNotStandard, w.chain)
	}
	return nil
}

func (w *Wallet) checkSpend(s spend) error {
	switch {
	case s.output == nil:
		return errors.New("the output to spend is nil")
	case s.output.Instance == nil:
		return errors.New("no contract holds the output to spend; Build chooses the account's coins by itself")
	case s.output.Kind != tx.Spend:
		return fmt.Errorf("the output to spend needs an input of the kind %s, which the wallet does not build", s.output.Kind)
	}
	return w.checkInstance(s.output.Instance)
}
