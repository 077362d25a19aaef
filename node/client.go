package node

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/node/internal/api"
)

// Client talks to a node's HTTP API. It is a [Node] and a [Pool], and is safe for
// concurrent use. It trusts the node to follow the best chain.
type Client struct {
	chain   bvm.Version
	network address.Network
	conn    *connection
}

var (
	_ Node = (*Client)(nil)
	_ Pool = (*Client)(nil)
)

// Connect asks the node at a URL, such as http://127.0.0.1:9888, which chain and
// network it is on. The context applies only to that.
func Connect(ctx context.Context, url string, opts ...Option) (*Client, error) {
	conn, err := newConnection(url, opts)
	if err != nil {
		return nil, err
	}
	info, err := call[api.NetInfo](ctx, conn, request{path: api.PathNetInfo})
	if err != nil {
		return nil, err
	}
	c := &Client{conn: conn}
	if c.chain, err = chainOf(info.VersionInfo.Version); err == nil {
		c.network, err = networkOf(info.Network)
	}
	if err != nil {
		return nil, conn.badReply(api.PathNetInfo, err)
	}
	return c, nil
}

func chainOf(version string) (bvm.Version, error) {
	for v := range bvm.Version(chain.Count) {
		if strings.HasPrefix(version, chain.Of(v).NodeVersion) {
			return v, nil
		}
	}
	return 0, fmt.Errorf("the node's version is %q, which is of no known chain", version)
}

func networkOf(name string) (address.Network, error) {
	switch name {
	case "mainnet":
		return address.Mainnet, nil
	case "wisdom", "testnet":
		return address.Testnet, nil
	case "solonet":
		return address.Solonet, nil
	}
	return 0, fmt.Errorf("the node is on the unknown network %q", name)
}

// Network returns the node's chain and network.
func (c *Client) Network() (bvm.Version, address.Network) { return c.chain, c.network }

// Height returns the height of the best block.
func (c *Client) Height(ctx context.Context) (uint64, error) {
	count, err := call[api.BlockCount](ctx, c.conn, request{path: api.PathBlockCount})
	if err != nil {
		return 0, err
	}
	if count.Height == nil {
		return 0, c.conn.badReply(api.PathBlockCount, errors.New("it has no block_count"))
	}
	return *count.Height, nil
}

// Block returns the block at that height of the best chain. Above the best block,
// the error matches [ErrNoBlock].
func (c *Client) Block(ctx context.Context, height uint64) (*block.Block, error) {
	data, err := call[api.RawBlock](ctx, c.conn, request{path: api.PathRawBlock, body: api.BlockQuery{Height: height}})
	if err != nil {
		return nil, fmt.Errorf("block %d: %w", height, err)
	}
	b, err := c.decodeBlock(data, height)
	if err != nil {
		return nil, fmt.Errorf("block %d: %w", height, c.conn.badReply(api.PathRawBlock, err))
	}
	return b, nil
}

func (c *Client) decodeBlock(data *api.RawBlock, height uint64) (*block.Block, error) {
	b, err := block.Decode(c.chain, data.Raw)
	if err != nil {
		return nil, err
	}
	if b.Height != height {
		return nil, fmt.Errorf("it holds block %d", b.Height)
	}
	if !chain.Of(c.chain).MinesFailed {
		return b, nil
	}
	// A guess here would credit a wallet with outputs that do not exist.
	if len(data.Statuses.Txs) != len(b.Txs) {
		return nil, fmt.Errorf("it gives the status of %d transactions, and the block has %d", len(data.Statuses.Txs), len(b.Txs))
	}
	for i, status := range data.Statuses.Txs {
		b.Failed[i] = status.Failed
	}
	return b, nil
}

// Submit sends a transaction to the pool, once. It does not validate it first, and
// Bytom 1 accepts a transaction whose contract fails: see [tx.Error]. Only an error
// that matches [ErrRefused] means that the node has not kept the transaction.
func (c *Client) Submit(ctx context.Context, t *tx.Tx) error {
	raw, err := api.Encode(c.chain, t)
	if err != nil {
		return fmt.Errorf("%w: %w", ErrRefused, err)
	}
	accepted, err := call[api.TxID](ctx, c.conn, request{path: api.PathSubmit, body: api.RawTx{Raw: raw}, once: true})
	if err != nil {
		return err
	}
	return c.checkID(api.PathSubmit, accepted.ID, t.ID())
}

// InPool reports whether the transaction with that id waits to be mined.
func (c *Client) InPool(ctx context.Context, id [32]byte) (bool, error) {
	pooled, err := call[api.Pooled](ctx, c.conn, request{path: api.PathPooled, body: api.TxID{ID: id[:]}})
	if errors.Is(err, errNotPooled) {
		return false, nil
	}
	if err == nil {
		err = c.checkID(api.PathPooled, pooled.ID, id)
	}
	return err == nil, err
}

func (c *Client) checkID(path string, got []byte, want [32]byte) error {
	if !bytes.Equal(got, want[:]) {
		return c.conn.badReply(path, fmt.Errorf("it names the transaction \"%.32x\", not %x", got, want))
	}
	return nil
}
