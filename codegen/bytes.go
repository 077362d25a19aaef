package codegen

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/types"
)

// beginString pushes an empty string for CAT to append to. The nodes append in
// place, so any other left operand could overwrite an item that shares its memory.
func (g *generator) beginString() {
	g.number(0)
	g.stack.push(temporary)
}

func (g *generator) concat(f *types.Function, e ast.Expr, term *Term) {
	if g.officialConcat(f, e, term) {
		return
	}
	operands := ast.Children(e)
	term.Operands = g.newTerms(2)
	g.beginString()
	g.appendItem(operands[0], term.Operands[:1], bvm.OpCat)
	g.appendItem(operands[1], term.Operands[1:], f.Code...)
}

// appendItem joins e, described by the one term, to the string on top of the stack.
func (g *generator) appendItem(e ast.Expr, term []Term, code ...bvm.Op) {
	g.expr(e, &term[0], false)
	g.consume(term)
	g.ops(code...)
	g.stack.pop(1)
}

// wrap has the code of concat(0x0020, sha3(program)) in Standard mode, so a
// source can change from one spelling to the other and keep its bytes.
func (g *generator) wrap(f *types.Function, e ast.Expr, term *Term) {
	term.Operands = g.newTerms(1)
	g.beginString()
	g.appendCode(bvm.OpFalse, bvm.Op(types.Hash.Size()))
	g.expr(ast.Children(e)[0], &term.Operands[0], false)
	g.consume(term.Operands)
	g.ops(f.Code...)
	g.ops(bvm.OpCat)
	g.stack.pop(1)
}

// slice copies the part. On the nodes the result of SUBSTR shares memory with
// the whole, which a CAT in Official mode would then overwrite.
func (g *generator) slice(f *types.Function, e ast.Expr, term *Term) {
	operands := ast.Children(e)
	term.Operands = g.newTerms(len(operands))
	g.beginString()
	g.inOrder(operands, term.Operands, false)
	g.consume(term.Operands)
	g.ops(f.Code...)
	g.ops(bvm.OpCat)
	g.stack.pop(len(operands))
}

// toBytes checks the number's range, and pads it by an OR with zeros.
func (g *generator) toBytes(f *types.Function, e ast.Expr, term *Term) {
	operands := ast.Children(e)
	size, _ := g.Target.Int(g.contract.ItemOf(operands[1].(*ast.Integer))) // The checker has bounded it.
	term.Operands = g.newTerms(2)
	g.describe(&term.Operands[1], operands[1])
	g.expr(operands[0], &term.Operands[0], false)
	g.consume(term.Operands[:1])
	g.ops(bvm.OpFalse, bvm.OpAdd) // A witness may have padded it beyond the size.

	numberSize := int64(32)
	if !chain.Of(g.Target).WideNumbers {
		numberSize = 8
		g.ops(bvm.OpDup, bvm.OpFalse, bvm.OpGreaterThanOrEqual, bvm.OpVerify)
	}
	if size < numberSize {
		tooLarge := append(make([]byte, size), 1) // 256 to the power of size
		g.ops(bvm.OpDup)
		g.bytes(tooLarge)
		g.ops(bvm.OpLessThan, bvm.OpVerify)
	}
	g.bytes(make([]byte, size))
	g.ops(f.Code...)
}
