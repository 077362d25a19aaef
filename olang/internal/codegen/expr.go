package codegen

import (
	"math/big"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/ir"
	"github.com/equity-lang/equity/olang/internal/types"
)

// expr pushes the value of e.
func (f *function) expr(e ast.Expr) item {
	facts := f.Of(e)
	t := facts.Type
	if f.Full() {
		return anyOf(t)
	}
	if v := facts.Value; v != nil {
		if t.Kind == types.Basic {
			return f.number(v.Number)
		}
		f.packedConstant(v)
		return item{}
	}
	switch e := e.(type) {
	case *ast.Name:
		v := f.vars[facts.Object.(*check.Var)]
		f.Get(v.id)
		return v.value
	case *ast.Array:
		f.pack(e.Items)
	case *ast.Tuple:
		f.pack(e.Items)
	case *ast.Record:
		f.record(e, t)
	case *ast.Repeat:
		f.pad(f.expr(e.Item), t.Element)
		repeat(f.Builder, t.Element.Size, t.Size)
	case *ast.Index, *ast.Slice, *ast.Member:
		f.part(e)
		return unpacked(t)
	case *ast.Call:
		return f.call(e)
	case *ast.Unary:
		return f.unary(e.Op, t, f.expr(e.Operand))
	case *ast.Binary:
		return f.binary(e, t)
	case *ast.Choice:
		return f.choose(e.Condition, func() item { return f.expr(e.Then) }, func() item { return f.expr(e.Else) })
	}
	return item{}
}

func (f *function) number(n *big.Int) item {
	f.Number(n)
	x := computed(n)
	x.value, x.isFull = n, true
	return x
}

func (f *function) call(e *ast.Call) item {
	if to, ok := f.Of(e.Callee).Object.(*check.TypeName); ok {
		x := f.expr(e.Args[0])
		f.failing(e.At, types.DoesNotFit(to.Type), func() { x = f.narrow(x, to.Type) })
		return x
	}
	callee := f.Of(e.Callee).Object.(*check.Func)
	for _, arg := range e.Args {
		f.expr(arg)
	}
	f.within(Site{At: e.At}, func() { f.Call(f.function(callee)) })
	return anyOf(callee.Result)
}

// narrow makes x a value of type t. It fails if x does not fit, or if the VM cannot read it.
func (f *function) narrow(x item, t *types.Type) item {
	fits := x.max.Cmp(t.Max) <= 0
	if fits && x.size <= t.Size {
		return x
	}
	if !x.isTrimmed && x.size > t.Size {
		f.trim()
		x = computed(x.max)
	}
	switch {
	case fits:
	case t == types.Field:
		f.Op(bvm.OpDup)
		f.Number(types.Prime)
		f.Op(bvm.OpLessThan, bvm.OpVerify)
	default:
		f.verifyWidth(t)
	}
	return item{max: smaller(x.max, t.Max), size: min(x.size, t.Size), isTrimmed: x.isTrimmed}
}

// trim strips a number of its trailing zero bytes, and fails unless it is native.
func (f *function) trim() {
	f.Int(0)
	f.Op(bvm.OpAdd)
}

// verifyWidth fails if the top item is longer than a value of type t.
func (f *function) verifyWidth(t *types.Type) {
	f.Op(bvm.OpSize)
	f.Int(t.Size)
	f.Op(bvm.OpLessThanOrEqual, bvm.OpVerify)
}

// truth turns any item into a Boolean.
func (f *function) truth() {
	f.Int(1)
	f.Op(bvm.OpBoolAnd)
}

func (f *function) binary(e *ast.Binary, t *types.Type) item {
	constant := func(b bool) func() item { return func() item { return f.number(types.Truth(b)) } }
	right := func() item { return f.expr(e.Right) }
	switch e.Op {
	case ast.AndThen:
		return f.choose(e.Left, right, constant(false))
	case ast.OrElse:
		return f.choose(e.Left, constant(true), right)
	}
	x, y := f.expr(e.Left), right()
	switch {
	case !e.Op.IsComparison():
		return f.arithmetic(e.Op, e.OpAt, t, x, y)
	case f.Of(e.Left).Type.Kind == types.Basic:
		f.compare(e.Op, x, y)
	case e.Op == ast.Equal:
		f.Op(bvm.OpEqual)
	default:
		f.Op(bvm.OpEqual, bvm.OpNot)
	}
	return computed(one)
}

func (f *function) choose(condition ast.Expr, then, otherwise func() item) item {
	other, end := f.NewLabel(), f.NewLabel()
	f.jumpWhen(condition, false, other)
	x := then()
	f.Jump(end)
	f.Mark(other)
	y := otherwise()
	f.Mark(end)
	return either(x, y)
}

// jumpWhen goes to target if the truth of a condition is as wanted.
func (f *function) jumpWhen(condition ast.Expr, wanted bool, target ir.Label) {
	if v := f.Of(condition).Value; v != nil {
		if (v.Number.Sign() != 0) == wanted {
			f.Jump(target)
		}
		return
	}
	if e, ok := condition.(*ast.Unary); ok && e.Op == ast.Not {
		f.jumpWhen(e.Operand, !wanted, target)
		return
	}
	if e, ok := condition.(*ast.Binary); ok && e.Op.IsLogical() {
		decisive, decided := e.Op == ast.OrElse, target
		if decisive != wanted {
			decided = f.NewLabel()
			defer f.Mark(decided)
		}
		f.jumpWhen(e.Left, decisive, decided)
		f.jumpWhen(e.Right, wanted, target)
		return
	}
	if x := f.expr(condition); !wanted {
		if !x.isNative() {
			f.truth()
		}
		f.Op(bvm.OpNot)
	}
	f.JumpIf(target)
}
