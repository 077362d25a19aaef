package equity

import (
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/feature/argument"
	"github.com/equity-lang/equity/internal/feature/witness"
)

// Witness returns the witness that calls a clause. Its signatures must be given
// as bytes, and without a transaction it cannot verify them. [Instance.Sign] does,
// and makes them too.
func (i *Instance) Witness(clause string, args Args) ([][]byte, error) {
	call, err := i.bind(clause, args)
	if err != nil {
		return nil, err
	}
	return witness.Given(call)
}

// WrappedWitness is [Instance.Witness] for an output of [Instance.WrappedProgram].
func (i *Instance) WrappedWitness(clause string, args Args) ([][]byte, error) {
	items, err := i.Witness(clause, args)
	if err != nil {
		return nil, err
	}
	return append(items, i.Program()), nil
}

// Sign sets the witness of one of t's inputs, which must spend the instance,
// wrapped or not. A Signature argument that is a crypto.Signer or a
// chainkd.XPrv signs for that input; for a root key and a path, pass
// root.Signer(path). Signatures cover the outputs, so those must be final.
//
// A signature that is given as bytes must be valid for one of the clause's keys,
// so that a private key cannot be published by a slip. Empty bytes and 64 zeros
// pass as placeholders, and so does [Unchecked].
func (i *Instance) Sign(t *tx.Tx, input int, clause string, args Args) error {
	in, call, err := i.bindInput(t, input, clause, args)
	if err != nil {
		return err
	}
	return in.Sign(call)
}

// Draft is like [Instance.Sign], but signs nothing: placeholders stand in for the
// signatures that are left out, have a signer, or are not valid yet. That gives
// the input its final size, which [tx.Tx.PayFee] needs.
//
// A placeholder is 64 zeros. If the clause branches on who signs and the key is
// given, it is that key and 32 zeros, so that PayFee takes the right branch.
func (i *Instance) Draft(t *tx.Tx, input int, clause string, args Args) error {
	in, call, err := i.bindInput(t, input, clause, args)
	if err == nil {
		in.Draft(call)
	}
	return err
}

func (i *Instance) bind(clause string, args Args) (*argument.Call, error) {
	if i.isNil() {
		return nil, errNilInstance
	}
	return argument.NewCall(i.model(), clause, args.model())
}

func (i *Instance) bindInput(t *tx.Tx, input int, clause string, args Args) (witness.Input, *argument.Call, error) {
	if i.isNil() {
		return witness.Input{}, nil, errNilInstance
	}
	in, err := witness.InputOf(i.model(), t, input)
	if err != nil {
		return in, nil, err
	}
	call, err := i.bind(clause, args)
	return in, call, err
}
