// Package witness makes the witness of a contract's input, and reads one.
package witness

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/base/signature"
	"github.com/equity-lang/equity/internal/feature/argument"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// Given returns the witness of a call whose signatures are all given as bytes.
func Given(call *argument.Call) ([][]byte, error) {
	return call.Witness(func(s argument.Signature) ([]byte, error) {
		switch {
		case s.Absent:
			return nil, argument.ErrAbsent
		case s.Key != nil:
			return nil, errors.New("there is no transaction to sign here; use Instance.Sign")
		}
		return s.Bytes, nil
	})
}

// An Input is an input of a transaction that spends an instance.
type Input struct {
	tx    *tx.Tx
	index int
	// script is the instance's program if the input wraps it, and otherwise nil.
	script []byte
	// sigHash is worked out at most once, since that hashes the whole transaction.
	sigHash func() [32]byte
}

// InputOf returns one of t's inputs, which must spend the instance in either
// spelling, wrapped or not.
func InputOf(instance contract.Instance, t *tx.Tx, index int) (Input, error) {
	switch name := instance.Name; {
	case t == nil:
		return Input{}, fmt.Errorf("%s: the transaction is nil", name)
	case t.Chain != instance.Target:
		return Input{}, fmt.Errorf("%s is compiled for %s, but the transaction is for %s", name, instance.Target, t.Chain)
	case index < 0 || index >= len(t.Inputs):
		return Input{}, fmt.Errorf("%s: the transaction has no input %d", name, index)
	}
	in := Input{tx: t, index: index, sigHash: sync.OnceValue(func() [32]byte { return t.SigHash(index) })}
	for _, spelling := range [][]byte{instance.Program, instance.Shape().Nested()} {
		if spent := t.Inputs[index].Program; bytes.Equal(spent, spelling) {
			return in, nil
		} else if program.Wraps(spent, spelling) {
			in.script = bytes.Clone(spelling)
			return in, nil
		}
	}
	return Input{}, fmt.Errorf("input %d does not spend this instance of %s: it has another program", index, instance.Name)
}

func (in Input) set(witness [][]byte) {
	if in.script != nil {
		witness = append(witness, in.script)
	}
	in.tx.Inputs[in.index].Witness = witness
}

// Sign sets the input's witness, and has each signer sign. It refuses bytes
// that are given as a signature and are none.
func (in Input) Sign(call *argument.Call) error {
	witness, err := call.Witness(in.signature)
	if err != nil {
		return err
	}
	if wrong := in.wrongSignatures(call, witness); len(wrong) > 0 {
		return call.Refuse(wrong[0], errors.New("the bytes are valid for none of the clause's keys, and may be a secret; "+
			"to try a wrong signature, pass it as equity.Unchecked"))
	}
	in.set(witness)
	return nil
}

func (in Input) signature(s argument.Signature) ([]byte, error) {
	switch {
	case s.Absent:
		return nil, argument.ErrAbsent
	case s.Key == nil:
		return s.Bytes, nil
	case s.Signer == nil:
		return nil, errors.New("WillSign only names a key; pass its signer")
	}
	hash := in.sigHash()
	made, err := s.Signer.Sign(rand.Reader, hash[:], crypto.Hash(0))
	if err != nil {
		return nil, fmt.Errorf("the signer failed: %w", err)
	}
	if !signature.Verify(chain.Of(in.tx.Chain), s.Key, hash[:], made) {
		return nil, errors.New("the signer's signature is not valid for its key")
	}
	return made, nil
}

// Draft sets a witness of the final size, with placeholders for the signatures
// that do not exist yet.
func (in Input) Draft(call *argument.Call) {
	zeros := make([]byte, ed25519.SignatureSize)
	withPlaceholders := func(nameKeys bool) [][]byte {
		witness, _ := call.Witness(func(s argument.Signature) ([]byte, error) {
			switch {
			case s.Key != nil && nameKeys:
				return slices.Concat(s.Key, zeros[len(s.Key):]), nil
			case s.Key != nil || s.Absent:
				return zeros, nil
			}
			return s.Bytes, nil
		})
		return witness
	}
	witness := withPlaceholders(true)
	if !in.branchesOnSigner(call, witness) {
		witness = withPlaceholders(false)
	}
	for _, i := range in.wrongSignatures(call, witness) {
		clear(witness[i]) // bytes that are no valid signature may be a private key
	}
	in.set(witness)
}
