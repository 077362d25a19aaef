package check

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A number without a suffix or a context is a field, where 365 / 12 is not 30.
// This file warns of constant arithmetic whose author may not know that.

// A fieldConstant is constant arithmetic in the field, done again on integers.
type fieldConstant struct {
	expr ast.Expr
	// integer is nil once it is too large to be worth computing.
	integer *big.Int
	// isMeant is set if an operand says "field", by a suffix or a conversion.
	isMeant bool
	// isNegated is set if it has a unary minus, which only the field allows.
	// That shows intent too, unless the result is converted to an integer type.
	isNegated bool
}

// mostIntegerBits bounds the work. No field or integer type holds such a number.
const mostIntegerBits = 1024

// noteFieldArithmetic is called for each expression that has been folded to a
// constant. It keeps the outermost pieces of field arithmetic in c.fieldConstants.
func (c *checker) noteFieldArithmetic(e ast.Expr) {
	isField := c.Of(e).Type == types.Field
	switch e := e.(type) {
	case *ast.Call:
		if n := len(c.fieldConstants); n > 0 && c.fieldConstants[n-1].expr == e.Args[0] {
			converted := &c.fieldConstants[n-1]
			converted.isMeant, converted.isNegated = converted.isMeant || isField, false
		}
	case *ast.Unary:
		if isField {
			x := c.takeOperand(e.Operand)
			x.expr, x.integer, x.isNegated = e, integerArithmetic(ast.Sub, new(big.Int), x.integer), true
			c.fieldConstants = append(c.fieldConstants, x)
		}
	case *ast.Binary:
		if isField {
			y, x := c.takeOperand(e.Right), c.takeOperand(e.Left)
			c.fieldConstants = append(c.fieldConstants,
				fieldConstant{e, integerArithmetic(e.Op, x.integer, y.integer), x.isMeant || y.isMeant, x.isNegated || y.isNegated})
		}
	}
}

// takeOperand removes e from c.fieldConstants, or describes it if it is no arithmetic.
func (c *checker) takeOperand(e ast.Expr) fieldConstant {
	for i := len(c.fieldConstants) - 1; i >= 0 && c.fieldConstants[i].expr.Span().Start >= e.Span().Start; i-- {
		if found := c.fieldConstants[i]; found.expr == e {
			c.fieldConstants = slices.Delete(c.fieldConstants, i, i+1)
			return found
		}
	}
	operand := fieldConstant{expr: e, integer: c.Of(e).Value.Number}
	switch e := e.(type) {
	case *ast.Number:
		operand.isMeant = e.TypeName == types.Field.Name
	case *ast.Call:
		operand.isMeant = c.Of(e).Type == types.Field
	}
	return operand
}

// integerArithmetic applies an operator to integers of any size and sign. It
// returns nil if an operand is nil, or if there is no result of a usable size.
func integerArithmetic(op ast.Op, x, y *big.Int) *big.Int {
	if x == nil || y == nil || op.IsShift() && y.Sign() < 0 || (op == ast.Div || op == ast.Mod) && y.Sign() == 0 {
		return nil
	}
	z := new(big.Int)
	switch op {
	case ast.Shl:
		z.Lsh(x, uint(types.Clamp(y, mostIntegerBits)))
	case ast.Shr:
		z.Rsh(x, uint(types.Clamp(y, mostIntegerBits)))
	default:
		z = types.Unbounded(op, x, y)
	}
	if z.BitLen() > mostIntegerBits {
		return nil
	}
	return z
}

// warnOfFieldArithmetic is called after a full expression has been folded.
func (c *checker) warnOfFieldArithmetic() {
	for _, k := range c.fieldConstants {
		inField := c.Of(k.expr).Value.Number
		if k.isMeant || k.isNegated || k.integer != nil && k.integer.Cmp(inField) == 0 {
			continue
		}
		message := fmt.Sprintf("this is computed in the field, where it is %v", inField)
		if k.integer != nil && k.integer.BitLen() <= types.U256.Bits() {
			message += fmt.Sprintf(" and not %v", k.integer)
		}
		c.log.Warn(c.file, k.expr.Span(), diag.FieldArithmetic, message,
			"for integers, give a number the suffix u, l or ll, as in 365l / 12; if you mean the field, give it the suffix f")
	}
	c.fieldConstants = c.fieldConstants[:0]
}
