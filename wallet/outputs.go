package wallet

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/tx"
)

// An Output is an output of the account or of a contract, in the form of the
// input that spends it. The Kind of a vote output is [tx.Veto].
type Output struct {
	tx.Input
	// Height is that of the block that made it.
	Height uint64
	// Instance is nil for a coin.
	Instance *equity.Instance
}

// Coins returns the account's outputs that are mined and unspent, oldest first.
// Some may be reserved, immature or votes; [Wallet.Balances] tells them apart.
func (w *Wallet) Coins(ctx context.Context) ([]*Output, error) { return w.list(ctx, true) }

// Contracts returns the outputs of followed contracts that are mined and
// unspent, oldest first. Anyone can make an instance of a template, so check the
// arguments, the asset and the amount before you rely on one.
func (w *Wallet) Contracts(ctx context.Context) ([]*Output, error) { return w.list(ctx, false) }

func (w *Wallet) list(ctx context.Context, coins bool) (outputs []*Output, err error) {
	err = w.view(ctx, func(s *session) error {
		var found []*output
		for _, o := range s.unspent {
			if o.isCoin() == coins {
				found = append(found, o)
			}
		}
		slices.SortFunc(found, func(a, b *output) int { return cmp.Or(cmp.Compare(a.Height, b.Height), compareIDs(a.ID, b.ID)) })
		outputs = make([]*Output, len(found))
		for i, o := range found {
			instance, err := s.catalog.instance(o.Contract)
			if err != nil {
				return err
			}
			outputs[i] = &Output{o.input(w.chain), o.Height, instance}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return outputs, nil
}

// A Balance is what the account holds of one asset. All but Pending add up to
// its [Wallet.Coins]. A sum stops at the largest uint64.
type Balance struct {
	// Spendable is what [Wallet.Build] can choose from the mined coins.
	Spendable uint64
	// Reserved is held by transactions that are built or submitted.
	Reserved uint64
	// Immature is mining rewards that cannot be spent yet.
	Immature uint64
	// Voted is in vote outputs, which only a veto can spend.
	Voted uint64
	// Oversized is in coins of Bytom 2 whose payer attached so much state that
	// no fee can spend them, or that the fee would be more than they hold.
	Oversized uint64
	// Pending is what the wallet's transactions in the node's pool pay to the
	// account, such as their change. Build can choose that too.
	Pending uint64
}

// Balances returns the account's balance in each asset that it holds, as of the last [Wallet.Sync].
func (w *Wallet) Balances(ctx context.Context) (balances map[[32]byte]Balance, err error) {
	// An update first ends the reservations that are overdue.
	err = w.update(ctx, func(s *session) error {
		balances = s.balances(max(s.header.End, 1) - 1)
		return nil
	})
	return balances, err
}

func (s *session) balances(best uint64) map[[32]byte]Balance {
	balances := map[[32]byte]Balance{}
	count := func(o *output) {
		b := balances[o.asset]
		part := &b.Spendable
		switch {
		case o.parent != nil:
			part = &b.Pending
		case len(s.claims[o.ID]) > 0:
			part = &b.Reserved
		case o.vote:
			part = &b.Voted
		case o.isOversized(s.chain):
			part = &b.Oversized
		case !s.isMature(o, best):
			part = &b.Immature
		}
		*part = cappedSum(*part, o.amount)
		balances[o.asset] = b
	}
	for _, o := range s.unspent {
		if o.isCoin() {
			count(o)
		}
	}
	for _, o := range s.unmined {
		if o.free {
			count(o)
		}
	}
	return balances
}

// isMature reports whether the node's pool takes a spend of an output at the best height.
func (w *Wallet) isMature(o *output, best uint64) bool {
	return !o.Coinbase || o.Height+w.rules().CoinbaseMaturity <= best
}

func cappedSum(a, b uint64) uint64 { return a + min(b, math.MaxUint64-a) }
