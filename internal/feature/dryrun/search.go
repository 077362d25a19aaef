package dryrun

import (
	"errors"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/feature/argument"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// A Situation is the output to spend, and where it is spent.
type Situation struct {
	Amount uint64
	Asset  [32]byte
	Height uint64
	// Input is the input's position in the transaction, or [AnyInput].
	Input int
}

// AnyInput asks for a search for a position that works.
const AnyInput = -1

// The bounds of a search.
const (
	mostRuns  = 2000
	mostSteps = 2_000_000
	// The first few positions are always tried, and then those that a comparison hints at.
	firstInputs = 16
	mostTries   = 64
	// No chain has the gas to store a transaction with this many inputs.
	mostInputs = 10_000
)

// A request is a call that is being planned.
type request struct {
	contract.Instance
	at         Situation
	witness    [][]byte
	signatures []plannedSignature
	sigHash    [32]byte
	// runsLeft and stepsLeft are what the search may still spend.
	runsLeft, stepsLeft int
}

// Plan searches for the signers and the position with which a call succeeds. If
// there are none, it returns the attempt that got furthest, and its error: a
// [*bvm.Error], or a [*Refusal] if the program succeeds and the chain refuses.
func Plan(call *argument.Call, at Situation) (*Result, error) {
	q := &request{Instance: call.Instance, at: at, sigHash: standInSigHash(), runsLeft: mostRuns, stepsLeft: mostSteps}
	q.witness, _ = call.Witness(func(s argument.Signature) ([]byte, error) {
		p := plannedSignature{param: call.Params()[s.Index].Name, item: s.Bytes, key: s.Key}
		if p.optional = s.Absent || argument.IsPlaceholder(s.Bytes); p.optional {
			p.item = standIn("parameter " + p.param)
		} else if s.Key != nil {
			p.item = standIn("key " + string(s.Key))
		}
		q.signatures = append(q.signatures, p)
		return p.item, nil
	})
	r := q.searchInputs()
	return r.result(), r.err
}

func (q *request) isOverBudget() bool { return q.runsLeft <= 0 || q.stepsLeft <= 0 }

// searchInputs returns a run that succeeds, or else the one that got furthest.
func (q *request) searchInputs() *run {
	if q.at.Input != AnyInput {
		r, _ := q.searchSigners(q.at.Input)
		return r
	}
	var best *run
	for inputs, next := []int{0}, 0; next < len(inputs) && !q.isOverBudget(); next++ {
		r, others := q.searchSigners(inputs[next])
		if r.err == nil {
			return r
		}
		if best == nil || r.steps > best.steps {
			best = r
		}
		for _, input := range others {
			if len(inputs) < mostTries && !slices.Contains(inputs, input) {
				inputs = append(inputs, input)
			}
		}
	}
	return best
}

// searchSigners returns a run at one position that succeeds, or else the first
// to fail, and the other positions that are worth a try. It prefers a run that
// nodes relay, and in which every signature is made.
func (q *request) searchSigners(input int) (found *run, otherInputs []int) {
	given := make(choices, len(q.signatures))
	for i, s := range q.signatures {
		given[i] = string(s.key)
	}
	seen := map[string]bool{}
	for queue := []choices{given}; len(queue) > 0 && !q.isOverBudget(); queue = queue[1:] {
		r := q.run(input, queue[0])
		q.runsLeft, q.stepsLeft = q.runsLeft-1, q.stepsLeft-r.steps
		if r.err == nil && r.relayFault() == nil && !slices.Contains(queue[0], nobody) {
			return r, nil
		}
		if found == nil || r.rank() > found.rank() {
			found = r
		}
		for _, next := range r.signers.alternatives() {
			if id := strings.Join(next, ","); !seen[id] && len(queue) <= q.runsLeft {
				queue, seen[id] = append(queue, next), true
			}
		}
		otherInputs = append(otherInputs, r.otherInputs()...)
	}
	return found, otherInputs
}

// rank orders the runs that are not a plain success. The first of the highest
// rank is the one to report.
func (r *run) rank() int {
	switch _, isRefusal := errors.AsType[*Refusal](r.err); {
	case !r.signers.isAcceptable():
		return 0
	case r.err == nil && r.relayFault() == nil:
		return 3
	case r.err == nil:
		return 2
	case isRefusal:
		return 1
	}
	return 0
}

// otherInputs returns the positions at which the run might go differently.
func (r *run) otherInputs() (inputs []int) {
	if !r.readsInput {
		return nil
	}
	for input := range firstInputs {
		inputs = append(inputs, input)
	}
	return append(inputs, r.inputHints[:min(len(r.inputHints), mostTries)]...)
}
