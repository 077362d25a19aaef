// Package paths walks all the paths through a clause at once, for the warnings.
//
// The walk visits each statement once. It notes what the statement does, such as
// a lock or a signature check, with the condition under which a path gets there.
// Values are formulas, so variables and the spelling of conditions leave no trace.
package paths

import (
	"sync"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/meter"
	"github.com/equity-lang/equity/types"
)

// The kinds of opaque term.
const (
	Environment logic.Op = logic.FirstOpaque + iota // the amount, the asset or the height
	Parameter                                       // of the contract; see [Contract.Var]
	Witness                                         // a parameter of a clause; see [Contract.Var]
	InputIndex
	Literal     // see [Contract.Bytes]
	LargeNumber // a literal that is too large for a constant
	Size
	Hash // the tag is its opcode
	Concat
	ConcatPush
	Wrap     // the tag is the opcode of its hash, which should be SHA3
	Instance // the program of a contract; see [Contract.Callee]
	Slice
	ToBytes
	ToNumber
	Bitwise // the tag is its opcode
	Absolute
	Product
	Quotient       // the tag is the divisor, and the result is rounded down
	Division       // by something other than a positive constant
	OtherOperation // the tag is its opcode
	Imported       // the result of an Olang function
	SignatureCheck // 1 if it passes; see [Signature]
)

// A Contract holds the formulas of one contract, and the walks of its clauses.
type Contract struct {
	logic.Store
	Checked *types.Contract
	Rules   *chain.Rules
	// Meter measures the calls of Olang functions. Without one they count as free.
	Meter *meter.Meter
	// Amount and Asset are the locked value.
	Amount, Asset, Height logic.Term

	// walks holds two places for each clause. See [Contract.Walk].
	walks    []*Clause
	spare    []*Clause
	vars     []*types.Var // the parameters met so far, by index
	literals numbering[string]
	callees  numbering[types.Object]
	sizes    map[logic.Term]logic.Term
	walker   walker
}

var pool = sync.Pool{New: func() any { return new(Contract) }}

// New prepares the walks of a contract. Call [Contract.Release] after them.
func New(checked *types.Contract, budget int) *Contract {
	c := pool.Get().(*Contract)
	c.Checked, c.Rules, c.Meter = checked, chain.Of(checked.Target()), nil
	c.walks = append(c.walks[:0], make([]*Clause, 2*len(checked.Clauses))...)
	c.vars = append(c.vars[:0], make([]*types.Var, checked.Vars)...)

	const setupSteps = 100
	c.Reset(setupSteps, checked.Syntax.Nodes/2)
	c.sizes = logic.Emptied(c.sizes)
	c.literals.reset()
	c.callees.reset()
	c.Height = c.Opaque(Environment, 0, logic.NotNegative)
	c.Amount = c.Opaque(Environment, 1, logic.NotNegative)
	c.Asset = c.Opaque(Environment, 2, logic.AnyNumber)
	c.Budget = budget
	return c
}

// Release gives up the contract, whose memory a later one can then use.
func (c *Contract) Release() {
	const largestKept = 200_000
	if c.Size()+len(c.vars) > largestKept {
		return
	}
	for _, clause := range c.walks {
		if clause != nil {
			c.spare = append(c.spare, clause)
		}
	}
	pool.Put(c)
}

// A Spend says which of two inputs of one transaction a walk describes. Both
// spend equal outputs, but each has a witness and a position of its own.
type Spend int

// The two spends.
const (
	First Spend = iota
	Second
)

// Walk returns the paths through the clause with that index.
func (c *Contract) Walk(clause int, spend Spend) *Clause {
	place := &c.walks[2*clause+int(spend)]
	if *place == nil {
		var result *Clause
		if last := len(c.spare) - 1; last >= 0 {
			result, c.spare = c.spare[last], c.spare[:last]
		} else {
			result = new(Clause)
		}
		result.reset(c, clause)
		c.walker.walk(result, spend)
		*place = result
	}
	return *place
}

// Var returns the parameter that a term of the kind Parameter or Witness stands for.
func (c *Contract) Var(t logic.Term) *types.Var { return c.vars[c.Tag(t)/2] }

// TermOf returns the term of a parameter of the contract or of a clause.
func (c *Contract) TermOf(v *types.Var, spend Spend) logic.Term {
	c.vars[v.Index] = v
	within := logic.AnyNumber
	switch {
	case v.Type == types.Boolean:
		within = logic.ZeroOrOne
	case v.Type == types.Amount && v.Role == types.ContractParam:
		within = logic.NotNegative // Instantiate refuses any other.
	case v.Type.IsNumber():
		within = c.numbers()
	}
	if v.Role == types.ContractParam {
		return c.Opaque(Parameter, 2*int64(v.Index), within)
	}
	return c.Input(Witness, 2*int64(v.Index)+int64(spend), within)
}

// numbers returns the range of the chain's numbers.
func (c *Contract) numbers() logic.Interval {
	if c.Rules.WideNumbers {
		return logic.NotNegative
	}
	return logic.AnyNumber
}

// Bytes returns the value of a term of the kind Literal.
func (c *Contract) Bytes(t logic.Term) string { return c.literals.values[c.Tag(t)] }

// literal returns a byte string. Each has a number of its own as its value, so
// that different ones are never equal.
func (c *Contract) literal(value string) logic.Term {
	n := c.literals.numberOf(value)
	return c.Opaque(Literal, n, logic.Exactly(n))
}

// BTM returns the asset that pays fees.
func (c *Contract) BTM() logic.Term { return c.literal(btm) }

var btm = func(id [32]byte) string { return string(id[:]) }(bvm.BTM())

// Callee returns the contract that a term of the kind Instance is an instance of.
func (c *Contract) Callee(t logic.Term) *types.Contract {
	return c.callees.values[c.Tag(t)].(*types.Contract)
}

// A numbering gives values the numbers that serve as the tags of their terms.
type numbering[T comparable] struct {
	values  []T
	numbers map[T]int64
}

func (n *numbering[T]) numberOf(value T) int64 {
	number, known := n.numbers[value]
	if !known {
		number = int64(len(n.values))
		n.values, n.numbers[value] = append(n.values, value), number
	}
	return number
}

func (n *numbering[T]) reset() {
	n.values, n.numbers = n.values[:0], logic.Emptied(n.numbers)
}
