package wallet

import (
	"cmp"
	"context"
	"strings"

	"github.com/equity-lang/equity/internal/base/utxo"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// resend sends the pending transactions that the node's pool lacks. What the
// node answers is no fault of the Sync, so it is only noted with the transaction.
func (w *Wallet) resend(ctx context.Context) error {
	var pending []*transaction
	var end uint64
	err := w.view(ctx, func(s *session) error {
		pending, end = s.toResend(), s.header.End
		return nil
	})
	for i := 0; i < len(pending) && err == nil; i++ {
		t := pending[i]
		answer := w.sendIfLost(ctx, t, max(end, 1)-1)
		if t.Accepted != (answer == nil) || t.Problem != problemText(answer) {
			err = w.noteAnswer(ctx, t.ID, answer)
		}
	}
	return cmp.Or(err, ctx.Err())
}

// toResend returns the pending transactions, each after those whose outputs it
// spends. It leaves out any whose replacement has been submitted.
func (s *session) toResend() (ordered []*transaction) {
	pending := s.liveWhere(func(t *transaction) bool { return t.Status == store.Pending })
	done := map[[32]byte]bool{}
	for _, t := range pending {
		done[t.Replaces] = true
	}
	var add func(*transaction)
	add = func(t *transaction) {
		if t.Status != store.Pending || done[t.ID] {
			return
		}
		done[t.ID] = true
		for _, id := range t.spends {
			if o := s.unmined[id]; o != nil {
				add(o.parent)
			}
		}
		ordered = append(ordered, t)
	}
	for _, t := range pending {
		add(t)
	}
	return ordered
}

func (w *Wallet) sendIfLost(ctx context.Context, t *transaction, best uint64) error {
	if pool, ok := w.node.(node.Pool); ok {
		if has, err := pool.InPool(ctx, t.ID); has && err == nil {
			return nil
		}
	}
	// After a reorganisation a contract may no longer hold, and Bytom 1 would mine it as failed.
	if err := utxo.Check(t.body, best, best+1); err != nil {
		return err
	}
	return w.node.Submit(ctx, t.body)
}

// noteAnswer stores whether the node has a transaction.
func (w *Wallet) noteAnswer(ctx context.Context, id [32]byte, answer error) error {
	return w.update(ctx, func(s *session) error {
		t, err := s.findTx(id)
		// One that was released meanwhile is pending again if the node has it.
		if t != nil && (t.Status == store.Pending || t.Status == store.Released && answer == nil) {
			s.saveTx(t.with(func(r *store.Tx) { r.Status, r.Accepted, r.Problem = store.Pending, answer == nil, problemText(answer) }))
		}
		return err
	})
}

// problemText returns an error as text that every database takes.
func problemText(err error) string {
	if err == nil {
		return ""
	}
	return strings.ReplaceAll(strings.ToValidUTF8(err.Error(), "\uFFFD"), "\x00", "\uFFFD")
}
