package symbolic

import (
	"bytes"
	"math/big"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
)

// A Value is what a term comes to. Its sort says which field is set.
type Value struct {
	Holds  bool
	Number *big.Int // which must not be changed
	Item   string
}

// An Assignment is one case of all that terms leave open.
type Assignment struct {
	// Values holds the variables, and may also overrule any other term. A variable
	// or an opaque call that is missing is false, the number within its bounds
	// that is nearest to 0, or as few zero bytes as its size allows.
	Values map[Term]Value
	// Signed decides signature checks, as bvm.Context.CheckSig does. If it is
	// nil, they all fail.
	Signed func(key, message, signature []byte) bool
	// Outputs are those of the transaction.
	Outputs []bvm.Output
	// Call, if set, works out the opaque calls that Values lacks.
	Call func(name string, args []Value) Value
}

// An Evaluator works out terms under one assignment, each only once.
type Evaluator struct {
	table *Table
	given Assignment
	known map[Term]Value
	// After a Reset, byTerm takes the place of known. It is faster, but as long as
	// the table. Only the entries of the current generation count.
	byTerm     []entry
	generation int
}

type entry struct {
	Value
	generation int
}

// Evaluator returns an evaluator for a, which must not change while it is in use.
func (t *Table) Evaluator(a Assignment) *Evaluator {
	return &Evaluator{table: t, given: a, known: map[Term]Value{}}
}

// Reset makes e an evaluator for another assignment, and keeps its memory. It takes
// a copy of a.Values, which may then change.
func (e *Evaluator) Reset(a Assignment) {
	e.given, e.generation = a, e.generation+1
	for x, v := range a.Values {
		e.remember(x, v)
	}
}

func (e *Evaluator) recall(x Term) (v Value, ok bool) {
	if e.generation == 0 {
		if v, ok = e.given.Values[x]; !ok {
			v, ok = e.known[x]
		}
	} else if int(x) < len(e.byTerm) {
		v, ok = e.byTerm[x].Value, e.byTerm[x].generation == e.generation
	}
	return v, ok
}

func (e *Evaluator) remember(x Term, v Value) {
	if e.generation == 0 {
		e.known[x] = v
		return
	}
	if int(x) >= len(e.byTerm) {
		e.byTerm = append(e.byTerm, make([]entry, e.table.Len()-len(e.byTerm))...)
	}
	e.byTerm[x] = entry{v, e.generation}
}

// Holds returns the value of a condition.
func (e *Evaluator) Holds(p Term) bool { return e.Value(p).Holds }

// Number returns the value of a number, which must not be changed.
func (e *Evaluator) Number(n Term) *big.Int { return e.Value(n).Number }

// Item returns the value of an item.
func (e *Evaluator) Item(x Term) []byte { return []byte(e.item(x)) }

func (e *Evaluator) item(x Term) string { return e.Value(x).Item }

// Value returns the value of any term.
func (e *Evaluator) Value(x Term) Value {
	t := e.table
	n := &t.nodes[x]
	if n.kind == Constant {
		return Value{x == True, n.low, n.text}
	}
	if v, ok := e.recall(x); ok {
		return v
	}
	var v Value
	switch {
	case n.kind == Opaque && e.given.Call != nil:
		args := make([]Value, len(n.args))
		for i, arg := range n.args {
			args[i] = e.Value(arg)
		}
		v = e.given.Call(n.text, args)
	case n.kind == If && e.Holds(n.args[0]):
		v = e.Value(n.args[1])
	case n.kind == If:
		v = e.Value(n.args[2])
	case n.sort == Condition:
		v.Holds = e.condition(x, n.args)
	case n.sort == Number:
		v.Number = e.number(x, n.args)
	default:
		v.Item = e.bytes(x, n.args)
	}
	t.work += 1 + len(v.Item)/16
	e.remember(x, v)
	return v
}

