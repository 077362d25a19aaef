package wallet

import (
	"bytes"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// An output is a stored output, with the parts that choosing coins needs decoded.
// A record is never changed once it is saved: a copy takes its place.
type output struct {
	*store.Output
	asset  [32]byte
	amount uint64
	vote   bool
	// stateGas is what its state items add to the gas of a spend. Whoever pays the account chooses them.
	stateGas int64
	// parent is set for an output of a live transaction. Such an output is not
	// stored, and is foreign unless it pays to the account.
	parent  *transaction
	foreign bool
	// free is set while the output is in a set of coins that can be chosen.
	free bool
}

func newOutput(record *store.Output, in tx.Input) *output {
	o := &output{Output: record, asset: in.Asset, amount: in.Amount, vote: in.Kind == tx.Veto}
	for _, item := range in.State {
		// An item is paid for twice: in the transaction's size, and on the stack.
		const overhead = 11
		o.stateGas += 2*int64(len(item)) + overhead
	}
	return o
}

func decodeOutput(v bvm.Version, record *store.Output) (*output, error) {
	in, err := decodeInput(v, record.Input)
	if err != nil {
		return nil, fmt.Errorf("output %x: %w", record.ID, err)
	}
	return newOutput(record, in), nil
}

func (o *output) isCoin() bool { return len(o.Script) == 0 && !o.foreign }

// isOversized reports whether a coin's state leaves too little gas for the rest
// of a transaction, or costs more to spend than the coin holds.
func (o *output) isOversized(v bvm.Version) bool {
	const gasForTheRest = 50_000
	return o.stateGas > v.MaxGas()-gasForTheRest || o.asset == bvm.BTM() && uint64(o.stateGas)*tx.GasPrice > o.amount
}

// A tier is a class of coins. Coins are taken from a tier only if those before it are not enough.
type tier int

const (
	minedTier tier = iota
	// Pending change ties a transaction to the fate of another.
	pendingTier
	// Large state items raise the fee.
	heavyTier
)

func (o *output) tier() tier {
	const mostLightGas = 1000
	switch {
	case o.parent != nil:
		return pendingTier
	case o.stateGas > mostLightGas:
		return heavyTier
	}
	return minedTier
}

// input returns the input that spends the output, in memory of its own.
func (o *output) input(v bvm.Version) tx.Input {
	in, _ := decodeInput(v, o.Input) // It was decoded or encoded when o was made.
	return in
}

// with returns a copy whose record has been edited.
func (o *output) with(edit func(*store.Output)) *output {
	record := *o.Output
	edit(&record)
	return &output{Output: &record, asset: o.asset, amount: o.amount, vote: o.vote, stateGas: o.stateGas}
}

// encodeInput stores an input in the chain's own format, which cannot change.
func encodeInput(v bvm.Version, in tx.Input) []byte {
	return bytes.Clone((&tx.Tx{Chain: v, Inputs: []tx.Input{in}}).Encode()) // The clone has no spare room.
}

func decodeInput(v bvm.Version, encoded []byte) (tx.Input, error) {
	t, err := tx.Decode(v, encoded)
	if err != nil {
		return tx.Input{}, err
	}
	if len(t.Inputs) != 1 {
		return tx.Input{}, fmt.Errorf("it holds %d inputs, not 1", len(t.Inputs))
	}
	return t.Inputs[0], nil
}

// A transaction is a stored transaction, decoded.
type transaction struct {
	store.Tx
	body *tx.Tx
	// spends holds the id of the output that each input takes, or zeros for an issuance.
	spends [][32]byte
	// outputs is filled in while the transaction is live.
	outputs []*output
}

func newTransaction(record store.Tx, body *tx.Tx) *transaction {
	t := &transaction{Tx: record, body: body, spends: make([][32]byte, len(body.Inputs))}
	for i, in := range body.Inputs {
		t.spends[i] = in.OutputID(body.Chain)
	}
	return t
}

func decodeTx(v bvm.Version, record *store.Tx) (*transaction, error) {
	body, err := tx.Decode(v, record.Raw)
	if err != nil {
		return nil, fmt.Errorf("transaction %x: %w", record.ID, err)
	}
	return newTransaction(*record, body), nil
}

// with returns a copy whose record has been edited. Edit must leave Raw alone.
func (t *transaction) with(edit func(*store.Tx)) *transaction {
	edited := &transaction{Tx: t.Tx, body: t.body, spends: t.spends}
	edit(&edited.Tx)
	return edited
}

// withStatus returns a copy that has a status since that height.
func (t *transaction) withStatus(status store.Status, height uint64) *transaction {
	return t.with(func(r *store.Tx) { r.Status, r.Height, r.Accepted, r.Problem = status, height, false, "" })
}

// withBody returns a copy that has the witnesses of another copy of the transaction.
func (t *transaction) withBody(body *tx.Tx) (*transaction, error) {
	record := t.Tx
	record.Raw = body.Encode()
	return decodeTx(body.Chain, &record) // Decoding shares no memory with body.
}
