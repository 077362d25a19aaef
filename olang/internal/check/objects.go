package check

import (
	"strings"

	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/types"
)

// An Object is what a name stands for: *Var, *Const, *TypeName, *Func, *Module
// or Builtin.
type Object interface{ describe() string }

// A Var is a variable or a parameter.
type Var struct {
	Name    string
	Type    *types.Type
	Mutable bool
}

// A Const is a constant. Its Value is nil if its declaration has an error.
type Const struct {
	Type  *types.Type
	Value *types.Value
}

// A TypeName is a basic type, a struct or an alias.
type TypeName struct{ Type *types.Type }

// A Func is a function.
type Func struct {
	Name   string
	Params []*Var
	Result *types.Type // types.Void if it has none
	Decl   *ast.Func
	Module *Module
}

// A Builtin is a function that the language provides.
type Builtin string

// The built-in functions.
const (
	Assert Builtin = "assert"
	Log    Builtin = "log"
)

// A Module is a checked file.
type Module struct {
	Info
	File     *ast.File
	Funcs    []*Func // in source order
	Embedded bool    // it belongs to the library

	names   []string          // of its own declarations, in source order
	own     map[string]Object // its own declarations
	visible map[string]Object // those, and what it imports
}

func (*Var) describe() string      { return "a variable" }
func (*Const) describe() string    { return "a constant" }
func (*TypeName) describe() string { return "a type" }
func (*Func) describe() string     { return "a function" }
func (Builtin) describe() string   { return "a built-in function" }
func (*Module) describe() string   { return "an imported file" }

// universe holds the names that every file has.
var universe = map[string]Object{
	"bool": &TypeName{types.Bool}, "field": &TypeName{types.Field},
	"u32": &TypeName{types.U32}, "u64": &TypeName{types.U64},
	"u256": &TypeName{types.U256}, "uint256": &TypeName{types.U256},
	string(Assert): Assert, string(Log): Log,
}

// Info holds what the checker has found out about the nodes of one tree.
type Info struct {
	exprs []Facts
	vars  map[*ast.Binding]*Var
}

// Facts are what is known of an expression.
type Facts struct {
	Type   *types.Type
	Value  *types.Value // nil unless the expression is constant
	Object Object       // what a name or `module.name` stands for
}

// Of returns the facts about e.
func (i *Info) Of(e ast.Expr) *Facts { return &i.exprs[e.ID()] }

// Var returns the variable that b declares.
func (i *Info) Var(b *ast.Binding) *Var { return i.vars[b] }

// Signature returns the function's header, with each alias replaced by its type.
func (f *Func) Signature() string {
	params := make([]string, len(f.Params))
	for i, p := range f.Params {
		params[i] = p.Type.String() + " " + p.Name
	}
	text := "fn " + f.Name + "(" + strings.Join(params, ", ") + ")"
	if f.Result != types.Void {
		text += " -> " + f.Result.String()
	}
	return text
}

// Member returns the member of a tuple or struct that e selects.
func (i *Info) Member(e *ast.Member) types.Member {
	t := i.Of(e.Of).Type
	at, _ := t.MemberIndex(e.Name.Text)
	return t.Members[at]
}
