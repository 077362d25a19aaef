package simnode_test

import (
	"context"
	"errors"
	"math"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/simnode"
)

var anyone = []byte{byte(bvm.OpTrue)}

func eachChain(t *testing.T, test func(*testing.T, bvm.Version)) {
	for _, v := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		t.Run(v.String(), func(t *testing.T) { test(t, v) })
	}
}

func best(t *testing.T, n node.Node) *block.Block {
	t.Helper()
	height, heightErr := n.Height(t.Context())
	b, err := n.Block(t.Context(), height)
	if err := errors.Join(heightErr, err); err != nil {
		t.Fatal(err)
	}
	return b
}

// mine adds a block, and returns the ids of its transactions but for the coinbase.
func mine(t *testing.T, n *simnode.Node) (ids [][32]byte) {
	t.Helper()
	n.Mine(1)
	for _, x := range best(t, n).Txs[1:] {
		ids = append(ids, x.ID())
	}
	return ids
}

func wantMined(t *testing.T, n *simnode.Node, txs ...*tx.Tx) {
	t.Helper()
	if got := mine(t, n); !slices.EqualFunc(got, txs, func(id [32]byte, x *tx.Tx) bool { return id == x.ID() }) {
		t.Fatalf("mined %x, want %d transactions", got, len(txs))
	}
}

func wantSubmit(t *testing.T, n node.Node, x *tx.Tx, want error) {
	t.Helper()
	if err := n.Submit(t.Context(), x); !errors.Is(err, want) {
		t.Fatalf("Submit gives %v, want %v", err, want)
	}
}

// fund mines a grant of 100 BTM to a program, and returns its transaction.
func fund(t *testing.T, n *simnode.Node, program []byte) *tx.Tx {
	n.Grant(program, 10_000_000_000, bvm.BTM())
	n.Mine(1)
	return best(t, n).Txs[1]
}

// child spends the first output of parent, with a fee that buys all the gas.
func child(t *testing.T, parent *tx.Tx) *tx.Tx {
	in, err := parent.Spend(0)
	if err != nil {
		t.Fatal(err)
	}
	out := tx.Output{Asset: in.Asset, Amount: in.Amount - 60_000_000, Program: anyone}
	return &tx.Tx{Chain: parent.Chain, Inputs: []tx.Input{in}, Outputs: []tx.Output{out}}
}

func TestBlocksFormAChainInProcessAndOverHTTP(t *testing.T) {
	eachChain(t, func(t *testing.T, v bvm.Version) {
		n := simnode.New(v)
		server := httptest.NewServer(n)
		defer server.Close()
		client, err := node.Connect(t.Context(), server.URL)
		if err != nil {
			t.Fatal(err)
		}
		for _, view := range []node.Node{n, client} {
			if got, network := view.Network(); got != v || network != address.Solonet {
				t.Errorf("the node is on %v, %v", got, network)
			}
			x := child(t, fund(t, n, anyone))
			before := best(t, view)
			wantSubmit(t, view, x, nil)
			for _, want := range []bool{true, false} {
				if pooled, err := view.(node.Pool).InPool(t.Context(), x.ID()); pooled != want || err != nil {
					t.Errorf("InPool = %v, %v", pooled, err)
				}
				if want {
					wantMined(t, n, x)
				}
			}
			b := best(t, view)
			if b.Previous != before.Hash || b.Height != before.Height+1 || b.Time.Sub(before.Time) != time.Minute || b.CheckRoot() != nil {
				t.Errorf("%+v does not follow %+v", b, before)
			}
			wantSubmit(t, view, x, node.ErrUnknownInput)
			wantSubmit(t, view, nil, node.ErrRefused)
			wantSubmit(t, view, &tx.Tx{Chain: 1 - v}, node.ErrRefused)
			if _, err := view.Block(t.Context(), b.Height+1); !errors.Is(err, node.ErrNoBlock) {
				t.Errorf("a block above the best: %v", err)
			}
		}
	})
}

func TestRewindUndoesBlocksExactly(t *testing.T) {
	eachChain(t, func(t *testing.T, v bvm.Version) {
		n := simnode.New(v)
		first := child(t, fund(t, n, anyone))
		second := child(t, first)
		wantSubmit(t, n, first, nil)
		wantSubmit(t, n, second, nil)
		wantMined(t, n, first, second)
		n.Rewind(1)
		wantMined(t, n)
		empty := best(t, n)
		n.Rewind(1)
		if n.Mine(1); best(t, n).Hash == empty.Hash {
			t.Error("a block that replaces another has its hash")
		}

		wantSubmit(t, n, second, node.ErrUnknownInput)
		wantSubmit(t, n, first, nil)
		wantMined(t, n, first, second)
		if n.Rewind(100); best(t, n).Height != 0 {
			t.Error("Rewind does not stop at block 0")
		}
		wantSubmit(t, n, first, node.ErrUnknownInput)
	})
}

