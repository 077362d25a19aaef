package random

import (
	"bytes"
	"crypto/ed25519"
	"crypto/sha256"
	"math/rand/v2"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

func repeat(b byte, n int) []byte { return bytes.Repeat([]byte{b}, n) }

// SigHash returns the hash that the sample signatures of a transaction sign.
func SigHash() [32]byte { return [32]byte(repeat(0x5a, 32)) }

// Keys returns the private keys of all the sample public keys.
func Keys() []ed25519.PrivateKey { return slices.Clone(keys) }

// Secret is the String whose SHA-256 is among the sample hashes.
const Secret = "a secret of just thirty-two byte"

var keys = []ed25519.PrivateKey{ed25519.NewKeyFromSeed(repeat(0, ed25519.SeedSize)), ed25519.NewKeyFromSeed(repeat(1, ed25519.SeedSize))}

// wallets holds two standard programs, which can hold any asset on any chain.
var wallets = [][]byte{append([]byte{0, 20}, repeat(0xb1, 20)...), append([]byte{0, 20}, repeat(0xb2, 20)...)}

// A signing is the key and the message that a signature is valid for.
type signing struct{ key, message string }

// samples holds a few values of each byte type, few so that they often match.
// signings says what each signature among them is valid for.
var samples, signings = func() (map[string][][]byte, map[string]signing) {
	all := map[string][][]byte{
		"String":    {nil, []byte("a"), {0}, {7}, {5, 0}, []byte("two words"), []byte(Secret), []byte(Secret), repeat(0x33, 80)},
		"Program":   wallets,
		"Hash":      {new(sha256.Sum256([]byte(Secret)))[:], repeat(0x22, 32)},
		"Asset":     {repeat(0xa1, 32), repeat(0xa2, 32), repeat(0xff, 32)},
		"Signature": {repeat(0x99, 64)},
	}
	valid := map[string]signing{}
	for _, private := range keys {
		public := private.Public().(ed25519.PublicKey)
		all["PublicKey"] = append(all["PublicKey"], public)
		for typ, message := range map[string][]byte{"Signature": new(SigHash())[:], "Sign": all["Hash"][0]} {
			signature := ed25519.Sign(private, message)
			all[typ], valid[string(signature)] = append(all[typ], signature, signature), signing{string(public), string(message)}
		}
	}
	return all, valid
}()

// CheckSig gives the verdict of Ed25519 on a sample signature, without its cost.
func CheckSig(key, message, signature []byte) bool {
	valid, ok := signings[string(signature)]
	return ok && valid == signing{string(key), string(message)}
}

// Signer returns the key that made a sample signature, or nil if it is not valid.
func Signer(signature []byte) ed25519.PublicKey {
	if valid, ok := signings[string(signature)]; ok {
		return ed25519.PublicKey(valid.key)
	}
	return nil
}

// Item returns a stack item of the named type, which must not be changed. If odd
// is set, a number may be padded, a Boolean may be any item at all, and a program
// may be one that no wallet makes.
func Item(r *rand.Rand, typ string, target bvm.Version, odd bool) []byte {
	odd = odd && r.IntN(3) == 0
	switch {
	case typ == "Boolean" && odd:
		return pick(r, []byte{2}, []byte{0}, []byte{1, 0}, []byte{0, 0}, []byte{0, 0x80}, repeat(1, 9), repeat(0, 9), repeat(0xff, 32), repeat(1, 33))
	case typ == "Boolean":
		return pick(r, nil, []byte{1}, []byte{1})
	case typ == "Program" && odd:
		return pick(r, []byte{0x51}, []byte{0x00, 0x14, 0xaa, 0xbb}, []byte{0x05})
	case typ != "Integer" && typ != "Amount":
		return pick(r, samples[typ]...)
	case r.IntN(20) > 0:
		item := pick(r, nil, []byte{1}, []byte{1}, []byte{2}, []byte{2}, []byte{3}, []byte{5}, []byte{5}, []byte{16}, []byte{17}, []byte{0x80}, []byte{0, 1})
		if odd {
			return slices.Concat(item, repeat(0, pick(r, 1, 1, 1, 2, 6)))
		}
		return item
	case chain.Of(target).WideNumbers:
		return pick(r, repeat(0xff, 8), append(repeat(0xff, 31), 0x7f), append(repeat(0, 16), 1))
	case typ == "Integer":
		return pick(r, repeat(0xff, 8), append([]byte{0xf9}, repeat(0xff, 7)...), append(repeat(0, 7), 0x80))
	}
	return append(repeat(0xff, 7), 0x7f)
}
