package equity

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/feature/dryrun"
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
	// Signatures are in the order of the clause's parameters. Give a parameter
	// that is not listed empty bytes.
	Signatures []RequiredSignature
	// Gas is what the instance's program uses. A transaction also pays for its
	// size, its other inputs and any P2WSH wrapper; see [tx.Tx.PayFee].
	Gas int64

	// Input is the position among the transaction's inputs that the plan is for.
	// ReadsInput is set if the clause depends on that. Otherwise any will do.
	Input      int
	ReadsInput bool
	// Successors are those of the Outputs that pay to a contract.
	Successors []Successor
	// Remainder is how much of the locked value the Outputs leave to the spender.
	Remainder uint64
	// Payments are what the spender must bring to the Outputs, for each asset.
	Payments []Payment
	// NotRelayed is nil, or an [*Explanation] of why nodes would not pass on the
	// transaction although it is valid, as for an output of 0. It matches
	// [tx.ErrNotRelayed].
	NotRelayed error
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

// A Successor is the contract behind a required output. Keep a wrapped one: the
// chain shows only its hash, and spending it takes the script.
type Successor struct {
	// Index is that of the output.
	Index int
	// Instance is nil unless it is of the spent contract, of one of its
	// [Template.Callees], or of an instance among the clause's arguments.
	Instance *Instance
	// Script is the contract's own program. The output has its P2WSH program if
	// Wrapped is set, and otherwise the script itself.
	Script  []byte
	Wrapped bool
}

// A Payment is an amount of an asset.
type Payment struct {
	Asset  [32]byte
	Amount uint64
}

// Plan runs a clause before there is a transaction, to learn what it demands.
// If the spend cannot succeed, the error is an [*Explanation]. That includes what
// the contract allows and the chain does not: an amount of 2^63 or more, too much
// gas, and on Bytom 1 BTM to a program that is not standard. It counts the gas of a
// P2WSH wrapper only where the chain demands one, which is for BTM on Bytom 1, and
// none for other inputs. Close to the limit, only [tx.Tx.Validate] can tell.
//
// A Signature argument may be left out or be 64 zeros, and then counts as made by
// the first key with which the clause succeeds. To choose among keys, give
// [WillSign] or a signer; nothing is signed. Empty bytes say that nobody will sign.
//
// If the clause reads inputIndex(), Plan looks for a position that works.
func (i *Instance) Plan(clause string, args Args, at Situation) (*Plan, error) {
	return i.plan(dryrun.AnyInput, clause, args, at, nil)
}

// PlanInput is [Instance.Plan] for the input at a given position.
func (i *Instance) PlanInput(input int, clause string, args Args, at Situation) (*Plan, error) {
	if input < 0 {
		return nil, fmt.Errorf("no input has the position %d", input)
	}
	return i.plan(input, clause, args, at, nil)
}

// PlanTraced is like [Instance.Plan], and also returns the steps of the run,
// whether it succeeds or not.
func (i *Instance) PlanTraced(clause string, args Args, at Situation) (*Plan, *Trace, error) {
	trace := i.Template().NewTrace()
	plan, err := i.plan(dryrun.AnyInput, clause, args, at, trace)
	return plan, trace, err
}

// Arrange returns a transaction's outputs: the required ones at their indexes,
// and the others in order in the gaps and after them. It is an error if too few
// are given to fill the gaps.
func (p *Plan) Arrange(others ...tx.Output) ([]tx.Output, error) {
	if p == nil {
		return nil, errors.New("the plan is nil: get one from Instance.Plan")
	}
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
