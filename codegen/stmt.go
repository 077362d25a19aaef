package codegen

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/types"
)

// A blockContext says where in its clause a block stands.
type blockContext struct {
	guard guard
	// followed is set if anything but unlock follows an if around the block.
	followed bool
}

// inspectStatements calls visit for s and for each statement in its branches.
func inspectStatements(s ast.Stmt, visit func(ast.Stmt)) {
	ast.Inspect(s, func(e ast.Element) bool {
		if s, ok := e.(ast.Stmt); ok {
			visit(s)
		}
		_, branches := e.(*ast.If)
		return branches
	})
}

func (g *generator) block(block []ast.Stmt, at blockContext) {
	lastWithEffect := -1
	for i, s := range block {
		if t, ok := s.(*ast.Transfer); !ok || !t.IsUnlock() {
			lastWithEffect = i
		}
	}
	for i, s := range block {
		if g.overflowed() {
			return
		}
		g.beginStatement(s, at.guard)
		switch s := s.(type) {
		case *ast.Verify:
			g.statementExpr(s.Cond, true)
			g.ops(bvm.OpVerify)
			g.stack.pop(1)
		case *ast.Transfer:
			if s.IsUnlock() {
				g.officialUnlock(at)
			} else {
				g.lock(s)
			}
		case *ast.Define:
			g.define(s)
		case *ast.Assign:
			g.assign(s)
		case *ast.If:
			g.conditional(s, at.followed || i < lastWithEffect)
		}
		g.endStatement()
	}
}

// statementExpr generates the one expression of a statement.
func (g *generator) statementExpr(e ast.Expr, mustHold bool) {
	g.load(g.contract.Amount, bvm.OpAmount, e)
	g.load(g.contract.Asset, bvm.OpAsset, e)
	g.expr(e, &g.statementTerms(1)[0], mustHold)
}

// load makes a part of the locked value a variable of the expressions, if they mention it.
func (g *generator) load(part *types.Var, op bvm.Op, exprs ...ast.Expr) {
	if n := g.mentions(part, exprs...); n > 0 {
		g.ops(op)
		g.stack.push(slotOf(part))
		g.usage.vars[part.Index].reads = int32(n)
	}
}

func (g *generator) lock(s *ast.Transfer) {
	const vmVersion = 1
	t, terms := g.contract.TransferOf(s), g.statementTerms(3)
	amount, asset := g.contract.Amount, g.contract.Asset

	g.number(t.Index)
	g.stack.push(temporary)
	g.load(amount, bvm.OpAmount, t.Amount, t.Asset, s.Program)
	g.lockOperand(t.Amount, amount, &terms[0])
	g.load(asset, bvm.OpAsset, t.Asset, s.Program)
	g.lockOperand(t.Asset, asset, &terms[1])
	g.number(vmVersion)
	g.stack.push(temporary)
	g.expr(s.Program, &terms[2], false)

	terms[0].Depth, terms[1].Depth, terms[2].Depth = 3, 2, 0
	g.consume(terms)
	g.ops(bvm.OpCheckOutput, bvm.OpVerify)
	g.stack.pop(5)
	g.usage.vars[amount.Index].reads, g.usage.vars[asset.Index].reads = 0, 0
}

// lockOperand generates a lock's amount or asset. If that is just the part of
// the locked value, the loaded item is the operand. Its read is then never
// counted, so that later ones copy it.
func (g *generator) lockOperand(e ast.Expr, part *types.Var, term *Term) {
	if g.contract.VarOf(e) == part {
		g.describe(term, e)
	} else {
		g.expr(e, term, false)
	}
}

// define generates nothing without a value: the variable gets its place on
// the stack when it is first assigned.
func (g *generator) define(s *ast.Define) {
	g.noteDefine(s)
	if s.Value != nil {
		g.store(g.contract.VarOf(s.Name), s.Value)
	}
}

func (g *generator) assign(s *ast.Assign) {
	v := g.contract.VarOf(s.Name)
	reads := g.mentions(v, s.Value)
	g.noteAssign(s, reads)
	if reads == 0 && g.stack.has(slotOf(v)) {
		g.drop(slotOf(v))
	}
	g.usage.assignee, g.usage.assigneeReads = slotOf(v), reads
	g.store(v, s.Value)
}

func (g *generator) store(v *types.Var, value ast.Expr) {
	g.statementExpr(value, false)
	g.stack.pop(1)
	g.stack.push(slotOf(v))
}
