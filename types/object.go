package types

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
)

// An Object is what a name stands for: a [Contract], [Clause], [Var],
// [Function] or [Foreign].
type Object interface {
	// describe returns what kind of thing the object is: "a clause".
	describe() string
}

// Definition returns the file and the span of the name that declares an object.
// The file is nil for what is built in.
func Definition(object Object) (*diag.File, diag.Span) {
	switch object := object.(type) {
	case *Contract:
		return object.File.Source, object.Syntax.Name.Span
	case *Clause:
		return object.source, object.Syntax.Name.Span
	case *Var:
		return object.source, object.at
	case Foreign:
		return object.Source, object.At
	}
	return nil, diag.Span{}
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
	// lockedBefore is set once any branch has locked the payment.
	lockedBefore bool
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
