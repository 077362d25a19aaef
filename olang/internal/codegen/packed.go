package codegen

import (
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/ir"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A node's CAT appends in place, and can overwrite an item that shares memory
// with its left operand. So every concatenation here starts from a new empty item.

// pad gives x, a value of type t, the full size of that type.
func (f *function) pad(x item, t *types.Type) {
	switch {
	case t.Kind != types.Basic, x.isFull && x.size == t.Size:
	case x.value != nil:
		f.Op(bvm.OpDrop)
		f.Data(string(types.AppendNumber(nil, x.value, t.Size)))
	case t == types.U256:
		f.callRoutine("pad")
	default:
		f.Data(zeros(t.Size))
		f.Op(bvm.OpOr)
	}
}

func zeros(n int) string { return string(make([]byte, n)) }

// pack pushes the packed value that has these parts.
func (f *function) pack(parts []ast.Expr) {
	var constants []byte // neighbours are pushed as one
	flush := func() {
		if len(constants) > 0 {
			f.Data(string(constants))
			f.Op(bvm.OpCat)
			constants = constants[:0]
		}
	}
	f.Data("")
	for _, e := range parts {
		if facts := f.Of(e); facts.Value != nil && facts.Type.Size <= inlineBytes {
			constants = facts.Type.Append(constants, facts.Value)
		} else {
			flush()
			f.pad(f.expr(e), facts.Type)
			f.Op(bvm.OpCat)
		}
	}
	flush()
}

// record evaluates members as they are written, and packs them as they are declared.
func (f *function) record(e *ast.Record, t *types.Type) {
	declared := check.InDeclaredOrder(e, t)
	if slices.Equal(declared, e.Items) {
		f.pack(declared)
		return
	}
	f.Scope(func() {
		held := make(map[ast.Expr]ir.Var, len(e.Items))
		for _, member := range e.Items {
			f.pad(f.expr(member), f.Of(member).Type)
			held[member] = f.NewVar()
			f.Set(held[member])
		}
		f.Data("")
		for _, member := range declared {
			f.Get(held[member])
			f.Op(bvm.OpCat)
		}
	})
}

// repeat extends the top item, which has that size, to total bytes by doubling.
func repeat(b *ir.Builder, size, total int) {
	for ; size < total; size *= 2 {
		b.Data("")
		b.Op(bvm.OpOver, bvm.OpCat, bvm.OpSwap, bvm.OpCat)
	}
	if size > total {
		b.Int(total)
		b.Op(bvm.OpLeft)
	}
}

const (
	// A packed constant up to inlineBytes is pushed wherever it is used. A longer
	// one is a procedure, so that a body holds it once.
	inlineBytes = 32
	// One that repeats and is longer than literalBytes is built at run time, by doubling its start.
	literalBytes, seedBytes = 96, 16
)

func (f *function) packedConstant(v *types.Value) {
	packed := v.Packed
	if len(packed) <= inlineBytes {
		f.Data(packed)
		return
	}
	f.Call(once(f.constants, v, func() *ir.Proc {
		return once(f.contents, packed, func() *ir.Proc {
			return ir.NewProc(0, 1, func(b *ir.Builder) { pushBytes(b, packed) })
		})
	}))
}

func pushBytes(b *ir.Builder, packed string) {
	period := strings.Index(packed[1:]+packed, packed) + 1
	seed := (seedBytes + period - 1) / period * period
	if len(packed) <= literalBytes || len(packed)-seed < inlineBytes {
		seed = len(packed)
	}
	b.Data(packed[:seed])
	repeat(b, seed, len(packed))
}

// fixedPart returns the value that e is a part of, and its offset there if that is a constant.
func (f *function) fixedPart(e ast.Expr) (of ast.Expr, offset int, ok bool) {
	element := func(array, index ast.Expr) (ast.Expr, int, bool) {
		v, t := f.Of(index).Value, f.Of(array).Type
		if v == nil || types.Clamp(v.Number, t.Len) == t.Len {
			return nil, 0, false
		}
		return array, t.Part(int(v.Number.Int64())).Offset, true
	}
	switch e := e.(type) {
	case *ast.Member:
		if f.Of(e).Object == nil {
			return e.Of, f.Member(e).Offset, true
		}
	case *ast.Slice:
		return element(e.Of, e.From)
	case *ast.Index:
		return element(e.Of, e.Index)
	}
	return nil, 0, false
}

// part pushes an element, a slice or a member.
func (f *function) part(e ast.Expr) {
	container, part := e, types.Member{Type: f.Of(e).Type}
	for of, offset, ok := f.fixedPart(e); ok; of, offset, ok = f.fixedPart(of) {
		container, part.Offset = of, part.Offset+offset
	}
	if container != e {
		f.expr(container)
		f.cut(part, f.Of(container).Type)
		return
	}
	index := e.(*ast.Index)
	f.expr(index.Of)
	f.expr(index.Index)
	// An index out of range fails in one of these, so it needs no check.
	f.failing(index.Index.Span(), types.OutOfRange(f.Of(index.Of).Type), func() {
		f.scale(part.Type.Size)
		f.Int(part.Type.Size)
		f.Op(bvm.OpSubstr)
	})
}

// cut replaces a packed value of type t by a part of it.
func (f *function) cut(part types.Member, t *types.Type) {
	switch size := part.Type.Size; {
	case size == t.Size:
	case part.Offset == 0:
		f.Int(size)
		f.Op(bvm.OpLeft)
	case part.Offset+size == t.Size:
		f.Int(size)
		f.Op(bvm.OpRight)
	default:
		f.Int(part.Offset)
		f.Int(size)
		f.Op(bvm.OpSubstr)
	}
}

func (f *function) scale(size int) {
	if size > 1 {
		f.Int(size)
		f.Op(bvm.OpMul)
	}
}
