// Package symbolic runs bytecode on unknown values. The audit and the prover
// both stand on it.
//
// A [Table] holds terms of three sorts: conditions, whole numbers and stack
// items. Equal terms are stored once, and each constructor folds constants and
// picks one spelling, so == on two terms is a quick first test of equivalence.
//
// Numbers in terms are exact and unbounded. Whatever makes the VM fail, such as
// an overflow, is a separate condition that [Table.Execute] adds to a run.
package symbolic

import (
	"encoding/binary"
	"math/big"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// A Term is a node of a [Table]. Its operands are always smaller than it. The
// zero Term stands for none.
type Term int32

// Every table has these two terms.
const (
	False Term = iota + 1
	True
)

// A Sort is the kind of value that a term has.
type Sort uint8

// The sorts.
const (
	Condition Sort = iota + 1
	Number
	Item
)

// A Kind is the operation of a term. The comments list the operands.
type Kind uint8

// The kinds that have any sort.
const (
	Constant Kind = iota + 1
	Variable
	If     // condition, then, else
	Opaque // arguments: a function of which only the name is known
)

// The kinds of condition.
const (
	Not         Kind = iota + Opaque + 1 // condition
	And                                  // condition, condition
	Or                                   // condition, condition
	AtLeast                              // number, constant
	Equal                                // number, constant
	Same                                 // item, item: they have the same bytes
	Truth                                // item: one of its bytes is not zero
	IsNumber                             // item: the VM can read it as a number
	Signed                               // key, message, signature: the key has 32 bytes, and signed that
	MultiSigned                          // see [Table.MultiSig]
	Pays                                 // index, amount, asset, program, state…: an ordinary output is just that
	Retires                              // index, amount, asset: a retirement is just that
)

// The kinds of number.
const (
	Sum        Kind = iota + Retires + 1 // see [Table.Linear]
	Product                              // number, number
	Quotient                             // number, number: rounded toward zero, and 0 for a divisor of 0
	Remainder                            // number, number: with the divisor's sign, and 0 for a divisor of 0
	ShiftLeft                            // number, count: the count is clamped to 0 to 256
	ShiftRight                           // number, count: likewise, and rounded down
	Decode                               // item: its value, if it is a number
	Size                                 // item
)

// The kinds of item.
const (
	Encode  Kind = iota + Size + 1 // number: its shortest form, if it is in the chain's range
	Concat                         // items
	Push                           // item: the instruction that pushes it as data
	Slice                          // item, offset, size: that part, if it lies inside
	Invert                         // item
	BitAnd                         // item, item
	BitOr                          // item, item
	BitXor                         // item, item
	SHA256                         // item
	SHA3                           // item
	Hash160                        // item
)

type node struct {
	kind Kind
	sort Sort
	args []Term
	// text is the bytes of a constant item, or the name of a variable or a function.
	text string
	// low and high bound a number. They are both the value of a constant.
	low, high *big.Int
	// These remember the results of Decode, Size, Truth and IsNumber on an item.
	// For a variable of a fixed size, size is set from the start.
	decoded, size, truth, isNumber Term
	// preimage is set on a constant that came from hashing another.
	preimage Term
}

// A Table holds the terms of one chain. It is not safe for concurrent use.
type Table struct {
	version bvm.Version
	rules   *chain.Rules
	numbers *numberRange

	nodes []node
	index map[string]Term
	key   []byte
	work  int
}

// NewTable returns an empty table for a valid chain.
func NewTable(v bvm.Version) *Table {
	const usualSize = 128
	t := &Table{version: v, rules: chain.Of(v), numbers: &narrow, index: make(map[string]Term, usualSize)}
	if t.rules.WideNumbers {
		t.numbers = &wide
	}
	t.nodes = append(make([]node, 0, usualSize), node{}, node{kind: Constant, sort: Condition}, node{kind: Constant, sort: Condition})
	return t
}

// Version returns the table's chain.
func (t *Table) Version() bvm.Version { return t.version }

// Len returns one more than the largest term.
func (t *Table) Len() int { return len(t.nodes) }

// Work measures the time and memory that the table has used. It only grows, by
// about one for each operand of each term that is asked for.
func (t *Table) Work() int { return t.work }

// Kind returns the operation of x.
func (t *Table) Kind(x Term) Kind { return t.nodes[x].kind }

// Sort returns the kind of value that x has.
func (t *Table) Sort(x Term) Sort { return t.nodes[x].sort }

// Args returns the operands of x, which must not be changed.
func (t *Table) Args(x Term) []Term { return t.nodes[x].args }

// Name returns the name of a variable or of an opaque function.
func (t *Table) Name(x Term) string { return t.nodes[x].text }

// IntValue returns the value of a constant number, which must not be changed.
// It is nil for any other term.
func (t *Table) IntValue(x Term) *big.Int {
	if n := &t.nodes[x]; n.kind == Constant {
		return n.low
	}
	return nil
}

// BytesValue returns the bytes of a constant item, and whether x is one.
func (t *Table) BytesValue(x Term) ([]byte, bool) {
	text, ok := t.literal(x)
	return []byte(text), ok
}

func (t *Table) literal(x Term) (string, bool) {
	if n := &t.nodes[x]; n.kind == Constant && n.sort == Item {
		return n.text, true
	}
	return "", false
}

// Bounds returns limits that a number always keeps. They must not be changed.
func (t *Table) Bounds(x Term) (low, high *big.Int) { return t.nodes[x].low, t.nodes[x].high }

// Bool returns a constant condition.
func Bool(b bool) Term {
	if b {
		return True
	}
	return False
}

// Int returns a constant number.
func (t *Table) Int(n int64) Term { return t.Big(big.NewInt(n)) }

// Big returns a constant number. The table keeps n, which must not be changed.
func (t *Table) Big(n *big.Int) Term {
	t.key = append(t.key[:0], byte(Constant), byte(Number), byte(n.Sign()))
	for _, word := range n.Bits() {
		t.key = binary.LittleEndian.AppendUint64(t.key, uint64(word))
	}
	return t.store(node{kind: Constant, sort: Number, low: n, high: n}, nil)
}

// Bytes returns a constant item.
func (t *Table) Bytes(b []byte) Term { return t.text(string(b)) }

func (t *Table) text(s string) Term { return t.intern(node{kind: Constant, sort: Item, text: s}) }

// ConditionVar returns the unknown condition of that name.
func (t *Table) ConditionVar(name string) Term {
	return t.intern(node{kind: Variable, sort: Condition, text: name})
}

// NumberVar returns the unknown number of that name and those bounds.
func (t *Table) NumberVar(name string, low, high *big.Int) Term {
	if low.Cmp(high) == 0 {
		return t.Big(low)
	}
	return t.intern(node{kind: Variable, sort: Number, text: name, low: low, high: high}, t.Big(low), t.Big(high))
}

// ItemVar returns the unknown item of that name, which may have any size.
func (t *Table) ItemVar(name string) Term {
	return t.intern(node{kind: Variable, sort: Item, text: name})
}

// SizedVar returns the unknown item of that name and size.
func (t *Table) SizedVar(name string, size int) Term {
	n := t.Int(int64(size))
	return t.intern(node{kind: Variable, sort: Item, text: name, size: n}, n)
}

// Call returns the result of an opaque function. A number is in the chain's range.
func (t *Table) Call(name string, result Sort, args ...Term) Term {
	n := node{kind: Opaque, sort: result, text: name}
	if result == Number {
		n.low, n.high = t.Range()
	}
	return t.intern(n, args...)
}

// intern returns the one term that is n with those operands. Those of a variable
// only tell it from others of its name, and are not kept.
func (t *Table) intern(n node, args ...Term) Term {
	t.key = binary.AppendUvarint(append(t.key[:0], byte(n.kind), byte(n.sort)), uint64(len(args)))
	for _, arg := range args {
		t.key = binary.LittleEndian.AppendUint32(t.key, uint32(arg))
	}
	t.key = append(t.key, n.text...)
	if n.kind == Variable {
		args = nil
	}
	return t.store(n, args)
}

func (t *Table) store(n node, args []Term) Term {
	const bytesPerUnit = 16
	t.work += 1 + len(args) + len(t.key)/bytesPerUnit
	x, ok := t.index[string(t.key)]
	if !ok {
		x, n.args = Term(len(t.nodes)), append([]Term(nil), args...)
		t.index[string(t.key)] = x
		t.nodes = append(t.nodes, n)
	}
	return x
}

func (t *Table) condition(kind Kind, args ...Term) Term {
	return t.intern(node{kind: kind, sort: Condition}, args...)
}

func (t *Table) item(kind Kind, args ...Term) Term {
	return t.intern(node{kind: kind, sort: Item}, args...)
}

func (t *Table) number(kind Kind, low, high *big.Int, args ...Term) Term {
	if low.Cmp(high) == 0 {
		return t.Big(low)
	}
	return t.intern(node{kind: kind, sort: Number, low: low, high: high}, args...)
}
