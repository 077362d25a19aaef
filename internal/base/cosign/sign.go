package cosign

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"crypto/rand"
	"errors"
	"fmt"
	"iter"
	"reflect"

	"github.com/equity-lang/equity/bvm/chainkd"
)

var (
	// ErrChanged is the error for a template whose parts do not belong to its transaction.
	ErrChanged = errors.New("the transaction has been changed")
	// ErrNoSlot is the error for a key that the template asks for no signature.
	ErrNoSlot = errors.New("the transaction asks for no signature by this key")
)

// A Slot is the place of one key's signature.
type Slot struct {
	Input int
	Param string
	Key   *Key

	component *Component
	signature *[]byte
}

// Slots returns the place of every key, signed or not.
func (t *Template) Slots() iter.Seq[Slot] {
	return func(yield func(Slot) bool) {
		for i, components := range t.inputs {
			for n := range components {
				c := &components[n]
				for k := range c.Keys {
					if !yield(Slot{i, c.Param, &c.Keys[k], c, &c.signatures[k]}) {
						return
					}
				}
			}
		}
	}
}

// Wanted reports whether the key's signature is missing and would still count.
func (s Slot) Wanted() bool {
	return len(*s.signature) == 0 && len(s.component.items(false)) < s.component.Quorum
}

// Sign fills each slot whose key derives from root by a known path.
func (t *Template) Sign(root chainkd.XPrv) error {
	public := root.XPub()
	return t.sign(func(k *Key) crypto.Signer {
		if k.Root == public || k.isBare() && k.Public.Equal(public.PublicKey()) {
			return root.Signer(k.Path)
		}
		return nil
	})
}

// SignWith fills each slot of the signer's public key.
func (t *Template) SignWith(signer crypto.Signer) error {
	if v := reflect.ValueOf(signer); signer == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return errors.New("the signer is nil")
	}
	if private, ok := signer.(ed25519.PrivateKey); ok && len(private) != ed25519.PrivateKeySize {
		return fmt.Errorf("an ed25519.PrivateKey has %d bytes, not %d", ed25519.PrivateKeySize, len(private))
	}
	public, ok := signer.Public().(ed25519.PublicKey)
	if !ok {
		return fmt.Errorf("the signer's key is a %T, not an ed25519.PublicKey", signer.Public())
	}
	return t.sign(func(k *Key) crypto.Signer {
		if bytes.Equal(k.Public, public) {
			return signer
		}
		return nil
	})
}

// sign changes nothing unless every signature is made and valid.
func (t *Template) sign(signerOf func(*Key) crypto.Signer) error {
	made := map[*[]byte][]byte{}
	hasSlot, complete := false, true
	for slot := range t.Slots() {
		signer, wanted := signerOf(slot.Key), slot.Wanted()
		hasSlot, complete = hasSlot || signer != nil, complete && !wanted
		if signer == nil || !wanted {
			continue
		}
		hash := t.hashes[slot.Input]
		signature, err := signer.Sign(rand.Reader, bytes.Clone(hash[:]), crypto.Hash(0))
		if err != nil {
			return fmt.Errorf("input %d: the signer failed: %w", slot.Input, err)
		}
		if !ed25519.Verify(slot.Key.Public, hash[:], signature) {
			return fmt.Errorf("input %d: the signer's signature is not valid for key %x", slot.Input, slot.Key.Public)
		}
		made[slot.signature] = bytes.Clone(signature)
	}
	if !hasSlot && !complete {
		return ErrNoSlot
	}
	for place, signature := range made {
		*place = signature
	}
	return nil
}
