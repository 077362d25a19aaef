package simnode

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/utxo"
)

const (
	blockGas    = 10_000_000
	blockReward = 41_250_000_000
)

// A storedBlock is a block of the chain. It never changes once it is there.
type storedBlock struct {
	raw    []byte
	hash   id
	failed []bool

	// These are what Rewind undoes.
	spent   map[id]uint64
	created []id
}

// Grant pays an amount of an asset from nowhere to a program. The payment is in
// the next block, and can be spent at once, unlike a coinbase. No rule is applied
// to it. An amount too large for one output arrives in several.
func (n *Node) Grant(program []byte, amount uint64, asset [32]byte) {
	n.mu.Lock()
	defer n.mu.Unlock()
	for amount > 0 {
		part := min(amount, math.MaxInt64)
		amount -= part
		in := tx.Input{Asset: asset, Amount: part, Program: anyoneCanSpend()}
		copy(in.Source[:], n.nextSerial())
		out := tx.Output{Asset: asset, Amount: part, Program: bytes.Clone(program)}
		n.grants = append(n.grants, &tx.Tx{Chain: n.chain, Inputs: []tx.Input{in}, Outputs: []tx.Output{out}})
	}
}

// Mine adds that many blocks. Each takes what it can from the pool, in the order of
// arrival, and silently drops a transaction that is no longer valid.
func (n *Node) Mine(blocks int) {
	if !n.chain.Valid() {
		return
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	for range blocks {
		n.mineBlock()
	}
}

// Rewind drops the last blocks, as a reorganisation does, but never block 0. Their
// transactions and grants are gone: they do not return to the pool.
func (n *Node) Rewind(blocks int) {
	n.mu.Lock()
	defer n.mu.Unlock()
	for ; blocks > 0 && len(n.blocks) > 1; blocks-- {
		last := len(n.blocks) - 1
		// An output that the block both created and spent must end up absent.
		for output, matureAt := range n.blocks[last].spent {
			n.unspent[output] = matureAt
		}
		for _, output := range n.blocks[last].created {
			delete(n.unspent, output)
		}
		n.blocks = n.blocks[:last]
	}
}

func (n *Node) mineBlock() {
	height := n.nextHeight()
	b := &storedBlock{spent: map[id]uint64{}}
	txs := append([]*tx.Tx{n.coinbase()}, n.grants...)
	for _, t := range txs {
		n.apply(b, t, false)
	}
	n.grants = nil

	spendable := func(output id) bool {
		matureAt, exists := n.unspent[output]
		return exists && matureAt <= height
	}
	queue, gasLeft := n.pool.queue, int64(blockGas)
	for ; len(queue) > 0; queue = queue[1:] {
		t := queue[0].Tx
		gas, failed, err := validate(t, height)
		if err != nil || utxo.Missing(t, spendable) >= 0 {
			continue
		}
		if gasLeft -= gas; gasLeft < 0 {
			break
		}
		n.apply(b, t, failed)
		txs = append(txs, t)
	}
	n.pool.reset(queue)

	b.raw, b.hash = n.encodeBlock(txs)
	n.blocks = append(n.blocks, b)
}

// validate is [tx.Tx.Validate], except that it is no error to be mined as failed.
func validate(t *tx.Tx, height uint64) (gas int64, failed bool, err error) {
	gas, err = t.Validate(height)
	if refusal, ok := errors.AsType[*tx.Error](err); ok && refusal.Mined {
		// Validate does not say what a failure used, so count all that the fee buys.
		fee, _ := t.Fee()
		return min(int64(fee/tx.GasPrice), t.Chain.MaxGas()), true, nil
	}
	return gas, false, err
}

// apply spends and creates the outputs of t, which is the next transaction of b.
func (n *Node) apply(b *storedBlock, t *tx.Tx, failed bool) {
	b.failed = append(b.failed, failed)
	for _, output := range utxo.Spent(t, failed) {
		if matureAt, exists := n.unspent[output]; exists { // A grant's input does not.
			b.spent[output] = matureAt
			delete(n.unspent, output)
		}
	}
	for _, in := range utxo.Created(t, failed) {
		output := in.OutputID(n.chain)
		n.unspent[output] = utxo.MatureAt(t, n.nextHeight())
		b.created = append(b.created, output)
	}
}

// coinbase pays a fixed reward to the program that anyone can spend.
func (n *Node) coinbase() *tx.Tx {
	return &tx.Tx{
		Chain:   n.chain,
		Inputs:  []tx.Input{{Kind: tx.Coinbase, Arbitrary: n.nextSerial()}},
		Outputs: []tx.Output{{Asset: bvm.BTM(), Amount: blockReward, Program: anyoneCanSpend()}},
	}
}

func (n *Node) nextSerial() []byte {
	n.serial++
	return binary.LittleEndian.AppendUint64(nil, n.serial)
}

func anyoneCanSpend() []byte { return []byte{byte(bvm.OpTrue)} }
