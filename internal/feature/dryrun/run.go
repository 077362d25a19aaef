// Package dryrun runs a clause before its transaction exists, to learn what it
// demands. Hooks stand in for the outputs and the signatures. Since the body
// itself runs, the answer cannot drift from the bytecode, and needs no source.
package dryrun

import (
	"bytes"
	"crypto/sha3"
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/signature"
)

// A run is one execution of an instance. It grants whatever outputs and
// signatures the program asks for, as long as they can all exist at once.
type run struct {
	*request
	input   int
	signers *signers

	gas     int64
	steps   int
	err     error
	outputs map[uint64]Output
	// offset is that of the instruction that is running.
	offset int
	// hashed holds what the run gave to SHA3, where a wrapped script shows.
	hashed [][]byte
	// readsInput is set once the run has read the input's position, and
	// inputHints then gathers positions that may pass a comparison after that.
	readsInput bool
	inputHints []int
	// finished is set after the run. A failed run's error keeps the hooks in
	// order to replay it, and they must then change nothing.
	finished bool
}

// standIn returns bytes of a signature's size that differ for each name.
func standIn(name string) []byte {
	sum := sha3.Sum512([]byte(name))
	return sum[:]
}

// standInSigHash takes the place of the signature hash, which is not known yet.
func standInSigHash() [32]byte { return [32]byte(standIn("signature hash")) }

func (q *request) run(input int, chosen choices) *run {
	r := &run{request: q, input: input, signers: newSigners(q.signatures, chosen), outputs: map[uint64]Output{}}
	r.gas, r.err = r.execute(q.Program, q.witness, r.Target.MaxGas(), r.step)
	r.finished = true
	r.err = r.verdict()
	return r
}

func (r *run) execute(code []byte, witness [][]byte, gasLimit int64, trace func(bvm.Step)) (gasUsed int64, err error) {
	gasLeft, err := bvm.Execute(code, witness, &bvm.Context{
		Version: r.Target, BlockHeight: r.at.Height, Amount: r.at.Amount, Asset: r.at.Asset, Index: uint64(r.input),
		GasLimit: gasLimit, SigHash: r.sigHash, Trace: trace, CheckOutput: r.checkOutput, CheckSig: r.checkSig,
	})
	return gasLimit - gasLeft, err
}

func (r *run) step(s bvm.Step) {
	r.steps++
	r.offset = s.Offset
	r.signers.step(s.Op)
	switch {
	case s.Op == bvm.OpSHA3:
		r.hashed = append(r.hashed, s.Stack.Peek(0))
	case s.Op == bvm.OpIndex:
		r.readsInput = true
	case r.readsInput && isComparison(s.Op):
		// If one side is the position plus a constant, these close the gap.
		a, errA := r.Target.Int(s.Stack.Peek(0))
		b, errB := r.Target.Int(s.Stack.Peek(1))
		if gap := max(a-b, b-a); errA == nil && errB == nil && gap > 0 && gap < mostInputs {
			r.inputHints = append(r.inputHints, r.input+int(gap), r.input+int(gap)+1)
		}
	}
}

func isComparison(op bvm.Op) bool {
	return op == bvm.OpEqual || op == bvm.OpEqualVerify || op >= bvm.OpNumEqual && op <= bvm.OpGreaterThanOrEqual
}

func (r *run) checkOutput(index uint64, demanded bvm.Output) bool {
	if o, ok := r.outputs[index]; ok {
		return o.Amount == demanded.Amount && o.Asset == demanded.Asset && bytes.Equal(o.Program, demanded.Program) &&
			slices.EqualFunc(o.State, demanded.State, bytes.Equal)
	}
	if !r.finished {
		kept := bvm.Output{Amount: demanded.Amount, Asset: demanded.Asset, Program: bytes.Clone(demanded.Program)}
		for _, item := range demanded.State {
			kept.State = append(kept.State, bytes.Clone(item))
		}
		r.outputs[index] = Output{Index: int(min(index, math.MaxInt32)), Output: kept, Offset: r.offset}
	}
	return true
}

func (r *run) checkSig(key, message, sig []byte) bool {
	if bytes.Equal(message, r.sigHash[:]) {
		return r.signers.check(key, sig, r.finished)
	}
	// The signature of any other message exists already, and can be judged.
	return signature.Verify(chain.Of(r.Target), key, message, sig)
}
