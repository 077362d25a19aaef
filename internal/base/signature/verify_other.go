//go:build !amd64 || !gc || purego

package signature

import "crypto/ed25519"

// verify uses the standard library, since curve25519-voi owes its speed to
// assembly for amd64.
func verify(key, message, sig []byte) bool { return ed25519.Verify(key, message, sig) }
