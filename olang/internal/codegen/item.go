package codegen

import (
	"math/big"

	"github.com/equity-lang/equity/olang/internal/types"
)

// An item is what is known of a number or Boolean on the stack. Of a packed
// value nothing needs to be known.
type item struct {
	max   *big.Int
	value *big.Int // nil unless it is constant
	// size is the most bytes that it has, and isFull says it has exactly that many.
	size   int
	isFull bool
	// isTrimmed says that it has no trailing zero byte.
	isTrimmed bool
}

var (
	one = big.NewInt(1)
	// largestNative is the largest number that the VM can compute with. A number up to it is called native.
	largestNative = types.Ones(255)
)

// anyOf is a value of type t of which nothing else is known.
func anyOf(t *types.Type) item { return item{max: t.Max, size: t.Size} }

// unpacked is a value of type t that is cut out of a packed one.
func unpacked(t *types.Type) item { return item{max: t.Max, size: t.Size, isFull: true} }

// computed is the result of an arithmetic opcode.
func computed(most *big.Int) item {
	return item{max: most, size: (most.BitLen() + 7) / 8, isTrimmed: true}
}

// either returns the bounds of a value that may be x or y.
func either(x, y item) item {
	if x.max == nil {
		return item{}
	}
	return item{
		max: larger(x.max, y.max), size: max(x.size, y.size),
		isFull: x.isFull && y.isFull && x.size == y.size, isTrimmed: x.isTrimmed && y.isTrimmed,
	}
}

func (x item) atMost(most *big.Int) item {
	x.max = smaller(x.max, most)
	return x
}

// isNative reports whether the VM can read x as a number.
func (x item) isNative() bool { return isNative(x.max) }

func (x item) isZero() bool    { return x.value != nil && x.value.Sign() == 0 }
func (x item) isNonzero() bool { return x.value != nil && x.value.Sign() != 0 }

func isNative(n *big.Int) bool { return n.Cmp(largestNative) <= 0 }

func smaller(a, b *big.Int) *big.Int {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

func larger(a, b *big.Int) *big.Int {
	if a.Cmp(b) > 0 {
		return a
	}
	return b
}

// below returns n - 1, or 0 for 0.
func below(n *big.Int) *big.Int { return new(big.Int).Sub(larger(n, one), one) }
