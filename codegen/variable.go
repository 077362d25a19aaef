package codegen

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/types"
)

func slotOf(v *types.Var) slot { return slot(v.Index) }

// ownBody is the variable that holds a recursive contract's body.
func (g *generator) ownBody() slot { return slot(g.contract.Vars) }

// read brings a variable to the top of the stack. Its last read moves it, so
// that nothing is left to pay gas for.
func (g *generator) read(v slot) {
	if g.usage.takeRead(v) {
		g.roll(v)
		g.stack.compute(1)
	} else {
		g.pick(v)
	}
}

// pick copies a variable to the top of the stack.
func (g *generator) pick(v slot) {
	switch depth := g.stack.depthOf(v); depth {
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

// roll moves a variable to the top of the stack.
func (g *generator) roll(v slot) {
	switch depth := g.stack.depthOf(v); depth {
	case 0:
	case 1:
		g.ops(bvm.OpSwap)
	default:
		g.number(depth)
		g.ops(bvm.OpRoll)
	}
	g.stack.remove(v)
	g.stack.push(v)
}

func (g *generator) drop(v slot) {
	g.roll(v)
	g.ops(bvm.OpDrop)
	g.stack.pop(1)
}
