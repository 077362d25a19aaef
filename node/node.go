// Package node is the way to a chain: the [Node] interface, and a [Client] for the
// nodes of Bytom 1 and Bytom 2. Package simnode has a chain in memory.
package node

import (
	"context"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
)

// Node is all that a wallet needs of a chain. It must be safe for concurrent use.
type Node interface {
	// Network returns the node's chain and network, which never change.
	Network() (bvm.Version, address.Network)

	// Height returns the height of the best block. It can fall in a reorganisation.
	Height(ctx context.Context) (uint64, error)

	// Block returns the block at that height of the best chain, with Failed filled
	// in. Above the best block, the error matches [ErrNoBlock].
	Block(ctx context.Context, height uint64) (*block.Block, error)

	// Submit puts a transaction in the pool, which does not promise that it will be
	// mined. Only an error that matches [ErrRefused] means that the node has not kept
	// it. It is safe to submit a transaction again.
	Submit(ctx context.Context, t *tx.Tx) error
}

// Pool is a node that can tell what waits to be mined. [Client] and the simulated
// node are both pools.
type Pool interface {
	// InPool reports whether the transaction with that id is in the pool.
	InPool(ctx context.Context, id [32]byte) (bool, error)
}
