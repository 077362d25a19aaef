package types

import (
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/printable"
)

func isCallable(object Object) bool {
	switch object.(type) {
	case *Function, *Contract, Foreign:
		return !isBTM(object)
	}
	return false
}

func (c *checker) call(e *ast.Call) operand {
	callee := c.resolve(e.Name)
	if f := reserved[e.Name.Name]; f != nil {
		callee = c.copyOf(f) // even if a declaration in error hides it
	}
	switch callee := callee.(type) {
	case *Function:
		if !isBTM(callee) {
			return c.callFunction(e, callee)
		}
	case *Contract:
		if callee.Syntax.Incomplete && len(e.Args) != len(callee.Params) {
			c.contract.valid = false // Some of the parameters may be missing.
			c.checkAnyway(e.Args)
		} else if c.accept(e, callee, len(callee.Params)) {
			c.arguments(e, func(i int) constraint { return callee.Params[i].Type })
			if !c.unevaluated {
				c.clause.Calls = append(c.clause.Calls, e)
			}
		}
		return operand{typ: Program}
	case Foreign:
		if c.accept(e, callee, len(callee.Params)) {
			c.arguments(e, func(i int) constraint { return foreignType(callee.Params[i]) })
		}
		return operand{typ: foreignType(callee.Result)}
	}
	if callee == nil {
		c.undefinedFunction(e.Name)
	} else {
		c.notCallable(e.Name, callee)
	}
	c.checkAnyway(e.Args)
	return operand{}
}

func (c *checker) notCallable(name *ast.Ident, object Object) {
	hint := ""
	if isBTM(object) {
		hint = "write it without parentheses"
	} else if f := predeclared[name.Name]; f != nil && isCallable(f) {
		hint = "it hides the built-in function " + f.Name + "; rename it to call that"
	}
	markUsed(object)
	c.errorf(name.Span, diag.NotCallable, hint, "%s is %s, and cannot be called", quoted(name.Name), object.describe())
}

func foreignType(kind foreign.Kind) Type {
	if kind == foreign.Boolean {
		return Boolean
	}
	return Integer
}

// accept records the callee if the call has the right number of arguments.
func (c *checker) accept(e *ast.Call, callee Object, params int) bool {
	if len(e.Args) != params {
		c.errorf(e.Span, diag.ArgumentCount, "", "%s takes %s, but has %d", c.text(e.Name), printable.Count(params, "argument"), len(e.Args))
		c.checkAnyway(e.Args)
		return false
	}
	c.contract.nodes[e.ID].object = callee
	return true
}

// arguments checks a call's arguments against what each must be, and returns the first.
func (c *checker) arguments(e *ast.Call, want func(int) constraint) (first operand) {
	var bad []badArgument
	for i, arg := range e.Args {
		x := c.expr(arg)
		if i == 0 {
			first = x
		}
		if !x.fits(want(i)) {
			bad = append(bad, badArgument{x, i})
		}
	}
	hint := ""
	if len(bad) == 2 && bad[0].fits(want(bad[1].index)) && bad[1].fits(want(bad[0].index)) {
		hint = c.swapHint(e, bad[0].index, bad[1].index)
	}
	for _, x := range bad {
		c.mismatch(e.Args[x.index], x.operand, want(x.index), fmt.Sprintf("argument %d of %s", x.index+1, c.text(e.Name)), hint)
	}
	return first
}

// A badArgument is an argument of the wrong type.
type badArgument struct {
	operand
	index int
}

// swapHint returns the hint to exchange two arguments of a call.
func (c *checker) swapHint(e *ast.Call, i, j int) string {
	args := make([]string, len(e.Args))
	for n, arg := range e.Args {
		args[n] = c.code(arg)
	}
	args[i], args[j] = args[j], args[i]
	return "the arguments are swapped; write: " + forHint(e.Name.Name) + "(" + printable.Shorten(strings.Join(args, ", "), 400) + ")"
}

func (c *checker) callFunction(e *ast.Call, f *Function) operand {
	result := operand{typ: f.result}
	if !c.accept(e, f, len(f.params)) {
		return result
	}
	switch f.Form {
	case MultiSig:
		c.multiSig(e, f)
	case Constant:
		c.address(e)
	case ToBytes:
		c.require(e.Args[0], f.params[0], "argument 1 of toBytes")
		c.byteCount(e)
	default:
		if first := c.arguments(e, func(i int) constraint { return f.params[i] }); f.Form == Concat {
			result = concatenation(first)
		}
	}
	return result
}

// concatenation returns the type of a concatenation that starts with first.
func concatenation(first operand) operand {
	if first.typ == Program || first.typ == invalid {
		return operand{typ: first.typ}
	}
	return operand{typ: String, maybeProgram: first.literal != nil || first.maybeProgram}
}

func (c *checker) multiSig(e *ast.Call, f *Function) {
	const usage = "write: checkTxMultiSig([key1, key2], [sig1])"
	keys, keysListed := e.Args[0].(*ast.List)
	sigs, sigsListed := e.Args[1].(*ast.List)
	if !keysListed || !sigsListed {
		c.errorf(e.Span, diag.BadMultiSig, usage, "checkTxMultiSig takes a list of keys and a list of signatures")
		c.checkAnyway(e.Args)
		return
	}
	if c.allAre(keys.Items, Signature) && c.allAre(sigs.Items, PublicKey) {
		c.errorf(keys.Span, diag.TypeMismatch, c.swapHint(e, 0, 1), "checkTxMultiSig takes the keys first, but %s lists signatures", c.text(keys))
		c.checkAnyway(e.Args)
		return
	}
	for _, key := range keys.Items {
		c.require(key, f.params[0], "a key of checkTxMultiSig")
	}
	for _, sig := range sigs.Items {
		c.require(sig, f.params[1], "a signature of checkTxMultiSig")
	}
	if len(sigs.Items) == 0 {
		c.errorf(sigs.Span, diag.BadMultiSig, usage, "checkTxMultiSig needs at least one signature")
	} else if len(sigs.Items) > len(keys.Items) {
		c.errorf(sigs.Span, diag.BadMultiSig, "", "checkTxMultiSig has %s for %s",
			printable.Count(len(sigs.Items), "signature"), printable.Count(len(keys.Items), "key"))
	}
}

// allAre reports whether there are items, and all name variables of the type.
func (c *checker) allAre(items []ast.Expr, typ Type) bool {
	return len(items) > 0 && !slices.ContainsFunc(items, func(e ast.Expr) bool { return c.declaredType(e) != typ })
}

// declaredType returns the type of the variable that e names, without checking e.
func (c *checker) declaredType(e ast.Expr) Type {
	if name, ok := e.(*ast.Ident); ok {
		if v, ok := c.names.lookup(name.Name).(*Var); ok {
			return v.Type
		}
	}
	return invalid
}
