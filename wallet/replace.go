package wallet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/utxo"
	"github.com/equity-lang/equity/wallet/internal/store"
)

func (b *builder) findReplaced() (err error) {
	if len(b.replaces) == 0 {
		return nil
	}
	id := b.replaces[0]
	switch b.replaced, err = b.findTx(id); {
	case b.replaced == nil:
		return fmt.Errorf("cannot replace transaction %x: %w", id, cmp.Or(err, ErrUnknownTx))
	case b.replaced.Status == store.Mined || b.replaced.Status == store.Failed:
		return fmt.Errorf("cannot replace transaction %x: it is in block %d", id, b.replaced.Height)
	}
	return nil
}

// excludes reports whether the chain can hold only one of two transactions. Where
// it mines failed ones, they must share an input that even a failure spends.
func (t *transaction) excludes(other *transaction) bool {
	for _, id := range utxo.Spent(t.body, chain.Of(t.body.Chain).MinesFailed) {
		if slices.Contains(other.spends, id) {
			return true
		}
	}
	return false
}

// coin returns an output of the account that is unspent or that a live transaction makes, or nil.
func (c *cache) coin(id [32]byte) *output {
	if o := cmp.Or(c.unspent[id], c.unmined[id]); o != nil && o.isCoin() {
		return o
	}
	return nil
}

// checkAvailable refuses an output that is known to be gone, or that a transaction
// holds. Rival, if it is not nil, may hold it, and so may those that it replaces.
func (s *session) checkAvailable(id [32]byte, rival *transaction) error {
	if err := s.checkUnclaimed(id, rival); err != nil || s.unmined[id] != nil {
		return err
	}
	o, err := s.findOutput(id)
	switch {
	case o == nil || o.State == store.Unspent:
		return err
	case o.State == store.Spent:
		return fmt.Errorf("%w: transaction %x has spent it", ErrSpent, o.SpentBy)
	}
	return fmt.Errorf("%w: its block has been undone", ErrSpent)
}

func (s *session) checkUnclaimed(id [32]byte, rival *transaction) error {
	if len(s.claims[id]) == 0 {
		return nil
	}
	rivals := map[[32]byte]bool{}
	for ; rival != nil && !rivals[rival.ID]; rival = s.live[rival.Replaces] {
		rivals[rival.ID] = true
	}
	for _, holder := range s.claims[id] {
		if !rivals[holder.ID] {
			return fmt.Errorf("%w: submit, release or replace transaction %x", ErrReserved, holder.ID)
		}
	}
	return nil
}
