package symbolic

import (
	"crypto/sha256"
	"crypto/sha3"
	"math"
	"math/big"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"golang.org/x/crypto/ripemd160" //nolint:staticcheck // The chain prescribes it.
)

const (
	// No chain has the gas for an item that is longer than this, so longer ones
	// are not worked out.
	hugeItem = 1 << 20
	// A concatenation with more parts than this stays nested.
	maxParts = 512
)

// maxSize bounds the Size of an item that is otherwise unknown.
var maxSize = big.NewInt(math.MaxInt32)

// Encode returns the shortest item for a number, which must be in the chain's range.
func (t *Table) Encode(n Term) Term {
	if value := t.IntValue(n); value != nil {
		return t.text(t.numbers.encode(value))
	}
	return t.item(Encode, n)
}

// FromCondition returns the item that is 1 where p holds, and empty elsewhere.
func (t *Table) FromCondition(p Term) Term { return t.Encode(t.If(p, t.Int(1), t.Int(0))) }

// isShortest reports whether x is plainly a number without padding.
func (t *Table) isShortest(x Term) bool {
	s, ok := t.literal(x)
	return t.Kind(x) == Encode || ok && t.numbers.isNumber(s) && !strings.HasSuffix(s, "\x00")
}

// IsShortest returns the condition that an item is a number without padding.
func (t *Table) IsShortest(x Term) Term { return t.Same(x, t.Encode(t.Decode(x))) }

// read applies one of the four functions that read an item. It applies it to
// both arms of an If, and remembers the result in the field that slot picks.
func (t *Table) read(x Term, slot func(*node) *Term, plain func(*Table, Term) Term) Term {
	result := *slot(&t.nodes[x])
	switch args := t.Args(x); {
	case result != 0:
		return result
	case t.Kind(x) == If:
		result = t.If(args[0], t.read(args[1], slot, plain), t.read(args[2], slot, plain))
	default:
		result = plain(t, x)
	}
	*slot(&t.nodes[x]) = result
	return result
}

// Decode returns the value of an item. It means nothing unless [Table.IsNumber] holds.
func (t *Table) Decode(x Term) Term {
	return t.read(x, func(n *node) *Term { return &n.decoded }, func(t *Table, x Term) Term {
		if s, ok := t.literal(x); ok {
			return t.Big(t.numbers.decode(s))
		}
		if t.Kind(x) == Encode {
			return t.Args(x)[0]
		}
		low, high := t.Range()
		if _, size := t.Bounds(t.Size(x)); size.IsInt64() && size.Int64() < int64(t.numbers.size) {
			low, high = zero, new(big.Int).Sub(power(8*uint(max(size.Int64(), 0))), one)
		}
		return t.number(Decode, low, high, x)
	})
}

// IsNumber returns the condition that the VM can read an item as a number.
func (t *Table) IsNumber(x Term) Term {
	return t.read(x, func(n *node) *Term { return &n.isNumber }, func(t *Table, x Term) Term {
		if s, ok := t.literal(x); ok {
			return Bool(t.numbers.isNumber(s))
		}
		low, high := t.Bounds(t.Size(x))
		size := big.NewInt(int64(t.numbers.size))
		switch order := high.Cmp(size); {
		case t.Kind(x) == Encode || order < 0 || order == 0 && !t.rules.WideNumbers:
			return True
		case low.Cmp(size) > 0:
			return False
		}
		return t.condition(IsNumber, x)
	})
}

// Truth returns the condition that a byte of an item is not zero.
func (t *Table) Truth(x Term) Term {
	return t.read(x, func(n *node) *Term { return &n.truth }, func(t *Table, x Term) Term {
		if s, ok := t.literal(x); ok {
			return Bool(truth(s))
		}
		if t.IsNumber(x) == True {
			return t.Not(t.Equal(t.Decode(x), t.Int(0)))
		}
		return t.condition(Truth, x)
	})
}

func truth(item string) bool { return strings.TrimLeft(item, "\x00") != "" }

// Size returns the number of bytes in an item.
func (t *Table) Size(x Term) Term {
	return t.read(x, func(n *node) *Term { return &n.size }, (*Table).plainSize)
}

func (t *Table) plainSize(x Term) Term {
	switch args := t.Args(x); t.Kind(x) {
	case Constant:
		return t.Int(int64(len(t.nodes[x].text)))
	case Encode:
		low, high := t.Bounds(args[0])
		size := t.numbers.size
		if low.Sign() >= 0 {
			size = min(size, len(high.Bytes()))
		}
		return t.number(Size, zero, big.NewInt(int64(size)), x)
	case Concat:
		size := t.Int(0)
		for _, part := range args {
			size = t.Add(size, t.Size(part))
		}
		return size
	case Slice:
		return args[2]
	case Invert:
		return t.Size(args[0])
	case BitAnd:
		return t.Min(t.Size(args[0]), t.Size(args[1]))
	case BitOr, BitXor:
		return t.Max(t.Size(args[0]), t.Size(args[1]))
	case SHA256, SHA3:
		return t.Int(sha256.Size)
	case Hash160:
		return t.Int(ripemd160.Size)
	}
	return t.number(Size, zero, maxSize, x)
}

