package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
)

// View implements [Store].
func (s *SQL) View(ctx context.Context, read func(Reader) error) error {
	return whileBusy(ctx, func() error {
		return s.transact(ctx, s.beginRead, func(t transaction) error { return read(rows{transaction: t, wallet: s.wallet}) })
	})
}

// Update implements [Store].
func (s *SQL) Update(ctx context.Context, change func(Reader) (*Changes, error)) error {
	return s.transact(ctx, s.beginWrite, func(t transaction) error {
		r := rows{transaction: t, wallet: s.wallet}
		header, err := r.readHeader(t.lockRow)
		if err != nil {
			return err
		}
		r.header = header
		c, err := change(r)
		if err != nil || c == nil {
			return err
		}
		return r.write(c)
	})
}

// rows reads and writes one wallet's rows in a transaction.
type rows struct {
	transaction
	wallet int64
	header *Header // nil if it has not been read
}

func (r rows) readHeader(suffix string) (*Header, error) {
	header, err := first(headers.read(r, suffix))
	if err == nil && header == nil {
		return nil, errors.New("the wallet has been deleted from its database")
	}
	return header, err
}

func (r rows) Header() (header Header, err error) {
	if r.header == nil {
		if r.header, err = r.readHeader(""); err != nil {
			return header, err
		}
	}
	return *r.header, nil
}

func (r rows) Since(revision uint64) (*Changes, error) {
	unspent, live := "", ""
	if revision == 0 {
		unspent, live = fmt.Sprintf(" AND state = '%s'", Unspent), fmt.Sprintf(" AND status IN ('%s', '%s')", Reserved, Pending)
	}
	c := NewChanges()
	return c, cmp.Or(
		addresses.readSince(r, revision, "", func(a *Address) { c.Addresses[a.AddressID] = a }),
		templates.readSince(r, revision, "", func(t *Template) { c.Templates[t.ID] = t }),
		scripts.readSince(r, revision, "", func(s *Script) { c.Scripts[string(s.Program)] = s }),
		outputs.readSince(r, revision, unspent, func(o *Output) { c.Outputs[o.ID] = o }),
		transactions.readSince(r, revision, live, func(t *Tx) { c.Txs[t.ID] = t }),
	)
}

func (r rows) Output(id [32]byte) (*Output, error) {
	return first(outputs.read(r, " AND id = $2", id[:]))
}

func (r rows) Tx(id [32]byte) (*Tx, error) { return first(transactions.read(r, " AND id = $2", id[:])) }

func (r rows) Blocks(from, to uint64) ([]*Block, error) {
	return blocks.read(r, " AND height >= $2 AND height < $3 ORDER BY height", bigint(from), bigint(to))
}

func (r rows) Events(after uint64, limit int) ([]*Event, error) {
	return events.read(r, " AND number > $2 ORDER BY number LIMIT $3", bigint(after), limit)
}

func (r rows) Undoable(from uint64) ([]*Event, error) {
	// With ORDER BY, SQLite would read the whole log in place of the index.
	undoable, err := events.read(r, " AND height >= $2 AND undoable", bigint(from))
	slices.SortFunc(undoable, func(a, b *Event) int { return cmp.Compare(a.Number, b.Number) })
	return undoable, err
}

func bigint(n uint64) int64 { return int64(min(n, math.MaxInt64)) }

func first[Record any](records []*Record, err error) (*Record, error) {
	if len(records) == 0 {
		return nil, err
	}
	return records[0], err
}

func (r rows) write(c *Changes) error {
	if c.Rewind != nil {
		for _, statement := range []string{"DELETE FROM equity_blocks", "UPDATE equity_events SET undoable = FALSE"} {
			if err := r.exec(statement+" WHERE wallet = $1 AND height >= $2", r.wallet, bigint(*c.Rewind)); err != nil {
				return err
			}
		}
	}
	w := &writer{rows: r, revision: c.Header.Revision}
	headers.write(w, []*Header{&c.Header})
	blocks.write(w, c.Blocks)
	events.write(w, c.Events)
	addresses.write(w, slices.Collect(maps.Values(c.Addresses)))
	templates.write(w, slices.Collect(maps.Values(c.Templates)))
	scripts.write(w, slices.Collect(maps.Values(c.Scripts)))
	outputs.write(w, slices.Collect(maps.Values(c.Outputs)))
	transactions.write(w, slices.Collect(maps.Values(c.Txs)))
	return failure(w.err)
}
