package check

import (
	"fmt"
	"math/big"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/types"
)

// fullExpr checks an expression that is not part of another: typeIt gives it
// its final type, and then it is folded.
func (c *checker) fullExpr(e ast.Expr, typeIt func()) {
	outer := c.broken
	c.broken = false
	if typeIt(); !c.broken {
		c.fold(e, false)
		c.warnOfFieldArithmetic()
	}
	c.broken = c.broken || outer
}

// constantValue is fullExpr for an expression that must be constant. It returns
// nil after an error.
func (c *checker) constantValue(e ast.Expr, what string, typeIt func()) *types.Value {
	outer := c.mustBeConstant
	c.mustBeConstant = what
	c.fullExpr(e, typeIt)
	c.mustBeConstant = outer
	return c.Of(e).Value
}

func (c *checker) constantNumber(e ast.Expr, what string) *big.Int {
	if v := c.constantValue(e, what, func() { c.number(e, what) }); v != nil {
		return v.Number
	}
	return nil
}

func (c *checker) notConstant(e ast.Expr, reason string) *types.Type {
	return c.fail(e.Span(), diag.NotConstant, c.mustBeConstant+" must be constant, but "+reason, "use literals, operators and other constants only")
}

// infer returns the type of a value. If that has untyped numbers, the caller must call giveType.
func (c *checker) infer(e ast.Expr) *types.Type {
	t := c.inferOrVoid(e)
	if t == types.Void {
		callee := c.file.Slice(e.(*ast.Call).Callee.Span())
		return c.fail(e.Span(), diag.NotAValue, printable.Quote(callee)+" has no result", "call it as a statement of its own")
	}
	return t
}

func (c *checker) inferOrVoid(e ast.Expr) *types.Type {
	t := types.Invalid
	if !c.log.Full() {
		t = c.typeOf(e)
	}
	c.broken = c.broken || t == types.Invalid
	c.Of(e).Type = t
	return t
}

func (c *checker) typeOf(e ast.Expr) *types.Type {
	if o, isName := c.object(e); isName {
		return c.valueOf(e, o)
	}
	switch e := e.(type) {
	case *ast.Number:
		if e.TypeName == "" {
			return types.Untyped
		}
		return universe[e.TypeName].(*TypeName).Type
	case *ast.Bool:
		return types.Bool
	case *ast.Array:
		return c.array(e)
	case *ast.Repeat:
		return c.arrayOf(e.At, c.infer(e.Item), c.length(e.Count))
	case *ast.Tuple:
		return c.tupleOf(e.At, c.inferAll(e.Items))
	case *ast.Record:
		return c.record(e, c.typeName(e.Type))
	case *ast.Call:
		return c.call(e)
	case *ast.Index:
		return c.index(e)
	case *ast.Slice:
		return c.slice(e)
	case *ast.Member:
		return c.member(e)
	case *ast.Unary:
		return c.unary(e, c.infer(e.Operand))
	case *ast.Binary:
		return c.binary(e)
	case *ast.Choice:
		return c.choice(e)
	}
	return c.fail(e.Span(), diag.BadLog, "a string can only be the first argument of log", "")
}

func (c *checker) inferAll(list []ast.Expr) []*types.Type {
	found := make([]*types.Type, len(list))
	for i, e := range list {
		found[i] = c.infer(e)
	}
	return found
}

// object resolves e if it is a name or `module.name`. The object is nil after an error.
func (c *checker) object(e ast.Expr) (o Object, isName bool) {
	switch e := e.(type) {
	case *ast.Name:
		if o = c.lookup(e.Text); o == nil {
			c.undefined(e)
		}
	case *ast.Member:
		name, ok := e.Of.(*ast.Name)
		if !ok || c.locals[name.Text] != nil || c.importedAs(name.Text) == nil {
			return nil, false
		}
		o = c.inModule(c.importedAs(name.Text), e.Name, diag.UndefinedName)
	default:
		return nil, false
	}
	c.Of(e).Object = o
	return o, true
}

