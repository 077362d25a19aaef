package codegen

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/types"
)

// usage knows which read of a variable may move it rather than copy it.
type usage struct {
	vars []use // by slot
	// clause numbers the clauses from 1, so that vars needs no clearing.
	clause int32
	// mentioned holds the variables that the clause reads or assigns, with repeats.
	mentioned []slot
	// While an assign's value is generated, assignee is its variable and
	// assigneeReads counts the reads of it that are still to come there.
	assignee      slot
	assigneeReads int
}

type use struct {
	reads int32 // still to come
	// pinnedIn is the latest clause with a branch that reads or assigns the
	// variable. There it is always copied, so that branches agree on the stack.
	pinnedIn int32
}

func (u *usage) beginClause() {
	u.clause++
	u.mentioned = u.mentioned[:0]
}

// takeRead counts one read, and reports whether it moves the variable.
func (u *usage) takeRead(v slot) bool {
	u.vars[v].reads--
	if u.assigneeReads > 0 && v == u.assignee {
		u.assigneeReads--
		return u.assigneeReads == 0
	}
	return u.vars[v].reads == 0 && u.vars[v].pinnedIn != u.clause
}

// countReads fills in the usage of the variables in a block. The parts of the
// locked value are left out: they are loaded anew for each expression.
func (g *generator) countReads(block []ast.Stmt, inBranch bool) {
	note := func(v slot, reads int32) {
		g.usage.vars[v].reads += reads
		g.usage.mentioned = append(g.usage.mentioned, v)
		if inBranch {
			g.usage.vars[v].pinnedIn = g.usage.clause
		}
	}
	count := func(e ast.Expr) {
		g.work++
		switch object := g.contract.ObjectOf(e).(type) {
		case *types.Var:
			if object.Role != types.LockedPart {
				note(slotOf(object), 1)
			}
		case *types.Contract:
			if object == g.contract {
				note(g.ownBody(), 1)
			}
		}
	}
	for _, s := range block {
		if g.overflowed() {
			return
		}
		for _, e := range g.contract.Evaluated(s) {
			ast.Walk(e, count)
		}
		switch s := s.(type) {
		case *ast.Assign:
			note(slotOf(g.contract.VarOf(s.Name)), 0)
		case *ast.If:
			g.countReads(s.Then, true)
			g.countReads(s.Else, true)
		}
	}
}

// mentions counts the reads of v in the expressions.
func (g *generator) mentions(v *types.Var, exprs ...ast.Expr) (n int) {
	for _, e := range exprs {
		if g.contract.VarOf(e) == v {
			n++
		}
		n += g.mentions(v, ast.Children(e)...)
	}
	return n
}
