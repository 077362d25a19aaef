package tx

import (
	"slices"

	"github.com/equity-lang/equity/internal/base/wire"
)

// The Vapor side chain starts an output's commitment with a kind byte and a length.
// Bytom 1 would read those as the first bytes of an asset that does not exist.

const lastVaporKind = 2

// mayBeVapor reports whether t has an asset that starts like a kind byte, and is
// unbalanced. No transaction in a block is unbalanced.
func (t *Tx) mayBeVapor() bool {
	if !slices.ContainsFunc(t.Outputs, func(out Output) bool { return out.Asset[0] <= lastVaporKind }) {
		return false
	}
	_, err := t.surplus()
	return err != nil
}

// hasVaporOutput reports whether raw is a transaction with an output in Vapor's format.
func hasVaporOutput(raw []byte) bool {
	r := wire.NewReader(raw)
	r.SkipToOutputs()
	found := false
	for range r.Count("", 1) {
		r.One("")
		found = isVaporCommitment(r.Bytes("")) || found
		r.Bytes("")
	}
	return found && r.Err == nil && r.Left() == 0
}

func isVaporCommitment(commitment []byte) bool {
	r := wire.NewReader(commitment)
	kind := r.Byte("")
	outer := r.Enter("")
	r.Hash("the asset")
	r.Int("the amount")
	r.One("the VM version")
	r.Bytes("the program")
	return r.Leave(outer) == nil && r.Left() == 0 && r.Err == nil && kind <= lastVaporKind
}
