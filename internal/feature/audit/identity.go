package audit

import (
	"crypto/ed25519"
	"crypto/sha3"
	"fmt"
	"sync"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/signature"
)

// anyoneScript is the script that every witness satisfies.
const anyoneScript = string(rune(bvm.OpTrue))

// An identity is the made-up spender of the evidence. Its keys are no secret.
type identity struct {
	keys []ed25519.PrivateKey
	// program is the address of the first key, and asset is one that anybody can issue.
	program []byte
	asset   [32]byte
}

// spender returns the one identity, which is never changed.
var spender = sync.OnceValue(func() *identity {
	const keyCount = 5
	id := &identity{asset: tx.IssuedAsset([]byte(anyoneScript), nil)}
	for i := range keyCount {
		id.keys = append(id.keys, ed25519.NewKeyFromSeed(new(madeUp("key", i))[:]))
	}
	id.program, _ = address.P2WPKH(id.keys[0].Public().(ed25519.PublicKey)) // the key has the right size
	return id
})

// A party is the public side of somebody whose key the spender does not have.
type party struct{ key, program []byte }

// bystander returns the nth of some made-up honest people.
func bystander(n int) party {
	key := ed25519.NewKeyFromSeed(new(madeUp("bystander", n))[:]).Public().(ed25519.PublicKey)
	program, _ := address.P2WPKH(key) // the key has the right size
	return party{key, program}
}

func madeUp(what string, n int) [32]byte {
	return sha3.Sum256(fmt.Appendf(nil, "audit %s %d", what, n))
}

// sign signs with a key of the identity. It returns nil for any other key.
func (id *identity) sign(key, message []byte) []byte {
	for _, private := range id.keys {
		if ed25519.PublicKey(key).Equal(private.Public()) {
			return ed25519.Sign(private, message)
		}
	}
	return nil
}

// forge signs for a key of small order. The pair (rB, r) is valid whenever the
// challenge is a multiple of that order, so at least one r in eight works.
func forge(rules *chain.Rules, key, message []byte) []byte {
	for r := 1; r < 256; r++ { // With r = 0 it would look like a placeholder.
		bytes := [32]byte{byte(r)}
		scalar, _ := edwards25519.NewScalar().SetCanonicalBytes(bytes[:]) // it is far below the group's order
		if sig := append(new(edwards25519.Point).ScalarBaseMult(scalar).Bytes(), bytes[:]...); signature.Verify(rules, key, message, sig) {
			return sig
		}
	}
	return nil
}
