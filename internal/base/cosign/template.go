// Package cosign holds a transaction while its signatures are collected. Its
// JSON is the template of the nodes' API.
//
// A template never holds a signature that is not valid for its transaction.
package cosign

import (
	"bytes"
	"crypto/ed25519"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
)

// A Template is a transaction, and the parts that make up each input's witness.
type Template struct {
	tx     tx.Tx
	inputs [][]Component
	hashes [][32]byte // what is signed, for each input

	// These are kept as they were read, so that a node's template is written back unchanged.
	statedFee uint64
	statesID  bool
}

// A Component is a part of a witness: the item Data if there are no Keys, and
// otherwise the signatures of Quorum of them.
type Component struct {
	Data   []byte
	Keys   []Key
	Quorum int
	// Param names the clause's parameter that takes the signature, if any does.
	Param string

	signatures [][]byte // one for each key, empty where it is missing
}

// A Key is a key that can sign, with the way to derive it from a root key.
type Key struct {
	Root chainkd.XPub
	Path [][]byte
	// Public is the key at the end of the path.
	Public ed25519.PublicKey
}

// BareKey returns the key for a signer whose root and path are unknown.
func BareKey(public ed25519.PublicKey) Key {
	k := Key{Public: slices.Clone(public)}
	copy(k.Root[:ed25519.PublicKeySize], public)
	return k
}

func (k Key) isBare() bool { return len(k.Path) == 0 && k.Root == BareKey(k.Public).Root }

func (c *Component) isData() bool { return len(c.Keys) == 0 }

// New returns a template for t, with the components of each input. It takes
// over both. The witnesses in t are ignored.
func New(t *tx.Tx, inputs [][]Component) (*Template, error) {
	if len(inputs) != len(t.Inputs) {
		return nil, fmt.Errorf("the transaction has %d inputs, and there are witnesses for %d", len(t.Inputs), len(inputs))
	}
	fee, _ := t.Fee() // Validation reports amounts that do not add up.
	template := &Template{tx: *t, inputs: inputs, hashes: t.SigHashes(), statedFee: fee, statesID: true}
	for i, components := range inputs {
		for n := range components {
			if err := components[n].complete(template.hashes[i]); err != nil {
				return nil, fmt.Errorf("input %d: %w", i, err)
			}
		}
		if err := checkOwner(t.Inputs[i].Program, components); err != nil {
			return nil, fmt.Errorf("input %d: %w", i, err)
		}
	}
	return template, nil
}

// complete checks a component, and gives it a place for each signature.
func (c *Component) complete(hash [32]byte) error {
	switch {
	case c.isData():
		return nil
	case c.Quorum < 1 || c.Quorum > len(c.Keys):
		return fmt.Errorf("it asks for %d signatures of %d keys", c.Quorum, len(c.Keys))
	case len(c.signatures) > len(c.Keys):
		return fmt.Errorf("it has %d signatures for %d keys", len(c.signatures), len(c.Keys))
	}
	c.signatures = append(c.signatures, make([][]byte, len(c.Keys)-len(c.signatures))...)
	for k, key := range c.Keys {
		if len(key.Public) != ed25519.PublicKeySize {
			return fmt.Errorf("a public key has %d bytes, not %d", ed25519.PublicKeySize, len(key.Public))
		}
		if len(c.signatures[k]) > 0 && !ed25519.Verify(key.Public, hash[:], c.signatures[k]) {
			return fmt.Errorf("%w: the signature of key %x does not fit it", ErrChanged, key.Public)
		}
	}
	return nil
}

// checkOwner refuses a witness whose key or script is not the one that a
// standard program names. Signing it would be of no use.
func checkOwner(program []byte, components []Component) error {
	if len(components) == 0 || !components[len(components)-1].isData() {
		return nil
	}
	last := components[len(components)-1].Data
	switch {
	case address.IsP2WSH(program) && !bytes.Equal(program, address.P2WSH(last)):
		return fmt.Errorf("%w: the script in the witness is not the one that the input pays to", ErrChanged)
	case address.IsP2WPKH(program):
		if own, _ := address.P2WPKH(last); !bytes.Equal(program, own) {
			return fmt.Errorf("%w: the key in the witness is not the one that the input pays to", ErrChanged)
		}
		for _, c := range components {
			if slices.ContainsFunc(c.Keys, func(k Key) bool { return !bytes.Equal(k.Public, last) }) {
				return fmt.Errorf("%w: it asks for a signature by a key that the input does not pay to", ErrChanged)
			}
		}
	}
	return nil
}

// Chain returns the chain that the transaction is for.
func (t *Template) Chain() bvm.Version { return t.tx.Chain }

// Tx returns a copy of the transaction with the signatures that exist. As on a
// node, a missing one is left out, so the witness is wrong until all are there.
func (t *Template) Tx() *tx.Tx { return t.withWitnesses(false) }

// Draft is like [Template.Tx], with a placeholder for each missing signature,
// as [tx.Tx.MinFee] takes them. The witnesses then have their final size.
func (t *Template) Draft() *tx.Tx { return t.withWitnesses(true) }

func (t *Template) withWitnesses(placeholders bool) *tx.Tx {
	built := t.tx
	built.Inputs, built.Outputs = slices.Clone(built.Inputs), slices.Clone(built.Outputs)
	for i := range built.Inputs {
		in := &built.Inputs[i]
		in.Program, in.State, in.Vote, in.Witness = slices.Clone(in.Program), cloneItems(in.State), slices.Clone(in.Vote), nil
		in.Nonce, in.Definition = slices.Clone(in.Nonce), slices.Clone(in.Definition)
		for n := range t.inputs[i] {
			in.Witness = append(in.Witness, cloneItems(t.inputs[i][n].items(placeholders))...)
		}
	}
	for i := range built.Outputs {
		out := &built.Outputs[i]
		out.Program, out.State, out.Vote = slices.Clone(out.Program), cloneItems(out.State), slices.Clone(out.Vote)
	}
	return &built
}

// items returns what the component adds to the witness.
func (c *Component) items(placeholders bool) (items [][]byte) {
	if c.isData() {
		return [][]byte{c.Data}
	}
	for _, signature := range c.signatures {
		if len(signature) > 0 && len(items) < c.Quorum {
			items = append(items, signature)
		}
	}
	for placeholders && len(items) < c.Quorum {
		placeholder := make([]byte, ed25519.SignatureSize)
		if len(c.Keys) == 1 {
			copy(placeholder, c.Keys[0].Public)
		}
		items = append(items, placeholder)
	}
	return items
}

func cloneItems(items [][]byte) (clones [][]byte) {
	for _, item := range items {
		clones = append(clones, append([]byte{}, item...))
	}
	return clones
}
