package bvm

import (
	"bytes"
	"slices"
)

// Output is an output of the spending transaction, as CHECKOUTPUT sees it.
type Output struct {
	Amount  uint64
	Asset   [32]byte
	Program []byte
	State   [][]byte // Bytom 2 only
}

// IsRetirement reports whether the output destroys its value, which it does if
// its program starts with FAIL.
func (o Output) IsRetirement() bool { return len(o.Program) > 0 && Op(o.Program[0]) == OpFail }

// Context is what a program can learn of the chain and of the transaction that
// spends it. A nil *Context means the zero value.
type Context struct {
	Version  Version
	GasLimit int64 // 0 means the chain's maximum; a higher limit is allowed

	BlockHeight, Amount, Index        uint64
	Asset, SigHash, EntryID, OutputID [32]byte

	State   [][]byte // of the output spent; Bytom 2 only
	Outputs []Output

	// Absent marks the fields that this kind of input lacks. A program that asks
	// for one fails with ErrAbsent.
	Absent Fields

	// Trace, if set, is called before each instruction, at every depth.
	Trace func(Step)

	// Interrupt, if set, is called often during a run, and ends it by returning an
	// error. That error becomes the [Error]'s Class. To cancel a run through a
	// context.Context, use its Err method. [Error.Replay] also calls it.
	Interrupt func() error

	// CheckOutput, if set, decides CHECKOUTPUT in place of Outputs. It is not
	// asked about a demand that no ordinary output can meet; that is false.
	//
	// This hook and CheckSig must be pure: to explain or replay a failure, the run is
	// repeated and they are asked again. Their arguments are valid only during
	// the call, and must not be changed.
	CheckOutput func(index uint64, demanded Output) bool

	// CheckSig, if set, decides each signature check in place of Ed25519: that
	// of CHECKSIG, and each try of CHECKMULTISIG. The key and the message have 32
	// bytes; the signature may have any length.
	CheckSig func(key, message, signature []byte) bool
}

// Fields is a set of the fields of a [Context] that an input can lack.
type Fields uint8

// An issuance lacks the output id, and a veto lacks all four.
const (
	FieldAsset Fields = 1 << iota
	FieldAmount
	FieldIndex
	FieldOutputID
)

func (c Context) clone() Context {
	c.State = cloneItems(c.State)
	c.Outputs = slices.Clone(c.Outputs)
	for i := range c.Outputs {
		c.Outputs[i] = c.Outputs[i].clone()
	}
	return c
}

func (o Output) clone() Output {
	o.Program, o.State = bytes.Clone(o.Program), cloneItems(o.State)
	return o
}

func cloneItems(items [][]byte) [][]byte {
	if len(items) == 0 {
		return nil
	}
	clone := make([][]byte, len(items))
	for i, it := range items {
		clone[i] = bytes.Clone(it)
	}
	return clone
}
