package check

import (
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/types"
)

func (c *checker) typeExpr(t ast.Type) *types.Type {
	switch t := t.(type) {
	case *ast.ArrayType:
		return c.arrayOf(t.At, c.typeExpr(t.Element), c.length(t.Length))
	case *ast.TupleType:
		parts := make([]*types.Type, len(t.Parts))
		for i, part := range t.Parts {
			parts[i] = c.typeExpr(part)
		}
		return c.tupleOf(t.At, parts)
	}
	return c.typeName(t.(*ast.TypeName))
}

const (
	numberTypes = "the numeric types are u32, u64, u256 and field"
	declareHint = "a declaration starts with the type: u32 name = value"
)

// typeHints has the fix for words that other languages put where a type stands.
var typeHints = map[string]string{
	"let": declareHint, "var": declareHint, "auto": declareHint,
	"int": numberTypes, "uint": numberTypes, "usize": numberTypes, "float": numberTypes, "Integer": numberTypes, "Amount": numberTypes,
	"u8": numberTypes, "u16": numberTypes, "u128": numberTypes, "i32": numberTypes, "i64": numberTypes,
	"uint32": `did you mean "u32"?`, "uint64": `did you mean "u64"?`, "boolean": `did you mean "bool"?`, "Boolean": `did you mean "bool"?`,
	"void": "a function without a result has no ->",
}

func (c *checker) typeName(t *ast.TypeName) *types.Type {
	name := t.Name.Text
	var o Object
	if t.Module == nil {
		o = c.lookup(name)
	} else if m := c.importedAs(t.Module.Text); m == nil {
		return c.fail(t.Module.At, diag.UndefinedName, "no file is imported as "+printable.Quote(t.Module.Text), c.suggest(t.Module.Text, false))
	} else if o = c.inModule(m, t.Name, diag.UnknownType); o == nil {
		return types.Invalid
	}
	if o == ambiguous {
		return types.Invalid
	}
	switch o := o.(type) {
	case *TypeName:
		return o.Type
	case nil:
		hint := typeHints[name]
		if hint == "" {
			hint = c.suggest(name, true)
		}
		return c.fail(t.At, diag.UnknownType, "unknown type "+printable.Quote(name), hint)
	default:
		return c.fail(t.At, diag.UnknownType, printable.Quote(name)+" is "+o.describe()+", not a type", "")
	}
}

// length returns the length of an array, or 0 after an error.
func (c *checker) length(e ast.Expr) int {
	n := c.constantNumber(e, "the length of an array")
	switch {
	case n == nil:
		return 0
	case n.Sign() == 0:
		c.fail(e.Span(), diag.EmptyArray, "an array has at least one element", "")
	}
	return types.Clamp(n, types.MaxSize+1)
}

func (c *checker) arrayOf(at diag.Span, element *types.Type, length int) *types.Type {
	if element == types.Invalid || length == 0 {
		return types.Invalid
	}
	return c.withinLimits(at, types.NewArray(element, length))
}

func (c *checker) tupleOf(at diag.Span, parts []*types.Type) *types.Type {
	if hasInvalid(parts) {
		return types.Invalid
	}
	return c.withinLimits(at, types.NewTuple(parts))
}

func hasInvalid(parts []*types.Type) bool { return slices.Contains(parts, types.Invalid) }

func (c *checker) withinLimits(at diag.Span, t *types.Type) *types.Type {
	switch {
	case t.Size > types.MaxSize:
		return c.fail(at, diag.Limit, valueTooLarge, "a bool takes 1 byte, a u32 4, a u64 or a field 8, and a u256 32")
	case t.Depth > limit.Depth:
		return c.fail(at, diag.Limit, limit.TooDeep, "")
	}
	return t
}
