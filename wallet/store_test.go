package wallet_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"database/sql"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/node/simnode"
	"github.com/equity-lang/equity/wallet"
)

func TestWalletsShareADatabase(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db database) {
		w := newWorld(t, bvm.Bytom1, db)
		// They start at the same moment, when there are no tables yet.
		parties := make([]*party, 6)
		var starting sync.WaitGroup
		for i := range parties {
			starting.Go(func() { parties[i] = w.party(fmt.Sprint(i / 2)) })
		}
		starting.Wait()
		for i, p := range parties {
			w.Grant(p.address().Program, uint64(i+1), gold)
		}
		w.Mine(300)
		for _, p := range parties {
			starting.Go(p.sync)
		}
		starting.Wait()
		for i, p := range parties {
			p.wantNews(fmt.Sprintf("received %d, received %d", i/2*2+1, i/2*2+2))
		}
	})
}

func TestStoreOfAnotherWalletIsRefused(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db database) {
		w := newWorld(t, bvm.Bytom1, db)
		name := wallet.WithName("shop'; DROP TABLE equity_wallets; --")
		alice := accountOf(w.party("alice").root)
		w.party("alice", name).fund(gold, 1)
		for _, other := range []wallet.Account{accountOf(chainkd.Root(nil)), {Keys: alice.Keys, Index: 2}} {
			wantError(t, errorOf(wallet.Open(ctx, w.Node, other, nil, db.option(t), name)), wallet.ErrMismatch, "of another account")
		}
		wantError(t, errorOf(wallet.Open(ctx, simnode.New(bvm.Bytom2), alice, nil, db.option(t))), wallet.ErrMismatch, "bytom1", "bytom2")
		wantError(t, errorOf(wallet.Open(ctx, onMainnet{w.Node}, alice, nil, db.option(t))), wallet.ErrMismatch, "solonet", "mainnet")
		w.party("alice", name).wantNews("received 1")
	})
}

func TestDamagedStoreIsRefused(t *testing.T) {
	for statement, want := range map[string]string{
		"UPDATE equity_schema SET version = 2":             "upgrade the library",
		"UPDATE equity_schema SET version = 0":             "unknown version 0",
		"DELETE FROM equity_headers":                       "has been deleted",
		"DELETE FROM equity_addresses WHERE key_index = 1": "the one before it is missing",
		"UPDATE equity_outputs SET input = id":             "store is damaged",
		"UPDATE equity_outputs SET template = input":       "does not hold 32 bytes",
		"DROP TABLE equity_scripts":                        "equity_scripts",
	} {
		onEachDatabase(t, func(t *testing.T, db database) {
			w := newWorld(t, bvm.Bytom1, db)
			alice := w.party("alice").fund(gold, 1)
			must(db.connect(t).Exec(statement))
			wantError(t, errorOf(wallet.Open(ctx, w.Node, accountOf(alice.root), nil, db.option(t))), nil, want)
		})
	}
}

func TestBlockThatCannotBeStoredLeavesNothing(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, newSQLite(t))
	alice, db := w.party("alice").fund(gold, 1), w.db.connect(t)
	w.Grant(alice.address().Program, 2, gold)
	w.Mine(1)
	// The outputs are written after the position, the blocks and the events.
	must(db.Exec("CREATE TRIGGER full BEFORE INSERT ON equity_outputs BEGIN SELECT RAISE(ABORT, 'the disk is full'); END"))
	wantError(t, alice.Sync(ctx), nil, "the disk is full")
	wantEqual(t, "the height", must(alice.Height(ctx)), 1)
	wantEqual(t, "the balance", alice.balance(gold).Spendable, 1)
	alice.wantNews("")

	must(db.Exec("DROP TRIGGER full"))
	alice.sync()
	alice.wantNews("received 2")
}

func TestLockedDatabaseHonoursTheContext(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db database) {
		alice := newWorld(t, bvm.Bytom1, db).party("alice")
		holder := must(db.connect(t).Begin())
		must(holder.Exec("UPDATE equity_headers SET events = events"))
		limited, cancel := context.WithTimeout(ctx, 50*time.Millisecond)
		defer cancel()
		wantError(t, errorOf(alice.NewAddress(limited)), context.DeadlineExceeded)
		check(holder.Rollback())
		wantEqual(t, "the next address", string(alice.address().Program), string(alice.program(false, 1)))
	})
}

var newSample = flag.Bool("new-sample", false, "write the sample database, if there is none")

const samplePath = "testdata/version1.db.gz"

