package codegen

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/ir"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A function is the state while one procedure is written: the body of fn, or the code that calls it from outside.
type function struct {
	*generator
	*ir.Builder
	*check.Info
	fn   *check.Func
	vars map[*check.Var]variable
}

type variable struct {
	id    ir.Var
	value item // the bounds that all its values keep
}

func (g *generator) procedure(fn *check.Func, params, results int, write func(*function)) *ir.Proc {
	return ir.NewProc(params, results, func(b *ir.Builder) {
		f := &function{generator: g, Builder: b, Info: &fn.Module.Info, fn: fn, vars: map[*check.Var]variable{}}
		f.Site = f.newSite(Site{At: fn.Decl.Name.At})
		write(f)
	})
}

func (g *generator) function(fn *check.Func) *ir.Proc {
	return once(g.funcs, fn, func() *ir.Proc {
		return g.procedure(fn, len(fn.Params), results(fn), func(f *function) {
			f.takeParams()
			f.stmt(fn.Decl.Body)
		})
	})
}

func results(fn *check.Func) int {
	if fn.Result == types.Void {
		return 0
	}
	return 1
}

func (f *function) takeParams() {
	for _, param := range slices.Backward(f.fn.Params) {
		f.declare(param, anyOf(param.Type))
	}
}

func (f *function) newSite(s Site) ir.Site {
	s.Func = f.fn
	f.sites = append(f.sites, &s)
	return ir.Site(len(f.sites) - 1)
}

// within gives the instructions that write adds a site of their own.
func (f *function) within(s Site, write func()) {
	outer := f.Site
	f.Site = f.newSite(s)
	write()
	f.Site = outer
}

// failing is within for instructions that can fail.
func (f *function) failing(at diag.Span, cause types.Cause, write func()) {
	f.within(Site{At: at, Cause: cause}, write)
}

// declare makes the top item a new variable.
func (f *function) declare(v *check.Var, value item) {
	if v.Mutable {
		value = anyOf(v.Type)
	}
	f.vars[v] = variable{f.NewVar(), value}
	f.Set(f.vars[v].id)
}

func (f *function) stmt(s ast.Stmt) {
	if block, ok := s.(*ast.Block); ok {
		f.Scope(func() {
			for _, s := range block.Stmts {
				f.stmt(s)
			}
		})
		return
	}
	if f.Full() {
		return
	}
	f.within(Site{At: s.Span()}, func() {
		switch s := s.(type) {
		case *ast.Declare:
			if !s.Constant {
				f.declare(f.Var(s.Binding), f.expr(s.Value))
			}
		case *ast.Assign:
			f.Scope(func() { f.assign(s) })
		case *ast.Discard:
			f.discard(s.Value)
		case *ast.Return:
			if s.Value != nil {
				f.expr(s.Value)
			}
			f.Return()
		case *ast.If:
			f.ifStmt(s)
		case *ast.Range:
			f.Scope(func() { f.rangeLoop(s) })
		case *ast.Loop:
			f.Scope(func() { f.loop(s) })
		}
	})
}

func (f *function) discard(e ast.Expr) {
	if call, ok := e.(*ast.Call); ok {
		switch f.Of(call.Callee).Object {
		case check.Assert:
			f.assert(call.Args[0], call.At)
			return
		case check.Log:
			if f.debug {
				f.log(call)
			}
			return
		}
	}
	if f.expr(e); f.Of(e).Type != types.Void {
		f.Op(bvm.OpDrop)
	}
}

func (f *function) assert(condition ast.Expr, at diag.Span) {
	if v := f.Of(condition).Value; v != nil && v.Number.Sign() != 0 {
		return
	}
	if both, ok := condition.(*ast.Binary); ok && both.Op == ast.AndThen && f.Of(both).Value == nil {
		f.assert(both.Left, at)
		f.assert(both.Right, at)
		return
	}
	f.expr(condition)
	f.failing(at, types.AssertionFails, func() { f.Op(bvm.OpVerify) })
}

func (f *function) log(call *ast.Call) {
	line := &Log{Format: call.Args[0].(*ast.String).Value}
	for _, arg := range call.Args[1:] {
		f.expr(arg)
		line.Args = append(line.Args, f.Of(arg).Type)
	}
	f.within(Site{At: call.At, Log: line}, func() { f.Observe(len(line.Args)) })
	for range line.Args {
		f.Op(bvm.OpDrop)
	}
}

func (f *function) ifStmt(s *ast.If) {
	end := f.NewLabel()
	for i, branch := range s.Branches {
		if i == len(s.Branches)-1 && s.Else == nil {
			f.jumpWhen(branch.Condition, false, end)
			f.stmt(branch.Body)
			break
		}
		next := f.NewLabel()
		f.jumpWhen(branch.Condition, false, next)
		f.stmt(branch.Body)
		f.Jump(end)
		f.Mark(next)
	}
	if s.Else != nil {
		f.stmt(s.Else)
	}
	f.Mark(end)
}

func (f *function) loop(s *ast.Loop) {
	if start, ok := s.Start.(*ast.Declare); ok {
		counter := f.Var(start.Binding)
		f.expr(start.Value)
		f.declare(counter, anyOf(counter.Type)) // The step assigns it even without mut.
	} else {
		f.stmt(s.Start)
	}
	f.Loop(func(exit ir.Label) {
		f.jumpWhen(s.Condition, false, exit)
		f.stmt(s.Body)
		f.stmt(s.Step)
	})
}

func (f *function) rangeLoop(s *ast.Range) {
	counter, position, limit := f.Var(s.Counter), f.NewVar(), f.NewVar()
	from := f.expr(s.From)
	f.Set(position)
	to := f.expr(s.To)
	f.Set(limit)

	tested := anyOf(counter.Type).atMost(larger(from.max, to.max))
	inBody := tested.atMost(below(to.max))
	f.Loop(func(exit ir.Label) {
		f.Get(position)
		if to.value != nil {
			f.Number(to.value)
		} else {
			f.Get(limit)
		}
		f.compare(ast.GreaterEqual, tested, to)
		f.JumpIf(exit)

		f.vars[counter] = variable{position, inBody}
		if counter.Mutable { // The body gets a copy, so assigning it does not change the iteration.
			f.Get(position)
			f.declare(counter, inBody)
		}
		f.stmt(s.Body)

		f.Get(position)
		f.arithmetic(ast.Add, s.At, counter.Type, inBody, f.number(one))
		f.Set(position)
	})
}
