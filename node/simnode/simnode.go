// Package simnode is a chain in memory, for tests and examples. It takes and mines
// transactions as a real node does, including the awkward parts:
//
//   - The pool validates at the best height, and the miner again at the next.
//   - Bytom 1 accepts a transaction whose contract fails, and mines it as failed.
//   - Two spends of one output are both accepted, and the second is dropped.
//   - A transaction with an unknown input is refused, but kept for ten minutes.
//
// Nothing is mined until [Node.Mine] is called. The same calls give the same blocks.
package simnode

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/internal/api"
)

// Node is a [node.Node] and a [node.Pool] on solonet. It is also an http.Handler
// with a node's API. It is safe for concurrent use.
type Node struct {
	chain bvm.Version

	mu      sync.Mutex
	blocks  []*storedBlock // by height
	unspent map[id]uint64  // the height from which each output can be spent
	pool    pool
	grants  []*tx.Tx // for the next block
	// serial counts grants and blocks. It never goes back, so that what is made after
	// a Rewind differs from what was dropped.
	serial uint64
}

// An id is that of a transaction or an output.
type id = [32]byte

var (
	_ node.Node = (*Node)(nil)
	_ node.Pool = (*Node)(nil)
)

// New returns a chain that has only its first block, at height 0. If v is unknown,
// every method that can fail does.
func New(v bvm.Version) *Node {
	n := &Node{chain: v, unspent: map[id]uint64{}, pool: newPool()}
	n.Mine(1)
	return n
}

// Network returns the chain, and [address.Solonet].
func (n *Node) Network() (bvm.Version, address.Network) { return n.chain, address.Solonet }

// Height returns the height of the best block.
func (n *Node) Height(ctx context.Context) (uint64, error) {
	if err := n.check(ctx); err != nil {
		return 0, err
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.nextHeight() - 1, nil
}

// Block returns a copy of the block at that height.
func (n *Node) Block(ctx context.Context, height uint64) (*block.Block, error) {
	if err := n.check(ctx); err != nil {
		return nil, err
	}
	stored, err := n.blockAt(height)
	if err != nil {
		return nil, err
	}
	b, err := block.Decode(n.chain, stored.raw)
	if err != nil {
		return nil, err
	}
	b.Failed = slices.Clone(stored.failed)
	return b, nil
}

// Submit puts a copy of t in the pool. A refusal is a [*node.Error].
func (n *Node) Submit(ctx context.Context, t *tx.Tx) error {
	if err := n.check(ctx); err != nil {
		return err
	}
	raw, err := api.Encode(n.chain, t)
	if err != nil {
		return fmt.Errorf("%w: %w", node.ErrRefused, err)
	}
	_, err = n.submit(raw)
	return err
}

// InPool reports whether the transaction with that id waits to be mined.
func (n *Node) InPool(ctx context.Context, id [32]byte) (bool, error) {
	if err := n.check(ctx); err != nil {
		return false, err
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.pool.has[id], nil
}

func (n *Node) check(ctx context.Context) error {
	if !n.chain.Valid() {
		return fmt.Errorf("cannot simulate the unknown chain %v", n.chain)
	}
	return ctx.Err()
}

func (n *Node) nextHeight() uint64 { return uint64(len(n.blocks)) }

func (n *Node) blockAt(height uint64) (*storedBlock, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if height >= n.nextHeight() {
		return nil, genericError(node.ErrNoBlock, api.DetailNoBlock)
	}
	return n.blocks[height], nil
}
