package main

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/wallet"
)

// A party is a wallet in SQLite, and the key that signs for it. A real backend
// keeps the key somewhere else: the wallet needs only its public half.
type party struct {
	*wallet.Wallet
	root chainkd.XPrv
	db   *sql.DB
	*network
}

// openParty opens a party's wallet, or makes it, and reads the chain.
func openParty(ctx context.Context, n *network, file, name string, root chainkd.XPrv, start uint64) (*party, error) {
	db, err := sql.Open("sqlite", file)
	if err != nil {
		return nil, err
	}
	account := wallet.Account{Keys: []chainkd.XPub{root.XPub()}}
	w, err := wallet.Open(ctx, n.node, account, nil, wallet.WithDB(db), wallet.WithName(name), wallet.WithStartHeight(start))
	if err == nil {
		err = w.Sync(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &party{w, root, db, n}, nil
}

// cosign answers another party's request for a signature. It trusts nothing in
// the request but the transaction, and refuses one that spends its own coins.
func (p *party) cosign(ctx context.Context, request []byte, out io.Writer) (reply []byte, err error) {
	var partial wallet.Partial
	if err := json.Unmarshal(request, &partial); err != nil {
		return nil, err
	}
	summary, err := p.Summarize(ctx, &partial)
	if err != nil {
		return nil, err
	}
	for _, in := range summary.Inputs {
		if in.Own {
			return nil, errors.New("the transaction spends the co-signer's own coins")
		}
		if in.Call != nil {
			fmt.Fprintf(out, "  Bob agrees to %s %v\n", in.Call.Clause, in.Call.Args["amount"])
		}
	}
	if err := p.AddPaths(ctx, &partial); err != nil {
		return nil, err
	}
	if err := partial.Sign(p.root); err != nil {
		return nil, err
	}
	return json.Marshal(partial)
}

// submit signs and sends a transaction. If the node may have it, that is no
// error: the wallet has stored it, and Sync sends it again if need be.
func (p *party) submit(ctx context.Context, partial *wallet.Partial) ([32]byte, error) {
	if err := partial.Sign(p.root); err != nil {
		return [32]byte{}, err
	}
	id, err := p.Submit(ctx, partial)
	if errors.Is(err, wallet.ErrPending) {
		return id, nil
	}
	return id, err
}

// await waits until a transaction is mined, and returns the output that it locks, if any.
func (p *party) await(ctx context.Context, id [32]byte) (*wallet.Output, error) {
	for {
		t, err := p.Transaction(ctx, id)
		switch {
		case err != nil:
			return nil, err
		case t.Status == wallet.StatusMined:
			return p.lockedBy(ctx, id)
		case t.Status != wallet.StatusPending:
			return nil, fmt.Errorf("transaction %x is %s", id, t.Status)
		}
		if err := p.wait(ctx); err != nil {
			return nil, err
		}
		if err := p.Sync(ctx); err != nil {
			return nil, err
		}
	}
}

func (p *party) lockedBy(ctx context.Context, id [32]byte) (locked *wallet.Output, err error) {
	for e, err := range p.Events(ctx, 0) {
		if err != nil {
			return nil, err
		}
		if e.Kind == wallet.Locked && e.TxID == id {
			locked = e.Output
		}
	}
	return locked, nil
}