func (e *Evaluator) condition(p Term, args []Term) bool {
	switch t := e.table; t.Kind(p) {
	case Not:
		return !e.Holds(args[0])
	case And:
		return e.Holds(args[0]) && e.Holds(args[1])
	case Or:
		return e.Holds(args[0]) || e.Holds(args[1])
	case AtLeast:
		return e.Number(args[0]).Cmp(e.Number(args[1])) >= 0
	case Equal:
		return e.Number(args[0]).Cmp(e.Number(args[1])) == 0
	case Same:
		return e.item(args[0]) == e.item(args[1])
	case Truth:
		return truth(e.item(args[0]))
	case IsNumber:
		return t.numbers.isNumber(e.item(args[0]))
	case Signed:
		return e.signed(args[:1], args[1], args[2:])
	case MultiSigned:
		return e.signed(t.MultiSig(p))
	case Pays:
		out := e.output(args)
		return out != nil && !out.IsRetirement() && string(out.Program) == e.item(args[3]) && (!t.rules.State ||
			slices.EqualFunc(out.State, args[4:], func(b []byte, x Term) bool { return bytes.Equal(b, e.Item(x)) }))
	case Retires:
		out := e.output(args)
		return out != nil && out.IsRetirement()
	}
	return false
}

func (e *Evaluator) signed(keys []Term, message Term, signatures []Term) bool {
	for _, key := range keys {
		if len(e.item(key)) != hashSize || len(e.item(message)) != hashSize || e.given.Signed == nil {
			return false
		}
		if len(signatures) > 0 && e.given.Signed(e.Item(key), e.Item(message), e.Item(signatures[0])) {
			signatures = signatures[1:]
		}
	}
	return len(signatures) == 0
}

// output returns the output with an index, an amount and an asset, or nil.
func (e *Evaluator) output(args []Term) *bvm.Output {
	index, amount := e.Number(args[0]), e.Number(args[1])
	if !index.IsUint64() || index.Uint64() >= uint64(len(e.given.Outputs)) || !amount.IsUint64() {
		return nil
	}
	if out := &e.given.Outputs[index.Uint64()]; out.Amount == amount.Uint64() && string(out.Asset[:]) == e.item(args[2]) {
		return out
	}
	return nil
}

func (e *Evaluator) number(n Term, args []Term) *big.Int {
	t := e.table
	switch t.Kind(n) {
	case Variable, Opaque:
		low, high := t.Bounds(n)
		return greatest(low, least(high, zero))
	case Decode:
		return t.numbers.decode(e.item(args[0]))
	case Size:
		return big.NewInt(int64(len(e.item(args[0]))))
	case Sum:
		sum, product := new(big.Int).Set(e.Number(args[0])), new(big.Int)
		for i := 1; i < len(args); i += 2 {
			sum.Add(sum, product.Mul(e.Number(args[i]), e.Number(args[i+1])))
		}
		return sum
	}
	x, y := e.Number(args[0]), e.Number(args[1])
	switch t.Kind(n) {
	case Quotient:
		return quotient(x, y)
	case Remainder:
		return remainder(x, y)
	case ShiftRight:
		return new(big.Int).Rsh(x, shiftCount(y))
	case ShiftLeft:
		return new(big.Int).Lsh(x, shiftCount(y))
	}
	return new(big.Int).Mul(x, y)
}

func (e *Evaluator) bytes(x Term, args []Term) string {
	t := e.table
	switch kind := t.Kind(x); kind {
	case Variable, Opaque:
		size, _ := t.smallValue(t.nodes[x].size)
		return strings.Repeat("\x00", size)
	case Encode:
		return t.numbers.encode(e.Number(args[0]))
	case Concat:
		var whole strings.Builder
		for _, part := range args {
			if whole.Len() <= hugeItem {
				whole.WriteString(e.item(part))
			}
		}
		return whole.String()
	case Push:
		return string(bvm.AppendPush(nil, e.Item(args[0])))
	case Slice:
		s, from, size := e.item(args[0]), e.Number(args[1]), e.Number(args[2])
		end := new(big.Int).Add(from, size)
		if from.Sign() < 0 || size.Sign() < 0 || end.Cmp(big.NewInt(int64(len(s)))) > 0 {
			return ""
		}
		return s[from.Int64():end.Int64()]
	case Invert:
		return invert(e.item(args[0]))
	case BitAnd, BitOr, BitXor:
		return bitwise(kind, e.item(args[0]), e.item(args[1]))
	default:
		return digest(kind, e.item(args[0]))
	}
}
