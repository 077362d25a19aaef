package evaluate

import (
	"bytes"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/internal/base/chain"
)

// A value is a stack item, and how == treats it.
type value struct {
	kind kind
	item []byte
}

type kind int

const (
	byteString kind = iota
	numeric
	boolean
)

func kindOf(typeName string) kind {
	switch typeName {
	case "Integer", "Amount":
		return numeric
	case "Boolean":
		return boolean
	}
	return byteString
}

func (v value) truth() bool { return len(bytes.Trim(v.item, "\x00")) > 0 }

func fromBool(b bool) value {
	if b {
		return value{boolean, []byte{1}}
	}
	return value{kind: boolean}
}

// fromBytes joins parts. A clause that keeps doubling a string fails here, long
// after it would have run out of gas on a chain.
func (e *evaluator) fromBytes(parts ...[]byte) value {
	const mostBytes = 64 << 20
	for _, part := range parts {
		e.bytesMade += len(part)
	}
	require(e.bytesMade <= mostBytes)
	return value{item: slices.Concat(parts...)}
}

func (e *evaluator) wide() bool { return chain.Of(e.Target).WideNumbers }

func power(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }

func (e *evaluator) number(v value) *big.Int {
	bigEndian := slices.Clone(v.item)
	slices.Reverse(bigEndian)
	n := new(big.Int).SetBytes(bigEndian)
	if e.wide() {
		require(len(v.item) <= 32 && n.BitLen() <= 255)
		return n
	}
	require(len(v.item) <= 8)
	return big.NewInt(int64(n.Uint64()))
}

func (e *evaluator) fromNumber(n *big.Int) value {
	if e.wide() {
		require(n.Sign() >= 0 && n.BitLen() <= 255)
	} else {
		require(n.IsInt64())
		n = new(big.Int).SetUint64(uint64(n.Int64()))
	}
	item := n.Bytes()
	slices.Reverse(item)
	return value{numeric, item}
}

func (e *evaluator) fromUint(n uint64) value { return e.fromNumber(new(big.Int).SetUint64(n)) }
