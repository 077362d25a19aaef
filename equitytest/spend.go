package equitytest

import (
	"math"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/balance"
)

// A Spend is a transaction in the making. Its methods that return a *Spend
// change it; [Spend.Succeeds], [Spend.RefusedBy] and [Spend.Try] send it.
type Spend struct {
	ledger  *Ledger
	spender *Key
	signers []*Key
	calls   []call
	fee     uint64

	outputEdits                 []outputEdit
	beforeSigning, afterSigning []func(*tx.Tx)
}

type outputEdit struct {
	index int
	edit  func(*tx.Output)
}

// Spend starts a transaction that calls a clause. It has the outputs that the
// clause demands. The spender makes the payments, gets what is unlocked, and
// signs for the first Signature parameter that args leaves out.
func (l *Ledger) Spend(spender *Key, locked *Output, clause string, args equity.Args) *Spend {
	l.tb.Helper()
	l.needKeys(spender)
	s := &Spend{ledger: l, spender: spender, signers: []*Key{spender}, fee: l.fullFee()}
	return s.And(locked, clause, args)
}

// And adds another contract input, after those so far. If two demand an
// output at the same index, the first gets its way.
func (s *Spend) And(locked *Output, clause string, args equity.Args) *Spend {
	s.ledger.tb.Helper()
	if locked == nil || locked.Instance == nil {
		s.ledger.tb.Fatalf("cannot call %q: no known contract holds the output", clause)
	}
	s.calls = append(s.calls, call{locked: locked, clause: clause, args: args})
	return s
}

// SignedBy names the keys that sign, in order, for the Signature parameters
// that the arguments leave out. Any beyond those stay empty.
func (s *Spend) SignedBy(signers ...*Key) *Spend {
	s.ledger.tb.Helper()
	s.ledger.needKeys(signers...)
	s.signers = signers
	return s
}

// Fee sets the fee, and so the gas. By default it buys the chain's maximum.
func (s *Spend) Fee(fee uint64) *Spend {
	s.fee = fee
	return s
}

// EditOutput changes an output that a clause demands. The spender's payment and
// change then follow, so that only the contract has cause to refuse.
func (s *Spend) EditOutput(index int, edit func(*tx.Output)) *Spend {
	s.outputEdits = append(s.outputEdits, outputEdit{index, edit})
	return s
}

// BeforeSigning changes the whole transaction, once it is balanced. The contract
// inputs come first, and the one that pays the fee is last.
func (s *Spend) BeforeSigning(edit func(*tx.Tx)) *Spend {
	s.beforeSigning = append(s.beforeSigning, edit)
	return s
}

// AfterSigning changes the finished transaction, such as to forge a witness.
func (s *Spend) AfterSigning(edit func(*tx.Tx)) *Spend {
	s.afterSigning = append(s.afterSigning, edit)
	return s
}

// build returns the signed transaction.
func (s *Spend) build() *tx.Tx {
	l := s.ledger
	l.tb.Helper()
	r, positions := balance.Request{Share: true}, make([]int, len(s.calls))
	for i, next := 0, 0; i < len(s.calls); i++ {
		c := &s.calls[i]
		plan := s.plan(c, next)
		positions[i], next = plan.Input, plan.Input+1
		r.Inputs = append(r.Inputs, c.locked.spend)
		for _, required := range plan.Outputs {
			// No transaction can have a larger amount, so its lock is left to refuse the spend.
			if required.Amount <= math.MaxInt64 {
				r.Demands = append(r.Demands, balance.Demand{Input: i, Index: required.Index, Output: tx.OutputOf(required.Output)})
			}
		}
	}
	for _, e := range s.outputEdits {
		first := slices.IndexFunc(r.Demands, func(d balance.Demand) bool { return d.Index == e.index })
		if first < 0 {
			l.tb.Fatalf("cannot edit output %d: no clause demands it", e.index)
		}
		e.edit(&r.Demands[first].Output)
	}
	t := l.balanced(r, s.spender, s.fee)
	l.moveInputs(t, positions)

	for _, edit := range s.beforeSigning {
		edit(t)
	}
	for i := range t.Inputs {
		if c := s.callOf(t, i); c != nil {
			if err := c.locked.Instance.Sign(t, i, c.clause, s.arguments(*c)); err != nil {
				l.tb.Fatal(err)
			}
		}
	}
	l.signKeyInputs(t)
	for _, edit := range s.afterSigning {
		edit(t)
	}
	return t
}

// callOf returns the call that an input makes, wherever an edit has moved it, or nil.
func (s *Spend) callOf(t *tx.Tx, input int) *call {
	id := t.Inputs[input].OutputID(t.Chain)
	if i := slices.IndexFunc(s.calls, func(c call) bool { return c.locked.spend.OutputID(t.Chain) == id }); i >= 0 {
		return &s.calls[i]
	}
	return nil
}
