package ast

import (
	"math/big"

	"github.com/equity-lang/equity/diag"
)

// An Expr is one of the expressions below. Parentheses leave no node.
type Expr interface {
	Span() diag.Span
	// ID numbers the expression within its file, as an index into side tables.
	ID() int
}

// An ExprNode is what all expressions have.
type ExprNode struct {
	Node
	Serial int
}

// ID returns the expression's number.
func (e ExprNode) ID() int { return e.Serial }

// The expressions.
type (
	// Name is a use of a name.
	Name struct {
		ExprNode
		Text string
	}
	// Number is a number. TypeName is the type that its suffix gives, or "".
	Number struct {
		ExprNode
		Value    *big.Int
		TypeName string
	}
	// Bool is `true` or `false`.
	Bool struct {
		ExprNode
		Value bool
	}
	// String is text in quotes, which only `log` takes.
	String struct {
		ExprNode
		Value string
	}
	// Array is `[Items]`.
	Array struct {
		ExprNode
		Items []Expr
	}
	// Repeat is `[Item; Count]`.
	Repeat struct {
		ExprNode
		Item, Count Expr
	}
	// Tuple is `(Items)`.
	Tuple struct {
		ExprNode
		Items []Expr
	}
	// Record is the struct literal `Type { Names[0]: Items[0], … }`.
	Record struct {
		ExprNode
		Type  *TypeName
		Names []Ident
		Items []Expr
	}
	// Call is `Callee(Args)`.
	Call struct {
		ExprNode
		Callee Expr
		Args   []Expr
	}
	// Index is `Of[Index]`.
	Index struct {
		ExprNode
		Of, Index Expr
	}
	// Slice is `Of[From..To]`.
	Slice struct {
		ExprNode
		Of, From, To Expr
	}
	// Member is `Of.Name`, where Name may be digits.
	Member struct {
		ExprNode
		Of   Expr
		Name Ident
	}
	// Unary is `Op Operand`.
	Unary struct {
		ExprNode
		Op      Op
		Operand Expr
	}
	// Binary is `Left Op Right`.
	Binary struct {
		ExprNode
		Op          Op
		OpAt        diag.Span
		Left, Right Expr
	}
	// Choice is `Condition ? Then : Else`, or the same written with `if`.
	Choice struct {
		ExprNode
		Condition, Then, Else Expr
	}
)

// An Op is an operator, as it is written. "-" is both Sub and negation.
type Op string

// The operators.
const (
	NoOp   Op = ""
	Not    Op = "!"
	Invert Op = "~"

	Mul Op = "*"
	Div Op = "/"
	Mod Op = "%"
	Add Op = "+"
	Sub Op = "-"
	Shl Op = "<<"
	Shr Op = ">>"
	And Op = "&"
	Xor Op = "^"
	Or  Op = "|"

	Equal        Op = "=="
	NotEqual     Op = "!="
	Less         Op = "<"
	LessEqual    Op = "<="
	Greater      Op = ">"
	GreaterEqual Op = ">="

	OrElse  Op = "||"
	AndThen Op = "&&"
)

// IsShift reports whether op is << or >>.
func (op Op) IsShift() bool { return op == Shl || op == Shr }

// IsEquality reports whether op is == or !=.
func (op Op) IsEquality() bool { return op == Equal || op == NotEqual }

// IsComparison reports whether op is one of the six comparisons.
func (op Op) IsComparison() bool {
	return op.IsEquality() || op == Less || op == LessEqual || op == Greater || op == GreaterEqual
}

// IsLogical reports whether op is || or &&.
func (op Op) IsLogical() bool { return op == OrElse || op == AndThen }
