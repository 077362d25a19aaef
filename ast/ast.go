// Package ast declares the syntax tree of Equity, in both dialects.
//
// Nodes are plain data. Package parser builds them, and no later pass changes
// them: what the checker learns goes in side tables, indexed by [Node.ID].
package ast

import "github.com/equity-lang/equity/diag"

// A Node is what every statement and expression has.
type Node struct {
	// ID numbers the nodes of a contract densely, from 0.
	ID   int
	Span diag.Span
}

// Base returns n, so that it can be reached through [Expr] and [Stmt].
func (n *Node) Base() *Node { return n }

// A File is one source file.
type File struct {
	Source    *diag.File
	Imports   []Import
	Contracts []*Contract
	Comments  []diag.Span
}

// An Import is `import "path"`. Its span is that of the string.
type Import struct {
	Span diag.Span
	Path string
}

// A Contract is `contract Name(params) locks … { clauses }`.
type Contract struct {
	Span   diag.Span
	Name   *Ident
	Params []Param
	// The named dialect sets Value, and the split dialect Amount and Asset.
	Value, Amount, Asset *Ident
	Clauses              []*Clause
	// Braces spans the clauses, from "{" through "}".
	Braces diag.Span
	// Nodes is one more than the highest ID in the contract.
	Nodes int
	// Incomplete is set in a partial tree if there is a syntax error in the
	// header or between the clauses, so that parameters or clauses may be missing.
	Incomplete bool
}

// A Param is one parameter. Those of a group `a, b: T` share their Type.
type Param struct{ Name, Type *Ident }

// A Clause is `clause Name(params) requires payments { statements }`.
type Clause struct {
	Span     diag.Span
	Name     *Ident
	Params   []Param
	Payments []Payment
	Body     []Stmt
	// Braces spans the body, from "{" through "}".
	Braces diag.Span
	// Incomplete is set in a partial tree if the clause has a syntax error, so
	// that parts of it may be missing.
	Incomplete bool
}

// A Payment is `Name: Amount of Asset`.
type Payment struct {
	Name          *Ident
	Amount, Asset Expr
}
