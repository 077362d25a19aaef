package codegen

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/types"
)

// clauses writes the whole body: the dispatch, and each clause in order.
func (g *generator) clauses() {
	g.noteRecursion()
	clauses := g.contract.Clauses
	starts := make([]bvm.Label, len(clauses))
	for i := range starts {
		starts[i] = g.builder.NewLabel()
	}
	g.end = g.builder.NewLabel()

	g.pushContractParams()
	guards := g.dispatch(starts)
	for i, clause := range clauses {
		g.mark(starts[i])
		if i >= 2 {
			g.ops(bvm.OpDrop) // the clause index
		}
		g.body(clause, guards[i])
		if g.overflowed() {
			return
		}
		// Imported functions follow the last clause, which must jump over them.
		if i < len(clauses)-1 || len(g.calls) > 0 {
			g.jump(g.end)
		}
	}
}

// dispatch jumps to the clause whose index is in the witness, and returns for
// each clause the jump that decides it.
func (g *generator) dispatch(starts []bvm.Label) []guard {
	guards := make([]guard, len(starts))
	if len(starts) == 1 {
		return guards
	}
	above := len(g.contract.Params)
	if g.contract.Recursive {
		above++
	}
	if above > 0 {
		g.number(above)
		g.ops(bvm.OpRoll)
	}
	for i := len(starts) - 1; i >= 1; i-- {
		if i >= 2 {
			g.ops(bvm.OpDup)
			g.number(i)
			g.ops(bvm.OpNumEqual)
		}
		g.jumpIf(starts[i])
		guards[i] = guard{starts[i], true}
	}
	guards[0] = guard{starts[1], false}
	return guards
}

// pushContractParams lays out the part of the stack that all clauses share,
// above room for the parameters of any one of them.
func (g *generator) pushContractParams() {
	most := 0
	for _, clause := range g.contract.Clauses {
		most = max(most, len(clause.Params))
	}
	g.stack.reserve(most)
	for _, p := range slices.Backward(g.contract.Params) {
		g.stack.push(slotOf(p))
	}
	if g.contract.Recursive {
		g.stack.push(g.ownBody())
	}
}

func (g *generator) body(clause *types.Clause, entered guard) {
	g.clause = clause
	g.usage.beginClause()
	g.countReads(clause.Syntax.Body, false)
	shared := g.stack.save(g.usage.mentioned)
	for i, p := range clause.Params {
		g.stack.fill(i, slotOf(p))
	}
	g.noteClause()

	g.block(clause.Syntax.Body, blockContext{guard: entered})

	// A clause must leave a true item. If it ends with VERIFY, that opcode is dropped
	// and its operand is the result.
	if last := g.code[len(g.code)-1]; last.word == word(bvm.OpVerify) {
		g.code = g.code[:len(g.code)-1]
		g.statements[last.statement].Final = true
	} else if !g.officialEndAfterIf() {
		g.emit(wordTrue, 0)
	}

	for _, p := range clause.Params {
		g.stack.remove(slotOf(p))
	}
	g.stack.restore(shared, shared)
}
