package wallet

import (
	"bytes"
	"context"
	"encoding/binary"
	"hash/fnv"
	"slices"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// A wallet can learn of a program after it has read the block that pays to it: an
// instance is watched late, or a restored wallet finds its addresses out of order.
// So it keeps a filter of each block, and reads again from the first that matches.

// A digest stands for a program in a filter. It is part of the stored format. A
// false match costs only time.
type digest [8]byte

func digestOf(program []byte) (d digest) {
	if isAddress(program) {
		return digest(program[2:])
	}
	hash := fnv.New64a()
	hash.Write(program)
	binary.BigEndian.PutUint64(d[:], hash.Sum64())
	return d
}

// filterOf returns the digests of what a block pays to, and of the scripts that it spends.
func filterOf(b *block.Block) []byte {
	most := 0
	for _, t := range b.Txs {
		most += len(t.Inputs) + len(t.Outputs)
	}
	filter := make([]byte, 0, most*len(digest{}))
	add := func(program []byte) {
		d := digestOf(program)
		filter = append(filter, d[:]...)
	}
	for _, t := range b.Txs {
		for i := range t.Inputs {
			if in := &t.Inputs[i]; (in.Kind == tx.Spend || in.Kind == tx.Veto) && !address.IsP2WPKH(in.Program) {
				add(in.Program)
			}
		}
		for i := range t.Outputs {
			add(t.Outputs[i].Program)
		}
	}
	return bytes.Clone(filter) // A store in memory keeps it, so it must have no spare room.
}

// readSoFar returns the value of Unsearched for a program that is added now.
func (s *session) readSoFar() uint64 {
	if s.header.End == s.header.Start {
		return 0
	}
	return s.header.End
}

// A search holds the programs that blocks were read without.
type search struct {
	addresses []*store.Address
	scripts   []*store.Script
	// below holds, for each digest, the height below which it must be looked for.
	below      map[digest]uint64
	start, end uint64
}

func (s *session) newSearch() *search {
	q := &search{below: map[digest]uint64{}, start: s.header.Start}
	wanted := func(program []byte, unsearched uint64) bool {
		if unsearched > 0 {
			d := digestOf(program)
			q.below[d], q.end = max(q.below[d], unsearched), max(q.end, unsearched)
		}
		return unsearched > 0
	}
	for _, branch := range s.branches {
		for _, a := range branch {
			if wanted(a.Program, a.Unsearched) {
				q.addresses = append(q.addresses, a)
			}
		}
	}
	for _, script := range s.scripts {
		if wanted(script.Program, script.Unsearched) {
			q.scripts = append(q.scripts, script)
		}
	}
	return q
}

func (q *search) matches(b *store.Block) bool {
	for d := range slices.Chunk(b.Filter, len(digest{})) {
		if len(d) == len(digest{}) && b.Height < q.below[digest(d)] {
			return true
		}
	}
	return false
}

// search looks through the filters if that is due, and reports whether blocks
// have to be read again.
func (w *Wallet) search(ctx context.Context) (reread bool, err error) {
	var q *search
	err = w.view(ctx, func(s *session) error {
		if s.header.Search {
			q = s.newSearch()
		}
		return nil
	})
	if q == nil || err != nil {
		return false, err
	}

	// Each page is a session of its own, so that the wallet stays usable meanwhile.
	const pageSize = 10_000
	var match *store.Block
	for from := q.start; from < q.end && match == nil; from += pageSize {
		err := w.view(ctx, func(s *session) error {
			blocks, err := s.reader.Blocks(from, min(from+pageSize, q.end))
			if i := slices.IndexFunc(blocks, q.matches); i >= 0 {
				match = blocks[i]
			}
			return err
		})
		if err != nil {
			return false, err
		}
	}
	return match != nil, w.update(ctx, func(s *session) error {
		if match != nil {
			s.header.Next = min(s.header.Next, match.Height)
		}
		s.finishSearch(q)
		return nil
	})
}

func (s *session) finishSearch(q *search) {
	for _, a := range q.addresses {
		searched := *a
		searched.Unsearched = 0
		s.saveAddress(&searched)
	}
	for _, script := range q.scripts {
		searched := *script
		searched.Unsearched = 0
		s.saveScript(&searched)
	}
	// More programs may have been added during the search.
	s.header.Search = len(s.newSearch().below) > 0
}
