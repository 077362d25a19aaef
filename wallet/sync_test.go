package wallet_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

func TestReorganisationsAreUndoneExactly(t *testing.T) {
	everywhere(t, func(w *world) {
		alice := w.party("alice").fund(btm, oneBTM).fund(gold, 10)
		before := alice.holdings()
		w.Grant(alice.address().Program, 7, gold)
		w.mine(alice)
		check(w.Submit(ctx, alice.restored().signed(wallet.Pay(elsewhere, 15, gold)).Tx()))
		w.mine(alice)
		alice.wantNews("received 7, spent 10, spent 7, received 2")

		w.Rewind(2)
		alice.restart()
		alice.sync()
		alice.wantNews("undone received 2, undone spent 7, undone spent 10, undone received 7")
		wantEqual(w, "the holdings", alice.holdings(), before)

		for _, replacements := range []int{299, 300, 301} {
			w.Grant(alice.address().Program, 1, gold)
			w.Mine(300)
			alice.sync()
			w.Rewind(300)
			w.Grant(alice.address().Program, 2, gold)
			w.Mine(replacements)
			alice.sync()
			alice.wantNews("received 1, undone received 1, received 2")
			wantEqual(w, "the height", must(alice.Height(ctx)), w.best())
		}
		alice.wantSameAsRestored()
	})
}

func TestReorganisationInTheMiddleOfASync(t *testing.T) {
	for trigger := range uint64(20) {
		for _, replacements := range []int{3, 15, 16} {
			w := newWorld(t, bvm.Bytom2, database{})
			alice := w.party("alice", wallet.WithGapLimit(1))
			grow := func(blocks int) {
				for range blocks {
					w.Grant(alice.program(false, 1), 1+w.best(), gold)
					w.Mine(1)
				}
			}
			grow(20)
			var once sync.Once
			w.link.block = func(height uint64) (*block.Block, error) {
				b, err := w.Block(ctx, height)
				if height == trigger {
					once.Do(func() { w.Rewind(15); grow(replacements) })
				}
				return b, err
			}
			alice.sync()
			alice.wantSameAsRestored()
		}
	}
}

func TestBadBlocksLeaveTheStoreAsItWas(t *testing.T) {
	everywhere(t, func(w *world) {
		alice := w.party("alice").fund(gold, 1)
		before, height := alice.holdings(), w.best()
		for range 3 {
			w.Grant(alice.program(false, 1), 2, gold)
			w.Mine(1)
		}
		for _, bad := range []struct {
			at    uint64
			spoil func(*block.Block) *block.Block
			want  string
		}{
			{1, func(b *block.Block) *block.Block { b.Previous[0]++; return b }, "block 2 does not follow"},
			{3, func(b *block.Block) *block.Block { b.Previous[0]++; return b }, "block 4 does not follow"},
			{1, func(b *block.Block) *block.Block { b.Height = 0; return b }, "it sent block 0"},
			{1, func(b *block.Block) *block.Block { b.Failed = nil; return b }, "whether they failed"},
			{1, func(b *block.Block) *block.Block { b.Txs[0] = nil; return b }, "a transaction that is not of"},
			{1, func(*block.Block) *block.Block { return nil }, "it sent none"},
		} {
			w.link.block = func(h uint64) (*block.Block, error) {
				b, err := w.Block(ctx, h)
				if h == height+bad.at {
					b = bad.spoil(b)
				}
				return b, err
			}
			wantError(w, alice.Sync(ctx), wallet.ErrBadBlock, bad.want)
			wantEqual(w, "the holdings", alice.holdings(), before)
			alice.wantNews("")
		}
		w.link.block = func(uint64) (*block.Block, error) { return nil, node.ErrNoBlock }
		wantError(w, alice.Sync(ctx), node.ErrNoBlock)

		w.link.block = nil
		alice.sync()
		alice.wantNews("received 2, received 2, received 2")
	})
}

func TestBadRepliesLeaveTheStoreAsItWas(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, newSQLite(t))
	var fault atomic.Pointer[http.HandlerFunc]
	server := httptest.NewServer(http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		if f := fault.Load(); f != nil && r.URL.Path == "/get-raw-block" {
			(*f)(out, r)
		} else {
			w.ServeHTTP(out, r)
		}
	}))
	defer server.Close()
	w.link.Node = must(node.Connect(ctx, server.URL, node.WithRetries(0)))
	alice := w.party("alice").fund(gold, 1)
	w.Grant(alice.address().Program, 2, gold)
	w.Mine(20)

	for want, f := range map[error]http.HandlerFunc{
		node.ErrBadReply: func(out http.ResponseWriter, _ *http.Request) { fmt.Fprint(out, "<html>Sign in</html>") },
		node.ErrUnavailable: func(out http.ResponseWriter, _ *http.Request) {
			out.Header().Set("Content-Length", "1000")
			fmt.Fprint(out, `{"status":"success","data":{"raw_block":"03`)
		},
		context.DeadlineExceeded: func(_ http.ResponseWriter, r *http.Request) {
			must(io.ReadAll(r.Body))
			<-r.Context().Done()
		},
	} {
		fault.Store(&f)
		patience := time.Minute
		if want == context.DeadlineExceeded { //nolint:errorlint // It is the key of the table.
			patience = 50 * time.Millisecond
		}
		limited, cancel := context.WithTimeout(ctx, patience)
		wantError(t, alice.Sync(limited), want)
		cancel()
		wantEqual(t, "the height", must(alice.Height(ctx)), 1)
		alice.wantNews("")
	}
	fault.Store(nil)
	alice.sync()
	alice.wantNews("received 2")

	server.Close()
	wantError(t, alice.Sync(ctx), node.ErrUnavailable)
	wantEqual(t, "the balance without a node", alice.balance(gold).Spendable, 3)
}

