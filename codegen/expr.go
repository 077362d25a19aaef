package codegen

import (
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/types"
)

// expr generates code that pushes the value of e, and describes e in term.
// mustHold is set where the clause fails unless e is true.
func (g *generator) expr(e ast.Expr, term *Term, mustHold bool) {
	g.describe(term, e)
	switch object := g.contract.ObjectOf(e).(type) {
	case *types.Var:
		g.variable(object, e)
	case *types.Function:
		g.function(object, e, term, mustHold)
	case *types.Contract:
		g.contractCall(object, e, term)
	case types.Foreign:
		g.foreignCall(object, e, term)
	default:
		g.literal(e)
		g.stack.push(temporary)
	}
}

func (g *generator) literal(e ast.Expr) {
	switch e := e.(type) {
	case *ast.Integer:
		g.bytes(g.contract.ItemOf(e))
	case *ast.Bytes:
		g.noteBytes(e)
		g.bytes(e.Value)
	case *ast.Boolean:
		if e.Value {
			g.emit(wordTrue, 0)
		} else {
			g.ops(bvm.OpFalse)
		}
	}
}

func (g *generator) variable(v *types.Var, e ast.Expr) {
	switch {
	case v.Role != types.LockedPart:
		g.noteRead(e)
	case g.usage.vars[v.Index].reads == 0:
		// A lock loads the asset only after its amount, which is reading it.
		g.noteAssetInAmount(e)
		g.ops(bvm.OpAsset)
		g.stack.push(temporary)
		return
	}
	g.read(slotOf(v))
}

func (g *generator) function(f *types.Function, e ast.Expr, term *Term, mustHold bool) {
	g.noteFunction(f, e)
	switch {
	case f.Form == types.Equality:
		g.equality(f, e, term, mustHold)
	case f.Form == types.Concat:
		g.concat(f, e, term)
	case f.Form == types.MultiSig:
		g.multiSig(f, e, term)
	case f.Form == types.Constant:
		value, _ := g.contract.BytesOf(e)
		g.bytes(value)
		g.stack.push(temporary)
	case f.Form == types.Wrap:
		g.wrap(f, e, term)
	case f.Form == types.Slice:
		g.slice(f, e, term)
	case f.Form == types.ToBytes:
		g.toBytes(f, e, term)
	case f.Form == types.Absolute && chain.Of(g.Target).WideNumbers:
		g.expr(ast.Children(e)[0], term, false)
	default:
		g.apply(f.Code, e, term, mustHold && f.Form == types.And)
	}
}

// apply pushes the operands of e and runs code on them.
func (g *generator) apply(code []bvm.Op, e ast.Expr, term *Term, operandsMustHold bool) {
	operands := ast.Children(e)
	term.Operands = g.newTerms(len(operands))
	if _, isCall := e.(*ast.Call); isCall {
		g.lastFirst(operands, term.Operands, 0)
	} else {
		g.inOrder(operands, term.Operands, operandsMustHold)
	}
	g.consume(term.Operands)
	g.ops(code...)
	g.stack.compute(len(operands))
}

func (g *generator) inOrder(exprs []ast.Expr, terms []Term, mustHold bool) {
	for i, e := range exprs {
		g.expr(e, &terms[i], mustHold)
		terms[i].Depth = int32(len(exprs) - 1 - i)
	}
}

// lastFirst pushes expressions that will lie under some further items when they are consumed.
func (g *generator) lastFirst(exprs []ast.Expr, terms []Term, under int) {
	for i, e := range slices.Backward(exprs) {
		g.expr(e, &terms[i], false)
		terms[i].Depth = int32(under + i)
	}
}

// equality compares values, not their spelling: a witness may pad a number with
// zeros, and give any item that is not zero for true.
func (g *generator) equality(f *types.Function, e ast.Expr, term *Term, mustHold bool) {
	operands, code := ast.Children(e), f.Code
	switch typ := g.contract.TypeOf(operands[0]); {
	case typ == types.Boolean:
		g.booleanEquality(f, e, term)
		return
	case !typ.IsNumber():
	case mustHold && f.Name == "==":
		// Padding can only make the clause fail here, so comparing bytes is safe.
	case g.officialNumberEquality(e):
	case f.Name == "==":
		code = []bvm.Op{bvm.OpNumEqual}
	default:
		code = []bvm.Op{bvm.OpNumNotEqual}
	}
	g.apply(code, e, term, false)
}

