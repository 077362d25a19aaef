package cosign

import (
	"math/big"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// Fee returns the BTM that the inputs hold and the outputs do not take. It is 0
// for a transaction whose BTM does not add up.
func Fee(t *tx.Tx) uint64 {
	var fee, amount big.Int
	for _, in := range t.Inputs {
		if in.Kind != tx.Issuance && in.Asset == bvm.BTM() {
			fee.Add(&fee, amount.SetUint64(in.Amount))
		}
	}
	for _, out := range t.Outputs {
		if out.Asset == bvm.BTM() {
			fee.Sub(&fee, amount.SetUint64(out.Amount))
		}
	}
	if !fee.IsUint64() {
		return 0
	}
	return fee.Uint64()
}
