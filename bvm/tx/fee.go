package tx

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// Fee returns the BTM that the outputs leave over. The error is an [*Error], if
// they take more of any asset than the inputs have, or less of any but BTM.
func (t *Tx) Fee() (uint64, error) {
	surplus, err := t.surplus()
	if err == nil && surplus < 0 {
		return 0, errNegativeFee(surplus)
	}
	return uint64(surplus), err
}

func errNegativeFee(surplus int64) error {
	return refuse(ErrFee, "the outputs have %d more units of BTM than the inputs", uint64(-surplus))
}

// MinFee returns the smallest fee with which the transaction validates at that
// height, whatever fee it pays now. On Bytom 1 it covers every order in which a
// node may run the BTM inputs. If no fee will do, the error is an [*Error].
//
// It is meant for use before signing. A P2WPKH input without a signature counts as
// signed. In other witnesses, any 64 bytes count as a valid signature, so put
// that many zeros where a signature will go. If the contract tries it against
// several keys, put the signer's key and 32 zeros, which is valid for that key only.
// So is a real signature, such as an oracle's, if the contract tries it against its key.
//
// A contract that reads the height can need a gas more at heights 256, 65,536 and
// 2^24, where the number grows by a byte. Near one of those, price that height too.
//
// An amount takes a byte less as it falls below a power of 128, which saves a
// gas. [Tx.PayFee] allows for that when it sets the change.
func (t *Tx) MinFee(height uint64) (uint64, error) {
	v, err := t.newDraft(height)
	if err != nil {
		return 0, err
	}
	return v.smallestFee(func(int64) {})
}

// PayFee changes the transaction to pay the smallest fee that will do, and returns
// that fee. It adds a last output, which pays all other BTM left over to the
// program change. If too little is left to pay for that output, there is none, and
// the little goes into the fee.
//
// It treats witnesses as [Tx.MinFee] does. Sign afterwards, since signatures cover
// the outputs. On an error, the transaction is unchanged.
func (t *Tx) PayFee(height uint64, change []byte) (fee uint64, err error) {
	if len(change) == 0 {
		return 0, refuse(ErrInvalid, "the program for the change is empty")
	}
	if !t.hasBTMInput() {
		return 0, errNoBTM()
	}
	last := len(t.Outputs)
	withChange := *t
	withChange.Outputs = append(slices.Clip(t.Outputs), Output{Asset: bvm.BTM(), Program: change})
	v, err := withChange.newDraft(height)
	if err != nil {
		return 0, err
	}
	setChange := func(fee int64) {
		amount := uint64(max(v.surplus, fee+1) - fee) // nodes do not relay an amount of 0
		v.Outputs[last].Amount, v.ctx.Outputs[last].Amount = amount, amount
	}
	if fee, err = v.smallestFee(setChange); err != nil {
		return 0, err
	}
	if int64(fee) < v.surplus {
		setChange(int64(fee))
		t.Outputs = v.Outputs
		return fee, nil
	}

	if last > 0 {
		if fee, err = t.MinFee(height); err != nil {
			return 0, err
		}
	}
	if last == 0 || int64(fee) > v.surplus {
		return 0, refuse(ErrFee, "it needs a fee of %d, and the outputs leave %d units of BTM", fee, v.surplus)
	}
	return uint64(v.surplus), nil
}

func errNoBTM() error { return refuse(ErrFee, "there is no BTM input to pay a fee from") }

// smallestFee searches by validating, since the gas that a run needs is not the
// gas that it uses: deposits peak, and storage falls due between two inputs.
// Before each try it calls prepare.
func (v *validator) smallestFee(prepare func(fee int64)) (uint64, error) {
	try := func(fee int64) (int64, *Error) {
		prepare(fee)
		return v.run(v.budget(fee, v.largestSize()))
	}
	passes := func(fee int64) bool {
		_, failure := try(fee)
		return failure == nil
	}
	enough := v.Chain.MaxGas() * GasPrice
	gasUsed, failure := try(enough)
	if failure != nil {
		return 0, failure
	}

	// The answer is seldom far above the price of the gas used.
	tooLow := max(gasUsed-1, 0) * GasPrice
	for step := int64(GasPrice); tooLow+step < enough; step *= 2 {
		if passes(tooLow + step) {
			enough = tooLow + step
			break
		}
		tooLow += step
	}
	enough = bisect(tooLow, enough, GasPrice, passes)

	// A fee that buys a gas less can still do, if it shortens the change.
	if passes(enough - 1) {
		enough = bisect(0, enough-1, 1, passes)
	}
	return uint64(enough), nil
}

// bisect returns the least multiple of unit that passes, above tooLow and up to enough.
func bisect(tooLow, enough, unit int64, passes func(int64) bool) int64 {
	for enough-tooLow > unit {
		if middle := (tooLow + enough) / 2 / unit * unit; passes(middle) {
			enough = middle
		} else {
			tooLow = middle
		}
	}
	return enough
}
