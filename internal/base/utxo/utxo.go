// Package utxo says whether nodes take a transaction, and which outputs it spends
// and creates. The simulated node, the test ledger and the wallet all ask here.
package utxo

import (
	"bytes"
	"iter"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
)

// Check returns nil if nodes relay t, and it is valid at each of the heights.
// Otherwise the error is a *tx.Error. A transaction that is sent to a node must
// be valid at the best height and at the next.
func Check(t *tx.Tx, heights ...uint64) error {
	for _, height := range heights {
		if _, err := t.Validate(height); err != nil {
			return err
		}
	}
	return t.CheckRelay()
}

// Missing returns the first input whose output is not available, or -1.
func Missing(t *tx.Tx, available func(id [32]byte) bool) int {
	for i, id := range Spent(t, false) {
		if !available(id) {
			return i
		}
	}
	return -1
}

// Moves reports whether a mined transaction moves an asset. One that is mined as
// failed moves only BTM.
func Moves(asset [32]byte, failed bool) bool { return !failed || asset == bvm.BTM() }

// Spent yields the index of each input that uses up an output when t is mined,
// and that output's id.
func Spent(t *tx.Tx, failed bool) iter.Seq2[int, [32]byte] {
	return func(yield func(int, [32]byte) bool) {
		for i := range t.Inputs {
			in := &t.Inputs[i]
			if (in.Kind == tx.Spend || in.Kind == tx.Veto) && Moves(in.Asset, failed) && !yield(i, in.OutputID(t.Chain)) {
				return
			}
		}
	}
}

// Creates reports whether an output can be spent once its transaction is mined.
// Unlike [Created], it hashes nothing.
func Creates(out *tx.Output, failed bool) bool {
	return out.Amount > 0 && Moves(out.Asset, failed) && !out.ToVM().IsRetirement()
}

// Created yields the index of each output that can be spent once t is mined, and
// the input that spends it. For a vote output that is a veto.
func Created(t *tx.Tx, failed bool) iter.Seq2[int, tx.Input] {
	return func(yield func(int, tx.Input) bool) {
		var source *[32]byte
		for i := range t.Outputs {
			out := &t.Outputs[i]
			if !Creates(out, failed) {
				continue
			}
			if source == nil {
				// All outputs have the same source, which is slow to work out.
				first, _ := t.Spend(i) // It fails only for a retirement.
				source = &first.Source
			}
			if !yield(i, spend(out, *source, i)) {
				return
			}
		}
	}
}

func spend(out *tx.Output, source [32]byte, position int) tx.Input {
	in := tx.Input{
		Asset: out.Asset, Amount: out.Amount, Program: bytes.Clone(out.Program),
		Source: source, Position: uint64(position),
	}
	for _, item := range out.State {
		in.State = append(in.State, bytes.Clone(item))
	}
	if out.Vote != nil {
		in.Kind, in.Vote = tx.Veto, bytes.Clone(out.Vote)
	}
	return in
}

// MatureAt returns the height of the first block that can spend the outputs of t,
// which was mined at that height. Only a coinbase's outputs have to wait.
func MatureAt(t *tx.Tx, height uint64) uint64 {
	if len(t.Inputs) > 0 && t.Inputs[0].Kind == tx.Coinbase {
		return height + chain.Of(t.Chain).CoinbaseMaturity
	}
	return height
}
