package equity

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"crypto/rand"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
)

// Witness returns the witness that calls a clause. Its signatures must be
// given as bytes; [Instance.Sign] makes them too.
func (i *Instance) Witness(clause string, args Args) ([][]byte, error) {
	return i.witness(clause, args, func(_ Param, s signatureArg) ([]byte, error) {
		if s.key != nil {
			return nil, errors.New("there is no transaction to sign here; use Instance.Sign")
		}
		return s.given()
	})
}

// WrappedWitness is [Instance.Witness] for an output of [Instance.WrappedProgram].
func (i *Instance) WrappedWitness(clause string, args Args) ([][]byte, error) {
	witness, err := i.Witness(clause, args)
	if err != nil {
		return nil, err
	}
	return append(witness, i.Program()), nil
}

// Sign sets the witness of one of t's inputs, which must spend the instance,
// wrapped or not. A Signature argument that is a crypto.Signer or a
// chainkd.XPrv signs for that input; for a root key and a path, pass
// root.Signer(path). Signatures cover the outputs, so those must be final.
func (i *Instance) Sign(t *tx.Tx, input int, clause string, args Args) error {
	sigHash := sync.OnceValue(func() [32]byte { return t.SigHash(input) }) // it hashes the whole transaction
	return i.setWitness(t, input, clause, args, func(_ Param, s signatureArg) ([]byte, error) {
		if s.key == nil {
			return s.given()
		}
		if s.signer == nil {
			return nil, errors.New("WillSign only names a key; pass its signer")
		}
		hash := sigHash()
		signature, err := s.signer.Sign(rand.Reader, hash[:], crypto.Hash(0))
		if err != nil {
			return nil, fmt.Errorf("the signer failed: %w", err)
		}
		if !ed25519.Verify(s.key, hash[:], signature) {
			return nil, errors.New("the signer's signature is not valid for its key")
		}
		return signature, nil
	})
}

// Draft is like [Instance.Sign], but signs nothing: zeros stand in for the
// signatures that are left out or have a signer. That gives the input its final
// size, which [tx.Tx.PayFee] needs.
func (i *Instance) Draft(t *tx.Tx, input int, clause string, args Args) error {
	return i.setWitness(t, input, clause, args, func(_ Param, s signatureArg) ([]byte, error) {
		if s.absent || s.key != nil {
			return make([]byte, ed25519.SignatureSize), nil
		}
		return s.bytes, nil
	})
}

func (i *Instance) setWitness(t *tx.Tx, input int, clause string, args Args, sign signing) error {
	switch name := i.template.Name; {
	case t == nil:
		return fmt.Errorf("%s: the transaction is nil", name)
	case t.Chain != i.template.Target:
		return fmt.Errorf("%s is compiled for %s, but the transaction is for %s", name, i.template.Target, t.Chain)
	case input < 0 || input >= len(t.Inputs):
		return fmt.Errorf("%s: the transaction has no input %d", name, input)
	}
	script, err := i.scriptFor(t.Inputs[input].Program)
	if err != nil {
		return fmt.Errorf("input %d %w", input, err)
	}
	witness, err := i.witness(clause, args, sign)
	if err != nil {
		return err
	}
	t.Inputs[input].Witness = append(witness, script...)
	return nil
}

// scriptFor returns what follows the witness in a spend of program: the
// instance itself if program wraps it, and otherwise nothing.
func (i *Instance) scriptFor(program []byte) ([][]byte, error) {
	for _, spelling := range [][]byte{i.Program(), i.NestedProgram()} {
		if bytes.Equal(program, spelling) {
			return nil, nil
		}
		if bytes.Equal(program, address.P2WSH(spelling)) {
			return [][]byte{spelling}, nil
		}
	}
	return nil, fmt.Errorf("does not spend this instance of %s: it has another program", i.template.Name)
}

// A signing returns the item for a Signature parameter.
type signing func(Param, signatureArg) ([]byte, error)

var errAbsent = errors.New("absent")

func (i *Instance) witness(clause string, args Args, sign signing) ([][]byte, error) {
	t := i.template
	index, err := t.clauseIndex(clause)
	if err != nil {
		return nil, err
	}
	b := binding{t.Target, t.Name, clause, t.Clauses[index].Params, args}
	witness := make([][]byte, len(b.params), len(b.params)+2)
	for n, p := range b.params {
		value, given := args[p.Name]
		switch {
		case p.Type == Signature:
			s := signatureArg{absent: true}
			if given {
				s, err = readSignatureArg(value)
			}
			if err == nil {
				witness[n], err = sign(p, s)
			}
		case given:
			witness[n], err = encodeArg(p.Type, value, t.Target)
		default:
			err = errAbsent
		}
		if errors.Is(err, errAbsent) {
			return nil, b.missing(p)
		} else if err != nil {
			return nil, b.misfit(p, err)
		}
		witness[n] = append([]byte{}, witness[n]...) // never the caller's memory, and never nil
	}
	if err := b.unknown(); err != nil {
		return nil, err
	}
	if len(t.Clauses) == 1 {
		return witness, nil
	}
	selector, err := t.Target.AppendInt([]byte{}, int64(index))
	return append(witness, selector), err
}

// WillSign is a Signature argument for [Instance.Plan] that says which key is
// going to make the signature.
type WillSign ed25519.PublicKey

// A signatureArg is a Signature argument: absent, a key that will sign, or bytes.
type signatureArg struct {
	absent bool
	key    ed25519.PublicKey
	signer crypto.Signer // of key, if it is at hand
	bytes  []byte
}

func (s signatureArg) given() ([]byte, error) {
	if s.absent {
		return nil, errAbsent
	}
	return s.bytes, nil
}

func readSignatureArg(value any) (s signatureArg, err error) {
	if v := reflect.ValueOf(value); v.Kind() == reflect.Pointer && v.IsNil() {
		return s, wrongKind(nil)
	}
	switch value := value.(type) {
	case WillSign:
		s.key = slices.Clone(ed25519.PublicKey(value))
	case chainkd.XPrv:
		s.signer = value.Signer(nil)
	case *chainkd.XPrv:
		s.signer = value.Signer(nil)
	case ed25519.PrivateKey:
		if len(value) != ed25519.PrivateKeySize {
			return s, fmt.Errorf("the private key has %d bytes, not %d", len(value), ed25519.PrivateKeySize)
		}
		s.signer = value
	case crypto.Signer:
		s.signer = value
	default:
		s.bytes, err = encodeBytes(Signature, value, 0)
		return s, err
	}
	if s.signer != nil {
		s.key, _ = s.signer.Public().(ed25519.PublicKey)
	}
	if len(s.key) != ed25519.PublicKeySize {
		return s, errors.New("its key is not an Ed25519 public key of 32 bytes")
	}
	return s, nil
}