// nameHints has the fix for words that mean something in other languages.
var nameHints = map[string]string{
	"break":    "there is no break: return from a function, or put a flag in the loop's condition",
	"continue": "there is no continue: put the rest of the body in an if",
	"True":     `did you mean "true"?`, "False": `did you mean "false"?`,
	"require": `did you mean "assert"?`, "print": `did you mean "log"?`, "len": "an array's length is constant: give it a name with const",
}

func (c *checker) undefined(e *ast.Name) {
	hint := nameHints[e.Text]
	if hint == "" {
		hint = c.suggest(e.Text, false)
	}
	if hint == "" {
		hint = c.suggest(e.Text, true)
	}
	c.fail(e.At, diag.UndefinedName, "undefined name "+printable.Quote(e.Text), hint)
}

func (c *checker) valueOf(e ast.Expr, o Object) *types.Type {
	switch o := o.(type) {
	case nil:
		return types.Invalid
	case *Const:
		if o.Value == nil {
			return types.Invalid
		}
		return o.Type
	case *Var:
		if c.mustBeConstant != "" && o != ambiguous {
			return c.notConstant(e, printable.Quote(o.Name)+" is a variable")
		}
		return o.Type
	}
	return c.fail(e.Span(), diag.NotAValue, printable.Quote(c.file.Slice(e.Span()))+" is "+o.describe()+", not a value", "")
}

func (c *checker) call(e *ast.Call) *types.Type {
	o, isName := c.object(e.Callee)
	if !isName {
		if c.infer(e.Callee) == types.Invalid {
			return types.Invalid
		}
		return c.fail(e.Callee.Span(), diag.NotCallable, "only a function can be called", "")
	}
	if named, ok := o.(*TypeName); ok && (named.Type.IsNumber() || named.Type == types.Invalid) {
		return c.conversion(e, named.Type)
	}
	callee := printable.Quote(c.file.Slice(e.Callee.Span()))
	switch f, isFunc := o.(*Func); {
	case o == nil, o == ambiguous:
		return types.Invalid
	case !isFunc && o != Assert && o != Log:
		return c.notCallable(e, callee, o)
	case c.mustBeConstant != "":
		return c.notConstant(e, "this calls "+callee)
	case o == Log:
		return types.Void // A call that is a statement is checked elsewhere.
	case o == Assert:
		if c.hasArguments(e, 1, "assert(condition)") {
			c.condition(e.Args[0])
		}
		return types.Void
	default:
		c.arguments(e, f)
		return f.Result
	}
}

func (c *checker) notCallable(e *ast.Call, callee string, o Object) *types.Type {
	hint := ""
	switch named, _ := o.(*TypeName); {
	case named == nil:
	case named.Type == types.Bool:
		hint = "compare the number: x != 0"
	case named.Type.Kind == types.Struct:
		hint = "write a struct as: Name { member: value }"
	default:
		hint = "only numbers convert"
	}
	return c.fail(e.Callee.Span(), diag.NotCallable, callee+" is "+o.describe()+", not a function", hint)
}

func (c *checker) arguments(e *ast.Call, f *Func) {
	if len(e.Args) != len(f.Params) {
		c.hasArguments(e, len(f.Params), printable.Shorten(f.Signature(), 200))
		return
	}
	for i, param := range f.Params {
		c.expect(e.Args[i], param.Type, role{"the argument for", param.Name})
	}
}

func (c *checker) hasArguments(e *ast.Call, want int, usage string) bool {
	if len(e.Args) != want {
		c.fail(e.At, diag.ArgumentCount, fmt.Sprintf("%s takes %s, but is given %d",
			printable.Quote(c.file.Slice(e.Callee.Span())), printable.Count(want, "argument"), len(e.Args)), usage)
	}
	return len(e.Args) == want
}

func (c *checker) conversion(e *ast.Call, to *types.Type) *types.Type {
	if to == types.Invalid || !c.hasArguments(e, 1, to.Name+"(number)") {
		return types.Invalid
	}
	// A conversion is no context for its operand, but a lone number need not
	// fit the field on its way.
	if n, ok := e.Args[0].(*ast.Number); ok && n.TypeName == "" {
		c.Of(n).Type = to
	} else {
		c.number(e.Args[0], "what is converted")
	}
	return to
}
