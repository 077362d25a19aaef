package types

import (
	"fmt"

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
	callee := c.names.lookup(e.Name.Name)
	if f := reserved[e.Name.Name]; f != nil {
		callee = f // even if a declaration in error hides it
	}
	if callee != nil && !isCallable(callee) {
		c.notCallable(e.Name, callee)
		c.checkAnyway(e.Args)
		return operand{}
	}
	switch callee := callee.(type) {
	case *Function:
		return c.callFunction(e, c.own(callee))
	case *Contract:
		if c.accept(e, callee, len(callee.Params)) {
			for i, p := range callee.Params {
				c.argument(e, i, p.Type)
			}
			if !c.unevaluated {
				c.clause.Calls = append(c.clause.Calls, e)
			}
		}
		return operand{typ: Program}
	case Foreign:
		if c.accept(e, callee, len(callee.Params)) {
			for i, kind := range callee.Params {
				c.argument(e, i, foreignType(kind))
			}
		}
		return operand{typ: foreignType(callee.Result)}
	}
	c.undefinedFunction(e.Name)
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
	c.contract.facts[e.ID].object = callee
	return true
}

func (c *checker) argument(e *ast.Call, i int, want need) operand {
	x := c.expr(e.Args[i])
	if !x.fits(want) {
		c.mismatch(e.Args[i], x, want, fmt.Sprintf("argument %d of %s", i+1, c.text(e.Name)))
	}
	return x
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
		c.argument(e, 0, f.params[0])
		c.byteCount(e.Args[1])
	case Concat:
		result = concatenation(c.argument(e, 0, f.params[0]))
		c.argument(e, 1, f.params[1])
	default:
		for i, want := range f.params {
			c.argument(e, i, want)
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
