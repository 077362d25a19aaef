package address

import (
	"crypto/ed25519"
	"crypto/sha3"
	"fmt"

	"golang.org/x/crypto/ripemd160" //nolint:staticcheck // The chain prescribes it.

	"github.com/equity-lang/equity/bvm"
)

const (
	keyHashSize    = ripemd160.Size
	scriptHashSize = 32
)

// P2WPKH returns the program that pays to a key. Its witness is a signature and
// the key. A key of the wrong length is an error, since nobody could spend from it.
func P2WPKH(key ed25519.PublicKey) ([]byte, error) {
	if len(key) != ed25519.PublicKeySize {
		return nil, fmt.Errorf("a public key has %d bytes, not %d", ed25519.PublicKeySize, len(key))
	}
	h := ripemd160.New()
	h.Write(key)
	return h.Sum([]byte{byte(bvm.OpFalse), keyHashSize}), nil
}

// P2WSH returns the program that pays to a script. Its witness is the script's
// own, followed by the script.
func P2WSH(script []byte) []byte {
	hash := sha3.Sum256(script)
	return append([]byte{byte(bvm.OpFalse), scriptHashSize}, hash[:]...)
}

// IsP2WPKH reports whether a program pays to a key. The key's hash is program[2:].
func IsP2WPKH(program []byte) bool { return paysToHash(program, keyHashSize) }

// IsP2WSH reports whether a program pays to a script. The script's hash is program[2:].
func IsP2WSH(program []byte) bool { return paysToHash(program, scriptHashSize) }

func paysToHash(program []byte, size int) bool {
	return len(program) == 2+size && bvm.Op(program[0]) == bvm.OpFalse && int(program[1]) == size
}
