package equitytest

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm/tx"
)

// isGap reports whether an output only keeps an index free, as for an unlock.
func isGap(o tx.Output) bool { return o.Program == nil && o.Amount == 0 && o.Asset == Asset{} }

// settle balances a transaction. The payer brings what is lacking and gets what
// is left over, first in the gaps among the outputs. The ledger adds the fee.
func (l *Ledger) settle(t *tx.Tx, payer *Key, fee uint64) {
	l.tb.Helper()
	var change []tx.Output
	for _, net := range netAmounts(t) {
		if net.amount.Sign() < 0 {
			t.Inputs = append(t.Inputs, l.withdraw(payer, net)...)
		}
		if net.amount.Sign() > 0 {
			change = append(change, tx.Output{Asset: net.asset, Amount: net.amount.Uint64(), Program: payer.Program()})
		}
	}
	for i, o := range t.Outputs {
		if isGap(o) && len(change) > 0 {
			t.Outputs[i], change = change[0], change[1:]
		} else if isGap(o) {
			t.Outputs[i] = tx.Output{Asset: BTM(), Amount: 1, Program: anyone()}
			fee++
		}
	}
	t.Inputs, t.Outputs = append(t.Inputs, l.minted(fee)), append(t.Outputs, change...)
}

// A net is what the inputs hold of an asset, less what the outputs take.
type net struct {
	asset  Asset
	amount *big.Int
}

// netAmounts lists the assets in the order in which the transaction mentions them.
func netAmounts(t *tx.Tx) (nets []net) {
	of := func(asset Asset) *big.Int {
		i := slices.IndexFunc(nets, func(n net) bool { return n.asset == asset })
		if i < 0 {
			i, nets = len(nets), append(nets, net{asset, new(big.Int)})
		}
		return nets[i].amount
	}
	for _, in := range t.Inputs {
		n := of(in.Asset)
		n.Add(n, new(big.Int).SetUint64(in.Amount))
	}
	for _, out := range t.Outputs {
		n := of(out.Asset)
		n.Sub(n, new(big.Int).SetUint64(out.Amount))
	}
	return nets
}

// withdraw returns enough of the payer's outputs to cover a shortfall, and adds them to it.
func (l *Ledger) withdraw(payer *Key, short net) (inputs []tx.Input) {
	l.tb.Helper()
	needed := new(big.Int).Neg(short.amount)
	if p := l.purses[purseID{payer.name, short.asset}]; p != nil {
		for _, coin := range slices.Backward(p.coins) {
			inputs = append(inputs, coin.spend)
			if short.amount.Add(short.amount, new(big.Int).SetUint64(coin.Amount)).Sign() >= 0 {
				return inputs
			}
		}
	}
	l.tb.Fatalf("%s must pay %d of %s, but holds %d", payer, needed, l.assetName(short.asset), l.Balance(payer, short.asset))
	return nil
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
