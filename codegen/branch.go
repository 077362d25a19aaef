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
	g.whole(s.Cond, false)
	g.ops(bvm.OpNot, bvm.OpNop)
	g.jumpIf(otherwise)
	g.stack.pop(1)
	g.endStatement()

	entry, assignedBefore, before := slices.Clone(g.stack), len(g.assigned), g.official
	g.mark(g.builder.NewLabel()) // no peephole rule may reach into a branch
	g.block(s.Then, place{guard{otherwise, false}, followed})
	thenStack, thenEnd, lostInThen := g.stack, len(g.code), g.lostPlace

	g.stack, g.lostPlace = slices.Clone(entry), before.lostPlace
	g.mark(otherwise)
	g.block(s.Else, place{guard{otherwise, true}, followed})
	if lostInThen != nil {
		g.lostPlace = lostInThen
	}

	var thenTail []instruction
	changed := !slices.Equal(thenStack, entry) || !slices.Equal(g.stack, entry)
	if followed && (changed || g.overwrites > before.overwrites) {
		g.depart(&variableInBranch, s.Span)
	}
	if followed && changed && !g.overflowed() {
		thenTail = g.reconcile(thenStack, g.assigned[assignedBefore:])
	}
	if hasElse := s.Else != nil || len(g.code) > thenEnd+1; hasElse {
		thenTail = append(thenTail, instruction{word(bvm.OpJump), int32(end), noOrigin})
	}
	g.code = slices.Insert(g.code, thenEnd, thenTail...)
	g.mark(end)
	g.afterIf = len(g.code)
}

// reconcile brings the two branches to one stack. It generates what the else
// branch needs for that, and returns what the then branch needs.
func (g *generator) reconcile(thenStack stack, assigned []slot) []instruction {
	target := g.commonStack(thenStack, g.stack, assigned)
	g.arrange(target)

	elseEnd := len(g.code)
	g.stack = thenStack
	g.arrange(target)
	thenTail := slices.Clone(g.code[elseEnd:])
	g.code = g.code[:elseEnd]
	return thenTail
}

// commonStack returns the variables that both stacks hold. One that only a
// single branch has is local to it, or not assigned on every path, so nothing
// reads it. If the two orders differ, the assigned variables go on top, which
// leaves all the others where they are.
func (g *generator) commonStack(a, b stack, assigned []slot) stack {
	only := func(s stack, members []bool, want bool) stack {
		return slices.DeleteFunc(slices.Clone(s), func(v slot) bool { return members[v] != want })
	}
	a, b = only(a, g.membersOf(b), true), only(b, g.membersOf(a), true)
	if slices.Equal(a, b) {
		return a
	}
	moved := g.membersOf(assigned)
	return append(only(a, moved, false), only(a, moved, true)...)
}
