//go:build gc && !purego

package signature

import "github.com/oasisprotocol/curve25519-voi/primitives/ed25519"

// verify gives the verdicts of crypto/ed25519, sooner. The library's default
// options and its batch verification accept other signatures than the nodes do.
func verify(key, message, sig []byte) bool {
	return ed25519.VerifyWithOptions(key, message, sig, &ed25519.Options{Verify: ed25519.VerifyOptionsStdLib})
}
