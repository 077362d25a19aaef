package paths

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/types"
)

func (w *walker) term(e ast.Expr) logic.Term { return w.termOf(w.expr(e, false)) }

// expr returns the value of e. mustHold is set where the spend fails unless e is true.
func (w *walker) expr(e ast.Expr, mustHold bool) value {
	switch object := w.Checked.ObjectOf(e).(type) {
	case *types.Var:
		return w.read(object)
	case *types.Contract:
		return w.instance(object, e)
	case types.Foreign:
		return w.imported(object, e)
	case *types.Function:
		if object.Form != types.Constant {
			w.useGas(gasOf(object))
			return w.function(object, e, mustHold)
		}
	}
	w.useGas(pushGas)
	switch e := e.(type) {
	case *ast.Integer:
		return ofTerm(w.number(w.Checked.ItemOf(e)))
	case *ast.Boolean:
		return ofTruth(logic.Bool(e.Value))
	}
	bytes, _ := w.Checked.BytesOf(e)
	return ofTerm(w.literal(string(bytes)))
}

func (w *walker) read(v *types.Var) value {
	switch {
	case v.Role == types.Local:
		return w.slots[v.Index].value
	case v == w.Checked.Amount:
		return ofTerm(w.Amount)
	case v == w.Checked.Asset:
		return ofTerm(w.Asset)
	}
	x := ofTerm(w.TermOf(v, w.spend))
	x.computed = logic.Bool(v.Role != types.ClauseParam)
	if v.Type == types.Boolean {
		x.kind, x.truth = hasTruth, w.Positive(x.term)
	}
	return x
}

// function evaluates a built-in function or an operator.
func (w *walker) function(f *types.Function, e ast.Expr, mustHold bool) value {
	if f.Form == types.MultiSig {
		return w.multiSig(e.(*ast.Call))
	}
	var operands [3]value
	var stemsFrom divisions
	for i, operand := range ast.Children(e) {
		operands[i] = w.expr(operand, mustHold && f.Form == types.And)
		stemsFrom.addAll(operands[i].divisions)
	}
	result := w.apply(f, e, &operands, mustHold)
	result.divisions.addAll(stemsFrom)
	return result
}

func (w *walker) apply(f *types.Function, e ast.Expr, operands *[3]value, mustHold bool) value {
	x, y := operands[0], operands[1]
	switch f.Form {
	case types.Not:
		return ofTruth(x.truth.Not())
	case types.And, types.Or:
		return ofTruth(w.logical(f, e, x, y, mustHold && f.Form == types.And))
	case types.Equality:
		return ofTruth(w.equality(f, e, x, y, mustHold))
	case types.Ordering:
		return ofTruth(w.ordering(f.Code[0], x.term, y.term))
	case types.Height:
		w.Heights = append(w.Heights, w.use(ast.Children(e)[0], x.term))
		if f.Name == "above" {
			return ofTruth(w.Less(x.term, w.Height))
		}
		return ofTruth(w.Less(w.Height, x.term))
	case types.Sig:
		return w.signature(e.(*ast.Call), 1, 1, x.term, y.term)
	case types.InputIndex:
		w.Position = w.Input(InputIndex, int64(w.spend), logic.NotNegative)
		return ofTerm(w.Position)
	case types.Negation:
		return ofTerm(w.Subtract(logic.Zero, x.term))
	case types.Absolute:
		return w.absolute(x)
	case types.Arithmetic:
		return w.arithmetic(f.Code[0], e, x.term, y.term)
	}
	if f.Name == "checkMsgSig" {
		return w.signature(e.(*ast.Call), 1, 1, x.term, y.term, operands[2].term)
	}
	return ofTerm(w.bytesFunction(f, e, w.termOf(x), w.termOf(y), operands[2].term))
}

func (w *walker) use(e ast.Expr, t logic.Term) Use { return Use{w.site(e.Base().Span), e, t} }

func (w *walker) logical(f *types.Function, e ast.Expr, x, y value, mustHold bool) logic.Cond {
	if f.Form == types.Or {
		x.truth, y.truth = x.truth.Not(), y.truth.Not()
	}
	for _, pair := range [...][2]*value{{&x, &y}, {&y, &x}} {
		for _, checks := range pair[0].divisions {
			// Verifying a condition on the result of an earlier division guards nothing.
			if checks != 0 && (int(checks) > w.statement.checks || !mustHold) {
				division := w.Checks[checks-1]
				w.Guards = append(w.Guards, Guard{
					Site: w.site(e.Base().Span), Operator: f.Name, Required: mustHold, Needed: pair[1].truth,
					Divisor: division.divisor, Before: w.And(w.statement.passed, division.When),
				})
			}
		}
	}
	if f.Form == types.Or {
		return w.And(x.truth, y.truth).Not()
	}
	return w.And(x.truth, y.truth)
}

func (w *walker) equality(f *types.Function, e ast.Expr, x, y value, mustHold bool) logic.Cond {
	var equal logic.Cond
	if x.kind == hasTruth {
		equal = w.If(x.truth, y.truth, y.truth.Not())
	} else {
		equal = w.Equal(x.term, y.term)
		required, computed := mustHold && f.Name == "==", w.Or(x.computed, y.computed)
		w.Equalities = append(w.Equalities, Equality{w.site(e.Base().Span), equal, [2]logic.Term{x.term, y.term}, required, computed})
	}
	if f.Name == "!=" {
		return equal.Not()
	}
	return equal
}
