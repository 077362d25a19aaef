package codegen

import (
	"cmp"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
)

// conditional generates an if. When code follows it, both branches must end
// with the same stack.
func (g *generator) conditional(s *ast.If, followed bool) {
	otherwise, end := g.builder.NewLabel(), g.builder.NewLabel()
	g.whole(s.Cond, false)
	g.ops(bvm.OpNot, bvm.OpNop)
	g.jumpIf(otherwise)
	g.stack.pop(1)
	g.endStatement()

	// A branch moves only what it assigns, so the stack below that is left out.
	assigned, floor := g.assignedIn(s), len(g.stack.items)
	for _, v := range assigned {
		floor = min(floor, len(g.stack.items)-1-g.stack.depthOf(v))
	}
	top := func() []slot { return slices.Clone(g.stack.items[floor:]) }

	entry, before := top(), g.official
	g.mark(g.builder.NewLabel()) // no peephole rule may reach into a branch
	g.block(s.Then, place{guard{otherwise, false}, followed})
	afterThen, thenEnd, lostInThen := top(), len(g.code), g.lostPlace

	g.stack.replace(floor, entry)
	g.lostPlace = before.lostPlace
	g.mark(otherwise)
	g.block(s.Else, place{guard{otherwise, true}, followed})
	afterElse := top()
	g.lostPlace = cmp.Or(lostInThen, g.lostPlace)

	var thenTail []instruction
	changed := !slices.Equal(afterThen, entry) || !slices.Equal(afterElse, entry)
	if followed && (changed || g.overwrites > before.overwrites) {
		g.depart(&variableInBranch, s.Span)
	}
	if followed && changed && !g.overflowed() {
		target := g.commonOrder(afterThen, afterElse, assigned)
		g.arrange(floor, target)
		elseEnd := len(g.code)
		g.stack.replace(floor, afterThen)
		g.arrange(floor, target)
		thenTail, g.code = slices.Clone(g.code[elseEnd:]), g.code[:elseEnd]
	}
	if hasElse := s.Else != nil || len(g.code) > thenEnd+1; hasElse {
		g.jump(end)
		last := len(g.code) - 1
		thenTail, g.code = append(thenTail, g.code[last]), g.code[:last]
	}
	g.code = slices.Insert(g.code, thenEnd, thenTail...)
	g.mark(end)
	g.afterIf = len(g.code)
}

// assignedIn returns the variables that the branches of an if assign.
func (g *generator) assignedIn(conditional *ast.If) (vars []slot) {
	walk([]ast.Stmt{conditional}, func(s ast.Stmt) {
		if s, ok := s.(*ast.Assign); ok {
			vars = append(vars, slotOf(g.contract.VarOf(s.Name)))
		}
	})
	return vars
}

// commonOrder returns the variables that both branches leave. One that only a
// single branch has is local to it, or not assigned on every path, so nothing
// reads it. If the two orders differ, the assigned variables go on top, which
// leaves all the others where they are.
func (g *generator) commonOrder(a, b, assigned []slot) []slot {
	common := g.setOf(b).filter(make([]slot, 0, len(a)), a, true)
	scratch := g.setOf(a).filter(make([]slot, 0, len(common)), b, true)
	if slices.Equal(common, scratch) {
		return common
	}
	moved := g.setOf(assigned)
	return moved.filter(moved.filter(scratch[:0], common, false), common, true)
}

// arrange turns the stack from index floor up into target, which holds some of
// its variables. It drops the others, and moves only those that are out of order.
func (g *generator) arrange(floor int, target []slot) {
	unwanted := g.setOf(target).filter(nil, g.stack.items[floor:], false)
	for _, v := range slices.Backward(unwanted) {
		g.drop(g.stack.depthOf(v))
	}
	inOrder := 0
	for _, v := range g.stack.items[floor:] {
		if v == target[inOrder] {
			inOrder++
		}
	}
	for _, v := range target[inOrder:] {
		g.roll(g.stack.depthOf(v))
		g.work++
	}
}

// A slotSet is a set that can be filled anew without clearing it.
type slotSet struct {
	filledAt []int32 // by slot
	fillings int32
}

// setOf returns the members as a set, which lasts until the next call.
func (g *generator) setOf(members []slot) slotSet {
	filledAt := g.set.filledAt
	filledAt = append(filledAt, make([]int32, len(g.stack.places)-len(filledAt))...)
	g.set = slotSet{filledAt, g.set.fillings + 1}
	for _, v := range members {
		filledAt[v] = g.set.fillings
	}
	return g.set
}

// filter appends to dst the slots that are members, or those that are not.
func (s slotSet) filter(dst, slots []slot, members bool) []slot {
	for _, v := range slots {
		if (s.filledAt[v] == s.fillings) == members {
			dst = append(dst, v)
		}
	}
	return dst
}
