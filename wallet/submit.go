package wallet

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/utxo"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// Submit checks a transaction as the node's pool and its miner will, stores it,
// and sends it. Success means that it is in the pool or mined, and [Wallet.Sync]
// reports what becomes of it. The transaction need not be from this wallet.
//
// It is always safe to submit the same transaction again. If the error matches
// [ErrPending], the transaction may be mined although the call failed, so do not
// build another in its place. The id is valid beside an error too.
func (w *Wallet) Submit(ctx context.Context, p *Partial) (id [32]byte, err error) {
	if p.isEmpty() {
		return id, fmt.Errorf("cannot submit: %w", errEmptyPartial)
	}
	body := p.template.Tx()
	sub := &submission{Wallet: w, transaction: newTransaction(store.Tx{ID: body.ID(), Raw: body.Encode()}, body)}
	if err := sub.run(ctx, p.Missing()); err != nil {
		return sub.ID, fmt.Errorf("cannot submit transaction %x: %w", sub.ID, err)
	}
	return sub.ID, nil
}

// A submission is one call of Submit.
type submission struct {
	*Wallet
	*transaction
	// was is the status that the transaction had before, if it had any.
	was store.Status
	// fault is why it cannot be sent at present, or why the node did not take it.
	fault error
}

func (sub *submission) run(ctx context.Context, missing []Slot) error {
	if sub.body.Chain != sub.chain {
		return fmt.Errorf("it is for %s, and the wallet is on %s", sub.body.Chain, sub.chain)
	}
	sub.fault = sub.check(ctx, missing)
	if _, invalid := errors.AsType[*tx.Error](sub.fault); invalid && !errors.Is(sub.fault, tx.ErrNotRelayed) {
		// It may have held until lately, and a co-signer may have had it mined.
		if err := sub.catchUp(ctx); err != nil {
			return fmt.Errorf("%w: it is not valid now (%w), and the chain could not be read: %w", ErrPending, sub.fault, err)
		}
	}
	var refusal error
	err := sub.update(ctx, func(s *session) error {
		refusal = sub.admit(s)
		return nil
	})
	switch {
	case err != nil:
		// An earlier call may have stored it, and so may this one if only the commit's answer was lost.
		return fmt.Errorf("%w: %w", ErrPending, err)
	case refusal != nil || sub.was == store.Mined:
		return refusal
	}

	if sub.fault == nil {
		sub.fault = sub.node.Submit(ctx, sub.body)
		if sub.was != store.Pending && errors.Is(sub.fault, node.ErrRefused) {
			return sub.giveUp(ctx)
		}
		// Sync corrects this note if it cannot be stored.
		_ = sub.noteAnswer(ctx, sub.ID, sub.fault)
	}
	if sub.fault == nil {
		return nil
	}
	return sub.investigate(ctx)
}

func (sub *submission) check(ctx context.Context, missing []Slot) error {
	if len(missing) > 0 {
		var slots []string
		for _, slot := range missing {
			slots = append(slots, slot.String())
		}
		return fmt.Errorf("%w: %s", ErrUnsigned, printable.List(slots, "and"))
	}
	best, err := sub.node.Height(ctx)
	if err != nil {
		return err
	}
	return utxo.Check(sub.body, best, best+1)
}

// admit stores the transaction as pending, unless it has been sent before.
func (sub *submission) admit(s *session) error {
	known, err := s.findTx(sub.ID)
	if err != nil {
		return err
	}
	if known != nil {
		sub.was, sub.Replaces = known.Status, known.Replaces
		if err := known.verdict(); err != nil {
			return sub.explainExpiry(s, err)
		}
		if sub.was == store.Mined {
			return nil
		}
	}
	if sub.fault = sub.explainFault(s); sub.was == store.Pending {
		return nil
	}
	if mined, err := s.wasMined(sub.transaction); mined || err != nil {
		sub.was = store.Mined
		return err
	}
	if sub.fault != nil {
		return sub.fault
	}
	pays := slices.ContainsFunc(sub.body.Inputs, func(in tx.Input) bool { return s.owns(in.Program) })
	if fee, _ := sub.body.Fee(); fee > s.maxFee && (pays || known != nil) {
		return &FeeError{fee, s.maxFee}
	}
	for i, id := range utxo.Spent(sub.body, false) {
		if err := s.checkAvailable(id, sub.transaction); err != nil {
			return fmt.Errorf("input %d: %w", i, err)
		}
	}
	s.saveTx(sub.withStatus(store.Pending, 0))
	return nil
}

// wasMined reports whether another party has submitted a transaction, and the
// wallet has seen it spend every one of its inputs that the wallet follows.
func (s *session) wasMined(t *transaction) (mined bool, err error) {
	for _, id := range utxo.Spent(t.body, false) {
		o, err := s.findOutput(id)
		if err != nil || o != nil && o.SpentBy != t.ID {
			return false, err
		}
		mined = mined || o != nil
	}
	return mined, nil
}

// giveUp frees the coins of a transaction that the node refused the first time that it was sent.
func (sub *submission) giveUp(ctx context.Context) error {
	err := sub.update(ctx, func(s *session) error {
		switch t := s.live[sub.ID]; {
		case t == nil:
		case t.Accepted:
			return errors.New("the node has also accepted it")
		default:
			released := t.withStatus(store.Released, 0)
			released.Problem = problemText(sub.fault)
			s.saveTx(released)
		}
		return nil
	})
	if err != nil {
		return fmt.Errorf("%w: %w", ErrPending, errors.Join(sub.fault, err))
	}
	return sub.fault
}

// investigate answers for a pending transaction that the node has not taken. If
// the node said why, the cause may be that it is mined, so the chain is read.
func (sub *submission) investigate(ctx context.Context) error {
	_, invalid := errors.AsType[*tx.Error](sub.fault)
	answered := invalid || errors.Is(sub.fault, node.ErrUnknownInput) || errors.Is(sub.fault, node.ErrRefused)
	if answered && sub.Sync(ctx) == nil {
		var verdict error
		decided := false
		err := sub.update(ctx, func(s *session) error {
			t, err := s.findTx(sub.ID)
			if t != nil {
				verdict = t.verdict()
				decided = verdict != nil || t.Status == store.Mined || t.Accepted
			}
			return err
		})
		if err == nil && decided {
			return verdict
		}
	}
	return fmt.Errorf("%w: %w", ErrPending, sub.fault)
}
