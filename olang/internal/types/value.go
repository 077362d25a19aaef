package types

import (
	"math/big"
	"slices"
	"strconv"
)

// A Value is a constant. One of a basic type has a Number, which is 0 or 1 for
// a Boolean, and any other is Packed.
type Value struct {
	Number *big.Int
	Packed string
}

var zero, one = big.NewInt(0), big.NewInt(1)

// Ones returns 2^bits - 1.
func Ones(bits int) *big.Int {
	n := new(big.Int).Lsh(one, uint(bits))
	return n.Sub(n, one)
}

// Truth returns the number that stands for b.
func Truth(b bool) *big.Int {
	if b {
		return one
	}
	return zero
}

// AppendNumber appends n, little-endian in that many bytes, which must suffice.
func AppendNumber(dst []byte, n *big.Int, size int) []byte {
	start := len(dst)
	dst = append(dst, make([]byte, size)...)
	slices.Reverse(n.FillBytes(dst[start:]))
	return dst
}

// ReadNumber reads a little-endian number.
func ReadNumber(packed string) *big.Int {
	digits := []byte(packed)
	slices.Reverse(digits)
	return new(big.Int).SetBytes(digits)
}

// Append appends the packed form of v, a value of type t.
func (t *Type) Append(dst []byte, v *Value) []byte {
	if t.Kind == Basic {
		return AppendNumber(dst, v.Number, t.Size)
	}
	return append(dst, v.Packed...)
}

// Unpack returns the value of type t that packed holds.
func (t *Type) Unpack(packed string) *Value {
	if t.Kind == Basic {
		return &Value{Number: ReadNumber(packed)}
	}
	return &Value{Packed: packed}
}

// In returns the bytes of member m within the packed value that has it.
func (m Member) In(packed string) string { return packed[m.Offset : m.Offset+m.Type.Size] }

// AppendText appends a packed value as text. A number may lack its trailing
// zero bytes. Long names in a large array make a huge text, so it stops early
// once dst is longer than maxLen.
func (t *Type) AppendText(dst []byte, packed string, maxLen int) []byte {
	switch {
	case t == Void:
		return append(dst, "()"...)
	case t == Bool:
		return strconv.AppendBool(dst, ReadNumber(packed).Sign() != 0)
	case t.Kind == Basic:
		return ReadNumber(packed).Append(dst, 10)
	}
	opener, closer := "[", "]"
	switch t.Kind {
	case Tuple:
		opener, closer = "(", ")"
	case Struct:
		opener, closer = t.Name+" { ", " }"
	}
	dst = append(dst, opener...)
	for i := 0; i < t.Parts() && len(dst) <= maxLen; i++ {
		if i > 0 {
			dst = append(dst, ", "...)
		}
		part := t.Part(i)
		if t.Kind == Struct {
			dst = append(append(dst, part.Name...), ": "...)
		}
		dst = part.Type.AppendText(dst, part.In(packed), maxLen)
	}
	return append(dst, closer...)
}
