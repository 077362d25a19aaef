package wallet

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// Summarize says what a transaction that someone else built would do, and what
// the account gains and loses by it. Read it before you sign. It refuses a
// transaction of another chain.
func (w *Wallet) Summarize(ctx context.Context, p *Partial) (summary *Summary, err error) {
	if err := w.checkPartial(p); err != nil {
		return nil, err
	}
	best, err := w.node.Height(ctx)
	if err != nil {
		return nil, err
	}
	err = w.view(ctx, func(s *session) error {
		all, _ := s.catalog.indexes()
		summary = summarize(p.Tx(), w.network, best+1, all)
		for _, entries := range [][]Entry{summary.Inputs, summary.Outputs} {
			for i := range entries {
				if err := s.identify(&entries[i]); err != nil {
					return err
				}
			}
		}
		// A root key also signs for coins that this wallet does not follow, such as another account's.
		for slot := range p.template.Slots() {
			if in := &summary.Inputs[slot.Input]; in.Instance == nil && in.Address != "" && slices.Contains(s.account.Keys, slot.Key.Root) {
				in.Own = true
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	summary.Missing = p.Missing()
	summary.addNet()
	return summary, nil
}

// AddPaths gives the root and the path of each key of the account that the
// transaction asks for. [Partial.Sign] and a node can then sign for those keys.
func (w *Wallet) AddPaths(ctx context.Context, p *Partial) error {
	if err := w.checkPartial(p); err != nil {
		return err
	}
	return w.view(ctx, func(s *session) error {
		for slot := range p.template.Slots() {
			if key, own := s.ownKey(slot.Key.Public); own {
				*slot.Key = key
			}
		}
		return nil
	})
}

func (w *Wallet) checkPartial(p *Partial) error {
	if p.isEmpty() {
		return errEmptyPartial
	}
	if v := p.template.Chain(); v != w.chain {
		return fmt.Errorf("the transaction is for %s, and the wallet is on %s", v, w.chain)
	}
	return nil
}

// identify adds what only the wallet knows of an input or an output.
func (s *session) identify(e *Entry) (err error) {
	e.Own = s.owns(e.Program)
	if contract, followed := s.recognise(e.Program, math.MaxUint64); followed && e.Instance == nil {
		e.Instance, err = s.catalog.instance(contract)
	}
	return err
}

func (s *Summary) addNet() {
	amounts := map[[32]byte]*big.Int{}
	add := func(entries []Entry, operation func(z, x, y *big.Int) *big.Int) {
		for _, e := range entries {
			if e.Own && amounts[e.Asset] == nil {
				amounts[e.Asset] = new(big.Int)
				s.Net = append(s.Net, Net{e.Asset, amounts[e.Asset]})
			}
			if sum := amounts[e.Asset]; e.Own {
				operation(sum, sum, new(big.Int).SetUint64(e.Amount))
			}
		}
	}
	add(s.Inputs, (*big.Int).Sub)
	add(s.Outputs, (*big.Int).Add)
	s.Net = slices.DeleteFunc(s.Net, func(n Net) bool { return n.Amount.Sign() == 0 })

	btm := amounts[bvm.BTM()]
	paysBTM := btm != nil && new(big.Int).Neg(btm).Cmp(new(big.Int).SetUint64(s.Fee)) > 0
	buys := slices.ContainsFunc(s.Inputs, func(e Entry) bool { return !e.Own && e.Asset != bvm.BTM() })
	s.NotAtomic = chain.Of(s.Chain).MinesFailed && paysBTM && buys
}
