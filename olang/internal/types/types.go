// Package types defines Olang's types, how their values are laid out in bytes,
// and what the operators make of constants.
//
// A value is packed as its numbers and Booleans in order, each little-endian
// in the full width of its type. Types and values never change.
package types

import (
	"crypto/sha256"
	"encoding/binary"
	"math/big"
	"strconv"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
)

// A Kind is the form of a type.
type Kind uint8

// The kinds of type.
const (
	Basic Kind = iota
	Array
	Tuple
	Struct
)

// A Type is a type. Compare two with [Identical], or a basic one with ==.
type Type struct {
	Kind Kind
	Name string // of a basic type or a struct
	// Size is the length of a packed value. It stops growing past MaxSize.
	Size int
	// Depth counts the arrays, tuples and structs around the innermost part.
	Depth int
	// HasUntyped is set if a number in the type still waits for its context.
	HasUntyped bool
	// NeedsValidation is set if not every string of Size bytes is a valid value, as with a bool or a field.
	NeedsValidation bool
	// Max is the largest value of a number or a Boolean.
	Max *big.Int

	Element *Type // of an array
	Len     int
	Members []Member // of a tuple or a struct
	indexOf map[string]int

	// digest stands for the whole structure, which can be exponentially
	// larger than its source.
	digest [sha256.Size]byte
}

// A Member is a part of a struct, or of a tuple, where it has no name.
type Member struct {
	Name   string
	Type   *Type
	Offset int // in the packed value
}

// MaxSize bounds a packed value. The VM charges a unit of gas for each byte
// on the stack, so no transaction could hold a much larger one.
const MaxSize = 256 << 10

// Prime is the order of the field, 2^64 - 2^32 + 1.
var Prime = new(big.Int).SetUint64(1<<64 - 1<<32 + 1)

// The basic types.
var (
	Bool  = basic("bool", 1, Ones(1))
	U32   = basic("u32", 4, Ones(32))
	U64   = basic("u64", 8, Ones(64))
	U256  = basic("u256", 32, Ones(256))
	Field = basic("field", 8, new(big.Int).Sub(Prime, one))

	// Untyped is the type of a number that waits for its context to give it one.
	Untyped = &Type{Name: "number", Size: U32.Size, HasUntyped: true}
	// Void is the result of a function that has none.
	Void = basic("()", 0, nil)
	// Invalid is the type of what has an error, which is reported already.
	Invalid = basic("invalid", 0, nil)
)

func basic(name string, size int, largest *big.Int) *Type {
	sparse := largest != nil && largest.Cmp(Ones(8*size)) != 0
	return &Type{Name: name, Size: size, NeedsValidation: sparse, Max: largest, digest: sha256.Sum256([]byte(name))}
}

// NewArray returns the type of length elements.
func NewArray(element *Type, length int) *Type {
	size := min(int64(element.Size)*int64(length), MaxSize+1)
	identity := binary.AppendUvarint(append([]byte{byte(Array)}, element.digest[:]...), uint64(length))
	return &Type{
		Kind: Array, Size: int(size), Depth: element.Depth + 1, HasUntyped: element.HasUntyped, NeedsValidation: element.NeedsValidation,
		Element: element, Len: length, digest: sha256.Sum256(identity),
	}
}

// NewTuple returns the type of a tuple.
func NewTuple(parts []*Type) *Type {
	t := &Type{Kind: Tuple, Members: make([]Member, 0, len(parts))}
	identity := append(make([]byte, 0, 1+len(parts)*sha256.Size), byte(Tuple))
	for _, part := range parts {
		t.add("", part)
		identity = append(identity, part.digest[:]...)
	}
	t.digest = sha256.Sum256(identity)
	return t
}

// NewStruct returns a struct type. Its serial tells it from all others.
func NewStruct(name string, serial int, names []string, parts []*Type) *Type {
	t := &Type{Kind: Struct, Name: name, indexOf: make(map[string]int, len(names))}
	for i, part := range parts {
		t.add(names[i], part)
		t.indexOf[names[i]] = i
	}
	t.digest = sha256.Sum256(binary.AppendUvarint([]byte{byte(Struct)}, uint64(serial)))
	return t
}

func (t *Type) add(name string, part *Type) {
	t.Members = append(t.Members, Member{Name: name, Type: part, Offset: t.Size})
	t.Size = min(t.Size+part.Size, MaxSize+1)
	t.Depth = max(t.Depth, part.Depth+1)
	t.HasUntyped = t.HasUntyped || part.HasUntyped
	t.NeedsValidation = t.NeedsValidation || part.NeedsValidation
}

// Identical reports whether a and b are the same type.
func Identical(a, b *Type) bool { return a.digest == b.digest }

// IsInteger reports whether t is u32, u64 or u256.
func (t *Type) IsInteger() bool { return t == U32 || t == U64 || t == U256 }

// IsNumber reports whether t is an integer type, the field, or Untyped.
func (t *Type) IsNumber() bool { return t.IsInteger() || t == Field || t == Untyped }

// Bits returns the width of an integer type.
func (t *Type) Bits() int { return 8 * t.Size }

// MemberIndex finds a struct's member by its name, or a tuple's by its digits.
func (t *Type) MemberIndex(name string) (int, bool) {
	if t.Kind == Tuple {
		i, err := strconv.Atoi(name)
		return i, err == nil && i < len(t.Members)
	}
	i, ok := t.indexOf[name]
	return i, ok
}

// Parts returns the number of elements or members.
func (t *Type) Parts() int { return t.Len + len(t.Members) }

// Part returns element or member i.
func (t *Type) Part(i int) Member {
	if t.Kind == Array {
		return Member{Type: t.Element, Offset: i * t.Element.Size}
	}
	return t.Members[i]
}

// longestSpelling is where String gives up on a type.
const longestSpelling = 400

// String returns the type as source would spell it without aliases.
func (t *Type) String() string {
	var out strings.Builder
	t.spell(&out)
	return printable.Shorten(out.String(), longestSpelling)
}

func (t *Type) spell(out *strings.Builder) {
	switch t.Kind {
	case Array:
		innermost := t
		for innermost.Kind == Array {
			innermost = innermost.Element
		}
		innermost.spell(out)
		for ; t.Kind == Array; t = t.Element {
			out.WriteString("[" + strconv.Itoa(t.Len) + "]")
		}
	case Tuple:
		separator := "("
		for _, member := range t.Members {
			if out.Len() > longestSpelling {
				return
			}
			out.WriteString(separator)
			member.Type.spell(out)
			separator = ", "
		}
		out.WriteString(")")
	default:
		out.WriteString(printable.Shorten(t.Name, longestSpelling))
	}
}
