package dryrun

import (
	"cmp"
	"crypto/ed25519"
	"errors"
	"maps"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/explain"
)

// A Result is what a run demanded.
type Result struct {
	// Outputs are in the order of their indexes.
	Outputs []Output
	Signers []Signer
	Gas     int64
	// Input is the position that the run had. If ReadsInput is not set, every
	// position gives the same run.
	Input      int
	ReadsInput bool
	// Remainder is what the outputs leave of the locked value, and Payments is
	// what they take beyond it. Only a run that succeeds has these.
	Remainder uint64
	Payments  []Payment
	// NotRelayed is why nodes would not pass on a transaction with these outputs.
	NotRelayed *Refusal

	run *run
}

// An Output is an output that must stand at an index.
type Output struct {
	Index int
	bvm.Output
	// Script is what a P2WSH program wraps, if the run computed that.
	Script []byte
	// Offset is where in the body the output is demanded.
	Offset int
}

// A Signer is a key that must sign, and the parameter that takes its signature.
type Signer struct {
	Param string
	Key   ed25519.PublicKey
}

// A Payment is an amount of an asset.
type Payment struct {
	Asset  [32]byte
	Amount uint64
}

// Replay repeats the run, and calls trace before each instruction.
func (r *Result) Replay(trace func(bvm.Step)) {
	_, _ = r.run.execute(r.run.Program, r.run.witness, r.run.Target.MaxGas(), trace) // the verdict is known
}

// Explain words the error of [Plan], or NotRelayed.
func (r *Result) Explain(clause string, err error) explain.Failure {
	t, failure := r.run.Template, explain.Failure{Clause: clause, Reason: err.Error()}
	if refusal, ok := errors.AsType[*Refusal](err); ok {
		if i := contract.StatementAt(t.Map.Statements, refusal.Offset); i >= 0 {
			failure.Statement = &t.Map.Statements[i]
		}
	} else if failed, ok := errors.AsType[*bvm.Error](err); ok {
		if explained, ok := explain.Run(t, failed, true); ok {
			failure = explained
		}
	}
	if r.run.err != nil && r.run.isOverBudget() {
		failure.Reason += "; the search for other signers gave up, so name them with WillSign"
	}
	return failure
}

func (r *run) result() *Result {
	result := &Result{
		Outputs: r.sortedOutputs(), Signers: r.signers.required(), Gas: r.gas,
		Input: r.input, ReadsInput: r.readsInput, NotRelayed: r.relayFault(), run: r,
	}
	scripts := make(map[string][]byte, len(r.hashed))
	for _, script := range r.hashed {
		scripts[string(address.P2WSH(script))] = script
	}
	for i, o := range result.Outputs {
		result.Outputs[i].Script = scripts[string(o.Program)]
	}
	if r.err == nil {
		result.Remainder, result.Payments = r.balance(result.Outputs)
	}
	return result
}

func (r *run) sortedOutputs() []Output {
	return slices.SortedFunc(maps.Values(r.outputs), func(a, b Output) int { return cmp.Compare(a.Index, b.Index) })
}

// balance pays the outputs from the locked value as far as that goes. No sum
// overflows, since the chain's rules have been checked.
func (r *run) balance(outputs []Output) (remainder uint64, payments []Payment) {
	remainder = r.at.Amount
	places := map[[32]byte]int{}
	for _, o := range outputs {
		if o.Asset == r.at.Asset {
			covered := min(remainder, o.Amount)
			remainder, o.Amount = remainder-covered, o.Amount-covered
		}
		if place, ok := places[o.Asset]; ok {
			payments[place].Amount += o.Amount
		} else if o.Amount > 0 {
			places[o.Asset], payments = len(payments), append(payments, Payment{o.Asset, o.Amount})
		}
	}
	return remainder, payments
}
