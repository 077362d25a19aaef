package balance

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// Cheapest returns the transaction with the smallest fee that price accepts,
// and that fee. Price is usually [tx.Tx.MinFee] at a height, so the inputs, also
// those from Fund, need witnesses of their final size. Its error is returned as it is.
//
// BTM that is too little to pay for its own change output goes into the fee.
func Cheapest(r Request, price func(*tx.Tx) (uint64, error)) (*tx.Tx, uint64, error) {
	b, err := newBuilder(r)
	if err != nil {
		return nil, 0, err
	}
	try := func(fee uint64) (t *tx.Tx, needed uint64, err error) {
		if t, err = b.build(fee); err == nil {
			needed, err = price(t)
		}
		return t, needed, err
	}

	// A higher fee can need another input, which raises the fee again. The fee
	// only ever rises, and price fails above the chain's most gas, so this ends.
	for fee := uint64(1); ; {
		t, needed, err := try(fee)
		if err != nil || needed <= fee {
			return t, fee, err
		}
		if all := b.mostFee(); fee < all && all < needed {
			// Without the change output, the BTM at hand may still be enough.
			fee = all
		} else {
			fee = needed
		}
	}
}

// mostFee returns the highest fee that needs no further input, or 0 if there is a sponsor.
func (b *builder) mostFee() uint64 {
	left := b.totals.of(bvm.BTM())
	if b.Sponsor != nil || !left.IsUint64() {
		return 0
	}
	return left.Uint64() - uint64(b.emptyIndexes())
}
