package tx

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/chain"
)

// Expand returns the program that a node runs in place of a P2WPKH or P2WSH
// program. It returns any other program as it is.
func Expand(v bvm.Version, program []byte) []byte {
	var b bvm.Builder
	checkHash := func(hash bvm.Op) {
		b.Grow(48)
		b.Op(bvm.OpDup)
		b.Op(hash)
		b.Data(program[2:])
		b.Op(bvm.OpEqualVerify)
	}
	switch {
	case address.IsP2WPKH(program):
		checkHash(bvm.OpHash160)
		b.Op(bvm.OpTxSigHash)
		b.Op(bvm.OpSwap)
		b.Op(bvm.OpCheckSig)
	case address.IsP2WSH(program):
		checkHash(bvm.OpSHA3)
		b.Int(chain.Of(v).AllItems)
		b.Op(bvm.OpSwap)
		b.Int(0)
		b.Op(bvm.OpCheckPredicate)
	default:
		return program
	}
	expanded, _ := b.Program() // only labels and operands can go wrong
	return expanded
}
