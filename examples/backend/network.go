package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/simnode"
)

// A network is a node, and the key of an account that has BTM on its chain.
type network struct {
	node node.Node
	root chainkd.XPrv
	// wait returns when there may be another block.
	wait func(context.Context) error
}

func simulate() (*network, error) {
	sim, root := simnode.New(bvm.Bytom1), chainkd.Root([]byte("alice"))
	first, err := address.P2WPKH(root.Derive(chainkd.WalletPath(1, false, 1)).XPub().PublicKey())
	if err != nil {
		return nil, err
	}
	sim.Grant(first, 10*oneBTM, bvm.BTM())
	sim.Mine(1)
	return &network{sim, root, func(context.Context) error { sim.Mine(1); return nil }}, nil
}

// connect takes the secrets from the environment, since other users can see a command line.
func connect(ctx context.Context, url string) (*network, error) {
	root, err := chainkd.FromMnemonic(os.Getenv("EQUITY_MNEMONIC"))
	if err != nil {
		return nil, fmt.Errorf("EQUITY_MNEMONIC must hold the words of an account that has 2 BTM: %w", err)
	}
	var opts []node.Option
	if token := os.Getenv("EQUITY_TOKEN"); token != "" {
		opts = append(opts, node.WithToken(token))
	}
	client, err := node.Connect(ctx, url, opts...)
	if err != nil {
		return nil, err
	}
	return &network{client, root, func(ctx context.Context) error {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(time.Second / 2):
			return nil
		}
	}}, nil
}
