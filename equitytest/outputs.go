package equitytest

import (
	"bytes"
	"encoding/binary"
	"fmt"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/utxo"
)

// An Output is an output of an accepted transaction.
type Output struct {
	Amount  uint64
	Asset   Asset
	Program []byte
	// Instance is the contract that holds the value, or nil.
	Instance *equity.Instance

	spend tx.Input
	purse *purse // of the key that holds the value, or nil
	place int    // in purse.coins
}

type purseID struct {
	key   string
	asset Asset
}

// A purse is a key's unspent outputs of one asset.
type purse struct {
	coins []*Output
	total uint64
}

func (p *purse) add(o *Output) {
	o.purse, o.place = p, len(p.coins)
	p.coins, p.total = append(p.coins, o), p.total+o.Amount
}

func (p *purse) remove(o *Output) {
	last := p.coins[len(p.coins)-1]
	p.coins[o.place], last.place = last, o.place
	p.coins, p.total = p.coins[:len(p.coins)-1], p.total-o.Amount
}

func (l *Ledger) serial() []byte { return binary.LittleEndian.AppendUint64(nil, l.accepted) }

// minted returns BTM from nowhere, for the next transaction only.
func (l *Ledger) minted(amount uint64) tx.Input {
	in := tx.Input{Asset: bvm.BTM(), Amount: amount, Program: anyone()}
	copy(in.Source[:], l.serial())
	return in
}

// fullFee buys all the gas that a transaction can have.
func (l *Ledger) fullFee() uint64 { return uint64(l.chain.MaxGas()) * tx.GasPrice }

// checkInputs is the part of validation that needs the ledger.
func (l *Ledger) checkInputs(t *tx.Tx) error {
	for i, id := range utxo.Spent(t, false) {
		in := &t.Inputs[i]
		mint := l.minted(in.Amount)
		isMinted := in.Source == mint.Source && in.Asset == mint.Asset && bytes.Equal(in.Program, mint.Program)
		if !isMinted && l.unspent[id] == nil {
			return &tx.Error{Input: i, Output: -1, Err: fmt.Errorf("%w: its output is spent already, or never existed", tx.ErrDoubleSpend)}
		}
	}
	return nil
}

// apply takes in a valid transaction, and returns its outputs.
func (l *Ledger) apply(t *tx.Tx) []*Output {
	l.accepted++
	for _, id := range utxo.Spent(t, false) {
		if spent := l.unspent[id]; spent != nil && spent.purse != nil {
			spent.purse.remove(spent)
		}
		delete(l.unspent, id)
	}
	outputs := make([]*Output, len(t.Outputs))
	for i, out := range t.Outputs {
		outputs[i] = &Output{Amount: out.Amount, Asset: out.Asset, Program: bytes.Clone(out.Program)}
	}
	for i, spend := range utxo.Created(t, false) {
		o := outputs[i]
		o.spend = spend
		l.unspent[o.spend.OutputID(l.chain)] = o
		if key := l.keys[string(o.Program)]; key != nil {
			id := purseID{key.name, o.Asset}
			if l.purses[id] == nil {
				l.purses[id] = new(purse)
			}
			l.purses[id].add(o)
		}
	}
	return outputs
}

func (l *Ledger) mustAccept(action string, t *tx.Tx) []*Output {
	l.tb.Helper()
	if err := utxo.Check(t, l.height); err != nil {
		l.tb.Fatalf("cannot %s: %v", action, err)
	}
	return l.apply(t)
}
