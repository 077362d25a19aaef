package wallet

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// A Status says what has become of a transaction.
type Status string

const (
	// StatusReserved is built and not submitted. It holds its inputs.
	StatusReserved = Status(store.Reserved)
	// StatusPending is submitted and not mined. It holds its inputs, and may be mined at any time.
	StatusPending = Status(store.Pending)
	// StatusReleased holds nothing, and the wallet does not send it. Whoever has a
	// signed copy can still get it mined, until one of its inputs is spent.
	StatusReleased = Status(store.Released)
	// StatusMined is in a block.
	StatusMined = Status(store.Mined)
	// StatusFailed is in a block of Bytom 1, but has moved only its BTM.
	StatusFailed = Status(store.Failed)
	// StatusReplaced has lost an input to a rival spend, or to the failure of its parent.
	StatusReplaced = Status(store.Replaced)
	// StatusExpired was not mined within its time range, or that of its parent.
	StatusExpired = Status(store.Expired)
)

// A Transaction is one that the wallet built or submitted.
type Transaction struct {
	ID     [32]byte
	Status Status
	// Height is that of the block which decided its status, or 0.
	Height uint64
	// Tx has placeholders for its signatures until it is submitted.
	Tx *tx.Tx
	// Problem says why the node did not take it the last time that it was sent.
	Problem string
}

func (t *transaction) public() Transaction {
	body, _ := tx.Decode(t.body.Chain, t.Raw) // It has been decoded or encoded before.
	return Transaction{t.ID, Status(t.Status), t.Height, body, t.Problem}
}

// verdict returns the error for a transaction that the chain has decided against, or nil.
func (t *transaction) verdict() error {
	if t.Status == store.Failed || t.Status == store.Replaced || t.Status == store.Expired {
		return &SettledError{Status(t.Status), t.Height}
	}
	return nil
}

// Transaction returns a transaction that the wallet built or submitted, as of the last [Wallet.Sync].
func (w *Wallet) Transaction(ctx context.Context, id [32]byte) (found Transaction, err error) {
	err = w.update(ctx, func(s *session) error {
		t, err := s.findTx(id)
		if t == nil {
			return fmt.Errorf("transaction %x: %w", id, cmp.Or(err, ErrUnknownTx))
		}
		found = t.public()
		return nil
	})
	return found, err
}

// Unsettled returns the transactions that hold inputs: the reserved and the pending.
func (w *Wallet) Unsettled(ctx context.Context) (unsettled []Transaction, err error) {
	err = w.update(ctx, func(s *session) error {
		for _, t := range s.liveWhere(func(*transaction) bool { return true }) {
			unsettled = append(unsettled, t.public())
		}
		return nil
	})
	return unsettled, err
}

// Release frees the inputs of a transaction that was built and will not be
// submitted. It does nothing to one that is released, replaced or expired.
//
// It refuses a pending transaction with [ErrPending], unless the node does not
// take it and it holds no coin of the account. Use [Replace] for such a
// transaction, and also for one of which another party has a signed copy.
func (w *Wallet) Release(ctx context.Context, id [32]byte) error {
	err := w.update(ctx, func(s *session) error {
		t, err := s.findTx(id)
		switch {
		case t == nil:
			return cmp.Or(err, ErrUnknownTx)
		case t.Status == store.Mined || t.Status == store.Failed:
			return fmt.Errorf("it is in block %d", t.Height)
		case t.Status == store.Pending && (t.Accepted || slices.ContainsFunc(t.spends, func(id [32]byte) bool { return s.coin(id) != nil })):
			return fmt.Errorf("%w; to cancel it, build and submit wallet.Replace(id)", ErrPending)
		case t.Status.Live():
			s.saveTx(t.withStatus(store.Released, 0))
		}
		return nil
	})
	if err != nil {
		return fmt.Errorf("cannot release transaction %x: %w", id, err)
	}
	return nil
}
