package bvm

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/holiman/uint256"
)

// Truth reports whether an item is true, which it is if any byte is not zero.
func Truth(item []byte) bool {
	if len(item) > 0 && item[0] != 0 {
		return true
	}
	return bytes.Count(item, []byte{0}) != len(item)
}

// AppendInt appends the item that stands for n: little-endian, without trailing
// zero bytes. A negative n is an [ErrRange] on Bytom 2.
func (v Version) AppendInt(dst []byte, n int64) ([]byte, error) {
	if !v.Valid() || n < 0 && v.wide() {
		return dst, v.rangeError()
	}
	return appendWord(dst, uint64(n)), nil
}

// AppendBig is [Version.AppendInt] for the whole range of Bytom 2.
func (v Version) AppendBig(dst []byte, n *big.Int) ([]byte, error) {
	switch {
	case n == nil:
		return dst, fmt.Errorf("%w: a nil *big.Int is not a number", ErrBadValue)
	case n.IsInt64():
		return v.AppendInt(dst, n.Int64())
	case !v.wide() || n.Sign() < 0 || n.BitLen() > 255:
		return dst, v.rangeError()
	}
	var wide uint256.Int
	wide.SetFromBig(n)
	return appendWide(dst, &wide), nil
}

// Int reads an item as a number, with or without trailing zero bytes. An item
// too long for the chain is an [ErrBadValue]. A number outside the chain's
// range is an [ErrRange], as is one of Bytom 2 that needs [Version.Big].
func (v Version) Int(item []byte) (int64, error) {
	if err := v.checkNumber(item); err != nil {
		return 0, err
	}
	low := readWord(item)
	if v.wide() && (low > math.MaxInt64 || len(item) > wordSize && Truth(item[wordSize:])) {
		return 0, errBeyondInt64
	}
	return int64(low), nil
}

var errBeyondInt64 = fmt.Errorf("%w: it does not fit an int64", ErrRange)

// Big is [Version.Int] for the whole range of Bytom 2.
func (v Version) Big(item []byte) (*big.Int, error) {
	if err := v.checkNumber(item); err != nil {
		return nil, err
	}
	if !v.wide() {
		return big.NewInt(int64(readWord(item))), nil
	}
	wide := readWide(item)
	return wide.ToBig(), nil
}

const (
	wordSize = 8  // bytes in a number of Bytom 1
	wideSize = 32 // bytes in a number of Bytom 2
)

func (v Version) wide() bool { return chain.Of(v).WideNumbers }

func (v Version) numberSize() int {
	if !v.wide() {
		return wordSize
	}
	return wideSize
}

func (v Version) checkNumber(item []byte) error {
	switch {
	case !v.Valid():
		return v.check()
	case len(item) > v.numberSize():
		return fmt.Errorf("%w: a number on %v has at most %d bytes, not %d", ErrBadValue, v, v.numberSize(), len(item))
	case len(item) == wideSize && item[wideSize-1] >= 0x80:
		return v.rangeError()
	}
	return nil
}

func (v Version) rangeError() error {
	switch {
	case !v.Valid():
		return v.check()
	case v.wide():
		return fmt.Errorf("%w: %v has 0 to 2^255-1", ErrRange, v)
	}
	return fmt.Errorf("%w: %v has -2^63 to 2^63-1", ErrRange, v)
}

// wordLen returns the number of bytes in w without its trailing zero bytes.
func wordLen(w uint64) int { return (bits.Len64(w) + 7) >> 3 }

func appendWord(dst []byte, w uint64) []byte {
	for ; w != 0; w >>= 8 {
		dst = append(dst, byte(w))
	}
	return dst
}

// readWord reads up to the first eight bytes of b.
func readWord(b []byte) uint64 {
	var padded [wordSize]byte
	copy(padded[:], b)
	return binary.LittleEndian.Uint64(padded[:])
}

func appendWide(dst []byte, n *uint256.Int) []byte {
	var padded [wideSize]byte
	for i, limb := range n {
		binary.LittleEndian.PutUint64(padded[i*wordSize:], limb)
	}
	return append(dst, padded[:n.ByteLen()]...)
}

// readWide reads up to the first 32 bytes of b.
func readWide(b []byte) (n uint256.Int) {
	var padded [wideSize]byte
	copy(padded[:], b)
	for i := range n {
		n[i] = binary.LittleEndian.Uint64(padded[i*wordSize:])
	}
	return n
}
