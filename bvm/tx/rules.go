package tx

import (
	"math"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/standard"
)

// This file has the rules that need no program to run.

// checkForm refuses what the chain cannot encode or never accepts.
func (t *Tx) checkForm() error {
	switch {
	case !t.Chain.Valid():
		return refuse(ErrInvalid, "the chain is the unknown %v", t.Chain)
	case t.version.number() != 1:
		return refuse(ErrInvalid, "its version is %d, not 1", t.version.number())
	case t.TimeRange > math.MaxInt64:
		return refuse(ErrInvalid, "the time range is 2^63 or more")
	}
	for i := range t.Inputs {
		if fault := t.Inputs[i].fault(t.Chain); fault != "" {
			return refuse(ErrInvalid, "%s", fault).atInput(i)
		}
	}
	rules := chain.Of(t.Chain)
	for i := range t.Outputs {
		if out := &t.Outputs[i]; len(out.State) > 0 && !rules.State || out.Vote != nil && !rules.Votes {
			return refuse(ErrInvalid, "%v has no state and no votes", t.Chain).atOutput(i)
		}
	}
	return nil
}

func (in *Input) fault(v bvm.Version) string {
	switch {
	case in.Kind < Spend || in.Kind > Veto:
		return "its kind is the unknown " + in.Kind.String()
	case in.Kind == Coinbase:
		return "a coinbase is valid only as the first transaction of a block"
	case in.Kind == Issuance:
		return ""
	case in.Position > math.MaxInt64:
		return "the position is 2^63 or more"
	case in.Kind == Veto && !chain.Of(v).Votes, len(in.State) > 0 && !chain.Of(v).State:
		return v.String() + " has no state and no vetoes"
	}
	return ""
}

func (t *Tx) checkTimeRange(height uint64) error {
	if t.TimeRange != 0 && t.TimeRange < height {
		return refuse(ErrTimeRange, "it ends at height %d, before %d", t.TimeRange, height)
	}
	return nil
}

func checkDistinct(inputs []inputIDs) error {
	seen := make(map[[32]byte]int, len(inputs))
	for i := range inputs {
		if first, ok := seen[inputs[i].entry]; ok {
			return refuse(ErrDoubleSpend, "it repeats input %d", first).atInput(i)
		}
		seen[inputs[i].entry] = i
	}
	return nil
}

func (in *Input) holdsBTM() bool { return in.Kind != Issuance && in.Asset == bvm.BTM() }

func (t *Tx) hasBTMInput() bool {
	return slices.ContainsFunc(t.Inputs, func(in Input) bool { return in.holdsBTM() })
}

func (t *Tx) checkStandard() error {
	const rule = "on Bytom 1, a contract can hold BTM only when wrapped in P2WSH"
	for i := range t.Inputs {
		if in := &t.Inputs[i]; in.holdsBTM() && !standard.HoldsBTM(t.Chain, in.Program) {
			return refuse(ErrNotStandard, rule).atInput(i)
		}
	}
	for i := range t.Outputs {
		if !standard.Allows(t.Chain, t.Outputs[i].ToVM()) {
			return refuse(ErrNotStandard, rule).atOutput(i)
		}
	}
	return nil
}

// surplus checks that all other assets balance, and returns the BTM left over,
// which may be negative.
func (t *Tx) surplus() (int64, error) {
	left := map[[32]byte]int64{}
	for i := range t.Inputs {
		in := &t.Inputs[i]
		asset := in.asset()
		if in.Amount > uint64(math.MaxInt64-left[asset]) {
			return 0, refuse(ErrUnbalanced, "the inputs of asset %x sum to 2^63 or more", asset).atInput(i)
		}
		left[asset] += int64(in.Amount)
	}
	for i := range t.Outputs {
		out := &t.Outputs[i]
		have, ok := left[out.Asset]
		if !ok {
			return 0, refuse(ErrUnbalanced, "no input has its asset, %x", out.Asset).atOutput(i)
		}
		if out.Amount > math.MaxInt64 || have < math.MinInt64+int64(out.Amount) {
			return 0, refuse(ErrUnbalanced, "the outputs of asset %x sum to 2^63 or more", out.Asset).atOutput(i)
		}
		left[out.Asset] = have - int64(out.Amount)
	}
	for i := range t.Inputs {
		switch asset := t.Inputs[i].asset(); {
		case asset == bvm.BTM():
		case left[asset] > 0:
			return 0, refuse(ErrUnbalanced, "the inputs have %d more of asset %x than the outputs", left[asset], asset)
		case left[asset] < 0:
			return 0, refuse(ErrUnbalanced, "the outputs have %d more of asset %x than the inputs", uint64(-left[asset]), asset)
		}
	}
	return left[bvm.BTM()], nil
}

func (t *Tx) checkVotes() *Error {
	const voteSize, smallestVote = 64, 100_000_000
	for i := range t.Inputs {
		if in := &t.Inputs[i]; in.Kind == Veto && len(in.Vote) != voteSize {
			return refuse(ErrInvalid, "a vote has %d bytes, not %d", voteSize, len(in.Vote)).atInput(i)
		}
	}
	for i := range t.Outputs {
		switch out := &t.Outputs[i]; {
		case out.Vote == nil || out.isRetirement():
		case len(out.Vote) != voteSize:
			return refuse(ErrInvalid, "a vote has %d bytes, not %d", voteSize, len(out.Vote)).atOutput(i)
		case out.Asset != bvm.BTM() || out.Amount < smallestVote:
			return refuse(ErrInvalid, "a vote output holds BTM, at least %d units", smallestVote).atOutput(i)
		}
	}
	return nil
}
