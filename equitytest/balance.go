package equitytest

import (
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/balance"
)

// balanced completes a transaction. The payer brings what is lacking and gets
// what is left over, and the ledger pays the fee.
func (l *Ledger) balanced(r balance.Request, payer *Key, fee uint64) *tx.Tx {
	l.tb.Helper()
	r.Chain, r.Change, r.Sponsor = l.chain, payer.program, l.minted
	r.Fund = func(asset Asset, amount uint64) ([]tx.Input, error) { return l.withdraw(payer, asset, amount) }
	t, err := balance.WithFee(r, fee)
	if err != nil {
		l.tb.Fatal(err)
	}
	return t
}

// withdraw returns enough of the payer's outputs to cover an amount.
func (l *Ledger) withdraw(payer *Key, asset Asset, amount uint64) (inputs []tx.Input, err error) {
	if p := l.purses[purseID{payer.name, asset}]; p != nil {
		short := amount
		for _, coin := range slices.Backward(p.coins) {
			if inputs = append(inputs, coin.spend); coin.Amount >= short {
				return inputs, nil
			}
			short -= coin.Amount
		}
	}
	return nil, fmt.Errorf("%s must pay %d of %s, but holds %d", payer, amount, l.assetName(asset), l.Balance(payer, asset))
}

// moveInputs puts the first inputs at those rising positions, with a unit of the
// ledger's BTM at each position in between.
func (l *Ledger) moveInputs(t *tx.Tx, positions []int) {
	moved := 0
	for _, position := range positions {
		for ; moved < position; moved++ {
			filler := l.minted(1)
			filler.Position = uint64(moved) + 1
			t.Inputs = slices.Insert(t.Inputs, moved, filler)
		}
		moved++
	}
}

// signKeyInputs signs the inputs that named keys hold, unless they have a witness.
func (l *Ledger) signKeyInputs(t *tx.Tx) {
	l.tb.Helper()
	for i, in := range t.Inputs {
		if key := l.keys[string(in.Program)]; key != nil && in.Witness == nil {
			if err := t.SignInput(i, key.signer); err != nil {
				l.tb.Fatal(err)
			}
		}
	}
}
