package codegen

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/types"
)

// A slot says what a stack item is: a variable, by its Index, or a temporary.
type slot int32

const temporary slot = -1

func slotOf(v *types.Var) slot { return slot(v.Index) }

// ownBody is the variable that holds a recursive contract's body.
func (g *generator) ownBody() slot { return slot(g.contract.Vars) }

// newLeftover returns a slot for an item that nothing reads. Unlike a
// temporary, it outlives its statement, so branches must be able to tell it apart.
func (g *generator) newLeftover() slot {
	g.leftovers++
	return g.ownBody() + g.leftovers
}

// A stack models the VM's stack at the instruction being written, bottom first.
type stack []slot

func (s *stack) push(item slot) { *s = append(*s, item) }
func (s *stack) pop(n int)      { *s = (*s)[:len(*s)-n] }

// compute replaces the top n items by a result.
func (s *stack) compute(n int) {
	s.pop(n)
	s.push(temporary)
}

// depthOf returns how many items lie above v, or -1 if it is not on the stack.
func (s stack) depthOf(v slot) int {
	for i, item := range slices.Backward(s) {
		if item == v {
			return len(s) - 1 - i
		}
	}
	return -1
}

// read brings a variable to the top of the stack. Its last read moves it, so
// that nothing is left to pay gas for.
func (g *generator) read(v slot) {
	if depth := g.stack.depthOf(v); g.usage.takeRead(v) {
		g.roll(depth)
		g.stack.compute(1)
	} else {
		g.pick(depth)
	}
}

func (g *generator) pick(depth int) {
	switch depth {
	case 0:
		g.ops(bvm.OpDup)
	case 1:
		g.ops(bvm.OpOver)
	default:
		g.number(depth)
		g.ops(bvm.OpPick)
	}
	g.stack.push(temporary)
}

func (g *generator) roll(depth int) {
	switch depth {
	case 0:
		return
	case 1:
		g.ops(bvm.OpSwap)
	default:
		g.number(depth)
		g.ops(bvm.OpRoll)
	}
	at := len(g.stack) - 1 - depth
	item := g.stack[at]
	g.stack = append(slices.Delete(g.stack, at, at+1), item)
}

func (g *generator) drop(depth int) {
	g.roll(depth)
	g.ops(bvm.OpDrop)
	g.stack.pop(1)
}

// arrange turns the stack into target, which holds some of its variables. It
// drops the others, and moves only those that are out of order.
func (g *generator) arrange(target stack) {
	wanted := g.membersOf(target)
	for i := len(g.stack) - 1; i >= 0; i-- {
		if !wanted[g.stack[i]] {
			g.drop(len(g.stack) - 1 - i)
		}
	}
	inOrder := 0
	for _, v := range g.stack {
		if v == target[inOrder] {
			inOrder++
		}
	}
	for _, v := range target[inOrder:] {
		g.roll(g.stack.depthOf(v))
		g.work++
	}
}

// membersOf returns a list of variables as a set.
func (g *generator) membersOf(vars []slot) []bool {
	members := make([]bool, g.ownBody()+g.leftovers+1)
	for _, v := range vars {
		members[v] = true
	}
	return members
}
