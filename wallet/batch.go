package wallet

import (
	"cmp"
	"context"
	"time"

	"github.com/equity-lang/equity/wallet/internal/store"
)

// A batch gathers blocks to store in one session, since a commit costs more than a block.
type batch struct {
	*Wallet
	// at is where the store must still be when the batch is stored.
	at store.Position
	// keep is the height from which stored blocks are undone, in the same
	// session that stores the first blocks in their place.
	keep uint64
	best uint64

	blocks []fetched
	txs    int
}

// read fetches and stores the blocks from a height up to the best.
func (b *batch) read(ctx context.Context, from uint64) (err error) {
	const mostBlocks, mostTxs, longestWait = 256, 4096, time.Second
	var previous [32]byte
	if from > b.at.Start {
		if previous, err = b.hashAt(ctx, from-1); err != nil {
			return err
		}
	}
	stored := time.Now()
	for f := range b.fetchAhead(ctx, from, b.best) {
		if f.err != nil {
			// The blocks so far are good, and keeping them lets a wallet advance on a poor connection.
			if len(b.blocks) > 0 && ctx.Err() == nil {
				err = b.flush(ctx)
			}
			return cmp.Or(err, f.err)
		}
		if f.Height > b.at.Start && f.Previous != previous {
			return brokenLink{f.Height, f.Hash}
		}
		previous, b.blocks, b.txs = f.Hash, append(b.blocks, f), b.txs+len(f.Txs)
		if f.Height == b.best || len(b.blocks) >= mostBlocks || b.txs >= mostTxs || time.Since(stored) > longestWait {
			if err := b.flush(ctx); err != nil {
				return err
			}
			stored = time.Now()
		}
	}
	return nil
}

func (b *batch) flush(ctx context.Context) error {
	if err := b.update(ctx, b.apply); err != nil {
		return err
	}
	if len(b.blocks) > 0 && b.progress != nil {
		b.progress(b.at.Next-1, b.best)
	}
	clear(b.blocks)
	b.keep, b.blocks, b.txs = b.at.End, b.blocks[:0], 0
	return nil
}

func (b *batch) apply(s *session) error {
	if s.header.Position != b.at {
		return errOvertaken
	}
	if err := b.checkReread(s); err != nil {
		return err
	}
	if b.keep < s.header.End {
		if err := s.undo(b.keep); err != nil {
			return err
		}
	}
	for _, f := range b.blocks {
		again := f.Height < s.header.End
		if s.header.Next = f.Height + 1; !again {
			s.header.End, s.header.Tip = f.Height+1, f.Hash
			s.changes.Blocks = append(s.changes.Blocks, &store.Block{Height: f.Height, Hash: f.Hash, Filter: f.filter})
		}
		if err := s.scanBlock(f.Block, again); err != nil {
			return err
		}
	}
	b.at = s.header.Position
	return nil
}

// checkReread makes sure that the blocks which are read again are the stored ones.
func (b *batch) checkReread(s *session) error {
	if len(b.blocks) == 0 || b.blocks[0].Height >= b.keep {
		return nil
	}
	// Each block holds the hash of the one before, so the last stands for all.
	last := b.blocks[min(b.keep-b.blocks[0].Height, uint64(len(b.blocks)))-1]
	stored, err := s.storedHash(last.Height)
	if err == nil && stored != last.Hash {
		return brokenLink{last.Height, last.Hash}
	}
	return err
}
