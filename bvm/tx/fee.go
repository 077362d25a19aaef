package tx

import (
	"crypto/ed25519"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

// MinFee returns the smallest fee with which the transaction validates at that
// height, whatever fee it pays now. If none will do, the error is an [*Error].
//
// It is meant for use before signing. A P2WPKH input without a witness counts as
// signed. In other witnesses, any 64 bytes count as a valid signature, so put
// that many zeros where a signature will go.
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

// newDraft returns a validator for t as it will be once it is signed.
func (t *Tx) newDraft(height uint64) (*validator, error) {
	v, err := t.newValidator(height)
	if err != nil {
		return nil, err
	}
	if !t.hasBTMInput() {
		return nil, errNoBTM()
	}
	// The real key is not known, so another stands in, with its own hash.
	key, signature := make([]byte, ed25519.PublicKeySize), make([]byte, ed25519.SignatureSize)
	program, err := address.P2WPKH(key)
	if err != nil {
		return nil, err
	}
	draft := *t
	draft.Inputs = slices.Clone(t.Inputs)
	for i := range draft.Inputs {
		if in := &draft.Inputs[i]; len(in.Witness) == 0 && address.IsP2WPKH(in.Program) {
			in.Program, in.Witness = program, [][]byte{signature, key}
		}
	}
	v.Tx = &draft
	v.ctx.CheckSig = func(_, _, signature []byte) bool { return len(signature) == ed25519.SignatureSize }
	return v, nil
}

// smallestFee searches by validating, since the gas that a run needs is not the
// gas that it uses: deposits peak, and storage falls due between two inputs.
// Before each try it calls prepare.
func (v *validator) smallestFee(prepare func(fee int64)) (uint64, error) {
	try := func(fee int64) error {
		prepare(fee)
		_, err := v.run(fee)
		return err
	}
	tooLow, enough := int64(0), v.Chain.MaxGas()*GasPrice
	if err := try(enough); err != nil {
		return 0, err
	}
	for enough-tooLow > 1 {
		if fee := (tooLow + enough) / 2; try(fee) == nil {
			enough = fee
		} else {
			tooLow = fee
		}
	}
	return uint64(enough), nil
}
