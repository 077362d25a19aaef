package codegen

import (
	"math/big"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A place is a part of a variable.
type place struct {
	variable *check.Var
	offset   int
	// isIndexed says that a further offset has been pushed.
	isIndexed bool
}

// locate evaluates the indices of an assignment's target, from left to right.
func (f *function) locate(target ast.Expr) place {
	if v, ok := f.Of(target).Object.(*check.Var); ok {
		return place{variable: v}
	}
	if of, offset, ok := f.fixedPart(target); ok {
		p := f.locate(of)
		p.offset += offset
		return p
	}
	e := target.(*ast.Index)
	p, array := f.locate(e.Of), f.Of(e.Of).Type
	if index := f.expr(e.Index); index.max.Cmp(big.NewInt(int64(array.Len))) >= 0 {
		f.failing(e.Index.Span(), types.OutOfRange(array), func() {
			f.Op(bvm.OpDup)
			f.Int(array.Len)
			f.Op(bvm.OpLessThan, bvm.OpVerify)
		})
	}
	f.scale(array.Element.Size)
	if p.isIndexed {
		f.Op(bvm.OpAdd)
	}
	p.isIndexed = true
	return p
}

// assign replaces a part of a variable by joining what lies before it, the new
// value and what lies after it.
func (f *function) assign(s *ast.Assign) {
	p, t := f.locate(s.Target), f.Of(s.Target).Type
	v, total := f.vars[p.variable].id, p.variable.Type.Size
	newValue := func(pushOld func() item) item {
		if s.Op == ast.NoOp {
			return f.expr(s.Value)
		}
		return f.arithmetic(s.Op, s.OpAt, t, pushOld(), f.expr(s.Value))
	}
	if t == p.variable.Type {
		newValue(func() item { return f.expr(s.Target) })
		f.Set(v)
		return
	}

	pushOffset := func() { f.Int(p.offset) }
	if p.isIndexed {
		if p.offset > 0 {
			f.Int(p.offset)
			f.Op(bvm.OpAdd)
		}
		offset := f.NewVar()
		f.Set(offset)
		pushOffset = func() { f.Get(offset) }
	}

	f.Data("")
	if p.isIndexed || p.offset > 0 {
		f.Get(v)
		pushOffset()
		f.Op(bvm.OpLeft, bvm.OpCat)
	}
	f.pad(newValue(func() item {
		f.Get(v)
		pushOffset()
		f.Int(t.Size)
		f.Op(bvm.OpSubstr)
		return unpacked(t)
	}), t)
	f.Op(bvm.OpCat)
	if after := total - t.Size; p.isIndexed {
		f.Get(v)
		f.Int(after)
		pushOffset()
		f.Op(bvm.OpSub, bvm.OpRight, bvm.OpCat)
	} else if after > p.offset {
		f.Get(v)
		f.Int(after - p.offset)
		f.Op(bvm.OpRight, bvm.OpCat)
	}
	f.Set(v)
}
