package tx

import (
	"cmp"
	"crypto/ed25519"
	"slices"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/signature"
)

// Bytom 1 runs the BTM inputs in a random order, each on the gas that those before
// it left. A program needs more gas at its peak than it uses in the end, so it can
// pass when it runs first and fail when it runs last. Running last is the worst
// case for each input, so one more run of each contract covers all orders.

// orderMatters reports whether the verdict can depend on the order of the inputs.
func (v *validator) orderMatters() bool {
	return chain.Of(v.Chain).BTMInputsFirst && len(v.early) > 1 && slices.ContainsFunc(v.early, v.isContract)
}

// isContract reports whether an input is anything but P2WPKH. A P2WPKH input passes
// in any order: its peak is only about 150 gas above its use, and more than that
// must be left for storage anyway.
func (v *validator) isContract(i int) bool { return !address.IsP2WPKH(v.Inputs[i].Program) }

// blameOrder takes the failure of the inputs as they are listed. If some other
// order passes, it returns an error that says so.
func (v *validator) blameOrder(b budget, asListed *Error) *Error {
	if slices.Index(v.early, asListed.Input) < 1 || !asListed.outOfGas() {
		return asListed
	}
	order := v.cheapestOrder(b)
	if order == nil {
		return asListed
	}
	untraced := *v
	untraced.trace = nil
	switch _, failure := untraced.runInOrder(order, b, make([]int64, len(v.Inputs))); {
	case failure == nil:
		return v.errOrder(b, asListed.Input, "this one runs out of gas unless it runs early")
	case failure.Mined:
		return failure
	}
	return asListed
}

// cheapestOrder returns the order of the early inputs that needs the least gas, or
// nil if every order fails. The more an input's peak exceeds its use, the earlier it runs.
func (v *validator) cheapestOrder(b budget) []int {
	excess, gas := make([]int64, len(v.Inputs)), b.bought
	for _, i := range v.early {
		left, failure := v.runInput(i, b.bought, nil)
		use := b.bought - left
		if gas -= use; failure != nil || v.checkGasLeft(b, gas) != nil {
			return nil
		}
		peak := bisect(max(use-1, 0), b.bought, 1, func(gas int64) bool {
			_, failure := v.runInput(i, gas, nil)
			return failure == nil
		})
		excess[i] = peak - use
	}
	return slices.SortedStableFunc(slices.Values(v.early), func(i, j int) int { return cmp.Compare(excess[j], excess[i]) })
}

// checkWorstOrders takes the gas that each input used in an order that passes, and
// returns the verdict for all orders.
func (v *validator) checkWorstOrders(b budget, uses []int64) *Error {
	// An odd program can gain gas, so the least is left when all others have run.
	least := b.bought
	for _, i := range v.early {
		least -= max(uses[i], 0)
	}
	if failure := v.checkGasLeft(b, least); failure != nil {
		return v.errOrder(b, -1, "in one of them "+failure.detail)
	}

	next := b.bought
	for _, i := range v.early {
		had := next
		next -= uses[i]
		if !v.isContract(i) {
			continue
		}
		gas := least + max(uses[i], 0)
		if gas == had {
			// It has run last. A program can also fail for having more gas.
			gas = b.bought
		}
		switch left, failure := v.runInput(i, gas, nil); {
		case failure != nil && failure.outOfGas():
			return v.errOrder(b, i, "this one runs out of gas if it runs last")
		case failure != nil || gas-left != uses[i]:
			return v.errOrder(b, i, "what this one does depends on how much gas is left for it")
		}
	}
	return nil
}

func (v *validator) errOrder(b budget, input int, why string) *Error {
	return refuse(ErrFee, "%v runs the BTM inputs in a random order, and %s: the fee of %d buys %d gas",
		v.Chain, why, b.fee, b.bought).atInput(input)
}

// rememberVerdicts returns a signature check that verifies each signature once, so
// that running an input again costs next to nothing.
func rememberVerdicts(rules *chain.Rules) func(key, message, sig []byte) bool {
	type check struct {
		key, message [32]byte
		sig          [ed25519.SignatureSize]byte
	}
	verdicts := map[check]bool{}
	return func(key, message, sig []byte) bool {
		if len(sig) != ed25519.SignatureSize {
			return false
		}
		c := check{[32]byte(key), [32]byte(message), [ed25519.SignatureSize]byte(sig)}
		valid, known := verdicts[c]
		if !known {
			valid = signature.Verify(rules, key, message, sig)
			verdicts[c] = valid
		}
		return valid
	}
}
