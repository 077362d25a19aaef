package check

import (
	"fmt"
	"math/big"
	"strconv"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/types"
)

func (c *checker) array(e *ast.Array) *types.Type {
	found := c.inferAll(e.Items)
	if hasInvalid(found) {
		return types.Invalid
	}
	element := found[0]
	for _, item := range e.Items[1:] {
		if element = c.join(item.Span(), "the elements", e.Items[0], item, element); element == types.Invalid {
			return element
		}
	}
	for _, item := range e.Items {
		c.giveType(item, element)
	}
	return c.arrayOf(e.At, element, len(e.Items))
}

func (c *checker) record(e *ast.Record, t *types.Type) *types.Type {
	if t == types.Invalid {
		return t
	}
	if t.Kind != types.Struct {
		return c.fail(e.Type.At, diag.TypeMismatch, fmt.Sprintf("%v is not a struct", t), "")
	}
	given, allKnown := make([]bool, len(t.Members)), true
	for i, name := range e.Names {
		switch at, ok := t.MemberIndex(name.Text); {
		case !ok:
			allKnown = false
			c.unknownMember(t, name)
		case given[at]:
			allKnown = false
			c.fail(name.At, diag.Redeclared, "the member "+printable.Quote(name.Text)+" is given twice", "")
		default:
			given[at] = true
			c.expect(e.Items[i], t.Members[at].Type, role{"the member", name.Text})
		}
	}
	if allKnown && len(e.Names) < len(t.Members) {
		var missing []string
		for i, member := range t.Members {
			if !given[i] {
				missing = append(missing, printable.Quote(member.Name))
			}
		}
		c.fail(e.Type.At, diag.MissingMember, fmt.Sprintf("this %v lacks %s", t, printable.Shorten(printable.List(missing, "and"), 200)),
			"a struct literal gives every member once")
	}
	return t
}

func (c *checker) member(e *ast.Member) *types.Type {
	t := c.infer(e.Of)
	if t == types.Invalid {
		return t
	}
	if _, ok := e.Of.(*ast.Number); ok {
		return c.fail(e.At, diag.BadLiteral, printable.Quote(c.file.Slice(e.At))+" is not a whole number", "there are no fractions: scale the values up")
	}
	i, ok := t.MemberIndex(e.Name.Text)
	if !ok {
		return c.unknownMember(t, e.Name)
	}
	part := t.Members[i].Type
	if !part.HasUntyped {
		c.giveType(e.Of, c.defaulted(e.At, t)) // The other members get no context, so they take the default type.
	}
	return part
}

func (c *checker) unknownMember(t *types.Type, name ast.Ident) *types.Type {
	hint := ""
	switch t.Kind {
	case types.Struct:
		hint = c.closest(name.Text, func(yield func(string) bool) {
			for _, member := range t.Members {
				if !yield(member.Name) {
					return
				}
			}
		})
	case types.Tuple:
		hint = "its members are .0 to ." + strconv.Itoa(len(t.Members)-1)
	case types.Array:
		hint = "write an element as a[i]; the length is part of the type"
	}
	return c.fail(name.At, diag.UnknownMember, fmt.Sprintf("%v has no member %s", t, printable.Quote(name.Text)), hint)
}

// indexed returns the type of an expression that must be an array.
func (c *checker) indexed(e ast.Expr) *types.Type {
	t := c.infer(e)
	if t == types.Invalid || t.Kind == types.Array {
		return t
	}
	hint := ""
	if t.Kind == types.Tuple {
		hint = "write a tuple's member as t.0"
	}
	return c.fail(e.Span(), diag.TypeMismatch, "only an array has elements, but this is "+describe(t), hint)
}

func (c *checker) index(e *ast.Index) *types.Type {
	t := c.indexed(e.Of)
	if c.number(e.Index, "an index"); t == types.Invalid {
		return t
	}
	return t.Element
}

const inclusiveEnd = "the end of a slice is inclusive"

func (c *checker) slice(e *ast.Slice) *types.Type {
	t := c.indexed(e.Of)
	from := c.constantNumber(e.From, "a bound of a slice")
	if from == nil {
		return types.Invalid
	}
	switch to := c.constantNumber(e.To, "a bound of a slice"); {
	case t == types.Invalid || to == nil:
		return types.Invalid
	case from.Cmp(to) > 0:
		return c.fail(e.At, diag.BadSlice, fmt.Sprintf("the slice is reversed: it runs from %v to %v", from, to), "put the lower bound first")
	case to.Cmp(big.NewInt(int64(t.Len))) >= 0:
		return c.fail(e.To.Span(), diag.BadSlice, fmt.Sprintf("the slice ends at %v, which is out of range: the array has %s, and %s",
			to, printable.Count(t.Len, "element"), inclusiveEnd), "the last index is "+strconv.Itoa(t.Len-1))
	default:
		return types.NewArray(t.Element, int(to.Int64()-from.Int64())+1)
	}
}
