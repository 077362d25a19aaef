package check

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/types"
)

// fold records and returns the value of e if it is constant, and likewise for
// all that is in it. In an operand that a constant condition skips, an
// operation that would fail is no error, and gives zero.
func (c *checker) fold(e ast.Expr, skipped bool) *types.Value {
	facts := c.Of(e)
	if facts.Value = c.evaluate(e, facts, skipped); facts.Value != nil {
		c.noteFieldArithmetic(e)
	}
	return facts.Value
}

func number(n *big.Int) *types.Value { return &types.Value{Number: n} }

func (c *checker) evaluate(e ast.Expr, facts *Facts, skipped bool) *types.Value {
	if constant, ok := facts.Object.(*Const); ok {
		return constant.Value
	}
	t := facts.Type
	switch e := e.(type) {
	case *ast.Number:
		if e.Value.Cmp(t.Max) > 0 {
			c.fail(e.At, diag.OutOfRange, fmt.Sprintf("%s does not fit %v", c.quoteNumber(e), t), rangeHint(t))
			return nil
		}
		return number(e.Value)
	case *ast.Bool:
		return number(types.Truth(e.Value))
	case *ast.Array:
		return c.foldLiteral(e, e.Items, skipped)
	case *ast.Tuple:
		return c.foldLiteral(e, e.Items, skipped)
	case *ast.Record:
		return c.foldLiteral(e, InDeclaredOrder(e, t), skipped)
	case *ast.Repeat:
		if item := c.fold(e.Item, skipped); item != nil && c.countFolded(e, t) {
			return &types.Value{Packed: strings.Repeat(string(t.Element.Append(nil, item)), t.Len)}
		}
	case *ast.Call:
		return c.foldCall(e, skipped)
	case *ast.Index:
		return c.foldIndex(e, skipped)
	case *ast.Slice:
		if of := c.fold(e.Of, skipped); of != nil && c.countFolded(e, t) {
			offset := int(c.Of(e.From).Value.Number.Int64()) * t.Element.Size
			return t.Unpack(of.Packed[offset : offset+t.Size])
		}
	case *ast.Member:
		if of := c.fold(e.Of, skipped); of != nil && c.countFolded(e, t) {
			return t.Unpack(c.Member(e).In(of.Packed))
		}
	case *ast.Unary:
		if x := c.fold(e.Operand, skipped); x != nil {
			return number(types.Unary(e.Op, t, x.Number))
		}
	case *ast.Binary:
		return c.foldBinary(e, skipped)
	case *ast.Choice:
		return c.foldChoice(e, skipped)
	}
	return nil
}

func (c *checker) quoteNumber(e *ast.Number) string {
	if text := c.file.Slice(e.At); len(text) <= 80 {
		return text
	}
	return "this number"
}

func rangeHint(t *types.Type) string {
	switch t {
	case types.Field:
		return "the largest field is " + t.Max.String() + "; a number without a suffix or a context is a field"
	case types.U256:
		return "the largest u256 is 2^256 - 1"
	}
	return "the largest " + t.Name + " is " + t.Max.String()
}

// countFolded counts the work on a constant of type t, and reports whether it is within the limit.
func (c *checker) countFolded(e ast.Expr, t *types.Type) bool {
	if c.totals.foldedBytes > maxFoldedBytes && c.log.Failed() {
		return false
	}
	if c.totals.foldedBytes += t.Size; c.totals.foldedBytes > maxFoldedBytes {
		c.fail(e.Span(), diag.Limit, tooMuchFolded, "")
		return false
	}
	return true
}

// fails reports an operation on constants that fails, unless it is skipped.
func (c *checker) fails(e ast.Expr, at diag.Span, cause types.Cause, skipped bool) *types.Value {
	if skipped {
		return c.zero(e)
	}
	c.fail(at, diag.ConstantFails, "this constant expression fails: "+string(cause), "")
	return nil
}

