package wallet

import (
	"context"
	"fmt"

	"github.com/equity-lang/equity/wallet/internal/store"
)

// A session is one transaction of the store, with a cache that is up to date.
// No session asks the node anything, so none holds the store for long.
type session struct {
	*Wallet
	*cache
	reader store.Reader
	// changes holds what the session has saved, which the cache shows at once
	// and the reader does not. It is nil in a view.
	changes *store.Changes
	saves   int
}

func (w *Wallet) acquire(ctx context.Context) (release func(), err error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	select {
	case w.lock <- struct{}{}:
		return func() { <-w.lock }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// view runs a session that only reads. It may run it more than once.
func (w *Wallet) view(ctx context.Context, read func(*session) error) error {
	release, err := w.acquire(ctx)
	if err != nil {
		return err
	}
	defer release()
	return w.store.View(ctx, func(r store.Reader) error {
		s, err := w.begin(r)
		if err != nil {
			return err
		}
		return read(s)
	})
}

// update runs a session whose changes are stored all together, or not at all.
//
// Work should make its checks before it changes anything. If it fails after a
// change, the whole cache has to be loaded again.
func (w *Wallet) update(ctx context.Context, work func(*session) error) error {
	release, err := w.acquire(ctx)
	if err != nil {
		return err
	}
	defer release()
	var refusal error
	var changed *cache
	err = w.store.Update(ctx, func(r store.Reader) (*store.Changes, error) {
		s, err := w.begin(r)
		if err != nil {
			return nil, err
		}
		// The cache is ahead of the store until the changes are committed.
		changed, w.cache, s.changes = w.cache, nil, store.NewChanges()
		s.releaseOverdue()
		header, saves := s.header, s.saves
		if refusal = work(s); refusal != nil && (s.header != header || s.saves != saves) {
			return nil, refusal
		}
		if s.header == header && s.saves == 0 {
			return nil, nil
		}
		s.header.Revision++
		s.changes.Header = s.header
		return s.changes, nil
	})
	if err != nil {
		return err
	}
	w.cache = changed
	return refusal
}

// begin takes in what other processes have stored since the last session.
func (w *Wallet) begin(r store.Reader) (*session, error) {
	header, err := r.Header()
	if err != nil {
		return nil, err
	}
	// The revision falls if the database is restored from a backup.
	if w.cache == nil || header.Revision < w.cache.header.Revision {
		w.cache = newCache(w.chain, w.given)
	}
	if c := w.cache; header.Revision != c.header.Revision {
		records, err := r.Since(c.header.Revision)
		if err != nil {
			return nil, err
		}
		if err := c.load(header, records); err != nil {
			w.cache = nil
			return nil, fmt.Errorf("the wallet's store is damaged: %w", err)
		}
	}
	return &session{Wallet: w, cache: w.cache, reader: r}, nil
}

func (s *session) saveAddress(a *store.Address) {
	s.changes.Addresses[a.AddressID] = a
	s.putAddress(a)
	s.saves++
}

func (s *session) saveScript(script *store.Script) {
	s.changes.Scripts[string(script.Program)] = script
	s.putScript(script)
	s.saves++
}

func (s *session) saveOutput(o *output) {
	s.changes.Outputs[o.ID] = o.Output
	s.putOutput(o)
	s.saves++
}

func (s *session) saveTx(t *transaction) {
	s.changes.Txs[t.ID] = &t.Tx
	s.putTx(t)
	s.saves++
}

// findOutput returns an output in any state, or nil if it was never seen.
func (s *session) findOutput(id [32]byte) (*output, error) {
	if o := s.unspent[id]; o != nil {
		return o, nil
	}
	record, err := findRecord(s.changes.Outputs, s.reader.Output, id)
	if record == nil {
		return nil, err
	}
	return decodeOutput(s.chain, record)
}

// findTx returns a transaction of any status, or nil if the wallet has no record of it.
func (s *session) findTx(id [32]byte) (*transaction, error) {
	if t := s.live[id]; t != nil {
		return t, nil
	}
	record, err := findRecord(s.changes.Txs, s.reader.Tx, id)
	if record == nil {
		return nil, err
	}
	return decodeTx(s.chain, record)
}

func findRecord[Record any](saved map[[32]byte]*Record, read func([32]byte) (*Record, error), id [32]byte) (*Record, error) {
	if record := saved[id]; record != nil {
		return record, nil
	}
	return read(id)
}
