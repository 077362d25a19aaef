// Package tx builds, encodes, decodes and validates the transactions of Bytom 1
// and Bytom 2.
//
// A [Tx] is a plain struct. Nothing is cached in it, so ids and signature hashes
// always follow its fields. To spend, list the inputs and outputs, then call
// [Tx.PayFee], [Tx.Sign], [Tx.Validate] and [Tx.Encode], in that order.
package tx

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"

	"github.com/equity-lang/equity/bvm"
)

// Tx is a transaction. Methods that do not say they change it are safe for
// concurrent use.
type Tx struct {
	Chain     bvm.Version
	TimeRange uint64 // the last height at which it can be mined, or 0 for any
	Inputs    []Input
	Outputs   []Output

	version  wireVersion
	received *received
}

// A wireVersion is a version number that must be 1 to validate, but not to
// decode. It is stored less one, so that its zero value is right.
type wireVersion uint64

func (v wireVersion) number() uint64 { return uint64(v) + 1 }

// Kind is a kind of input.
type Kind int

// The kinds of input.
const (
	Spend    Kind = iota // spends an ordinary output
	Issuance             // makes new units of an asset
	Coinbase             // makes a block's reward
	Veto                 // spends a vote output; Bytom 2 only
)

// String returns the kind's name in lower case.
func (k Kind) String() string {
	if k < Spend || k > Veto {
		return "Kind(" + strconv.Itoa(int(k)) + ")"
	}
	return [...]string{"spend", "issuance", "coinbase", "veto"}[k]
}

// Input is an input of any kind. The fields of other kinds are ignored.
type Input struct {
	Kind Kind

	// All but a coinbase have these. An issuance's asset always follows from its
	// Program and Definition: Decode fills Asset in, but nothing reads it.
	Asset   [32]byte
	Amount  uint64
	Program []byte
	Witness [][]byte

	// A spend or a veto names its output by where the value came from. A node's
	// API calls these source_id and source_pos.
	Source   [32]byte
	Position uint64
	State    [][]byte // Bytom 2 only
	Vote     []byte   // of a veto

	Nonce, Definition []byte // of an issuance
	Arbitrary         []byte // of a coinbase

	vmVersion wireVersion // of an issuance
	leftover  *leftover
}

// leftover is what followed the known fields in the parts of a decoded input.
type leftover struct{ spent, commitment, witness []byte }

// Output is an output. One whose program starts with FAIL is a retirement.
type Output struct {
	Asset   [32]byte
	Amount  uint64
	Program []byte
	State   [][]byte // Bytom 2 only
	Vote    []byte   // if not nil, the key that the output votes for; Bytom 2 only

	leftover []byte
}

// OutputOf returns the output that a CHECKOUTPUT demands.
func OutputOf(demanded bvm.Output) Output {
	return Output{Asset: demanded.Asset, Amount: demanded.Amount, Program: demanded.Program, State: demanded.State}
}

// ToVM returns the output as CHECKOUTPUT sees it.
func (o Output) ToVM() bvm.Output {
	return bvm.Output{Asset: o.Asset, Amount: o.Amount, Program: o.Program, State: o.State}
}

func (o *Output) isRetirement() bool { return bvm.Output{Program: o.Program}.IsRetirement() }

// Spend returns the input that spends one of t's outputs, without a witness. For
// a vote output that is a veto. The input holds only until t's inputs change.
func (t *Tx) Spend(output int) (Input, error) {
	if output < 0 || output >= len(t.Outputs) {
		return Input{}, fmt.Errorf("there is no output %d: the transaction has %d", output, len(t.Outputs))
	}
	out := &t.Outputs[output]
	if out.isRetirement() {
		return Input{}, fmt.Errorf("output %d is a retirement, which cannot be spent", output)
	}
	in := Input{
		Asset: out.Asset, Amount: out.Amount, Program: bytes.Clone(out.Program),
		Source: t.muxID(nil), Position: uint64(output), State: slices.Clone(out.State),
	}
	for i, item := range in.State {
		in.State[i] = bytes.Clone(item)
	}
	if out.Vote != nil {
		in.Kind, in.Vote = Veto, bytes.Clone(out.Vote)
	}
	return in, nil
}
