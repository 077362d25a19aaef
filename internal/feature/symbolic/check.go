package symbolic

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// hashSize is the size of a key, a signed message and an asset id.
const hashSize = 32

// Signed returns the condition that a key signed a message, which must have 32 bytes.
func (t *Table) Signed(key, message, signature Term) Term {
	if t.HasSize(key, hashSize) == False {
		return False
	}
	return t.condition(Signed, key, message, signature)
}

// MultiSigned returns the condition that every key has 32 bytes, and that the
// signatures are by some of the keys, in the same order.
func (t *Table) MultiSigned(keys []Term, message Term, signatures []Term) Term {
	switch {
	case len(keys) == 0:
		return Bool(len(signatures) == 0)
	case len(keys) == 1 && len(signatures) == 1:
		return t.Signed(keys[0], message, signatures[0])
	}
	return t.condition(MultiSigned, slices.Concat([]Term{t.Int(int64(len(keys))), message}, keys, signatures)...)
}

// MultiSig returns the operands of a term of kind MultiSigned.
func (t *Table) MultiSig(p Term) (keys []Term, message Term, signatures []Term) {
	args := t.Args(p)
	n := 2 + int(t.IntValue(args[0]).Int64())
	return args[2:n:n], args[1], args[n:]
}

// ExpandMultiSig spells out a term of kind MultiSigned with terms of kind Signed.
func (t *Table) ExpandMultiSig(p Term) Term {
	keys, message, signatures := t.MultiSig(p)
	// rest[j] holds if the keys after the current one match the signatures from j on.
	rest := append(slices.Repeat([]Term{False}, len(signatures)), True)
	sized := True
	for i, key := range slices.Backward(keys) {
		sized = t.And(sized, t.HasSize(key, hashSize))
		for j := max(0, len(signatures)-len(keys)+i); j <= i && j < len(signatures); j++ {
			rest[j] = t.If(t.Signed(key, message, signatures[j]), rest[j+1], rest[j])
		}
	}
	return t.And(sized, rest[0])
}

// Pays returns the condition that the transaction has an output at that index,
// that it is no retirement, and that it has that amount, asset, program and state.
func (t *Table) Pays(index, amount, asset, program Term, state ...Term) Term {
	start := program
	if t.Kind(start) == Concat {
		start = t.Args(start)[0]
	}
	if s, _ := t.literal(start); s != "" && bvm.Op(s[0]) == bvm.OpFail || t.HasSize(asset, hashSize) == False {
		return False
	}
	return t.condition(Pays, append([]Term{index, amount, asset, program}, state...)...)
}

// Retires returns the condition that the output at that index is a retirement of
// that amount and asset.
func (t *Table) Retires(index, amount, asset Term) Term {
	return t.condition(Retires, index, amount, asset)
}
