package wallet

import (
	"context"
	"fmt"
	"iter"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// An EventKind says what an [Event] reports.
type EventKind string

// These kinds are about an output.
const (
	// Received is a coin that was paid to the account. Change counts too.
	Received EventKind = "received"
	// Locked is an output that was paid to a followed contract.
	Locked EventKind = "locked"
	// Spent is a coin or a contract's output that was spent.
	Spent EventKind = "spent"
)

// These kinds are about a transaction that the wallet built or submitted. They
// report the [Status] of the same name. Failed is also reported for any other
// transaction that spent a followed output.
const (
	Mined    = EventKind(StatusMined)
	Failed   = EventKind(StatusFailed)
	Replaced = EventKind(StatusReplaced)
	Expired  = EventKind(StatusExpired)
)

// Undone takes back an earlier event, whose block has left the chain. Events are
// undone latest first.
const Undone EventKind = "undone"

// An Event is something that [Wallet.Sync] found on the chain.
type Event struct {
	// Number counts from 1, without gaps, and never changes.
	Number uint64
	Kind   EventKind
	// Height is that of the block in which it happened.
	Height uint64
	// TxID is the transaction that made or spent the output, or whose fate is reported.
	TxID [32]byte
	// Output is nil if the event is about a transaction. That of a spend has its
	// Witness, and a Height of 0 if it is from before the wallet's start.
	Output *Output
	// Call is the clause and the arguments with which a contract was spent.
	Call *equity.Call

	// Undoes and UndoneKind are the number and the kind of the event that an
	// [Undone] takes back. Its Height, TxID, Output and Call are that event's.
	Undoes     uint64
	UndoneKind EventKind
}

// Events returns the events whose numbers are above after, in order, and ends
// when there are no more. To handle each exactly once, store its number together
// with its effect, and pass that number the next time. The loop may use the wallet.
func (w *Wallet) Events(ctx context.Context, after uint64) iter.Seq2[Event, error] {
	const pageSize = 256
	return func(yield func(Event, error) bool) {
		for after := after; ; after += pageSize {
			page, err := w.readEvents(ctx, after, pageSize)
			if err != nil {
				yield(Event{}, err)
				return
			}
			for _, e := range page {
				if !yield(e, nil) {
					return
				}
			}
			if len(page) < pageSize {
				return
			}
		}
	}
}

func (w *Wallet) readEvents(ctx context.Context, after uint64, limit int) (page []Event, err error) {
	err = w.view(ctx, func(s *session) error {
		records, err := s.reader.Events(after, limit)
		page = make([]Event, len(records))
		for i := 0; i < len(records) && err == nil; i++ {
			page[i], err = s.describe(records[i])
		}
		return err
	})
	return page, err
}

func (s *session) describe(record *store.Event) (Event, error) {
	e := Event{Number: record.Number, Kind: EventKind(record.Kind), Height: record.Height, TxID: record.TxID, Undoes: record.Undoes}
	if e.Undoes != 0 {
		e.Kind, e.UndoneKind = Undone, e.Kind
	}
	if len(record.Input) == 0 {
		return e, nil
	}
	in, err := decodeInput(s.chain, record.Input)
	if err != nil {
		return e, fmt.Errorf("the wallet's store is damaged: event %d: %w", e.Number, err)
	}
	instance, err := s.catalog.instance(record.Contract)
	e.Output = &Output{in, record.OutputHeight, instance}
	if instance != nil && EventKind(record.Kind) == Spent {
		// A witness that fits no clause leaves Call nil, and must not block the later events.
		e.Call, _ = equity.Templates{instance.Template()}.ReadCall(in.Program, in.Witness)
	}
	return e, err
}

// report adds an event to the log.
func (s *session) report(e store.Event) {
	s.header.Events++
	e.Number, e.Undoable = s.header.Events, e.Undoes == 0
	s.changes.Events = append(s.changes.Events, &e)
}
