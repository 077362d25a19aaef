// Command backend is a whole wallet backend in small. Alice locks 1 BTM in a
// budget that she holds with Bob, and withdraws it in two parts. Bob signs each
// withdrawal as JSON. Alice restarts from SQLite while each one is pending.
//
// It runs on a simulated chain, or on a real node, where it costs only the fees:
//
//	EQUITY_MNEMONIC='twelve words' go run ./examples/backend -node http://127.0.0.1:9888
//
// EQUITY_TOKEN holds the node's access token, if it wants one.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/signal"
	"path/filepath"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/wallet"
)

const oneBTM = 100_000_000

type settings struct {
	url, file string
	start     uint64
}

func main() {
	var s settings
	flag.StringVar(&s.url, "node", "", "the `URL` of a real node; the default is a simulated one")
	flag.StringVar(&s.file, "db", "", "the SQLite `file`; the default is a temporary one")
	flag.Uint64Var(&s.start, "start", 0, "the `height` from which the account has coins")
	flag.Parse()
	log.SetFlags(0)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, s, os.Stdout)
	stop()
	if err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, s settings, out io.Writer) (err error) {
	d := &demo{settings: s, out: out}
	if s.url == "" {
		d.network, err = simulate()
	} else {
		d.network, err = connect(ctx, s.url)
	}
	if err != nil {
		return err
	}
	if s.file != "" {
		return d.play(ctx)
	}

	dir, err := os.MkdirTemp("", "backend")
	if err != nil {
		return err
	}
	d.file = filepath.Join(dir, "wallets.db")
	if err := d.play(ctx); err != nil {
		// The chain shows only the hash of a wrapped contract, so the database may be its only record.
		return fmt.Errorf("%w\nthe wallets are kept in %s", err, d.file)
	}
	return os.RemoveAll(dir)
}

// A demo has both parties in one process, and their wallets in one database.
type demo struct {
	settings
	*network
	out        io.Writer
	alice, bob *party
}

func (d *demo) play(ctx context.Context) (err error) {
	defer func() {
		for _, p := range []*party{d.alice, d.bob} {
			if p != nil {
				err = errors.Join(err, p.db.Close())
			}
		}
	}()
	if d.alice, err = openParty(ctx, d.network, d.file, "alice", d.root, d.start); err != nil {
		return err
	}
	// Bob has no coins, so he needs no earlier block. His key comes from Alice's
	// only so that one mnemonic can get the budget back.
	now, err := d.alice.Height(ctx)
	if err != nil {
		return err
	}
	if d.bob, err = openParty(ctx, d.network, d.file, "bob", chainkd.Root(d.root[:]), now); err != nil {
		return err
	}

	budget, err := d.fund(ctx, oneBTM)
	if err != nil {
		return err
	}
	for _, amount := range []int64{0.4 * oneBTM, 0.6 * oneBTM} {
		if budget, err = d.withdraw(ctx, budget, amount); err != nil {
			return err
		}
	}
	return d.report(ctx)
}

func (d *demo) fund(ctx context.Context, amount uint64) (*wallet.Output, error) {
	alices, err := d.alice.NewAddress(ctx)
	if err != nil {
		return nil, err
	}
	bobs, err := d.bob.NewAddress(ctx)
	if err != nil {
		return nil, err
	}
	budget, err := d.contract().newBudget(alices.Key, bobs.Key)
	if err != nil {
		return nil, err
	}
	if err := d.bob.Watch(ctx, budget); err != nil {
		return nil, err
	}

	fmt.Fprintln(d.out, "Alice locks", amount)
	partial, err := d.alice.Build(ctx, wallet.Lock(budget, amount, bvm.BTM()))
	if err != nil {
		return nil, err
	}
	id, err := d.alice.submit(ctx, partial)
	if err != nil {
		return nil, err
	}
	return d.alice.await(ctx, id)
}

// withdraw returns the budget's successor, or nil if nothing is left.
func (d *demo) withdraw(ctx context.Context, budget *wallet.Output, amount int64) (*wallet.Output, error) {
	fmt.Fprintln(d.out, "Alice withdraws", amount, "of", budget.Amount)
	call := d.contract().withdraw(amount)
	partial, err := d.alice.Build(ctx, wallet.Spend(budget, call.Clause(), call.Args()))
	if err != nil {
		return nil, err
	}
	request, err := json.Marshal(partial)
	if err != nil {
		return nil, err
	}
	reply, err := d.bob.cosign(ctx, request, d.out)
	if err != nil {
		return nil, err
	}
	// This adds Bob's signature, and would refuse any other transaction.
	if err := json.Unmarshal(reply, partial); err != nil {
		return nil, err
	}
	id, err := d.alice.submit(ctx, partial)
	if err != nil {
		return nil, err
	}

	fmt.Fprintln(d.out, "  Alice submits it, and restarts")
	if err := d.alice.db.Close(); err != nil {
		return nil, err
	}
	if d.alice, err = openParty(ctx, d.network, d.file, "alice", d.root, d.start); err != nil {
		return nil, err
	}
	return d.alice.await(ctx, id)
}

// report shows what Bob has learned from the chain alone.
func (d *demo) report(ctx context.Context) error {
	if err := d.bob.Sync(ctx); err != nil {
		return err
	}
	fmt.Fprintln(d.out, "Bob's events:")
	for e, err := range d.bob.Events(ctx, 0) {
		if err != nil {
			return err
		}
		if e.Output != nil {
			fmt.Fprintln(d.out, " ", e.Number, e.Kind, e.Output.Amount)
		}
	}
	return nil
}
