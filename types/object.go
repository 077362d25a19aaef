package types

import (
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
)

// An Object is what a name stands for: a [Contract], [Clause], [Var],
// [Function] or [Foreign].
type Object interface {
	// describe returns what kind of thing the object is: "a clause".
	describe() string
}

// A Contract is a checked contract, with the side tables of its tree.
type Contract struct {
	Name   string
	File   *ast.File
	Syntax *ast.Contract
	Params []*Var
	// Amount and Asset are the two parts of the locked value, in either dialect.
	Amount, Asset *Var
	Clauses       []*Clause
	// Recursive is set if the contract calls itself.
	Recursive bool
	// Vars is one more than the highest Index of a variable in the contract.
	Vars     int
	Warnings []Warning

	target    bvm.Version
	facts     []fact // by node ID
	items     []byte // the values of integers and constants, each after its length
	transfers []Transfer
}

// A Warning is a likely mistake in a contract that is valid.
type Warning struct {
	At            diag.Span
	Code          diag.Code
	Message, Hint string
}

// A fact is what the checker learnt about one node.
type fact struct {
	object Object
	typ    Type
	// detail is where the value of an integer or a constant starts in
	// Contract.items. For a lock or an unlock it indexes Contract.transfers.
	detail int32
}

// Target returns the chain that the contract was checked for.
func (c *Contract) Target() bvm.Version { return c.target }

// TypeOf returns the type of an expression.
func (c *Contract) TypeOf(e ast.Expr) Type { return c.facts[e.Base().ID].typ }

// ObjectOf returns what a name stands for, or what a call or an operation
// applies. It is nil for other expressions.
func (c *Contract) ObjectOf(e ast.Expr) Object { return c.facts[e.Base().ID].object }

// VarOf returns the variable that e names, or nil if e is no such name.
func (c *Contract) VarOf(e ast.Expr) *Var {
	v, _ := c.ObjectOf(e).(*Var)
	return v
}

// ItemOf returns an integer literal as the target's stack item.
func (c *Contract) ItemOf(e *ast.Integer) []byte { return c.item(e) }

// BytesOf returns the value of a byte literal, of BTM or of address('…'), and
// reports whether e is one of those.
func (c *Contract) BytesOf(e ast.Expr) ([]byte, bool) {
	if literal, ok := e.(*ast.Bytes); ok {
		return literal.Value, true
	}
	if c.FormOf(e) == Constant && c.hasItem(e) {
		return c.item(e), true
	}
	return nil, false
}

func (c *Contract) setItem(e ast.Expr, item []byte) {
	c.items = append(c.items, byte(len(item)))
	c.facts[e.Base().ID].detail = int32(len(c.items))
	c.items = append(c.items, item...)
}

func (c *Contract) hasItem(e ast.Expr) bool { return c.facts[e.Base().ID].detail > 0 }

func (c *Contract) item(e ast.Expr) []byte {
	if !c.hasItem(e) {
		return nil
	}
	start := c.facts[e.Base().ID].detail
	return slices.Clip(c.items[start:][:c.items[start-1]])
}

// TransferOf returns the meaning of a lock or an unlock.
func (c *Contract) TransferOf(s *ast.Transfer) *Transfer { return &c.transfers[c.facts[s.ID].detail] }

// Evaluated returns the expressions that s itself evaluates, in order and in the
// split dialect. The rest of the array is nil.
func (c *Contract) Evaluated(s ast.Stmt) [3]ast.Expr {
	switch s := s.(type) {
	case *ast.Verify:
		return [3]ast.Expr{s.Cond}
	case *ast.Transfer:
		if t := c.TransferOf(s); !s.IsUnlock() {
			return [3]ast.Expr{t.Amount, t.Asset, s.Program}
		}
	case *ast.Define:
		return [3]ast.Expr{s.Value}
	case *ast.Assign:
		return [3]ast.Expr{s.Value}
	case *ast.If:
		return [3]ast.Expr{s.Cond}
	}
	return [3]ast.Expr{}
}

// FormOf returns the form of the function or operator that e applies. It is
// Plain for any other expression.
func (c *Contract) FormOf(e ast.Expr) Form {
	if f, ok := c.ObjectOf(e).(*Function); ok {
		return f.Form
	}
	return Plain
}

// A Clause is a checked clause.
type Clause struct {
	Name   string
	Syntax *ast.Clause
	Params []*Var
	// Calls are the clause's calls of contracts, except where an unlock leaves
	// them unevaluated.
	Calls []*ast.Call

	source *diag.File
}

// A Transfer is a lock or an unlock in the split dialect's terms. This is the
// one place where the named dialect is lowered.
type Transfer struct {
	// Named is the value or payment that the statement names, or nil.
	Named *Var
	// Amount and Asset are never nil. For a payment they are its declaration's,
	// and for a named value they read the contract's Amount and Asset.
	Amount, Asset ast.Expr
	// Index is the output index. It is -1 for an unlock whose index depends on the path.
	Index int
}

// A Role says how a [Var] is declared.
type Role uint8

// The roles.
const (
	ContractParam Role = iota
	ClauseParam
	Local // from a define
	LockedPart
	NamedValue
	Payment
)

// A Var is a parameter, a variable, the locked value or a part of it, or a payment.
type Var struct {
	Name string
	Role Role
	Type Type // none for a named value or a payment
	// Index numbers the variables of a contract densely, from 0.
	Index int
	// Uses counts the expressions that mention the variable.
	Uses int
	// HashFunction is "sha3" or "sha256" if a Hash parameter is compared with
	// that function's result, and Preimage is the type of its argument.
	HashFunction string
	Preimage     Type

	source  *diag.File
	at      diag.Span
	payment *ast.Payment
}

// isDisposable reports whether a lock takes v by its name alone.
func (v *Var) isDisposable() bool { return v.Role == NamedValue || v.Role == Payment }

// A Foreign is an imported function of another language.
type Foreign struct{ *foreign.Function }

func (*Contract) describe() string { return "a contract" }
func (*Clause) describe() string   { return "a clause" }
func (Foreign) describe() string   { return "an imported function" }

func (f *Function) describe() string {
	if isBTM(f) {
		return "a constant"
	}
	return "a function"
}

func (v *Var) describe() string {
	return [...]string{
		ContractParam: "a contract parameter", ClauseParam: "a clause parameter", Local: "a variable",
		LockedPart: "a part of the locked value", NamedValue: "the locked value", Payment: "a payment",
	}[v.Role]
}
