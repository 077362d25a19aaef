package tx

import (
	"bytes"
	"crypto/ed25519"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/chain"
)

// newDraft returns a validator for t as it will be once it is signed.
func (t *Tx) newDraft(height uint64) (*validator, error) {
	v, err := t.newValidator(height)
	if err != nil {
		return nil, err
	}
	if !t.hasBTMInput() {
		return nil, errNoBTM()
	}
	// The real key is not known, so another stands in, with its own hash.
	key, signature := make([]byte, ed25519.PublicKeySize), make([]byte, ed25519.SignatureSize)
	program, err := address.P2WPKH(key)
	if err != nil {
		return nil, err
	}
	draft := *t
	draft.Inputs = slices.Clone(t.Inputs)
	for i := range draft.Inputs {
		if in := &draft.Inputs[i]; address.IsP2WPKH(in.Program) && lacksSignature(in.Witness) {
			in.Program, in.Witness = program, [][]byte{signature, key}
		}
	}
	v.Tx = &draft
	v.acceptPlaceholders()
	return v, nil
}

// acceptPlaceholders makes any 64 bytes pass for a signature, unless they show
// whose they are. A first run finds the real signatures, since they can choose a branch.
func (v *validator) acceptPlaceholders() {
	verify, isReal := rememberVerdicts(chain.Of(v.Chain)), map[string]bool{}
	v.ctx.CheckSig = func(key, message, signature []byte) bool {
		if isPlaceholder(signature) {
			return standsFor(signature, key)
		}
		valid := verify(key, message, signature)
		if valid {
			isReal[string(signature)] = true
		}
		return valid
	}
	for i := range v.Inputs {
		if !address.IsP2WPKH(v.Inputs[i].Program) {
			_, _ = v.runInput(i, v.Chain.MaxGas(), nil) // The runs that follow report any failure.
		}
	}
	v.ctx.CheckSig = func(key, message, signature []byte) bool {
		switch {
		case isPlaceholder(signature):
			return standsFor(signature, key)
		case isReal[string(signature)]:
			return verify(key, message, signature)
		}
		return len(signature) == ed25519.SignatureSize
	}
}

// isPlaceholder reports whether an item is 64 zeros, or a key and 32 zeros.
func isPlaceholder(item []byte) bool {
	return len(item) == ed25519.SignatureSize && !bvm.Truth(item[ed25519.PublicKeySize:])
}

// standsFor reports whether a placeholder names a key, or else none at all.
func standsFor(placeholder, key []byte) bool {
	named := placeholder[:ed25519.PublicKeySize]
	return !bvm.Truth(named) || bytes.Equal(named, key)
}
