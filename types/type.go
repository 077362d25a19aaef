package types

import (
	"fmt"
	"slices"

	"github.com/equity-lang/equity/internal/base/printable"
)

// A Type is one of Equity's types. The zero Type is that of an expression with
// an error, and fits everywhere, so that one mistake is reported once.
type Type uint8

// The types.
const (
	Integer Type = iota + 1
	Amount
	Boolean
	String
	Program
	Hash
	Asset
	PublicKey
	Signature // of the transaction
	Sign      // of a message

	invalid Type = 0
)

var typeNames = [...]string{
	invalid: "invalid", Integer: "Integer", Amount: "Amount", Boolean: "Boolean", String: "String", Program: "Program",
	Hash: "Hash", Asset: "Asset", PublicKey: "PublicKey", Signature: "Signature", Sign: "Sign",
}

func typeNamed(name string) Type { return Type(max(0, slices.Index(typeNames[:], name))) }

// String returns the type as it is written in source.
func (t Type) String() string {
	if int(t) >= len(typeNames) {
		t = invalid
	}
	return typeNames[t]
}

// MarshalText returns the type as it is written in source.
func (t Type) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText reads a type as it is written in source.
func (t *Type) UnmarshalText(text []byte) error {
	if *t = typeNamed(string(text)); *t == invalid {
		return fmt.Errorf("unknown type %s", printable.Quote(string(text)))
	}
	return nil
}

// IsNumber reports whether t is Integer or Amount.
func (t Type) IsNumber() bool { return t == Integer || t == Amount }

// IsBytes reports whether t is one of the types of byte strings.
func (t Type) IsBytes() bool { return t >= String && t <= Sign }

// Size returns the number of bytes that every value of t has, or 0 if it varies.
func (t Type) Size() int {
	switch t {
	case Hash, Asset, PublicKey:
		return 32
	case Sign:
		return 64
	}
	return 0
}

// withArticle returns "an Integer" or "a Hash".
func (t Type) withArticle() string {
	if t == Integer || t == Amount || t == Asset {
		return "an " + t.String()
	}
	return "a " + t.String()
}
