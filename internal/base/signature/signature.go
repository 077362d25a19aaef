// Package signature verifies Ed25519 signatures with exactly the nodes' verdicts.
package signature

import (
	"crypto/ed25519"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/internal/base/chain"
)

// Verify reports whether a chain accepts sig as key's signature of message. The
// arguments may have any length.
func Verify(rules *chain.Rules, key, message, sig []byte) bool {
	if len(key) != ed25519.PublicKeySize || len(sig) != ed25519.SignatureSize {
		return false
	}
	// Bytom 1 takes any S below 2^253, and the group order is just over 2^252.
	if rules.UnreducedSignatures && sig[len(sig)-1]&0xf0 == 0x10 {
		reduced := reduceS(sig)
		return verify(key, message, reduced[:])
	}
	return verify(key, message, sig)
}

// reduceS returns the signature with its second half reduced by the group order.
func reduceS(sig []byte) (reduced [ed25519.SignatureSize]byte) {
	var wide [64]byte
	copy(wide[:], sig[32:])
	s, _ := new(edwards25519.Scalar).SetUniformBytes(wide[:]) // It fails only on another length.
	copy(reduced[:32], sig)
	copy(reduced[32:], s.Bytes())
	return reduced
}
