package paths

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/types"
)

// A Clause is all that the paths through a clause do. Each list is in the order
// of evaluation, and the lists of both spends of a clause match item for item.
type Clause struct {
	*Contract
	*types.Clause
	// Index is the clause's place in its contract.
	Index int
	// Succeeds holds if the path passes all its checks. It includes Definitions.
	Succeeds logic.Cond
	// Definitions always holds. It says what some of the opaque terms are.
	Definitions logic.Cond
	// Position is the value of inputIndex(), or Zero if the clause never reads it.
	Position logic.Term
	// FirstTerm and EndTerm enclose the terms that the walk made.
	FirstTerm, EndTerm logic.Term

	Checks     []Check
	Branches   []Branch
	Transfers  []Transfer
	Signatures []Signature
	Equalities []Equality
	Arguments  []Argument
	Guards     []Guard
	Concats    []Concatenation
	// Heights holds the operands of above and below, Hashed those of the hash
	// functions, and Conversions the results of toNumber.
	Heights, Hashed, Conversions []Use

	// nonlinear holds the terms of the kinds Product and Division.
	nonlinear []logic.Term
	// gas holds the least gas of each statement.
	gas []int64
}

func (c *Clause) reset(contract *Contract, index int) {
	*c = Clause{
		Contract: contract, Clause: contract.Checked.Clauses[index], Index: index,
		Checks: c.Checks[:0], Branches: c.Branches[:0], Transfers: c.Transfers[:0], Signatures: c.Signatures[:0],
		Equalities: c.Equalities[:0], Arguments: c.Arguments[:0], Guards: c.Guards[:0], Concats: c.Concats[:0],
		Heights: c.Heights[:0], Hashed: c.Hashed[:0], Conversions: c.Conversions[:0], nonlinear: c.nonlinear[:0], gas: c.gas[:0],
	}
}

// A Site is a place in the source, and the condition under which a path gets there.
type Site struct {
	At   diag.Span
	When logic.Cond
}

// Where returns s, so that it can be reached through whatever embeds it.
func (s Site) Where() Site { return s }

// A Use is an expression and its value.
type Use struct {
	Site
	Expr  ast.Expr
	Value logic.Term
}

// A Check is something that must hold, or else the spend fails.
type Check struct {
	Site
	Kind  CheckKind
	Holds logic.Cond
	// divisor is set for the kind NonzeroDivisor.
	divisor logic.Term
}

// A CheckKind says what makes a [Check].
type CheckKind uint8

// The kinds of check.
const (
	Verified       CheckKind = iota
	NonzeroDivisor           // of / or %
	NoUnderflow              // where numbers are unsigned
	LockableAmount           // no output has a negative amount
	InRange                  // of an operand of slice, toBytes, a shift or arithmetic on constants
	ImportedRange            // of an argument of an Olang function
)

// A Branch is an if statement.
type Branch struct {
	Site
	Cond       logic.Cond
	Then, Else Arm
}

// An Arm is one of the two blocks of an if.
type Arm struct {
	// Acts holds on the paths that verify or transfer something in the block.
	Acts logic.Cond
	// Fails is set if the block verifies something that is plainly false.
	Fails bool
}

// A Transfer is a lock or an unlock.
type Transfer struct {
	Site
	Stmt *ast.Transfer
	// Amount of Asset goes to Program, which is Zero for an unlock.
	Amount, Asset, Program logic.Term
}

// IsLock reports whether t is a lock.
func (t *Transfer) IsLock() bool { return !t.Stmt.IsUnlock() }

// A Signature is a check of one signature or of several.
type Signature struct {
	Site
	Call  *ast.Call
	Valid logic.Cond
	// Needed of the Keys must sign.
	Keys   []logic.Part
	Needed int
	// OfMessage is set for checkMsgSig. Anyone can copy such a signature.
	OfMessage bool
}

// An Equality is a comparison of numbers or bytes with == or !=.
type Equality struct {
	Site
	Equal logic.Cond
	Sides [2]logic.Term
	// Required is set if the spend fails here unless the sides have the same bytes.
	Required bool
	// Computed holds if a side is no item of the witness, and so has no padding.
	Computed logic.Cond
}

// Other returns the side that one side is compared with.
func (e *Equality) Other(side logic.Term) logic.Term {
	if e.Sides[0] == side {
		return e.Sides[1]
	}
	return e.Sides[0]
}

// An Argument is one argument of a call of a contract.
type Argument struct {
	Use
	Callee *types.Contract
	Index  int
	// Raw holds if the argument is an item of the witness, byte for byte.
	Raw logic.Cond
}

// Param returns the parameter that gets the argument.
func (a Argument) Param() *types.Var { return a.Callee.Params[a.Index] }

// A Guard is an && or an || with a division in one operand. Its site is the operation.
type Guard struct {
	Site
	Operator string
	// Required is set if the spend fails unless both operands are true.
	Required bool
	// Needed holds where the other operand does not settle the result.
	Needed  logic.Cond
	Divisor logic.Term
	// Before holds if the path has reached the division, and has passed the checks
	// of earlier statements, apart from their divisions.
	Before logic.Cond
}

// A Concatenation is a call of concat or concatpush.
type Concatenation struct {
	Site
	Left, Right, Result logic.Term
}

// SumOfTransfers returns the sum of what each transfer on the path adds.
func (c *Clause) SumOfTransfers(add func(*Transfer) logic.Term) logic.Term {
	next := 0
	return c.sum(func(s ast.Stmt) logic.Term {
		if _, isTransfer := s.(*ast.Transfer); !isTransfer {
			return logic.Zero
		}
		next++
		return add(&c.Transfers[next-1])
	})
}

// sum calls add for each statement in order, and returns the sum along the path.
func (c *Clause) sum(add func(ast.Stmt) logic.Term) logic.Term {
	branches := c.Branches
	var addBlock func(logic.Term, []ast.Stmt) logic.Term
	addBlock = func(total logic.Term, block []ast.Stmt) logic.Term {
		for _, s := range block {
			total = c.Add(total, add(s))
			if s, isIf := s.(*ast.If); isIf {
				cond := branches[0].Cond
				branches = branches[1:]
				total = c.Choose(cond, addBlock(total, s.Then), addBlock(total, s.Else))
			}
		}
		return total
	}
	return addBlock(logic.Zero, c.Syntax.Body)
}
