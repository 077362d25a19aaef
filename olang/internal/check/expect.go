package check

import (
	"fmt"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A role says what an expression is for, in a message: `the value of "x"`.
type role struct{ what, name string }

func (r role) String() string {
	if r.name == "" {
		return r.what
	}
	return r.what + " " + printable.Quote(r.name)
}

// expect checks an expression whose context asks for a type.
func (c *checker) expect(e ast.Expr, want *types.Type, r role) {
	if c.expectParts(e, want, r) {
		c.Of(e).Type = want
		return
	}
	switch got := c.infer(e); {
	case got == types.Invalid || want == types.Invalid:
		c.broken = true
	case !fits(got, want):
		message := fmt.Sprintf("%v must be %v, but this is %s", r, want, describe(got))
		c.fail(e.Span(), diag.TypeMismatch, message+mismatchNote(got, want, e), conversionHint(got, want))
	default:
		c.giveType(e, want)
	}
}

const partPrefix = "this part of "

// expectParts hands the wanted type on to the parts of a literal or a choice
// that has its shape, so that an error points at the part to blame.
func (c *checker) expectParts(e ast.Expr, want *types.Type, r role) bool {
	items := func(list []ast.Expr, kind types.Kind) bool {
		if want.Kind != kind || want.Parts() != len(list) {
			return false
		}
		part := r
		if !strings.HasPrefix(r.what, partPrefix) {
			part.what = partPrefix + r.what
		}
		for i, item := range list {
			c.expect(item, want.Part(i).Type, part)
		}
		return true
	}
	switch e := e.(type) {
	case *ast.Array:
		return items(e.Items, types.Array)
	case *ast.Tuple:
		return items(e.Items, types.Tuple)
	case *ast.Choice:
		c.condition(e.Condition)
		c.expect(e.Then, want, r)
		c.expect(e.Else, want, r)
		return true
	case *ast.Record:
		if c.isText && want.Kind == types.Struct && e.Type.Module == nil && e.Type.Name.Text == want.Name {
			c.record(e, want)
			return true
		}
	}
	return false
}

// withoutContext checks an expression that has no context, and returns its type.
func (c *checker) withoutContext(e ast.Expr) *types.Type {
	t := c.defaulted(e.Span(), c.infer(e))
	c.giveType(e, t)
	return t
}

// defaulted returns t with the field for every untyped number.
func (c *checker) defaulted(at diag.Span, t *types.Type) *types.Type {
	switch {
	case !t.HasUntyped:
		return t
	case t.Kind == types.Array:
		return c.arrayOf(at, c.defaulted(at, t.Element), t.Len)
	case t.Kind == types.Tuple:
		return c.mapTuple(at, t, func(_ int, part *types.Type) *types.Type { return c.defaulted(at, part) })
	}
	return types.Field
}

func (c *checker) mapTuple(at diag.Span, t *types.Type, change func(int, *types.Type) *types.Type) *types.Type {
	parts := make([]*types.Type, len(t.Members))
	for i, member := range t.Members {
		parts[i] = change(i, member.Type)
	}
	return c.tupleOf(at, parts)
}

// fits reports whether a and b are compatible: the same but for untyped numbers.
func fits(a, b *types.Type) bool {
	switch {
	case types.Identical(a, b):
		return true
	case !a.HasUntyped && !b.HasUntyped, a.Kind != b.Kind, a.Parts() != b.Parts():
		return false
	case a.Kind == types.Array:
		return fits(a.Element, b.Element)
	case a.Kind == types.Basic:
		return a.IsNumber() && b.IsNumber()
	}
	for i := range a.Members {
		if !fits(a.Members[i].Type, b.Members[i].Type) {
			return false
		}
	}
	return true
}

// join unifies the type of later with soFar, which is that of first and of the
// expressions between them. It reports an error if the two are not compatible.
func (c *checker) join(at diag.Span, what string, first, later ast.Expr, soFar *types.Type) *types.Type {
	t := c.Of(later).Type
	if !fits(soFar, t) {
		message := fmt.Sprintf("%s have different types: %v and %v", what, soFar, t)
		return c.fail(at, diag.TypeMismatch, message+mismatchNote(t, soFar, first, later), conversionHint(t, soFar))
	}
	return c.merge(at, soFar, t)
}

// merge unifies two compatible types, preferring typed parts to untyped ones.
func (c *checker) merge(at diag.Span, a, b *types.Type) *types.Type {
	switch {
	case !b.HasUntyped:
		return b
	case !a.HasUntyped || types.Identical(a, b):
		return a
	case a.Kind == types.Array:
		return c.arrayOf(at, c.merge(at, a.Element, b.Element), a.Len)
	}
	return c.mapTuple(at, a, func(i int, part *types.Type) *types.Type { return c.merge(at, part, b.Members[i].Type) })
}

// giveType gives the type t to an expression that has untyped numbers, and
// passes it down to them. It does nothing while t has untyped numbers too.
func (c *checker) giveType(e ast.Expr, t *types.Type) {
	facts := c.Of(e)
	if !facts.Type.HasUntyped || t.HasUntyped || t == types.Invalid {
		return
	}
	facts.Type = t
	switch e := e.(type) {
	case *ast.Unary:
		if c.unary(e, t) != types.Invalid {
			c.giveType(e.Operand, t)
		}
	case *ast.Binary:
		c.giveType(e.Left, t)
		c.giveType(e.Right, t) // A shift count has its own type already, and keeps it.
	case *ast.Choice:
		c.giveType(e.Then, t)
		c.giveType(e.Else, t)
	case *ast.Array:
		for _, item := range e.Items {
			c.giveType(item, t.Element)
		}
	case *ast.Repeat:
		c.giveType(e.Item, t.Element)
	case *ast.Tuple:
		for i, item := range e.Items {
			c.giveType(item, t.Members[i].Type)
		}
	case *ast.Index:
		c.giveType(e.Of, c.arrayOf(e.At, t, c.Of(e.Of).Type.Len))
	case *ast.Slice:
		c.giveType(e.Of, c.arrayOf(e.At, t.Element, c.Of(e.Of).Type.Len))
	case *ast.Member:
		tuple := c.Of(e.Of).Type
		chosen, _ := tuple.MemberIndex(e.Name.Text)
		c.giveType(e.Of, c.mapTuple(e.At, tuple, func(i int, part *types.Type) *types.Type {
			if i == chosen {
				return t
			}
			return c.defaulted(e.At, part)
		}))
	}
}

func describe(t *types.Type) string {
	if t == types.Untyped {
		return "a number"
	}
	return t.String()
}

// mismatchNote explains two types that do not fit, where their names may not.
func mismatchNote(got, want *types.Type, involved ...ast.Expr) string {
	for _, e := range involved {
		if _, ok := e.(*ast.Slice); ok && got.Kind == want.Kind && got.Len != want.Len {
			return "; " + inclusiveEnd
		}
	}
	if got.Kind == types.Struct && got.Name == want.Name {
		return "; they are declared in different files"
	}
	return ""
}

func conversionHint(got, want *types.Type) string {
	switch {
	case got.IsNumber() && want.IsNumber():
		return "types never convert by themselves: write " + want.Name + "(…)"
	case got.IsNumber() && want == types.Bool:
		return "compare the number: x != 0"
	case got == types.Bool && want.IsNumber():
		return "choose a number: b ? 1 : 0"
	}
	return ""
}
