package bvm

import (
	"fmt"
	"strconv"

	"github.com/equity-lang/equity/internal/base/chain"
)

// Version selects a chain, and with it the opcodes and the range of numbers.
type Version int

// The chains. Bytom 1 is node release 1.1.1, and Bytom 2 is 2.0.7.
const (
	Bytom1 Version = iota
	Bytom2
)

// Valid reports whether v is a known chain.
func (v Version) Valid() bool { return 0 <= v && int(v) < chain.Count }

func (v Version) check() error {
	if !v.Valid() {
		return fmt.Errorf("unknown chain version %d: want bvm.Bytom1 or bvm.Bytom2", int(v))
	}
	return nil
}

// String returns "Bytom 1" or "Bytom 2".
func (v Version) String() string {
	if !v.Valid() {
		return "Version(" + strconv.Itoa(int(v)) + ")"
	}
	return chain.Of(v).Name
}

// MarshalText returns "bytom1" or "bytom2".
func (v Version) MarshalText() ([]byte, error) {
	if err := v.check(); err != nil {
		return nil, err
	}
	return []byte(chain.Of(v).ID), nil
}

// UnmarshalText reads "bytom1" or "bytom2".
func (v *Version) UnmarshalText(text []byte) error {
	for known := range Version(chain.Count) {
		if string(text) == chain.Of(known).ID {
			*v = known
			return nil
		}
	}
	return fmt.Errorf("unknown chain %.40q: want bytom1 or bytom2", text)
}

// MaxGas returns the most gas that a transaction can have, or 0 for an unknown
// chain.
func (v Version) MaxGas() int64 {
	return chain.Of(v).MaxGas
}

// BTM returns the id of the asset that pays fees, on both chains.
func BTM() [32]byte {
	return [32]byte([]byte("\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff" +
		"\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff"))
}
