// Package balance lays out a transaction's outputs and makes its amounts add
// up. The wallet, the test ledger and the audit all build with it.
package balance

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// A Request says what a transaction must do.
type Request struct {
	Chain     bvm.Version
	TimeRange uint64
	// Inputs come first in the transaction, in this order.
	Inputs []tx.Input
	// Demands are the outputs that contracts want at fixed indexes.
	Demands []Demand
	// Share lets the first demand for an index stand for all the others.
	// Without it, two demands for one index are a [*ConflictError].
	Share bool
	// Payments may stand at any index. They fill the gaps among the demands first.
	Payments []tx.Output
	// Change is the program that gets what is left of every asset.
	Change []byte
	// Fund returns further inputs that hold at least that amount of an asset. It
	// may be called again for the same asset, and must then return other inputs.
	Fund func(asset [32]byte, amount uint64) ([]tx.Input, error)
	// Sponsor, if it is set, keeps the fee apart from all other BTM. It returns
	// the last input, which holds exactly that amount.
	Sponsor func(amount uint64) tx.Input
}

// WithFee returns the transaction that pays exactly that fee.
//
// Indexes that nothing demands are filled with the payments and then the change.
// If some are still empty, the BTM change is split over them, or the sponsor
// pays itself one unit in each. No output that this adds has an amount of 0.
func WithFee(r Request, fee uint64) (*tx.Tx, error) {
	b, err := newBuilder(r)
	if err != nil {
		return nil, err
	}
	return b.build(fee)
}

// A builder keeps the inputs that were funded from one attempt to the next.
type builder struct {
	Request
	layout layout
	totals totals
}

func newBuilder(r Request) (*builder, error) {
	b := &builder{Request: r}
	b.Inputs = slices.Clone(r.Inputs)
	var err error
	if b.layout, err = newLayout(r); err != nil {
		return nil, err
	}
	for _, in := range b.Inputs {
		b.totals.add(in.Asset, in.Amount)
	}
	for _, out := range b.layout.arrange(r.Payments) {
		b.totals.subtract(out.Asset, out.Amount)
	}
	for _, asset := range b.totals.assets {
		// Without a sponsor, BTM is funded later, together with the fee.
		if asset != bvm.BTM() || b.Sponsor != nil {
			if err := b.fund(asset, new(big.Int)); err != nil {
				return nil, err
			}
		}
	}
	return b, nil
}

// fund adds inputs until at least that amount of an asset is left over.
func (b *builder) fund(asset [32]byte, leftOver *big.Int) error {
	short := new(big.Int).Sub(leftOver, b.totals.of(asset))
	if short.Sign() <= 0 {
		return nil
	}
	if !short.IsUint64() || b.Fund == nil {
		return fmt.Errorf("the outputs take %d more of asset %x than the inputs hold", short, asset)
	}
	inputs, err := b.Fund(asset, short.Uint64())
	if err != nil {
		return err
	}
	for _, in := range inputs {
		b.Inputs = append(b.Inputs, in)
		b.totals.add(in.Asset, in.Amount)
	}
	if b.totals.of(asset).Cmp(leftOver) < 0 {
		return fmt.Errorf("the inputs that were found hold less than %d of asset %x", short, asset)
	}
	return nil
}

func (b *builder) build(fee uint64) (*tx.Tx, error) {
	btm, empty := bvm.BTM(), b.emptyIndexes()
	charged := new(big.Int)
	if b.Sponsor == nil {
		charged.SetUint64(fee)
		if err := b.fund(btm, new(big.Int).Add(charged, big.NewInt(int64(empty)))); err != nil {
			return nil, err
		}
	}

	free := slices.Clone(b.Payments)
	for _, asset := range b.totals.assets {
		left, parts := b.totals.of(asset), 1
		if asset == btm && b.Sponsor == nil {
			left, parts = new(big.Int).Sub(left, charged), max(empty, 1)
		}
		if !left.IsInt64() {
			return nil, fmt.Errorf("the change of asset %x is 2^63 or more, which no output can hold", asset)
		}
		free = append(free, b.change(asset, left.Uint64(), parts)...)
	}

	t := &tx.Tx{Chain: b.Chain, TimeRange: b.TimeRange, Inputs: slices.Clone(b.Inputs)}
	if b.Sponsor != nil {
		sponsor := b.Sponsor(fee + uint64(empty))
		t.Inputs = append(t.Inputs, sponsor)
		free = append(free, slices.Repeat([]tx.Output{{Asset: btm, Amount: 1, Program: sponsor.Program}}, empty)...)
	}
	t.Outputs = b.layout.arrange(free)
	return t, nil
}

// emptyIndexes counts the indexes that are left for the BTM that pays the fee.
func (b *builder) emptyIndexes() int {
	empty := b.layout.gaps() - len(b.Payments)
	for _, asset := range b.totals.assets {
		if b.totals.of(asset).Sign() > 0 && (asset != bvm.BTM() || b.Sponsor != nil) {
			empty--
		}
	}
	return max(empty, 0)
}

// change splits an amount evenly, since outputs of one unit would cost more to
// spend than they hold.
func (b *builder) change(asset [32]byte, amount uint64, parts int) (outputs []tx.Output) {
	for ; amount > 0; parts-- {
		part := amount / uint64(parts)
		outputs, amount = append(outputs, tx.Output{Asset: asset, Amount: part, Program: slices.Clone(b.Change)}), amount-part
	}
	return outputs
}
