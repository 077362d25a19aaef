package wallet

import (
	"math"
	"slices"

	"github.com/equity-lang/equity/internal/base/utxo"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// This file decides what becomes of the wallet's own transactions.

// settle takes in a mined transaction that may be the wallet's own, or a rival of one.
func (s *scanner) settle() error {
	own, err := s.findTx(s.txID())
	if err != nil {
		return err
	}
	if own == nil && s.failed && s.spent {
		// Another party sent it. The record keeps a later Submit from taking it for a success.
		own = newTransaction(store.Tx{ID: s.txID()}, s.tx)
	}
	if own != nil && own.Status != store.Mined && own.Status != store.Failed {
		if err := s.settleOwn(own); err != nil {
			return err
		}
	}
	for _, id := range utxo.Spent(s.tx, s.failed) {
		s.endClaims(id, store.Replaced, s.height)
	}
	return nil
}

func (s *scanner) settleOwn(own *transaction) (err error) {
	// A co-signer may have sent it, and then only the block has the signatures.
	if own, err = own.withBody(s.tx); err != nil {
		return err
	}
	if !s.failed {
		s.decide(own, store.Mined, s.height)
		return nil
	}
	s.decide(own, store.Failed, s.height)
	for _, in := range utxo.Created(s.tx, false) {
		if !utxo.Moves(in.Asset, true) {
			s.endClaims(in.OutputID(s.chain), store.Replaced, s.height)
		}
	}
	return nil
}

func (s *session) decide(t *transaction, status store.Status, height uint64) {
	s.saveTx(t.withStatus(status, height))
	s.report(store.Event{Kind: string(status), Height: height, TxID: t.ID})
}

// end gives up a live transaction that can no longer be mined, and those that spend its outputs.
func (s *session) end(t *transaction, status store.Status, height uint64) {
	s.decide(t, status, height)
	for _, o := range t.outputs {
		// A replacement with the same inputs may have made the very same output.
		if s.unspent[o.ID] == nil && !s.hasMaker(o.ID, t) {
			s.endClaims(o.ID, status, height)
		}
	}
}

// hasMaker reports whether a live rival of t makes the output too.
func (s *session) hasMaker(output [32]byte, t *transaction) bool {
	return slices.ContainsFunc(s.claims[t.spends[0]], func(rival *transaction) bool { return rival.makes(output) })
}

func (t *transaction) makes(id [32]byte) bool {
	return slices.ContainsFunc(t.outputs, func(o *output) bool { return o.ID == id })
}

// endClaims gives up the transactions that spend an output.
func (s *session) endClaims(output [32]byte, status store.Status, height uint64) {
	for len(s.claims[output]) > 0 {
		s.end(s.claims[output][0], status, height)
	}
}

// expire gives up the transactions that no block after this height can hold.
func (s *session) expire(height uint64) {
	if height < s.firstTimeRange {
		return
	}
	for _, t := range s.liveWhere(func(t *transaction) bool { return t.body.TimeRange != 0 && t.body.TimeRange <= height }) {
		if s.live[t.ID] != nil { // It may have ended with its parent.
			s.end(t, store.Expired, height)
		}
	}
	s.findLimits()
}

// releaseOverdue frees the coins of the transactions that were built too long ago.
func (s *session) releaseOverdue() {
	now := s.now().UnixMilli()
	if now < s.firstDeadline {
		return
	}
	for _, t := range s.liveWhere(func(t *transaction) bool { return t.Status == store.Reserved && t.Deadline <= now }) {
		s.saveTx(t.withStatus(store.Released, 0))
	}
	s.findLimits()
}

func (c *cache) findLimits() {
	c.firstTimeRange, c.firstDeadline = math.MaxUint64, math.MaxInt64
	for _, t := range c.live {
		c.noteLimits(t)
	}
}

// liveWhere returns some of the live transactions, in the order of their ids.
func (c *cache) liveWhere(keep func(*transaction) bool) (found []*transaction) {
	for _, t := range c.live {
		if keep(t) {
			found = append(found, t)
		}
	}
	slices.SortFunc(found, func(a, b *transaction) int { return compareIDs(a.ID, b.ID) })
	return found
}
