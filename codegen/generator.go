package codegen

import (
	"slices"
	"sync"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/types"
)

// A generator compiles one contract.
type generator struct {
	*unit
	contract *types.Contract
	clause   *types.Clause

	code    []instruction
	data    [][]byte // what the pushes in code push
	builder bvm.Builder
	calls   []foreign.Call
	end     bvm.Label // follows the clauses and any imported code
	// work counts the nodes visited and the variables rearranged. It stops a
	// source that expands beyond all limits before that takes long.
	work int
	// fixedBytes counts the code so far that no peephole rule can shorten.
	fixedBytes int

	stack stack
	usage usage
	set   slotSet

	mapper
	official officialState
}

func newGenerator(u *unit, contract *types.Contract) *generator {
	g := generators.Get().(*generator)
	g.unit, g.contract, g.next = u, contract, noOrigin
	g.usage.vars = make([]use, contract.Vars+1)
	g.stack.cellOf = append(g.stack.cellOf, make([]int32, contract.Vars+1)...)
	statements := 0
	for _, clause := range contract.Syntax.Clauses {
		for _, s := range clause.Body {
			inspectStatements(s, func(ast.Stmt) { statements++ })
		}
	}
	g.statements, g.guards = make([]Statement, 0, statements), slices.Grow(g.guards, statements)
	g.code, g.consumed = slices.Grow(g.code, 3*contract.Syntax.Nodes/2), slices.Grow(g.consumed, contract.Syntax.Nodes/3)
	return g
}

// generators holds spare generators, so that their scratch lists are reused.
var generators = sync.Pool{New: func() any { return new(generator) }}

func (g *generator) release() {
	clear(g.data)
	clear(g.consumed)
	*g = generator{
		code: g.code[:0], data: g.data[:0],
		stack:  stack{cells: g.stack.cells[:0], cellOf: g.stack.cellOf[:0]},
		usage:  usage{mentioned: g.usage.mentioned[:0]},
		mapper: mapper{guards: g.guards[:0], consumed: g.consumed[:0]},
	}
	generators.Put(g)
}

// overflowed reports whether the body is certain to be too large. The margin on
// work covers the nodes that leave no code, and all that the peephole rules can save.
func (g *generator) overflowed() bool {
	return g.fixedBytes > limit.BodyBytes || g.work > 4*limit.BodyBytes
}

// A word is an opcode, or one of the kinds of instruction below.
type word uint16

const (
	wordTrue  word = 0x100 + iota // the same byte as 1, but not to the peephole rules
	wordInt                       // operand is a number above 16
	wordData                      // operand indexes generator.data
	wordLabel                     // operand is the label, as it is for a jump
)

func smallNumber(n int) word {
	if n == 0 {
		return word(bvm.OpFalse)
	}
	return word(bvm.Op1) + word(n-1)
}

type instruction struct {
	word    word
	operand int32
	origin
}

func (g *generator) emit(w word, operand int) {
	g.code = append(g.code, instruction{w, int32(operand), g.takeOrigin()})
	switch w {
	case word(bvm.OpJump), word(bvm.OpJumpIf):
		g.fixedBytes += 5
	case wordInt:
		g.fixedBytes += 2
	}
}

func (g *generator) ops(ops ...bvm.Op) {
	for _, op := range ops {
		g.emit(word(op), 0)
	}
}

func (g *generator) number(n int) {
	if n <= 16 {
		g.emit(smallNumber(n), 0)
	} else {
		g.emit(wordInt, n)
	}
}

// bytes pushes an item. One byte from 1 to 16 counts as that number.
func (g *generator) bytes(item []byte) {
	switch {
	case len(item) == 0:
		g.number(0)
	case len(item) == 1 && item[0] != 0:
		g.number(int(item[0]))
	default:
		g.emit(wordData, len(g.data))
		g.data = append(g.data, item)
		g.fixedBytes += len(item)
	}
}

func (g *generator) mark(l bvm.Label) { g.emit(wordLabel, int(l)) }
func (g *generator) jump(l bvm.Label) { g.emit(word(bvm.OpJump), int(l)) }

func (g *generator) jumpIf(l bvm.Label) { g.emit(word(bvm.OpJumpIf), int(l)) }