func (g *generator) booleanEquality(f *types.Function, e ast.Expr, term *Term) {
	term.Operands = g.newTerms(2)
	for i, operand := range ast.Children(e) {
		g.expr(operand, &term.Operands[i], false)
		term.Operands[i].Depth = int32(1 - i)
		// Only a variable can hold an odd Boolean. Unlike 0NOTEQUAL, BOOLOR
		// takes an item of any length.
		if g.contract.VarOf(operand) != nil {
			g.ops(bvm.OpFalse, bvm.OpBoolOr)
		}
	}
	g.consume(term.Operands)
	g.ops(f.Code...)
	g.stack.compute(2)
}

// multiSig leaves signatures, the hash, keys and the two counts for CHECKMULTISIG.
func (g *generator) multiSig(f *types.Function, e ast.Expr, term *Term) {
	lists := ast.Children(e)
	keys, sigs := ast.Children(lists[0]), ast.Children(lists[1])
	n, m := len(keys), len(sigs)
	term.Operands = g.newTerms(n + m)
	// Where outputs have state, a lock fails once the alt stack has been used.
	viaAltStack := !chain.Of(g.Target).State || g.officialAltStack(e)

	g.lastFirst(sigs, term.Operands[n:], 2+n+1)
	if viaAltStack {
		g.number(m)
		g.ops(bvm.OpToAltStack)
	}
	g.ops(bvm.OpTxSigHash)
	g.stack.push(temporary)
	g.lastFirst(keys, term.Operands[:n], 2)
	if viaAltStack {
		g.number(n)
		g.ops(bvm.OpFromAltStack, bvm.OpSwap)
	} else {
		g.number(m)
		g.number(n)
	}
	g.consume(term.Operands)
	g.ops(f.Code...)
	g.stack.compute(m + 1 + n)
	g.noteEndOfMultiSig()
}

// contractCall builds an instance of a contract, in its nested spelling.
func (g *generator) contractCall(callee *types.Contract, e ast.Expr, term *Term) {
	args := ast.Children(e)
	term.Operands = g.newTerms(len(args))
	g.beginString()
	for i, arg := range slices.Backward(args) {
		g.appendItem(arg, term.Operands[i:i+1], bvm.OpCatPushData)
	}

	if !callee.Recursive {
		g.appendCode(bvm.OpDepth)
	}
	if callee == g.contract {
		g.noteRead(e)
		g.read(g.ownBody())
		g.stack.pop(1)
	} else {
		g.noteCall(g.bodies[callee], e)
		g.bytes(g.bodies[callee].Code)
	}
	g.ops(bvm.OpCatPushData)
	if callee.Recursive {
		g.appendCode(bvm.OpDepth, bvm.OpOver)
	}
	g.number(0)
	g.ops(bvm.OpCatPushData)
	g.appendCode(bvm.OpCheckPredicate)
}

// appendCode joins opcodes to the program on top of the stack.
func (g *generator) appendCode(ops ...bvm.Op) {
	code := make([]byte, len(ops))
	for i, op := range ops {
		code[i] = byte(op)
	}
	g.bytes(code)
	g.ops(bvm.OpCat)
}

func (g *generator) foreignCall(callee types.Foreign, e ast.Expr, term *Term) {
	args := ast.Children(e)
	term.Operands = g.newTerms(len(args))
	g.inOrder(args, term.Operands, false)
	call := foreign.Call{Function: callee.Function, Entry: g.builder.NewLabel(), Return: g.builder.NewLabel()}
	g.calls = append(g.calls, call)
	g.consume(term.Operands)
	g.jump(call.Entry)
	g.mark(call.Return)
	g.stack.compute(len(args))
}
