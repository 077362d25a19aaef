package codegen

import (
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/ir"
	"github.com/equity-lang/equity/olang/internal/types"
)

// Program returns a program that runs fn on the witness, which it does not
// trust, and leaves the result under a true item. An error is a [diag.List].
func Program(fn *check.Func, debug bool) ([]byte, *SourceMap, error) {
	g := newGenerator(debug)
	validators := map[*types.Type]*ir.Proc{}
	entry := g.procedure(fn, len(fn.Params), results(fn)+1, func(f *function) {
		f.callChecked(func(t *types.Type) { f.checkWitness(t, validators) })
		f.Int(1)
	})
	b := new(bvm.Builder)
	sourceMap, err := g.link(b, []ir.Root{{Proc: entry}}, fn)
	if err != nil {
		return nil, nil, err
	}
	code, err := b.Program()
	return code, sourceMap, err
}

// adapt calls the function with Equity's values, and turns its result into one.
func (f *function) adapt() {
	f.callChecked(f.checkScalar)
	if f.fn.Result == types.Bool {
		f.Op(bvm.Op0NotEqual)
		return
	}
	f.failing(f.fn.Decl.Result.Span(), "overflow: the result is 2^255 or more, which no Integer holds", f.trim)
}

// callChecked passes each argument through checkArgument, and calls the function.
func (f *function) callChecked(checkArgument func(*types.Type)) {
	f.takeParams()
	for i, param := range f.fn.Params {
		f.Get(f.vars[param].id)
		cause := fmt.Sprintf("the argument for %s does not fit %v", printable.Quote(param.Name), param.Type)
		f.failing(f.fn.Decl.Params[i].Name.At, types.Cause(cause), func() { checkArgument(param.Type) })
	}
	f.Call(f.function(f.fn))
}

// checkScalar turns any item into a Boolean, or one that the VM reads as a
// number into a value of type t.
func (f *function) checkScalar(t *types.Type) {
	if t == types.Bool {
		f.truth()
		return
	}
	f.trim()
	f.narrow(computed(largestNative), t)
}

func (f *function) checkWitness(t *types.Type, validators map[*types.Type]*ir.Proc) {
	switch {
	case t == types.U256:
		f.verifyWidth(t)
	case t.Kind == types.Basic:
		f.checkScalar(t)
	default:
		f.Op(bvm.OpSize)
		f.Int(t.Size)
		f.Op(bvm.OpNumEqual, bvm.OpVerify)
		if t.NeedsValidation {
			f.Op(bvm.OpDup)
			f.Call(f.validator(t, validators))
		}
	}
}

// validator returns a procedure that takes a packed item of t's size, and fails
// unless each field and Boolean in it is in range.
func (f *function) validator(t *types.Type, made map[*types.Type]*ir.Proc) *ir.Proc {
	return once(made, t, func() *ir.Proc {
		return f.procedure(f.fn, 1, 0, func(f *function) {
			f.Site = f.newSite(Site{At: f.fn.Decl.Name.At, Cause: types.Cause(fmt.Sprintf("part of an argument does not fit %v", t))})
			if t.Kind == types.Basic {
				f.Number(t.Max)
				f.Op(bvm.OpLessThanOrEqual, bvm.OpVerify)
				return
			}
			value := f.NewVar()
			f.Set(value)
			for _, member := range t.Members {
				if member.Type.NeedsValidation {
					f.Get(value)
					f.cut(member, t)
					f.Call(f.validator(member.Type, made))
				}
			}
			if t.Kind == types.Array {
				f.eachElement(value, t, f.validator(t.Element, made))
			}
		})
	})
}

func (f *function) eachElement(array ir.Var, t *types.Type, visit *ir.Proc) {
	offset := f.NewVar()
	f.Int(t.Size)
	f.Set(offset)
	f.Loop(func(exit ir.Label) {
		f.Get(offset)
		f.Op(bvm.OpNot)
		f.JumpIf(exit)
		f.Get(offset)
		f.Int(t.Element.Size)
		f.Op(bvm.OpSub)
		f.Set(offset)
		f.Get(array)
		f.Get(offset)
		f.Int(t.Element.Size)
		f.Op(bvm.OpSubstr)
		f.Call(visit)
	})
}
