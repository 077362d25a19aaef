package codegen

import (
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
)

// conditional generates an if. When code follows it, both branches must end
// with the same stack.
func (g *generator) conditional(s *ast.If, followed bool) {
	otherwise, end := g.builder.NewLabel(), g.builder.NewLabel()
	g.statementExpr(s.Cond, false)
	g.ops(bvm.OpNot, bvm.OpNop)
	g.jumpIf(otherwise)
	g.stack.pop(1)
	g.endStatement()

	// A branch copies what it reads, so only what it assigns can move.
	entry, notes := g.stack.save(g.assignedIn(s)), g.noteIf()
	g.mark(g.builder.NewLabel()) // No peephole rule may reach into a branch.
	g.block(s.Then, blockContext{guard{otherwise, false}, followed})
	afterThen, thenEnd := g.stack.since(entry), len(g.code)

	g.stack.restore(entry, entry)
	g.noteElse(&notes)
	g.mark(otherwise)
	g.block(s.Else, blockContext{guard{otherwise, true}, followed})
	afterElse := g.stack.since(entry)

	var thenTail []instruction
	changed := !slices.Equal(afterThen.movable, entry.movable) || !slices.Equal(afterElse.movable, entry.movable)
	if followed && changed && !g.overflowed() {
		order, moves := g.commonOrder(afterThen, afterElse)
		g.arrange(afterElse, order, moves)
		elseEnd := len(g.code)
		g.stack.restore(entry, afterThen)
		g.arrange(afterThen, order, moves)
		thenTail, g.code = slices.Clone(g.code[elseEnd:]), g.code[:elseEnd]
	}
	if hasElse := s.Else != nil || len(g.code) > thenEnd+1; hasElse {
		g.jump(end)
		last := len(g.code) - 1
		thenTail, g.code = append(thenTail, g.code[last]), g.code[:last]
	}
	g.code = slices.Insert(g.code, thenEnd, thenTail...)
	g.mark(end)
	g.noteEndOfIf(s, notes, followed, changed)
}

// assignedIn returns the variables that the branches of an if assign.
func (g *generator) assignedIn(conditional *ast.If) (vars []slot) {
	inspectStatements(conditional, func(s ast.Stmt) {
		if s, ok := s.(*ast.Assign); ok {
			vars = append(vars, slotOf(g.contract.VarOf(s.Name)))
		}
	})
	return vars
}

// commonOrder returns the movable variables that both branches leave. One that
// only a single branch has is local to it, or not assigned on every path, so
// nothing reads it. If the branches leave the common ones in different places,
// moves is set: they must then go on top, in that order.
func (g *generator) commonOrder(a, b snapshot) (order []placedItem, moves bool) {
	order = g.setOf(b.movable).filter(a.movable, true)
	return order, !slices.Equal(order, g.setOf(a.movable).filter(b.movable, true))
}

// arrange drops the movable variables that are not in order. If moves is set, it
// then brings the rest to the top, apart from those that are in place there.
func (g *generator) arrange(state snapshot, order []placedItem, moves bool) {
	for _, p := range slices.Backward(g.setOf(order).filter(state.movable, false)) {
		g.drop(p.slot)
	}
	if !moves {
		return
	}
	for _, p := range state.movable {
		if len(order) > 0 && p == (placedItem{order[0].slot, state.fixedCells}) {
			order = order[1:]
		}
	}
	for _, p := range order {
		g.roll(p.slot)
		g.work++
	}
}

// A slotSet is a set that can be filled anew without clearing it.
type slotSet struct {
	filledAt []int32 // by slot
	fillings int32
}

// setOf returns the members as a set, which lasts until the next call.
func (g *generator) setOf(members []placedItem) slotSet {
	filledAt := g.set.filledAt
	filledAt = append(filledAt, make([]int32, len(g.stack.cellOf)-len(filledAt))...)
	g.set = slotSet{filledAt, g.set.fillings + 1}
	for _, p := range members {
		filledAt[p.slot] = g.set.fillings
	}
	return g.set
}

// filter returns the items that are members, or those that are not.
func (s slotSet) filter(items []placedItem, members bool) (kept []placedItem) {
	for _, p := range items {
		if (s.filledAt[p.slot] == s.fillings) == members {
			kept = append(kept, p)
		}
	}
	return kept
}
