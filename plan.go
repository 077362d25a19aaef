package equity

import (
	"bytes"
	"cmp"
	"crypto/ed25519"
	"crypto/sha3"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// A Situation is the output to spend, and the height of the block that will spend it.
type Situation struct {
	Amount      uint64
	Asset       [32]byte
	BlockHeight uint64
}

// A Plan is what a transaction needs for a spend to succeed.
type Plan struct {
	// Outputs are in the order of their indexes. The indexes in between, which
	// unlocks take, may hold anything.
	Outputs []RequiredOutput
	// Signatures are in the order of the clause's parameters. A parameter that
	// is not listed may be empty.
	Signatures []RequiredSignature
	// Gas is what the instance's program uses. A transaction also pays for its
	// size, its other inputs and any P2WSH wrapper; see [tx.Tx.PayFee].
	Gas int64
}

// A RequiredOutput is an output that must stand at an index.
type RequiredOutput struct {
	Index int
	bvm.Output
}

// A RequiredSignature is a key that must sign the transaction, and the
// parameter that takes its signature.
type RequiredSignature struct {
	Param string
	Key   ed25519.PublicKey
}

// Plan runs a clause before there is a transaction, to learn what it demands.
// If the spend cannot succeed, the error is an [*Explanation].
//
// A Signature argument may be left out, and then counts as made by the first
// key that will do. To choose among keys, or to steer a clause that branches on
// a signature, give [WillSign] or a signer; nothing is signed. Empty bytes say
// that nobody will sign.
func (i *Instance) Plan(clause string, args Args, at Situation) (*Plan, error) {
	return i.plan(clause, args, at, nil)
}

// PlanTraced is like [Instance.Plan], and also returns the steps of the run,
// whether it succeeds or not.
func (i *Instance) PlanTraced(clause string, args Args, at Situation) (*Plan, *Trace, error) {
	trace := i.template.NewTrace()
	plan, err := i.plan(clause, args, at, trace.Step)
	if failed, ok := errors.AsType[*bvm.Error](err); ok {
		failed.Replay(trace.Step)
	}
	return plan, trace, err
}

// plan calls trace, if it is set, for the steps of a run that succeeds.
func (i *Instance) plan(clause string, args Args, at Situation, trace func(bvm.Step)) (*Plan, error) {
	var signatures []plannedSignature
	witness, err := i.witness(clause, args, func(p Param, s signatureArg) ([]byte, error) {
		item := s.bytes
		if s.absent {
			item = standIn("parameter " + p.Name)
		} else if s.key != nil {
			item = standIn("key " + string(s.key))
		}
		signatures = append(signatures, plannedSignature{p.Name, item, s.key})
		return item, nil
	})
	if err != nil {
		return nil, err
	}

	// A first choice of key can rule out a later check of the same signature,
	// so other choices are tried until one works.
	const mostAttempts = 256
	var firstErr error
	for attempt, queue := 0, [][]signedBy{nil}; attempt < mostAttempts && len(queue) > 0; attempt++ {
		r := newRehearsal(i.template.Target, signatures, queue[0])
		gas, err := r.run(i.program, witness, at, nil)
		if err == nil && r.allSigned() {
			if trace != nil {
				_, _ = r.run(i.program, witness, at, trace) // it repeats the run that has just succeeded
			}
			return r.plan(gas)
		}
		firstErr = cmp.Or(firstErr, err)
		queue = append(queue[1:], r.alternatives()...)
	}
	if explanation, ok := i.template.explain(firstErr, true); ok {
		return nil, explanation
	}
	return nil, firstErr
}

// standIn returns bytes of a signature's size that differ for each name.
func standIn(name string) []byte {
	sum := sha3.Sum512([]byte(name))
	return sum[:]
}

func (r *rehearsal) plan(gas int64) (*Plan, error) {
	p := &Plan{Gas: gas}
	for index, output := range r.outputs {
		if index > math.MaxInt32 {
			return nil, fmt.Errorf("the contract demands output %d, which no transaction can have", index)
		}
		p.Outputs = append(p.Outputs, RequiredOutput{int(index), output})
	}
	slices.SortFunc(p.Outputs, func(a, b RequiredOutput) int { return a.Index - b.Index })
	for _, s := range r.signatures {
		if key, ok := r.accepted[string(s.item)]; ok {
			p.Signatures = append(p.Signatures, RequiredSignature{s.param, ed25519.PublicKey(key)})
		}
	}
	return p, nil
}

// Arrange returns a transaction's outputs: the required ones at their indexes,
// and the others in order in the gaps and after them. It is an error if too few
// are given to fill the gaps.
func (p *Plan) Arrange(others ...tx.Output) ([]tx.Output, error) {
	var outputs []tx.Output
	for _, required := range p.Outputs {
		gap := max(0, required.Index-len(outputs))
		if gap > len(others) {
			return nil, fmt.Errorf("output %d is required, so there must be an output %d too, and none is left to put there",
				required.Index, len(outputs)+len(others))
		}
		output := tx.OutputOf(required.Output)
		output.Program = bytes.Clone(output.Program)
		outputs, others = append(append(outputs, others[:gap]...), output), others[gap:]
	}
	return append(outputs, others...), nil
}
