package paths

import (
	"math/big"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/types"
)

// fewOperands is how many operands a call can have without an allocation.
const fewOperands = 8

func (w *walker) multiSig(call *ast.Call) value {
	keys, signatures := ast.Children(call.Args[0]), ast.Children(call.Args[1])
	operands := make([]logic.Term, 0, fewOperands)
	for _, list := range [...][]ast.Expr{keys, signatures} {
		for _, item := range list {
			operands = append(operands, w.term(item))
		}
	}
	w.useGas(sigHashGas + int64(len(keys))*keyGas)
	return w.signature(call, len(keys), len(signatures), operands...)
}

// signature notes a check whose operands start with its keys.
func (w *walker) signature(call *ast.Call, keys, needed int, operands ...logic.Term) value {
	check := w.Opaque(SignatureCheck, int64(keys), logic.ZeroOrOne, operands...)
	valid := w.Positive(check)
	ofMessage := w.Checked.FormOf(call) == types.Plain
	w.Signatures = append(w.Signatures, Signature{w.site(call.Span), call, valid, w.Parts(check)[:keys], needed, ofMessage})
	return ofTruth(valid)
}

func (w *walker) instance(callee *types.Contract, call ast.Expr) value {
	args := make([]logic.Term, 0, fewOperands)
	for i, arg := range ast.Children(call) {
		x := w.expr(arg, false)
		args = append(args, w.termOf(x))
		w.Arguments = append(w.Arguments, Argument{w.use(arg, args[i]), callee, i, x.computed.Not()})
	}
	return ofTerm(w.Opaque(Instance, w.callees.numberOf(callee), logic.AnyNumber, args...))
}

func (w *walker) imported(f types.Foreign, call ast.Expr) value {
	args := make([]logic.Term, 0, fewOperands)
	for i, arg := range ast.Children(call) {
		args = append(args, w.term(arg))
		if f.Limits[i] != nil {
			w.require(ImportedRange, arg.Base().Span, w.atMostBig(args[i], f.Limits[i]))
		}
	}
	w.useGas(w.gasOfImported(f, args))
	if w.Checked.TypeOf(call) == types.Boolean {
		return ofTruth(w.Positive(w.Opaque(Imported, w.callees.numberOf(f), logic.ZeroOrOne, args...)))
	}
	return ofTerm(w.Opaque(Imported, w.callees.numberOf(f), w.numbers(), args...))
}

// atMostBig returns x <= limit. Against a large limit it can judge only literals.
func (w *walker) atMostBig(x logic.Term, limit *big.Int) logic.Cond {
	if limit.IsInt64() && limit.Int64() < logic.Huge-1 {
		return w.AtMost(x, w.Number(limit.Int64()))
	}
	return w.NewTest(func(_ logic.Test, t logic.Term) logic.Cond {
		if w.Op(t) != LargeNumber {
			return logic.True
		}
		n, err := w.Checked.Target().Big([]byte(w.Bytes(t)))
		return logic.Bool(err != nil || n.Cmp(limit) <= 0)
	}).Of(x)
}
