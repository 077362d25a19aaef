package codegen

import (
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

// A stack models the VM's stack at the instruction being written.
type stack struct {
	items []slot // bottom first
	// places holds, by slot, the index in items where each was last put.
	places []int32
}

func (s *stack) push(item slot) {
	if item != temporary {
		for int(item) >= len(s.places) {
			s.places = append(s.places, 0)
		}
		s.places[item] = int32(len(s.items))
	}
	s.items = append(s.items, item)
}

func (s *stack) pop(n int) { s.items = s.items[:len(s.items)-n] }

// compute replaces the top n items by a result.
func (s *stack) compute(n int) {
	s.pop(n)
	s.push(temporary)
}

// replace puts items, which have all been pushed before, in place
// of all that lie from index floor up.
func (s *stack) replace(floor int, items []slot) {
	s.items = append(s.items[:floor], items...)
	places := s.places
	for i, item := range s.items[floor:] {
		if item != temporary {
			places[item] = int32(floor + i)
		}
	}
}

// depthOf returns how many items lie above v, or -1 if it is not on the stack.
func (s *stack) depthOf(v slot) int {
	if int(v) < len(s.places) {
		if i := int(s.places[v]); i < len(s.items) && s.items[i] == v {
			return len(s.items) - 1 - i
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
	at := len(g.stack.items) - 1 - depth
	item := g.stack.items[at]
	g.stack.replace(at, g.stack.items[at+1:])
	g.stack.push(item)
}

func (g *generator) drop(depth int) {
	g.roll(depth)
	g.ops(bvm.OpDrop)
	g.stack.pop(1)
}
