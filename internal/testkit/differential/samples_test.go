package differential

import (
	"bytes"
	"crypto/ed25519"
	"math/rand/v2"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

func repeat(b byte, n int) []byte { return bytes.Repeat([]byte{b}, n) }

var sigHash = repeat(0x5a, 32)

// A statement is what a signature attests.
type statement struct{ key, message string }

// samples holds a few values of each byte type, few so that they often match,
// and attested says what each signature among them is valid for.
var samples, attested = func() (map[string][][]byte, map[string]statement) {
	all := map[string][][]byte{
		"String":    {nil, []byte("a"), {0}, {7}, []byte("two words"), repeat(0x33, 80)},
		"Program":   {{0x51}, {0x00, 0x14, 0xaa, 0xbb}, {0x05}},
		"Hash":      {repeat(0x11, 32), repeat(0x22, 32)},
		"Asset":     {repeat(0xa1, 32), repeat(0xff, 32)},
		"Signature": {repeat(0x99, 64)},
	}
	valid := map[string]statement{}
	for seed := range byte(2) {
		private := ed25519.NewKeyFromSeed(repeat(seed, ed25519.SeedSize))
		public := private.Public().(ed25519.PublicKey)
		all["PublicKey"] = append(all["PublicKey"], public)
		for typ, message := range map[string][]byte{"Signature": sigHash, "Sign": all["Hash"][0]} {
			signature := ed25519.Sign(private, message)
			all[typ], valid[string(signature)] = append(all[typ], signature, signature), statement{string(public), string(message)}
		}
	}
	return all, valid
}()

func signed(key, message, signature []byte) bool {
	return attested[string(signature)] == statement{string(key), string(message)}
}

// sample returns an item that fits a type. If odd is set, a number may be
// padded, and a Boolean any item at all.
func sample(r *rand.Rand, typ string, target bvm.Version, odd bool) []byte {
	odd = odd && r.IntN(3) == 0
	switch {
	case typ == "Boolean" && odd:
		return pick(r, []byte{2}, []byte{0}, []byte{1, 0}, []byte{0, 0}, []byte{0, 0x80}, repeat(1, 9), repeat(0, 9), repeat(0xff, 32), repeat(1, 33))
	case typ == "Boolean":
		return pick(r, nil, []byte{1}, []byte{1})
	case typ != "Integer" && typ != "Amount":
		return pick(r, samples[typ]...)
	case r.IntN(20) > 0:
		item := pick(r, nil, []byte{1}, []byte{1}, []byte{2}, []byte{2}, []byte{3}, []byte{5}, []byte{5}, []byte{16}, []byte{17}, []byte{0x80}, []byte{0, 1})
		if odd {
			return slices.Concat(item, repeat(0, pick(r, 1, 1, 1, 2, 6)))
		}
		return item
	case target == bvm.Bytom2:
		return pick(r, repeat(0xff, 8), append(repeat(0xff, 31), 0x7f), append(repeat(0, 16), 1))
	case typ == "Integer":
		return pick(r, repeat(0xff, 8), append([]byte{0xf9}, repeat(0xff, 7)...), append(repeat(0, 7), 0x80))
	}
	return append(repeat(0xff, 7), 0x7f)
}
