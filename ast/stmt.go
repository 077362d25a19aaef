package ast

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
// statement. The span ends with the condition.
type If struct {
	Node
	Cond       Expr
	Then, Else []Stmt
}

func (*Verify) stmt()   {}
func (*Transfer) stmt() {}
func (*Define) stmt()   {}
func (*Assign) stmt()   {}
func (*If) stmt()       {}