// playSample plays the history of the sample database, which has a row of every
// kind. The same calls give the same chain, so it also makes the sample's chain again.
func playSample(w *world) *party {
	tap, offer := w.compile(tapSource), instantiate(w.compile(offerSource), equity.Args{"deadline": 1000})
	alice := w.party("alice", wallet.WithGapLimit(3), wallet.WithClock(func() time.Time { return time.Unix(1e9, 0) }))
	// Nobody follows these two yet.
	w.Grant(instantiate(tap, equity.Args{"round": 7}).WrappedProgram(), 7, silver)
	w.Grant(instantiate(must(equity.Compile(heldSource))[0], equity.Args{"owner": alice.address().Key}).Program(), 8, silver)
	alice.fund(btm, 5*oneBTM, 6*oneBTM, 7*oneBTM).fund(gold, 10, 20)
	alice.confirm(alice.signed(wallet.Lock(instantiate(tap, equity.Args{"round": 1}), oneBTM, btm)))
	alice.confirm(alice.signed(draw(alice.contract(), oneBTM/2, 2)))
	failing := alice.signed(wallet.Pay(elsewhere, 1, gold))
	check(w.Submit(ctx, spoilt(failing)))
	w.mine(alice)
	alice.granted(offer, 3, silver)
	w.Rewind(1)
	w.mine(alice)
	alice.signed(wallet.Lock(offer, 20, gold))
	alice.send(draw(alice.contract(), oneBTM/4, 3))
	return alice
}

func (p *party) everything() string {
	lines := append(describeEvents(p.world.chain, p.events(0)), p.holdings(), fmt.Sprint(must(p.Balances(ctx))))
	for _, t := range must(p.Unsettled(ctx)) {
		lines = append(lines, fmt.Sprintf("%s %x", t.Status, t.Tx.Encode()))
	}
	return strings.Join(lines, "\n")
}

func schemaOf(db *sql.DB) (schema string) {
	check(db.QueryRow("SELECT group_concat(sql, ';') FROM (SELECT sql FROM sqlite_master ORDER BY name)").Scan(&schema))
	return schema
}

func TestSampleDatabaseStillWorks(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, newSQLite(t))
	live := playSample(w)
	if _, err := os.Stat(samplePath); err != nil && *newSample {
		var packed bytes.Buffer
		packer := gzip.NewWriter(&packed)
		must(packer.Write(must(os.ReadFile(strings.Split(w.db.Source, "?")[0]))))
		check(packer.Close())
		check(os.WriteFile(samplePath, packed.Bytes(), 0o644))
	}
	db := database{"sqlite", filepath.Join(t.TempDir(), "sample.db")}
	check(os.WriteFile(db.Source, must(io.ReadAll(must(gzip.NewReader(bytes.NewReader(must(os.ReadFile(samplePath))))))), 0o600))
	wantEqual(t, "the schema", schemaOf(w.db.connect(t)), schemaOf(db.connect(t)))

	// The templates come from the store alone.
	templates := w.templates
	w.templates = nil
	sample := &party{world: w, root: live.root, opts: live.opts}
	sample.Wallet = sample.open(db)
	wantEqual(t, "the contents", sample.everything(), live.everything())

	// The same templates must not count as new, which would make it read the chain again.
	w.templates = templates
	sample.Wallet = sample.open(db)
	w.link.block = func(height uint64) (*block.Block, error) {
		if height+1 < w.best() {
			t.Errorf("block %d is read again", height)
		}
		return w.Block(ctx, height)
	}
	w.mine(sample, live)
	w.link.block = nil
	wantEqual(t, "the contents after a block", sample.everything(), live.everything())

	// A search reads the stored filters, whose digests are of two kinds.
	sample.news()
	for want, late := range map[string]*equity.Instance{
		"locked 7 in Tap":  instantiate(templates[0], equity.Args{"round": 7}),
		"locked 8 in Held": instantiate(must(equity.Compile(heldSource))[0], equity.Args{"owner": live.root.Derive(chainkd.WalletPath(1, false, 1)).XPub().PublicKey()}),
	} {
		for _, p := range []*party{sample, live} {
			check(p.Watch(ctx, late))
			p.sync()
		}
		sample.wantNews(want)
	}

	// Undoing reads the stored events.
	w.Rewind(4)
	w.mine(sample, live)
	wantEqual(t, "the contents after a reorganisation", sample.everything(), live.everything())
	if !slices.ContainsFunc(sample.events(0), func(e wallet.Event) bool { return e.UndoneKind == wallet.Failed }) {
		t.Error("the failed transaction is not undone")
	}
}
