package wallet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/wallet/internal/store"
)

// undo takes back all that the blocks from a height on have done.
func (s *session) undo(from uint64) error {
	events, err := s.reader.Undoable(from)
	if err != nil {
		return err
	}
	s.changes.Rewind = &from
	s.header.End, s.header.Next, s.header.Tip = from, min(from, s.header.Next), [32]byte{}
	if from > s.header.Start {
		if s.header.Tip, err = s.storedHash(from - 1); err != nil {
			return err
		}
	}
	for _, e := range slices.Backward(events) {
		if len(e.Input) > 0 {
			err = s.undoOutput(e)
		} else {
			err = s.undoFate(e)
		}
		if err != nil {
			return err
		}
		undone := *e
		undone.Undoes = e.Number
		s.report(undone)
	}
	for _, script := range s.scripts {
		if script.Learned != 0 && script.Learned >= from {
			forgotten := *script
			forgotten.Forgotten = true
			s.saveScript(&forgotten)
		}
	}
	// A pending transaction may have lost an input, so its change is not spent until the node takes it again.
	for _, t := range s.liveWhere(func(t *transaction) bool { return t.Accepted }) {
		s.saveTx(t.withStatus(store.Pending, 0))
	}
	return nil
}

func (s *session) undoOutput(e *store.Event) error {
	in, err := decodeInput(s.chain, e.Input)
	if err != nil {
		return fmt.Errorf("the wallet's store is damaged: event %d: %w", e.Number, err)
	}
	o, err := s.findOutput(in.OutputID(s.chain))
	if o == nil {
		return cmp.Or(err, fmt.Errorf("the wallet's store is damaged: the output of event %d is missing", e.Number))
	}
	state := store.Undone
	if EventKind(e.Kind) == Spent && o.State == store.Spent && o.Height >= s.header.Start {
		state = store.Unspent
	}
	s.saveOutput(o.with(func(r *store.Output) { r.State, r.SpentBy = state, [32]byte{} }))
	return nil
}

// undoFate makes a mined transaction pending again. Any other is only released:
// the caller was told that it did not pay and may have paid again, so the wallet
// must not send it by itself.
func (s *session) undoFate(e *store.Event) error {
	t, err := s.findTx(e.TxID)
	if t == nil {
		return cmp.Or(err, fmt.Errorf("the wallet's store is damaged: the transaction of event %d is missing", e.Number))
	}
	switch {
	case t.Status != store.Status(e.Kind):
	case t.Status == store.Mined:
		s.saveTx(t.withStatus(store.Pending, 0))
	default:
		s.saveTx(t.withStatus(store.Released, 0))
	}
	return nil
}
