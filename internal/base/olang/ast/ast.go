// Package ast declares the syntax tree of an Olang file. Nodes are plain data
// with spans, and no pass changes them.
package ast

import "github.com/equity-lang/equity/diag"

// A Node holds the place of a piece of syntax.
type Node struct{ At diag.Span }

// Span returns the place of the whole node.
func (n Node) Span() diag.Span { return n.At }

// An Ident is a name where it is declared, or the name of a member.
type Ident struct {
	Node
	Text string
}

// A File is a parsed source file.
type File struct {
	Source  *diag.File
	Imports []*Import
	Decls   []Decl
	// Exprs is the number of expressions, which are numbered from 0.
	Exprs int
}

// An Import is `import "path"`, with `as Alias` unless that is nil.
type Import struct {
	Node  // of the path
	Path  string
	Alias *Ident
}

// A Decl is a top-level declaration: *Const, *Alias, *Struct or *Func.
type Decl interface{ Head() *DeclHead }

// A DeclHead is what all top-level declarations have.
type DeclHead struct {
	Name Ident
	// Mentions holds the unqualified names of values and types that the
	// declaration uses outside a function's body.
	Mentions []Ident
}

// Head returns d.
func (d *DeclHead) Head() *DeclHead { return d }

// The top-level declarations.
type (
	// Const is `const Type Name = Value`.
	Const struct {
		DeclHead
		Type  Type
		Value Expr
	}
	// Alias is `type Name = Type`.
	Alias struct {
		DeclHead
		Type Type
	}
	// Struct is `struct Name { Members }`.
	Struct struct {
		DeclHead
		Members []*Binding
	}
	// Func is `fn Name(Params) -> Result Body`. Result may be nil.
	Func struct {
		DeclHead
		Header diag.Span // all but the body
		Params []*Binding
		Result Type
		Body   *Block
	}
)

// A Binding gives a name a type: a variable, a parameter or a member.
type Binding struct {
	Name    Ident
	Type    Type
	Mutable bool
}

// A Type is a written type: *TypeName, *ArrayType or *TupleType.
type Type interface{ Span() diag.Span }

// The written types.
type (
	// TypeName is `Name`, or `Module.Name` unless Module is nil.
	TypeName struct {
		Node
		Module *Ident
		Name   Ident
	}
	// ArrayType is an array of Length elements. In `T[2][3]` the outer one has the length 2.
	ArrayType struct {
		Node
		Element Type
		Length  Expr
	}
	// TupleType is `(Parts)`.
	TupleType struct {
		Node
		Parts []Type
	}
)

// A Stmt is one of the statements below.
type Stmt interface{ Span() diag.Span }

// The statements.
type (
	// Block is `{ Stmts }`.
	Block struct {
		Node
		Stmts []Stmt
	}
	// Declare declares a variable or a local constant.
	Declare struct {
		Node
		*Binding
		Constant bool
		Value    Expr
	}
	// Assign is `Target = Value`, or `Target Op= Value` unless Op is NoOp.
	// `x++` is `x += 1`.
	Assign struct {
		Node
		Target, Value Expr
		Op            Op
		OpAt          diag.Span
	}
	// Discard evaluates an expression for its failures alone.
	Discard struct {
		Node
		Value Expr
	}
	// Return is `return Value`. Value may be nil.
	Return struct {
		Node
		Value Expr
	}
	// If is a chain of `if` and `else if`. Else may be nil.
	If struct {
		Node
		Branches []Branch
		Else     *Block
	}
	// Range is `for Counter in From..To Body`.
	Range struct {
		Node
		Counter  *Binding
		From, To Expr
		Body     *Block
	}
	// Loop is `for (Start; Condition; Step) Body`. Start is a *Declare if the loop
	// has a counter of its own.
	Loop struct {
		Node
		Start     Stmt
		Condition Expr
		Step      Stmt
		Body      *Block
	}
)

// A Branch is one condition of an If, with its block.
type Branch struct {
	Condition Expr
	Body      *Block
}
