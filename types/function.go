package types

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A Function is a built-in function, an operator or the constant BTM. Each check
// makes its own, so changing one does not reach another compilation.
type Function struct {
	Name string
	Form Form
	// Code follows the operands. An operator's are pushed in source order, and
	// a function's last first, unless its Form has a layout of its own.
	Code []bvm.Op

	params []constraint
	result Type // none where the Form decides
}

// A Form names a kind of function that some pass treats in a special way.
type Form uint8

// The forms.
const (
	Plain      Form = iota
	Arithmetic      // numbers in and a number out
	Ordering        // numbers in and a Boolean out
	And             // of two Booleans
	Or
	Not
	Equality // the operands must match, and their type picks the code
	Bitwise  // the result has the operands' type
	Concat   // the result follows the first argument
	Hashing  // gives a parameter its hash metadata
	Height   // compares with the block height
	Sig      // checks a signature of the transaction
	MultiSig // checks several, from two lists
	Negation // Bytom 2 has no negative numbers
	Absolute // nothing to do on Bytom 2

	InputIndex // the position of the input that is being spent
	Wrap       // the P2WSH program of a program
	Constant   // BTM or address('…'), whose value [Contract.BytesOf] gives
	Slice      // fails if the part lies outside the bytes
	ToBytes    // takes a literal size, and fails if the number does not fit
	ToNumber   // fails if the bytes are not a number
)

// A constraint is what an operand must be: a Type, or one of the classes below.
type constraint = Type

const (
	aNumber             = Integer
	anyBytes constraint = 0x80 + iota
	anything
)

var (
	oneNumber   = []constraint{aNumber}
	twoNumbers  = []constraint{aNumber, aNumber}
	twoBooleans = []constraint{Boolean, Boolean}
	twoBytes    = []constraint{anyBytes, anyBytes}
	twoOfAny    = []constraint{anything, anything}
)

type code = []bvm.Op

// reserved holds the functions whose names no source can declare.
var reserved = index([]Function{
	{"abs", Absolute, code{bvm.OpAbs}, oneNumber, Integer},
	{"min", Arithmetic, code{bvm.OpMin}, twoNumbers, Integer},
	{"max", Arithmetic, code{bvm.OpMax}, twoNumbers, Integer},
	{"size", Plain, code{bvm.OpSize, bvm.OpSwap, bvm.OpDrop}, []constraint{anything}, Integer},
	{"concat", Concat, code{bvm.OpCat}, twoOfAny, invalid},
	{"concatpush", Concat, code{bvm.OpCatPushData}, twoOfAny, invalid},
	{"below", Height, code{bvm.OpBlockHeight, bvm.OpGreaterThan}, oneNumber, Boolean},
	{"above", Height, code{bvm.OpBlockHeight, bvm.OpLessThan}, oneNumber, Boolean},
	{"sha3", Hashing, code{bvm.OpSHA3}, []constraint{anything}, Hash},
	{"sha256", Hashing, code{bvm.OpSHA256}, []constraint{anything}, Hash},
	{"checkTxSig", Sig, code{bvm.OpTxSigHash, bvm.OpSwap, bvm.OpCheckSig}, []constraint{PublicKey, Signature}, Boolean},
	{"checkMsgSig", Plain, code{bvm.OpCheckSig}, []constraint{PublicKey, Hash, Sign}, Boolean},
	{"checkTxMultiSig", MultiSig, code{bvm.OpCheckMultiSig}, []constraint{PublicKey, Signature}, Boolean},
})

// predeclared holds the names that a source may also declare for itself, which
// hides them. Any function added later belongs here, so that no source breaks.
var predeclared = index([]Function{
	{"inputIndex", InputIndex, code{bvm.OpIndex}, nil, Integer},
	{"wrap", Wrap, code{bvm.OpSHA3}, []constraint{Program}, Program},
	{btmName, Constant, nil, nil, Asset},
	{"address", Constant, nil, []constraint{String}, Program},
	{"slice", Slice, code{bvm.OpSubstr}, []constraint{anyBytes, aNumber, aNumber}, String},
	{"toBytes", ToBytes, code{bvm.OpOr}, twoNumbers, String},
	// Adding 0 leaves the number in its shortest form.
	{"toNumber", ToNumber, code{bvm.OpFalse, bvm.OpAdd}, []constraint{anyBytes}, Integer},
})

const btmName = "BTM"

var unaryOperators = index([]Function{
	{"-", Negation, code{bvm.OpNegate}, oneNumber, Integer},
	{"!", Not, code{bvm.OpNot}, []constraint{Boolean}, Boolean},
	{"~", Bitwise, code{bvm.OpInvert}, []constraint{anyBytes}, invalid},
})

var binaryOperators = index([]Function{
	{"||", Or, code{bvm.OpBoolOr}, twoBooleans, Boolean},
	{"&&", And, code{bvm.OpBoolAnd}, twoBooleans, Boolean},
	{"==", Equality, code{bvm.OpEqual}, twoOfAny, Boolean},
	{"!=", Equality, code{bvm.OpEqual, bvm.OpNot}, twoOfAny, Boolean},
	{"<", Ordering, code{bvm.OpLessThan}, twoNumbers, Boolean},
	{">", Ordering, code{bvm.OpGreaterThan}, twoNumbers, Boolean},
	{"<=", Ordering, code{bvm.OpLessThanOrEqual}, twoNumbers, Boolean},
	{">=", Ordering, code{bvm.OpGreaterThanOrEqual}, twoNumbers, Boolean},
	{"+", Arithmetic, code{bvm.OpAdd}, twoNumbers, Integer},
	{"-", Arithmetic, code{bvm.OpSub}, twoNumbers, Integer},
	{"*", Arithmetic, code{bvm.OpMul}, twoNumbers, Integer},
	{"/", Arithmetic, code{bvm.OpDiv}, twoNumbers, Integer},
	{"%", Arithmetic, code{bvm.OpMod}, twoNumbers, Integer},
	{"<<", Arithmetic, code{bvm.OpLShift}, twoNumbers, Integer},
	{">>", Arithmetic, code{bvm.OpRShift}, twoNumbers, Integer},
	{"^", Bitwise, code{bvm.OpXor}, twoBytes, invalid},
	{"|", Bitwise, code{bvm.OpOr}, twoBytes, invalid},
	{"&", Bitwise, code{bvm.OpAnd}, twoBytes, invalid},
})

func index(table []Function) map[string]*Function {
	byName := make(map[string]*Function, len(table))
	for i := range table {
		byName[table[i].Name] = &table[i]
	}
	return byName
}

// copyOf returns this check's copy of a function from the tables. Callers can reach
// whatever a checked contract holds, so it must hold nothing of the tables.
func (c *checker) copyOf(shared *Function) *Function {
	for _, f := range c.copies {
		if f.shared == shared {
			return &f.Function
		}
	}
	f := &functionCopy{Function: *shared, shared: shared}
	f.Code = slices.Clip(append(f.code[:0], shared.Code...))
	c.copies = append(c.copies, f)
	return &f.Function
}

type functionCopy struct {
	Function
	shared *Function
	code   [4]bvm.Op // backs Code, which saves an allocation
}
