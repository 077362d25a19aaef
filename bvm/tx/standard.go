package tx

import (
	"bytes"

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

// isStandard reports whether Bytom 1 lets a program hold BTM. Its test for the
// P2WPKH and P2WSH shapes takes any first instruction up to Op16.
func isStandard(program []byte) bool {
	first, err := bvm.ParseInstruction(program, 0)
	if err != nil {
		return false
	}
	rest := program[first.End:]
	if len(rest) == 0 {
		return first.Op == bvm.OpTrue || first.Op == bvm.OpFail
	}
	return first.Op <= bvm.Op16 && (rest[0] == 20 || rest[0] == 32) && len(rest) == 1+int(rest[0])
}

// callsRegistered reports whether Bytom 2 looks the program's code up on the chain.
func callsRegistered(program []byte) bool {
	hash, ok := bytes.CutPrefix(program, []byte("\x04bcrp\x20"))
	return ok && len(hash) == 32
}