// HasSize returns the condition that an item has that many bytes.
func (t *Table) HasSize(x Term, size int) Term { return t.Equal(t.Size(x), t.Int(int64(size))) }

// Same returns the condition that two items have the same bytes.
func (t *Table) Same(x, y Term) Term {
	x, y = min(x, y), max(x, y)
	switch {
	case x == y || t.Kind(x) == Constant && t.Kind(y) == Constant:
		return Bool(x == y)
	case t.isShortest(x) && t.isShortest(y):
		return t.Equal(t.Decode(x), t.Decode(y))
	case t.Kind(x) == Encode && t.Kind(y) == Constant || t.Kind(x) == Constant && t.Kind(y) == Encode,
		t.Equal(t.Size(x), t.Size(y)) == False:
		return False
	}
	return t.condition(Same, x, y)
}

// Concat returns the items end to end.
func (t *Table) Concat(items ...Term) Term {
	var parts []Term
	for _, x := range items {
		next := []Term{x}
		if t.Kind(x) == Concat && len(parts)+len(t.Args(x)) <= maxParts {
			next = t.Args(x)
		}
		for _, part := range next {
			s, isLiteral := t.literal(part)
			if last := len(parts) - 1; isLiteral && last >= 0 {
				if before, ok := t.literal(parts[last]); ok && len(before)+len(s) <= hugeItem {
					parts[last] = t.text(before + s)
					continue
				}
			}
			if !isLiteral || s != "" {
				parts = append(parts, part)
			}
		}
	}
	switch len(parts) {
	case 0:
		return t.text("")
	case 1:
		return parts[0]
	}
	return t.item(Concat, parts...)
}

// Push returns the instruction that pushes an item as data.
func (t *Table) Push(x Term) Term {
	if size, ok := t.smallValue(t.Size(x)); ok {
		t.work += size / 16
		instruction := bvm.AppendPush(nil, make([]byte, size))
		return t.Concat(t.Bytes(instruction[:len(instruction)-size]), x)
	}
	return t.item(Push, x)
}

// smallValue returns the value of a constant that could be the size of an item.
func (t *Table) smallValue(n Term) (int, bool) {
	if value := t.IntValue(n); value != nil && value.IsUint64() && value.Uint64() <= hugeItem {
		return int(value.Uint64()), true
	}
	return 0, false
}

// Slice returns a part of an item, which must lie inside it.
func (t *Table) Slice(x, offset, size Term) Term {
	from, knownFrom := t.smallValue(offset)
	n, knownSize := t.smallValue(size)
	s, isLiteral := t.literal(x)
	switch {
	case knownSize && n == 0:
		return t.text("")
	case knownFrom && from == 0 && size == t.Size(x):
		return x
	case isLiteral && knownFrom && knownSize && from+n <= len(s):
		return t.text(s[from : from+n])
	}
	return t.item(Slice, x, offset, size)
}

// Invert returns an item with each bit flipped.
func (t *Table) Invert(x Term) Term {
	if s, ok := t.literal(x); ok {
		return t.text(invert(s))
	}
	if t.Kind(x) == Invert {
		return t.Args(x)[0]
	}
	return t.item(Invert, x)
}

func invert(s string) string { return bitwise(BitXor, s, strings.Repeat("\xff", len(s))) }

// Bitwise returns the BitAnd, BitOr or BitXor of two items.
func (t *Table) Bitwise(kind Kind, x, y Term) Term {
	a, literalX := t.literal(x)
	b, literalY := t.literal(y)
	switch {
	case literalX && literalY:
		return t.text(bitwise(kind, a, b))
	case x == y && kind != BitXor:
		return x
	}
	return t.item(kind, min(x, y), max(x, y))
}

func bitwise(kind Kind, short, long string) string {
	if len(short) > len(long) {
		short, long = long, short
	}
	if kind == BitAnd {
		long = long[:len(short)]
	}
	result := []byte(long)
	for i := range len(short) {
		switch kind {
		case BitAnd:
			result[i] &= short[i]
		case BitOr:
			result[i] |= short[i]
		default:
			result[i] ^= short[i]
		}
	}
	return string(result)
}

// Hash returns the SHA256, SHA3 or Hash160 of an item.
func (t *Table) Hash(kind Kind, x Term) Term {
	if s, ok := t.literal(x); ok {
		t.work += len(s) / 16
		sum := t.text(digest(kind, s))
		t.nodes[sum].preimage = x
		return sum
	}
	return t.item(kind, x)
}

// Preimage returns the item of which x is a hash, or 0 if the table knows none.
func (t *Table) Preimage(x Term) Term {
	if kind := t.Kind(x); kind == SHA256 || kind == SHA3 || kind == Hash160 {
		return t.Args(x)[0]
	}
	return t.nodes[x].preimage
}

func digest(kind Kind, s string) string {
	switch kind {
	case SHA256:
		return string(new(sha256.Sum256([]byte(s)))[:])
	case SHA3:
		return string(new(sha3.Sum256([]byte(s)))[:])
	}
	h := ripemd160.New()
	h.Write([]byte(s))
	return string(h.Sum(nil))
}