// onMainnet makes a node claim to be on the main network.
type onMainnet struct{ node.Node }

func (n onMainnet) Network() (bvm.Version, address.Network) {
	v, _ := n.Node.Network()
	return v, address.Mainnet
}

func TestNodeThatIsCatchingUpUndoesNothing(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, database{})
	w.link.Node = onMainnet{w.Node}
	alice := w.party("alice").fund(gold, 1).fund(gold, 2)
	w.Rewind(2)
	wantError(t, alice.Sync(ctx), wallet.ErrNodeBehind, "its best height is 0, and the wallet's is 2")
	alice.wantNews("")

	w.mine(alice)
	alice.wantNews("undone received 2, undone received 1")
}

func TestChainWithAnotherFirstBlockIsRefused(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, database{})
	alice := w.party("alice").fund(gold, 1)
	w.link.Node = recording{w.chain, vectors.Blocks(t, w.chain)}
	wantError(t, alice.Sync(ctx), wallet.ErrMismatch, "another first block")
	alice.wantNews("")
}

func TestSyncFetchesAheadAndReportsProgress(t *testing.T) {
	w := newWorld(t, bvm.Bytom2, database{})
	var reached []uint64
	var alice *party
	alice = w.party("alice", wallet.WithProgress(func(height, best uint64) {
		wantEqual(t, "the best height", best, 600)
		wantEqual(t, "the stored height", must(alice.Height(ctx)), height)
		reached = append(reached, height)
	}))
	w.Mine(600)
	askedAhead := make(chan struct{})
	w.link.block = func(height uint64) (*block.Block, error) {
		switch height {
		case 0:
			select {
			case <-askedAhead:
			case <-time.After(time.Minute):
				t.Error("no block is fetched ahead")
			}
		case 3:
			close(askedAhead)
		}
		return w.Block(ctx, height)
	}
	alice.sync()
	if len(reached) < 3 || !slices.IsSorted(reached) || reached[len(reached)-1] != 600 {
		t.Errorf("the heights reported are %v", reached)
	}
}

func TestSyncEndsOnAChainThatNeverStandsStill(t *testing.T) {
	w := newWorld(t, bvm.Bytom2, database{})
	alice := w.party("alice")
	w.link.height = func() (uint64, error) { w.Mine(1); return w.Height(ctx) }
	alice.sync()

	w.link.height = func() (uint64, error) { w.Mine(2); return w.Height(ctx) }
	var flips sync.Mutex
	w.link.block = func(height uint64) (*block.Block, error) {
		flips.Lock()
		defer flips.Unlock()
		w.Rewind(2)
		w.Mine(2)
		return w.Block(ctx, height)
	}
	wantError(t, alice.Sync(ctx), wallet.ErrBadBlock)
}

func TestRewardsMatureAndVotesAreNotSpendable(t *testing.T) {
	onEachChain(t, func(w *world) {
		alice := w.party("alice")
		program, want := alice.address().Program, wallet.Balance{Immature: 5 * oneBTM}
		outputs := []tx.Output{{Asset: btm, Amount: want.Immature, Program: program}, {Asset: btm, Program: program}}
		maturity, vote := 100, &tx.Tx{Chain: w.chain}
		if w.chain == bvm.Bytom2 {
			maturity, want.Voted = 10, 2*oneBTM
			vote.Outputs = []tx.Output{{Asset: btm, Amount: want.Voted, Program: program, Vote: make([]byte, 64)}}
		}
		w.link.block = func(height uint64) (*block.Block, error) {
			b, err := w.Block(ctx, height)
			if height == 1 {
				b.Txs[0].Outputs, b.Txs, b.Failed = outputs, append(b.Txs, vote), append(b.Failed, false)
			}
			return b, err
		}
		w.Mine(maturity)
		alice.sync()
		wantEqual(w, "the balance", alice.balance(btm), want)
		wantEqual(w, "the shortage", wantErrorAs[*wallet.ShortageError](w, alice.refusal(wallet.Pay(elsewhere, 1, btm))).Balance, want)

		w.mine(alice)
		want.Spendable, want.Immature = want.Immature, 0
		wantEqual(w, "the balance", alice.balance(btm), want)
		_ = wantErrorAs[*wallet.ShortageError](w, alice.refusal(wallet.Pay(elsewhere, 6*oneBTM, btm)))
		alice.signed(wallet.Pay(elsewhere, 4*oneBTM, btm))
	})
}

func TestEventsComeInPagesAndTheLoopMayUseTheWallet(t *testing.T) {
	onEachStore(t, func(t *testing.T, db database) {
		alice := newWorld(t, bvm.Bytom1, db).party("alice").fund(gold, slices.Repeat([]uint64{1}, 600)...)
		for _, after := range []uint64{0, 88, 599, 600, 1 << 63, 1<<64 - 1} {
			next := after + 1
			for e, err := range alice.Events(ctx, after) {
				wantEqual(t, "the number", must(e, err).Number, next)
				if next++; next%200 == 0 {
					alice.address()
				}
			}
			wantEqual(t, "the last number", next-1, max(after, 600))
		}
		cancelled, cancel := context.WithCancel(ctx)
		cancel()
		var failure error
		for _, failure = range alice.Events(cancelled, 0) { // Only the last error matters.
		}
		wantError(t, failure, context.Canceled)
	})
}
