package wallet

import (
	"bytes"
	"crypto/ed25519"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/signature"
)

// A demandedScript is the program of an output that a contract demands, and the
// script that it runs. The two are the same unless the output is wrapped.
type demandedScript struct{ program, script []byte }

// demandedScripts runs the script of an input with the witness that it has, and
// returns the outputs that it checks. A contract has to hash a script in order
// to wrap it, so the run shows the very bytes, however the spender spelt them.
//
// It runs no other input, since a stranger could add one that cannot be run here.
func demandedScripts(t *tx.Tx, input int, script []byte, height uint64, checkSig signatureCheck) (demanded []demandedScript) {
	hashed := map[string][]byte{} // by the program that wraps it
	trace := func(step bvm.Step) {
		switch step.Op {
		case bvm.OpSHA3:
			item := step.Stack.Peek(0)
			hashed[string(address.P2WSH(item))] = item
		case bvm.OpCheckOutput:
			program := step.Stack.Peek(0)
			if inner, wrapped := hashed[string(program)]; wrapped {
				demanded = append(demanded, demandedScript{program, inner})
			} else {
				demanded = append(demanded, demandedScript{program, program})
			}
		}
	}
	_ = runScript(t, input, script, height, checkSig, trace) // Judging the spend is the chain's business.
	return demanded
}

// runScript runs the script behind an input by itself.
func runScript(t *tx.Tx, input int, script []byte, height uint64, checkSig signatureCheck, trace func(bvm.Step)) error {
	in := &t.Inputs[input]
	ctx := &bvm.Context{
		Version: t.Chain, BlockHeight: height, Index: uint64(input), Amount: in.Amount, Asset: in.Asset, State: in.State,
		SigHash: t.SigHash(input), OutputID: in.OutputID(t.Chain), CheckSig: checkSig, Trace: trace,
	}
	for _, out := range t.Outputs {
		ctx.Outputs = append(ctx.Outputs, out.ToVM())
	}
	_, err := bvm.Execute(script, scriptWitness(in, script), ctx)
	return err
}

// scriptWitness returns the part of an input's witness that its script gets.
func scriptWitness(in *tx.Input, script []byte) [][]byte {
	if bytes.Equal(in.Program, script) || len(in.Witness) == 0 {
		return in.Witness
	}
	return in.Witness[:len(in.Witness)-1]
}

// A signatureCheck stands in for the chain's own. Nil is the chain's own.
type signatureCheck = func(key, message, signature []byte) bool

// placeholder stands for a signature that a key has yet to make.
func placeholder(key ed25519.PublicKey) []byte {
	sig := make([]byte, ed25519.SignatureSize)
	copy(sig, key)
	return sig
}

// draftSignatures also takes a key's placeholder for its signature, and 64 zeros for any key's.
func draftSignatures(v bvm.Version) signatureCheck {
	return func(key, message, sig []byte) bool {
		return bytes.Equal(sig, placeholder(key)) || bytes.Equal(sig, placeholder(nil)) || signature.Verify(chain.Of(v), key, message, sig)
	}
}

// successors returns the instances that the script of an input pays to, in a
// transaction that may lack signatures.
func successors(t *tx.Tx, input int, script []byte, height uint64, index *equity.Index) (instances []*equity.Instance) {
	for _, next := range demandedScripts(t, input, script, height, draftSignatures(t.Chain)) {
		if instance, ok := index.Find(next.script); ok {
			instances = append(instances, instance)
		}
	}
	return instances
}