func TestOrphansAreKeptForTenMinutes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := simnode.New(bvm.Bytom2)
		first := child(t, fund(t, n, anyone))
		second := child(t, first)
		third := child(t, second)
		wantSubmit(t, n, child(t, third), node.ErrUnknownInput)
		time.Sleep(2 * time.Minute)
		wantSubmit(t, n, third, node.ErrUnknownInput)
		wantSubmit(t, n, second, node.ErrUnknownInput)
		wantMined(t, n)
		time.Sleep(9 * time.Minute)
		wantSubmit(t, n, first, nil)
		wantMined(t, n, first, second, third)
	})
}

func TestACoinbaseMustMature(t *testing.T) {
	eachChain(t, func(t *testing.T, v bvm.Version) {
		n := simnode.New(v)
		x := child(t, best(t, n).Txs[0])
		n.Mine(int(chain.Of(v).CoinbaseMaturity) - 2)
		wantSubmit(t, n, x, nil)
		wantMined(t, n)
		wantSubmit(t, n, x, nil)
		wantMined(t, n, x)
	})
}

func TestASpoiledWitnessMovesOnlyBTMOnBytom1(t *testing.T) {
	n, gold := simnode.New(bvm.Bytom1), [32]byte{1}
	honest := child(t, fund(t, n, anyone))
	n.Grant([]byte{byte(bvm.OpNop)}, 5, gold)
	n.Mine(1)
	goods, _ := best(t, n).Txs[1].Spend(0)
	honest.Inputs = append(honest.Inputs, goods)
	honest.Outputs = append(honest.Outputs, tx.Output{Asset: gold, Amount: 5, Program: anyone})
	wantSubmit(t, n, honest, nil) // This copy lacks the witness.
	honest.Inputs[1].Witness = [][]byte{{1}}
	wantSubmit(t, n, honest, nil)
	if wantMined(t, n, honest); !best(t, n).Failed[1] {
		t.Fatal("the transaction is not marked as failed")
	}

	again := child(t, honest)
	again.Inputs, again.Outputs = append(again.Inputs, honest.Inputs[1]), append(again.Outputs, honest.Outputs[1])
	wantSubmit(t, n, again, nil)
	wantMined(t, n, again)
}

func TestABlockHoldsLimitedGas(t *testing.T) {
	n := simnode.New(bvm.Bytom2)
	x := fund(t, n, anyone)
	for range 41 {
		x = child(t, x)
		x.Outputs = append(x.Outputs, tx.Output{Asset: bvm.BTM(), Amount: 1, Program: make([]byte, 249_000)})
		wantSubmit(t, n, x, nil)
	}
	if got := len(mine(t, n)); got != 40 {
		t.Errorf("the block has %d transactions of about 249,000 gas", got)
	}
	wantMined(t, n, x)
}

func TestAGrantOfAnyAmountArrivesWhole(t *testing.T) {
	for _, amount := range []uint64{0, 1, math.MaxUint64} {
		n, sum := simnode.New(bvm.Bytom1), uint64(0)
		n.Grant(nil, amount, [32]byte{})
		n.Mine(1)
		for _, x := range best(t, n).Txs[1:] {
			sum += x.Outputs[0].Amount
		}
		if sum != amount {
			t.Errorf("%d of %d arrived", sum, amount)
		}
	}
}

func TestAnUnknownChainAndAnEndedContextAreErrors(t *testing.T) {
	if _, err := simnode.New(7).Height(t.Context()); err == nil {
		t.Error("an unknown chain has a height")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := simnode.New(bvm.Bytom1).Block(ctx, 0); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func TestConcurrentCallersLoseNothing(t *testing.T) {
	n := simnode.New(bvm.Bytom1)
	var spends []*tx.Tx
	for range 16 {
		spends = append(spends, child(t, fund(t, n, anyone)))
	}
	var wg sync.WaitGroup
	for _, x := range spends {
		wg.Go(func() {
			if err := n.Submit(t.Context(), x); err != nil {
				t.Error(err)
			}
			n.Mine(1)
		})
	}
	wg.Wait()
	for _, x := range spends {
		wantSubmit(t, n, x, node.ErrUnknownInput)
	}
}
