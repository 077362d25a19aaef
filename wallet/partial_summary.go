package wallet

import (
	"bytes"
	"math/big"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/base/utxo"
)

// A Summary says what a transaction does. All of it is computed from the
// transaction, and none from what its sender claims.
//
// A signature fixes the inputs, the outputs and the time range. It does not fix
// a clause or its arguments, so judge a transaction by where its value goes.
type Summary struct {
	ID              [32]byte
	Chain           bvm.Version
	TimeRange       uint64
	Fee             uint64
	Inputs, Outputs []Entry

	// Net is what the account gains or loses of each asset, the fee included.
	// Only [Wallet.Summarize] sets it, and Own, Missing and NotAtomic.
	Net     []Net
	Missing []Slot
	// NotAtomic means that the account's BTM would leave even if another input
	// were made to fail, and that it would then get nothing in return.
	NotAtomic bool
}

// An Entry is an input or an output of a [Summary].
type Entry struct {
	// Kind is that of an input.
	Kind tx.Kind
	// OutputID names the output that is spent or made. It is zero for an
	// issuance, a coinbase and a retirement.
	OutputID [32]byte
	Amount   uint64
	Asset    [32]byte
	Program  []byte
	// Address is empty for a program that has none.
	Address string
	Vote    []byte
	// Own is set if the program is one of the account's. It is also set for a
	// coin that the account's root key is asked to sign for.
	Own bool
	// Instance is the contract that holds the value, if a template fits.
	Instance *equity.Instance
	// Call is the clause that an input runs, if its witness names one.
	Call *equity.Call
}

// A Net is an amount of an asset that an account gains, or loses if it is negative.
type Net struct {
	Asset  [32]byte
	Amount *big.Int
}

// Summarize returns the summary of a transaction, and needs no node or wallet.
// The height serves only to find the wrapped contracts that the inputs pay to.
func Summarize(t *tx.Tx, network address.Network, height uint64, templates equity.Templates) *Summary {
	if t == nil {
		return nil
	}
	ofChain := slices.DeleteFunc(slices.Clone(templates), func(c *equity.Template) bool { return c == nil || c.Target != t.Chain })
	return summarize(t, network, height, equity.NewIndex(ofChain))
}

func summarize(t *tx.Tx, network address.Network, height uint64, index *equity.Index) *Summary {
	s := &Summary{ID: t.ID(), Chain: t.Chain, TimeRange: t.TimeRange}
	s.Fee, _ = t.Fee() // It stays 0 if the amounts do not add up, which no node accepts.
	entry := func(amount uint64, asset [32]byte, program, vote []byte) Entry {
		text, _ := address.Encode(t.Chain, network, program) // Most programs have no address.
		return Entry{Amount: amount, Asset: asset, Program: bytes.Clone(program), Address: text, Vote: bytes.Clone(vote)}
	}

	wrapped := map[string]*equity.Instance{}
	for i, in := range t.Inputs {
		e := entry(in.Amount, in.Asset, in.Program, in.Vote)
		if e.Kind = in.Kind; in.Kind == tx.Spend || in.Kind == tx.Veto {
			e.OutputID = in.OutputID(t.Chain)
		}
		script, _, isWrapped := program.Script(in.Program, in.Witness)
		if !isWrapped || program.Wraps(in.Program, script) {
			e.Instance, _ = index.Find(script)
		}
		if e.Instance != nil {
			e.Call, _ = index.ReadCall(in.Program, in.Witness) // A witness that calls nothing fails validation.
			for _, next := range successors(t, i, script, height, index) {
				wrapped[string(next.WrappedProgram())] = next
			}
		}
		s.Inputs = append(s.Inputs, e)
	}
	for _, out := range t.Outputs {
		e := entry(out.Amount, out.Asset, out.Program, out.Vote)
		if e.Instance = wrapped[string(out.Program)]; e.Instance == nil {
			e.Instance, _ = index.Find(out.Program)
		}
		s.Outputs = append(s.Outputs, e)
	}
	for i, spend := range utxo.Created(t, false) {
		s.Outputs[i].OutputID = spend.OutputID(t.Chain)
	}
	return s
}
