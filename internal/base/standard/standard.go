// Package standard has the nodes' rules about a single program or output: which
// can hold BTM, and which nodes refuse to relay.
package standard

import (
	"bytes"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// MaxFee is the highest fee that a node with the default settings relays: 10 BTM.
const MaxFee = 1_000_000_000

// HoldsBTM reports whether the chain lets BTM be spent from a program.
func HoldsBTM(v bvm.Version, program []byte) bool {
	if !chain.Of(v).StandardBTM {
		return true
	}
	first, err := bvm.ParseInstruction(program, 0)
	if err != nil {
		return false
	}
	rest := program[first.End:]
	if len(rest) == 0 {
		return first.Op == bvm.OpTrue || first.Op == bvm.OpFail
	}
	// The nodes' test for P2WPKH and P2WSH takes any first instruction up to Op16.
	return first.Op <= bvm.Op16 && (rest[0] == 20 || rest[0] == 32) && len(rest) == 1+int(rest[0])
}

// Allows reports whether the chain lets an output's asset go to its program.
func Allows(v bvm.Version, out bvm.Output) bool {
	return out.Asset != bvm.BTM() || out.IsRetirement() || HoldsBTM(v, out.Program)
}

// RelayFault says why nodes refuse to relay a transaction with this output. It
// returns "" if they do not.
func RelayFault(v bvm.Version, out bvm.Output) string {
	switch {
	case out.Amount == 0:
		return "the amount is 0"
	case chain.Of(v).RegisteredContracts && registers(v, out.Program):
		return "the program registers a contract"
	}
	return ""
}

func registers(v bvm.Version, program []byte) bool {
	rest, ok := bytes.CutPrefix(program, []byte("\x6a\x04bcrp\x01\x01"))
	if !ok {
		return false
	}
	contract, err := bvm.ParseInstruction(rest, 0)
	return err == nil && contract.End == len(rest) && contract.Op.Defined(v) && len(contract.Data) > 0
}

// CallsRegistered reports whether the chain runs a registered contract in place
// of the program. Only a node knows that contract's code.
func CallsRegistered(v bvm.Version, program []byte) bool {
	hash, ok := bytes.CutPrefix(program, []byte("\x04bcrp\x20"))
	return ok && len(hash) == 32 && chain.Of(v).RegisteredContracts
}
