package ast

import "github.com/equity-lang/equity/diag"

// A Stmt is a [Verify], [Transfer], [Define], [Assign] or [If].
type Stmt interface {
	Base() *Node
	stmt()
}

// A Verify is `verify Cond`.
type Verify struct {
	Node
	Cond Expr
}

// A Transfer is `lock Value of Asset with Program`, or an `unlock`, which has
// no Program. Without an Asset, Value should name the contract's value or a
// payment. With one, it is an amount.
type Transfer struct {
	Node
	Value, Asset, Program Expr
}

// IsUnlock reports whether t is an `unlock`.
func (t *Transfer) IsUnlock() bool { return t.Program == nil }

// A Define is `define Name: Type = Value`. Value may be nil.
type Define struct {
	Node
	Name, Type *Ident
	Value      Expr
}

// An Assign is `assign Name = Value`.
type Assign struct {
	Node
	Name  *Ident
	Value Expr
}

// An If is `if Cond { Then } else { Else }`. An `else if` is an Else of one
// statement. The span ends with the condition; [If.End] gives the real end.
type If struct {
	Node
	Cond       Expr
	Then, Else []Stmt
	// ThenBraces and ElseBraces span the blocks, from "{" through "}".
	// ElseBraces is zero without an `else`, and for an `else if`.
	ThenBraces, ElseBraces diag.Span
}

// ElseIf returns the statement that follows `else` without braces, or nil.
func (s *If) ElseIf() *If {
	if len(s.Else) != 1 || s.ElseBraces != (diag.Span{}) {
		return nil
	}
	next, _ := s.Else[0].(*If)
	return next
}

// End returns the offset just after the last block of s.
func (s *If) End() int {
	if next := s.ElseIf(); next != nil {
		return next.End()
	}
	return max(s.ThenBraces.End, s.ElseBraces.End)
}

func (*Verify) stmt()   {}
func (*Transfer) stmt() {}
func (*Define) stmt()   {}
func (*Assign) stmt()   {}
func (*If) stmt()       {}
