package wallet

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"sync"

	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
)

// A fetched is a block with its filter, or the error that came in its place.
type fetched struct {
	*block.Block
	filter []byte
	err    error
}

func (w *Wallet) fetch(ctx context.Context, height uint64) fetched {
	b, err := w.node.Block(ctx, height)
	switch {
	case err != nil:
	case b == nil:
		err = fmt.Errorf("%w: it sent none", ErrBadBlock)
	case b.Height != height:
		err = fmt.Errorf("%w: it sent block %d", ErrBadBlock, b.Height)
	case len(b.Failed) != len(b.Txs):
		err = fmt.Errorf("%w: it has %d transactions, and says of %d whether they failed", ErrBadBlock, len(b.Txs), len(b.Failed))
	case slices.ContainsFunc(b.Txs, func(t *tx.Tx) bool { return t == nil || t.Chain != w.chain }):
		err = fmt.Errorf("%w: it holds a transaction that is not of %s", ErrBadBlock, w.chain)
	default:
		return fetched{Block: b, filter: filterOf(b)}
	}
	return fetched{err: fmt.Errorf("block %d: %w", height, err)}
}

// fetchAhead returns the blocks from one height to another, in order, and
// fetches several at once. The caller must stop at the first error.
//
// The last is fetched only after all the others. If it follows them, they were
// all on the node's chain at that moment.
func (w *Wallet) fetchAhead(ctx context.Context, first, last uint64) iter.Seq[fetched] {
	const mostWorkers, queueLength = 8, 4
	return func(yield func(fetched) bool) {
		ctx, cancel := context.WithCancel(ctx)
		var workers sync.WaitGroup
		defer workers.Wait()
		defer cancel()

		// The workers take the heights in turn, so their queues are read in turn too.
		queues := make([]chan fetched, min(mostWorkers, last-first))
		stopped := make(chan struct{})
		defer close(stopped)
		for i := range queues {
			queues[i] = make(chan fetched, queueLength)
			workers.Go(func() {
				for height := first + uint64(i); height < last; height += uint64(len(queues)) {
					f := w.fetch(ctx, height)
					select {
					case queues[i] <- f:
					case <-stopped:
						return
					}
					if f.err != nil {
						return
					}
				}
			})
		}
		for n := range last - first {
			if !yield(<-queues[n%uint64(len(queues))]) {
				return
			}
		}
		yield(w.fetch(ctx, last))
	}
}
