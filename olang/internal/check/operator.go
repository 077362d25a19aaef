package check

import (
	"fmt"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/types"
)

// unary returns the type of e, given that of its operand. It is called again
// once an untyped operand has its type.
func (c *checker) unary(e *ast.Unary, t *types.Type) *types.Type {
	var needs, hint string
	switch {
	case t == types.Invalid, t == types.Untyped && e.Op != ast.Not:
	case e.Op == ast.Not && t != types.Bool:
		needs, hint = "a bool", "compare a number with == 0, or flip its bits with ~"
	case e.Op == ast.Sub && t != types.Field:
		needs, hint = "a field", "the integer types have no negative values"
	case e.Op == ast.Invert && !t.IsInteger():
		needs, hint = "u32, u64 or u256", "a number without a suffix or a context is a field; negate a bool with !"
	}
	if needs != "" {
		return c.fail(e.At, diag.TypeMismatch, fmt.Sprintf("unary %s needs %s, but its operand is %s", e.Op, needs, describe(t)), hint)
	}
	return t
}

func (c *checker) binary(e *ast.Binary) *types.Type {
	if e.Op.IsLogical() {
		c.expect(e.Left, types.Bool, role{what: "an operand of " + string(e.Op)})
		c.expect(e.Right, types.Bool, role{what: "an operand of " + string(e.Op)})
		return types.Bool
	}
	t := c.infer(e.Left)
	if e.Op.IsShift() {
		c.number(e.Right, "a shift count")
	} else if right := c.infer(e.Right); t == types.Invalid || right == types.Invalid {
		return types.Invalid
	} else if t = c.join(e.OpAt, "the operands of "+string(e.Op), e.Left, e.Right, t); t == types.Invalid {
		return t
	}
	if t != types.Invalid && !t.IsNumber() && !e.Op.IsEquality() {
		hint := ""
		if t == types.Bool && (e.Op == ast.And || e.Op == ast.Or || e.Op == ast.Xor) {
			hint = "on bool, use &&, || or !="
		}
		return c.fail(e.OpAt, diag.TypeMismatch, fmt.Sprintf("%s needs numbers, but is given %v", e.Op, t), hint)
	}
	if e.Op.IsComparison() {
		t = c.defaulted(e.At, t)
	}
	c.giveType(e.Left, t)
	if !e.Op.IsShift() {
		c.giveType(e.Right, t)
	}
	if e.Op.IsComparison() {
		return types.Bool
	}
	return t
}

func (c *checker) choice(e *ast.Choice) *types.Type {
	c.condition(e.Condition)
	then, otherwise := c.infer(e.Then), c.infer(e.Else)
	if then == types.Invalid || otherwise == types.Invalid {
		return types.Invalid
	}
	t := c.join(e.Else.Span(), "the branches", e.Then, e.Else, then)
	c.giveType(e.Then, t)
	c.giveType(e.Else, t)
	return t
}

func (c *checker) condition(e ast.Expr) {
	if t := c.withoutContext(e); t != types.Invalid && t != types.Bool && !t.IsNumber() {
		c.fail(e.Span(), diag.TypeMismatch, fmt.Sprintf("a condition must be a bool or a number, but this is %v", t), "")
	}
}

// number checks an expression that may have any numeric type.
func (c *checker) number(e ast.Expr, what string) {
	if t := c.withoutContext(e); t != types.Invalid && !t.IsNumber() {
		c.fail(e.Span(), diag.TypeMismatch, fmt.Sprintf("%s must be a number, but this is %v", what, t), conversionHint(t, types.U32))
	}
}
