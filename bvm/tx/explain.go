package tx

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

// explain adds to an input's failure what the VM cannot know.
func (v *validator) explain(failure *Error, b budget) *Error {
	if _, ran := errors.AsType[*bvm.Error](failure.Err); !ran {
		return failure
	}
	switch {
	case errors.Is(failure, bvm.ErrLimit):
		failure.detail = "there is no verdict, since nodes have no such limit and may accept the transaction"
	case !failure.outOfGas():
		failure.signingFault = v.signingFault(&v.Inputs[failure.Input])
	case !v.hasBTMInput():
		failure.detail = "without a BTM input the transaction has no gas"
	case b.bought == v.Chain.MaxGas():
		failure.detail = "the fee already buys the most gas that a transaction can have"
	default:
		failure.detail = fmt.Sprintf("the fee of %d buys %d gas", b.fee, b.bought)
	}
	return failure
}

func (e *Error) outOfGas() bool {
	vm, ok := errors.AsType[*bvm.Error](e.Err)
	return ok && errors.Is(vm.Cause.Class, bvm.ErrGas)
}

// signingFault says why a wallet's input failed. For a contract it returns "".
func (v *validator) signingFault(in *Input) string {
	last := len(in.Witness) - 1
	switch {
	case address.IsP2WPKH(in.Program):
		return keyFault(in)
	case !address.IsP2WSH(in.Program):
		return ""
	case last < 0:
		return "is not signed: it has no witness"
	case !bytes.Equal(address.P2WSH(in.Witness[last]), in.Program):
		return ""
	}
	signed := 0
	for _, sig := range in.Witness[:last] {
		if bvm.Truth(sig) {
			signed++
		}
	}
	if quorum := accountQuorum(v.Chain, in.Witness[last]); signed < quorum {
		return fmt.Sprintf("is not signed by enough keys: it has %d of the %d signatures that it needs", signed, quorum)
	}
	return ""
}

// keyFault says why a P2WPKH input failed.
func keyFault(in *Input) string {
	if lacksSignature(in.Witness) {
		return "is not signed"
	}
	sig, key := in.Witness[len(in.Witness)-2], in.Witness[len(in.Witness)-1]
	program, err := address.P2WPKH(key)
	switch {
	case err != nil || len(sig) != ed25519.SignatureSize:
		return fmt.Sprintf("needs a signature of 64 bytes and then a key of 32, but its witness ends with %d and %d bytes", len(sig), len(key))
	case !bytes.Equal(program, in.Program):
		return "is signed by another key than the one that it pays to"
	}
	return "is signed by another key, or the transaction was changed after it was signed"
}

// lacksSignature reports whether a P2WPKH witness has no signature, or a
// placeholder that is empty or all zeros.
func lacksSignature(witness [][]byte) bool {
	return len(witness) < 2 || !bvm.Truth(witness[len(witness)-2])
}

// accountQuorum returns how many signatures the script of an account of several
// keys needs, and 0 for any other script.
func accountQuorum(v bvm.Version, script []byte) int {
	var code []bvm.Instruction
	for in, err := range bvm.Instructions(script) {
		if err != nil {
			return 0
		}
		code = append(code, in)
	}
	// The script is TXSIGHASH, the keys, the quorum, their number, CHECKMULTISIG.
	keys := len(code) - 4
	if keys < 1 || code[0].Op != bvm.OpTxSigHash || code[keys+3].Op != bvm.OpCheckMultiSig {
		return 0
	}
	quorum, err := v.Int(code[keys+1].Data)
	if err != nil || quorum > int64(keys) {
		return 0
	}
	return int(max(quorum, 0))
}
