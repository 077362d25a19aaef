package types

import (
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
)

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
	valid     bool
	nodes     []nodeInfo // by node ID
	items     []byte     // the values of integers and constants, each after its length
	transfers []Transfer
}

// A Warning is a likely mistake in a contract that is valid.
type Warning struct {
	At            diag.Span
	Code          diag.Code
	Message, Hint string
}

// A nodeInfo is what the checker learnt about one node.
type nodeInfo struct {
	object Object
	typ    Type
	// detail is where the value of an integer or a constant starts in
	// Contract.items. For a lock or an unlock it indexes Contract.transfers.
	detail int32
}

// Target returns the chain that the contract was checked for.
func (c *Contract) Target() bvm.Version { return c.target }

// Valid reports whether the contract, and all that it calls, are free of errors.
// Only [CheckPartial] returns one that is not.
func (c *Contract) Valid() bool { return c.valid }

// TypeOf returns the type of an expression.
func (c *Contract) TypeOf(e ast.Expr) Type { return c.nodes[e.Base().ID].typ }

// ObjectOf returns what a name declares or stands for, or what a call or an
// operation applies. It is nil for other expressions, and for a type's name.
func (c *Contract) ObjectOf(e ast.Expr) Object { return c.nodes[e.Base().ID].object }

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
	c.nodes[e.Base().ID].detail = int32(len(c.items))
	c.items = append(c.items, item...)
}

func (c *Contract) hasItem(e ast.Expr) bool { return c.nodes[e.Base().ID].detail > 0 }

func (c *Contract) item(e ast.Expr) []byte {
	if !c.hasItem(e) {
		return nil
	}
	start := c.nodes[e.Base().ID].detail
	return slices.Clip(c.items[start:][:c.items[start-1]])
}

// TransferOf returns the meaning of a lock or an unlock.
func (c *Contract) TransferOf(s *ast.Transfer) *Transfer { return &c.transfers[c.nodes[s.ID].detail] }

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
