package bvm

import (
	"fmt"
	"strconv"
)

// Version selects a chain, and with it the opcodes and the range of numbers.
type Version int

// The chains. Bytom 1 is node release 1.1.1, and Bytom 2 is 2.0.7.
const (
	Bytom1 Version = iota
	Bytom2
)

// Valid reports whether v is a known chain.
func (v Version) Valid() bool { return v == Bytom1 || v == Bytom2 }

func (v Version) check() error {
	if !v.Valid() {
		return fmt.Errorf("unknown chain version %d: want bvm.Bytom1 or bvm.Bytom2", int(v))
	}
	return nil
}

// String returns "Bytom 1" or "Bytom 2".
func (v Version) String() string {
	switch v {
	case Bytom1:
		return "Bytom 1"
	case Bytom2:
		return "Bytom 2"
	}
	return "Version(" + strconv.Itoa(int(v)) + ")"
}

// MarshalText returns "bytom1" or "bytom2".
func (v Version) MarshalText() ([]byte, error) {
	switch v {
	case Bytom1:
		return []byte("bytom1"), nil
	case Bytom2:
		return []byte("bytom2"), nil
	}
	return nil, v.check()
}

// UnmarshalText reads "bytom1" or "bytom2".
func (v *Version) UnmarshalText(text []byte) error {
	switch string(text) {
	case "bytom1":
		*v = Bytom1
	case "bytom2":
		*v = Bytom2
	default:
		return fmt.Errorf("unknown chain %.40q: want bytom1 or bytom2", text)
	}
	return nil
}

// MaxGas returns the most gas that a transaction can have, or 0 for an unknown
// chain.
func (v Version) MaxGas() int64 {
	switch v {
	case Bytom1:
		return 200_000
	case Bytom2:
		return 300_000
	}
	return 0
}

// BTM returns the id of the asset that pays fees, on both chains.
func BTM() [32]byte {
	return [32]byte([]byte("\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff" +
		"\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff"))
}
