package wallet

import (
	"crypto"
	"crypto/ed25519"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/cosign"
	"github.com/equity-lang/equity/internal/base/source"
)

// A Partial is a transaction that may lack signatures. Its JSON is the node's
// template, so a node, another wallet or an offline machine can sign it, in any
// order. Every signature is verified as it is added or read.
//
// It is not safe for concurrent use while it is being signed or merged.
type Partial struct{ template *cosign.Template }

var (
	// ErrChanged is the error for a template whose signatures, fee or id do not
	// fit its transaction, and for two copies that are not of the same one.
	ErrChanged = cosign.ErrChanged
	// ErrNoSlot is the error for signing with a key that the transaction does
	// not ask for, while it lacks signatures by others.
	ErrNoSlot = cosign.ErrNoSlot

	errEmptyPartial = errors.New("the Partial is empty: get one from Build, or read one from JSON")
)

// A Slot is a signature that a transaction lacks.
type Slot struct {
	Input int
	// Param is the clause's parameter that takes the signature. It is empty for
	// an account's coin, and in a template that a node wrote.
	Param string
	Key   ed25519.PublicKey
}

// String returns text such as "input 0 (ownerSig) by key 8a88…".
func (s Slot) String() string {
	if s.Param == "" {
		return fmt.Sprintf("input %d by key %x", s.Input, s.Key)
	}
	return fmt.Sprintf("input %d (%s) by key %x", s.Input, s.Param, s.Key)
}

func (p *Partial) isEmpty() bool { return p == nil || p.template == nil }

// Sign fills every slot whose path from that root key is known. It signs the
// root's coins too, so read the summary of a Partial that someone else made first.
func (p *Partial) Sign(root chainkd.XPrv) error {
	if p.isEmpty() {
		return errEmptyPartial
	}
	err := p.template.Sign(root)
	if errors.Is(err, ErrNoSlot) {
		return fmt.Errorf("%w; for a key whose path the template does not give, use SignWith(root.Signer(path))", err)
	}
	return err
}

// SignWith fills every slot of the signer's Ed25519 public key.
func (p *Partial) SignWith(signer crypto.Signer) error {
	if p.isEmpty() {
		return errEmptyPartial
	}
	return p.template.SignWith(signer)
}

// Missing returns the signatures that the transaction lacks. Where some of an
// account's keys are enough, it lists each key that has not signed until enough have.
func (p *Partial) Missing() (missing []Slot) {
	if p.isEmpty() {
		return nil
	}
	for slot := range p.template.Slots() {
		if slot.Wanted() {
			missing = append(missing, Slot{slot.Input, slot.Param, slices.Clone(slot.Key.Public)})
		}
	}
	return missing
}

// Merge adds the signatures of another copy of the same transaction.
func (p *Partial) Merge(other *Partial) error {
	if p.isEmpty() || other.isEmpty() {
		return errEmptyPartial
	}
	return p.template.Merge(other.template)
}

// Tx returns a copy of the transaction, with a placeholder of 64 bytes for each
// missing signature. It is nil for an empty Partial.
func (p *Partial) Tx() *tx.Tx {
	if p.isEmpty() {
		return nil
	}
	return p.template.Draft()
}

// MarshalJSON returns the node's template.
func (p Partial) MarshalJSON() ([]byte, error) {
	if p.isEmpty() {
		return nil, errEmptyPartial
	}
	return p.template.MarshalJSON()
}

// UnmarshalJSON reads a template of either chain, or a node's reply that holds one.
//
// A Partial that already holds a transaction takes only a copy of that one, and
// merges it. So whoever is asked to sign cannot send back something else.
func (p *Partial) UnmarshalJSON(data []byte) error {
	text, err := source.Decode(string(data))
	if err == nil && strings.TrimSpace(text) == "null" {
		return nil
	}
	var read *cosign.Template
	if err == nil {
		read, err = cosign.Read([]byte(text))
	}
	switch {
	case err != nil:
		return fmt.Errorf("cannot read the template: %w", err)
	case p.template != nil:
		return p.template.Merge(read)
	}
	p.template = read
	return nil
}
