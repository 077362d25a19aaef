package wallet_test

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

// An endlessChain goes on from a simulated chain with blocks that all hold the
// same transactions. It decodes each from its bytes, as a client does.
type endlessChain struct {
	node.Node
	last *block.Block // of the simulated chain
	best uint64
	raw  []byte
}

// extend makes the world's chain an endless one, whose blocks have that many transactions of strangers.
func (w *world) extend(txs int) *endlessChain {
	random := func(size int) []byte {
		data := make([]byte, size)
		rand.Read(data)
		return data
	}
	// The header has a version, a height, the previous hash, a time, two roots, a nonce and a difficulty.
	raw := slices.Concat([]byte{3, 1, 1}, random(32), []byte{1, 64}, random(64), []byte{1, 1})
	raw = binary.AppendUvarint(raw, uint64(txs))
	for range txs {
		// This has the shape and the size, about 910 bytes, of the wrapped spend in package tx's benchmarks.
		t := tx.Tx{Chain: bvm.Bytom1}
		for i := range 3 {
			program, witness := must(address.P2WPKH(random(32))), [][]byte{random(64), random(32)}
			if i == 0 {
				witness = [][]byte{random(64), nil, random(150)}
				program = address.P2WSH(witness[2])
			}
			t.Inputs = append(t.Inputs, tx.Input{Source: [32]byte(random(32)), Asset: btm, Amount: oneBTM, Program: program, Witness: witness})
			t.Outputs = append(t.Outputs, tx.Output{Asset: btm, Amount: oneBTM, Program: must(address.P2WPKH(random(32)))})
		}
		raw = append(raw, t.Encode()...)
	}
	c := &endlessChain{Node: w.Node, last: must(w.Block(ctx, w.best())), best: w.best(), raw: raw}
	w.link.Node = c
	return c
}

func (c *endlessChain) Height(context.Context) (uint64, error) { return c.best, nil }

func (c *endlessChain) hashAt(height uint64) (hash [32]byte) {
	if height == c.last.Height {
		return c.last.Hash
	}
	binary.BigEndian.PutUint64(hash[:], height)
	return hash
}

func (c *endlessChain) Block(ctx context.Context, height uint64) (*block.Block, error) {
	if height <= c.last.Height {
		return c.Node.Block(ctx, height)
	}
	b := must(block.Decode(bvm.Bytom1, c.raw))
	b.Height, b.Hash, b.Previous = height, c.hashAt(height), c.hashAt(height-1)
	return b, nil
}

// onEachLocalStore runs a benchmark in memory and in SQLite.
func onEachLocalStore(b *testing.B, run func(*testing.B, *world)) {
	b.Run("memory", func(b *testing.B) { run(b, newWorld(b, bvm.Bytom1, database{})) })
	b.Run("SQLite", func(b *testing.B) { run(b, newWorld(b, bvm.Bytom1, newSQLite(b))) })
}

// BenchmarkSyncOthers reports the time for each transaction, with 100,000 addresses and 1,000 templates.
func BenchmarkSyncOthers(b *testing.B) {
	onEachLocalStore(b, func(b *testing.B, w *world) {
		const blocks, txs = 40, 200
		var source strings.Builder
		for i := range 1000 {
			fmt.Fprintf(&source, "contract C%d(d: Integer) locks v { clause c() { verify above(d + %d) unlock v } }\n", i, i)
		}
		w.compile(source.String())
		alice := w.party("alice", wallet.WithGapLimit(50_000)).fund(btm, oneBTM)
		chain := w.extend(txs)
		for b.Loop() {
			chain.best += blocks
			alice.sync()
		}
		b.ReportMetric(float64(b.Elapsed())/float64(b.N*blocks*txs)/float64(vectors.V()), "V")
	})
}

// BenchmarkSyncBlocks syncs a new wallet. Every block pays it, and has 20 other transactions.
func BenchmarkSyncBlocks(b *testing.B) {
	for _, blocks := range []int{300, 3000} {
		b.Run(fmt.Sprint(blocks), func(b *testing.B) {
			w := newWorld(b, bvm.Bytom1, database{})
			alice := w.party("alice", wallet.WithGapLimit(1))
			chain := w.extend(20)
			chain.best = uint64(blocks)
			w.link.block = paying(chain, alice.program(false, 1))
			for b.Loop() {
				alice.restored()
			}
		})
	}
}

// paying makes the first transaction of each block pay a new output to a program.
func paying(chain *endlessChain, program []byte) func(uint64) (*block.Block, error) {
	return func(height uint64) (*block.Block, error) {
		b, err := chain.Block(ctx, height)
		if height > chain.last.Height {
			b.Txs[0].Inputs[0].Source, b.Txs[0].Outputs[0].Program = b.Hash, bytes.Clone(program)
		}
		return b, err
	}
}

func amounts(count int) (list []uint64) {
	for i := range uint64(count) {
		list = append(list, oneBTM+i)
	}
	return list
}

// BenchmarkSyncHolding syncs 100 such blocks at a time into a wallet that holds many outputs.
func BenchmarkSyncHolding(b *testing.B) {
	for _, held := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(held), func(b *testing.B) {
			w := newWorld(b, bvm.Bytom1, database{})
			alice := w.party("alice").fund(btm, amounts(held)...)
			chain := w.extend(20)
			w.link.block = paying(chain, alice.program(false, 1))
			for b.Loop() {
				chain.best += 100
				alice.sync()
				// Undoing the blocks keeps the number of outputs as it was.
				b.StopTimer()
				chain.best -= 100
				alice.sync()
				b.StartTimer()
			}
		})
	}
}

// BenchmarkBuild builds and releases a transaction, in a wallet of 100,000 coins.
func BenchmarkBuild(b *testing.B) {
	onEachLocalStore(b, func(b *testing.B, w *world) {
		templates := exampleTemplates(w)
		w.templates = templates
		alice := w.party("alice").fund(btm, amounts(50_000)...).fund(silver, amounts(50_000)...)
		instance := func(name string) *equity.Instance {
			t := templates.Lookup(name)
			return instantiate(t, exampleArguments(t.Params, "", alice, alice))
		}
		for _, c := range []struct {
			name   string
			action wallet.Action
		}{
			{"pay", wallet.Pay(elsewhere, 3*oneBTM, silver)},
			{"spend", wallet.Spend(alice.granted(instance("TradeOffer"), 100, gold), "buy", nil)},
			{"successor", wallet.Spend(alice.granted(instance("PartialOrder"), 100, gold), "buy", equity.Args{"units": 7})},
			{"lock", wallet.Lock(instance("AtomicSwap"), oneBTM, btm)},
		} {
			b.Run(c.name, func(b *testing.B) {
				for b.Loop() {
					alice.wantBuilt(c.action)
				}
				vectors.ReportV(b)
			})
		}
	})
}
