package types

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
)

func (c *checker) expr(e ast.Expr) operand {
	var x operand
	switch e := e.(type) {
	case *ast.Ident:
		x.typ = c.read(e)
	case *ast.Integer:
		x.typ = Integer
		c.integer(e)
	case *ast.Bytes:
		x = operand{typ: String, literal: e}
	case *ast.Boolean:
		x.typ = Boolean
	case *ast.Operation:
		x = c.operation(e)
	case *ast.Call:
		x = c.call(e)
	case *ast.List:
		c.errorf(e.Span, diag.NotAValue, "", "a list can only be an argument of checkTxMultiSig")
		c.checkAnyway(e.Items)
	}
	c.contract.nodes[e.Base().ID].typ = x.typ
	return x
}

// checkAnyway checks the operands of something that is in error, so that their
// names are resolved and count as used.
func (c *checker) checkAnyway(exprs []ast.Expr) {
	for _, e := range exprs {
		if list, ok := e.(*ast.List); ok {
			c.checkAnyway(list.Items)
		} else {
			c.expr(e)
		}
	}
}

func (c *checker) read(name *ast.Ident) Type {
	object := c.resolve(name)
	v, ok := object.(*Var)
	switch {
	case object == nil:
		c.undefined(name)
		return invalid
	case isBTM(object):
		c.contract.setItem(name, new(bvm.BTM())[:])
		return Asset
	case !ok:
		hint := ""
		if isCallable(object) {
			hint = "call it: " + c.text(name) + "(…)"
			if f, ok := object.(*Function); ok && len(f.params) == 0 {
				hint = "write: " + f.Name + "()"
			}
		}
		c.errorf(name.Span, diag.NotAValue, hint, "%s is %s, not a value", quoted(name.Name), object.describe())
		return invalid
	case v.Role == NamedValue:
		c.errorf(name.Span, diag.NotAValue, "to compute with its parts, name them: locks amount of asset",
			"%s is the locked value as a whole, which only lock and unlock take", quoted(name.Name))
	case v.Role == Payment:
		c.errorf(name.Span, diag.NotAValue, "", "%s is a payment, which only lock takes", quoted(name.Name))
	case v.Role == Local && !c.unevaluated && !c.path.always(v):
		c.errorf(name.Span, diag.Unassigned, "give it a value where it is defined, or in every branch",
			"variable %s is not assigned on every path to here", quoted(name.Name))
		c.path.mark(v)
	}
	v.Uses++
	return v.Type
}

func (c *checker) operation(e *ast.Operation) operand {
	operator := binaryOperators[e.Operator]
	if len(e.Operands) == 1 {
		operator = unaryOperators[e.Operator]
	}
	c.contract.nodes[e.ID].object = c.copyOf(operator)

	var types [2]Type
	failed := false
	for i, o := range e.Operands {
		x := c.expr(o)
		if want := operator.params[i]; !x.fits(want) && !failed {
			c.mismatch(o, x, want, "an operand of "+e.Operator, operatorHint(e.Operator, x.typ))
			failed = true
		}
		types[i] = x.typ
	}
	first, last := types[0], types[len(e.Operands)-1]
	switch {
	case failed:
		return operand{}
	case operator.Form == Bitwise && first == last:
		return operand{typ: first}
	case operator.Form == Bitwise && first != invalid && last != invalid:
		return operand{typ: String}
	case operator.Form == Equality:
		c.equality(e, first, last)
	case operator.Form == Negation && chain.Of(c.Target).WideNumbers:
		c.errorf(e.Span, diag.WrongTarget, "", "%s has no unary minus, since its numbers are unsigned", c.Target)
	}
	return operand{typ: operator.result}
}

func (c *checker) equality(e *ast.Operation, x, y Type) {
	left, right := e.Operands[0], e.Operands[1]
	if !canCompare(x, y) {
		c.errorf(e.Span, diag.TypeMismatch, "", "cannot compare %s, %s, with %s, %s", c.text(left), x.withArticle(), c.text(right), y.withArticle())
	} else if e.Operator == "==" {
		c.notePreimage(left, right)
		c.notePreimage(right, left)
	}
}

// notePreimage records on a Hash parameter what it is the hash of.
func (c *checker) notePreimage(param, hash ast.Expr) {
	v := c.contract.VarOf(param)
	f, _ := c.contract.ObjectOf(hash).(*Function)
	if v != nil && v.Type == Hash && v.Role != Local && v.HashFunction == "" && f != nil && f.Form == Hashing {
		v.HashFunction, v.Preimage = f.Name, c.contract.TypeOf(ast.Children(hash)[0])
	}
}

// operatorHint returns the hint for an operator that other languages apply to the type.
func operatorHint(operator string, typ Type) string {
	if operator == "+" && typ == String {
		return "join bytes with concat(x, y), or read them as a number with toNumber(x)"
	}
	return ""
}