func (c *checker) zero(e ast.Expr) *types.Value {
	if t := c.Of(e).Type; c.countFolded(e, t) {
		return t.Unpack(string(make([]byte, t.Size)))
	}
	return nil
}

// foldAll reports whether all the expressions are constant.
func (c *checker) foldAll(list []ast.Expr, skipped bool) bool {
	constant := true
	for _, e := range list {
		constant = c.fold(e, skipped) != nil && constant
	}
	return constant
}

func (c *checker) foldLiteral(e ast.Expr, items []ast.Expr, skipped bool) *types.Value {
	t := c.Of(e).Type
	if !c.foldAll(items, skipped) || !c.countFolded(e, t) {
		return nil
	}
	packed := make([]byte, 0, t.Size)
	for i, item := range items {
		packed = t.Part(i).Type.Append(packed, c.Of(item).Value)
	}
	return &types.Value{Packed: string(packed)}
}

func (c *checker) foldCall(e *ast.Call, skipped bool) *types.Value {
	named, converts := c.Of(e.Callee).Object.(*TypeName)
	if !c.foldAll(e.Args, skipped) || !converts {
		return nil
	}
	x := c.Of(e.Args[0]).Value
	if x.Number.Cmp(named.Type.Max) > 0 {
		return c.fails(e, e.At, types.DoesNotFit(named.Type), skipped)
	}
	return x
}

func (c *checker) foldIndex(e *ast.Index, skipped bool) *types.Value {
	of, index, t := c.fold(e.Of, skipped), c.fold(e.Index, skipped), c.Of(e.Of).Type
	if index == nil {
		return nil
	}
	switch i := types.Clamp(index.Number, t.Len); {
	case i == t.Len && skipped:
		return c.zero(e)
	case i == t.Len:
		c.fail(e.Index.Span(), diag.BadIndex, fmt.Sprintf("the index %v is out of range for %v", index.Number, t), "the last index is "+strconv.Itoa(t.Len-1))
	case of != nil && c.countFolded(e, t.Element):
		return t.Element.Unpack(t.Part(i).In(of.Packed))
	}
	return nil
}

func (c *checker) foldBinary(e *ast.Binary, skipped bool) *types.Value {
	x := c.fold(e.Left, skipped)
	decides := x != nil && e.Op.IsLogical() && (x.Number.Sign() != 0) == (e.Op == ast.OrElse)
	y := c.fold(e.Right, skipped || decides)
	switch t := c.Of(e.Left).Type; {
	case x == nil || y == nil:
		return nil
	case decides:
		return x
	case e.Op.IsLogical():
		return y
	case t.Kind != types.Basic:
		if !c.countFolded(e, t) {
			return nil
		}
		return number(types.Truth((x.Packed == y.Packed) == (e.Op == ast.Equal)))
	case e.Op.IsComparison():
		return number(types.Truth(types.Compare(e.Op, x.Number.Cmp(y.Number))))
	default:
		z, cause := types.Arithmetic(e.Op, t, x.Number, y.Number)
		if z == nil {
			return c.fails(e, e.OpAt, cause, skipped)
		}
		return number(z)
	}
}

func (c *checker) foldChoice(e *ast.Choice, skipped bool) *types.Value {
	condition := c.fold(e.Condition, skipped)
	holds := condition != nil && condition.Number.Sign() != 0
	then := c.fold(e.Then, skipped || condition != nil && !holds)
	otherwise := c.fold(e.Else, skipped || holds)
	switch {
	case condition == nil || then == nil || otherwise == nil:
		return nil
	case holds:
		return then
	}
	return otherwise
}

// InDeclaredOrder returns the values of a literal of type t in the order of its members.
func InDeclaredOrder(e *ast.Record, t *types.Type) []ast.Expr {
	items := make([]ast.Expr, len(e.Items))
	for i, name := range e.Names {
		at, _ := t.MemberIndex(name.Text)
		items[at] = e.Items[i]
	}
	return items
}
