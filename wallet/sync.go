package wallet

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet/internal/store"
)

var (
	// ErrBadBlock is the error for a block that does not follow the one before,
	// or is not the one that was asked for.
	ErrBadBlock = errors.New("the node sent a bad block")
	// ErrNodeBehind is the error for a node of a public network that has yet to
	// get blocks which the wallet has read.
	ErrNodeBehind = errors.New("the node is behind the wallet")

	// errOvertaken means that another Sync of the same store got there first.
	errOvertaken = errors.New("another Sync has moved the wallet")
)

// Sync reads the chain up to the node's best block, and undoes the blocks that
// have left it. It then sends again the pending transactions that the node has lost.
//
// Each block is stored whole or not at all, together with its events. After an
// error or a crash, the next Sync goes on from the last block that was stored.
func (w *Wallet) Sync(ctx context.Context) error {
	err := w.catchUp(ctx)
	if err == nil {
		err = w.resend(ctx)
	}
	if err != nil {
		return fmt.Errorf("cannot sync: %w", err)
	}
	return nil
}

// Height returns the height of the last block that the wallet has read, or 0 if it has read none.
func (w *Wallet) Height(ctx context.Context) (uint64, error) {
	at, err := w.position(ctx)
	if at.End == at.Start {
		return 0, err
	}
	return at.End - 1, err
}

func (w *Wallet) position(ctx context.Context) (at store.Position, err error) {
	err = w.view(ctx, func(s *session) error {
		at = s.header.Position
		return nil
	})
	return at, err
}

// A brokenLink is a block that does not fit those before it. Either the chain
// has been reorganised or the node is at fault, and only asking again tells which.
type brokenLink struct {
	height uint64
	hash   [32]byte
}

func (b brokenLink) Error() string {
	return fmt.Sprintf("%v: block %d does not follow the one before", ErrBadBlock, b.height)
}

func (brokenLink) Unwrap() error { return ErrBadBlock }

func (w *Wallet) catchUp(ctx context.Context) error {
	// These bound the work for a node whose chain never stands still.
	const mostSetbacks, mostChases = 32, 3
	if _, err := w.search(ctx); err != nil {
		return err
	}
	var setback error
	for setbacks, chases := 0, 0; ; {
		moved, err := w.pass(ctx, setback != nil)
		_, broken := errors.AsType[brokenLink](err)
		switch {
		case errors.Is(err, errOvertaken):
			continue
		case broken || errors.Is(err, node.ErrNoBlock):
			if setbacks++; setbacks > mostSetbacks || setback != nil && err.Error() == setback.Error() {
				return err
			}
			setback = err
			continue
		case err != nil:
			return err
		}
		setback = nil
		reread, err := w.search(ctx)
		if moved {
			chases++
		}
		if err != nil || !reread && (!moved || chases > mostChases) {
			return err
		}
	}
}

// pass brings the wallet up to the best block, and reports whether the best
// height changed meanwhile. It looks for a fork if there is cause to suspect one.
func (w *Wallet) pass(ctx context.Context, suspect bool) (moved bool, err error) {
	// The position is read first, so that another Sync cannot make the node seem to have gone back.
	at, err := w.position(ctx)
	if err != nil {
		return false, err
	}
	best, err := w.node.Height(ctx)
	if err != nil {
		return false, err
	}
	b := &batch{Wallet: w, at: at, keep: at.End, best: best}
	if suspect || best < at.End {
		if b.keep, err = w.findFork(ctx, at, best); err != nil {
			return false, err
		}
	}
	from := min(at.Next, b.keep)
	if from > best {
		if b.keep == at.End {
			return false, nil
		}
		return false, b.flush(ctx)
	}
	if err := b.read(ctx, from); err != nil {
		return false, err
	}
	now, err := w.node.Height(ctx)
	return now != best, err
}

// findFork returns the height from which the stored blocks are not on the node's chain.
func (w *Wallet) findFork(ctx context.Context, at store.Position, best uint64) (uint64, error) {
	var above fetched
	for end := min(at.End-1, best) + 1; end > at.Start && at.End > at.Start; end-- {
		b := w.fetch(ctx, end-1)
		if b.err != nil {
			return 0, b.err
		}
		if above.Block != nil && above.Previous != b.Hash {
			return 0, brokenLink{above.Height, above.Hash}
		}
		stored, err := w.hashAt(ctx, b.Height)
		switch {
		case err != nil:
			return 0, err
		case stored != b.Hash && b.Height == 0:
			return 0, fmt.Errorf("%w: the node's chain has another first block", ErrMismatch)
		case stored != b.Hash:
			above = b
		case b.Height == best && end < at.End:
			return end, w.checkShrinking(at, best)
		default:
			return end, nil
		}
	}
	if best < at.Start && at.End > at.Start {
		return at.Start, w.checkShrinking(at, best)
	}
	return at.Start, nil
}

// checkShrinking judges a node that lacks stored blocks and has none in their
// place. A public chain never just gets shorter, so that node is catching up.
func (w *Wallet) checkShrinking(at store.Position, best uint64) error {
	if w.network == address.Solonet {
		return nil
	}
	return fmt.Errorf("%w: its best height is %d, and the wallet's is %d", ErrNodeBehind, best, at.End-1)
}

func (w *Wallet) hashAt(ctx context.Context, height uint64) (hash [32]byte, err error) {
	err = w.view(ctx, func(s *session) error {
		if height >= s.header.End {
			return errOvertaken
		}
		hash, err = s.storedHash(height)
		return err
	})
	return hash, err
}

func (s *session) storedHash(height uint64) ([32]byte, error) {
	blocks, err := s.reader.Blocks(height, height+1)
	if len(blocks) == 0 {
		return [32]byte{}, cmp.Or(err, fmt.Errorf("the wallet's store is damaged: block %d is missing", height))
	}
	return blocks[0].Hash, err
}
