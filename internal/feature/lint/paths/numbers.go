package paths

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
)

func (w *walker) ordering(op bvm.Op, x, y logic.Term) logic.Cond {
	switch op {
	case bvm.OpLessThan:
		return w.Less(x, y)
	case bvm.OpGreaterThan:
		return w.Less(y, x)
	case bvm.OpLessThanOrEqual:
		return w.AtMost(x, y)
	}
	return w.AtMost(y, x)
}

func (w *walker) absolute(x value) value {
	if w.Rules.WideNumbers {
		return x // There abs compiles to its operand, which keeps any padding.
	}
	result := w.Opaque(Absolute, 0, logic.NotNegative, x.term)
	w.define(w.Equal(result, w.Choose(w.Negative(x.term), w.Subtract(logic.Zero, x.term), x.term)))
	return ofTerm(result)
}

// define notes what an opaque term is.
func (w *walker) define(definition logic.Cond) { w.Definitions = w.And(w.Definitions, definition) }

// largestShift is the largest count for which 1<<count is a constant.
const largestShift = 61

func (w *walker) arithmetic(op bvm.Op, e ast.Expr, x, y logic.Term) value {
	result := w.formula(op, e, x, y)
	if w.Op(result.term) == logic.Constant || !w.isConstant(x) || !w.isConstant(y) {
		return result
	}
	// A formula loses sight of large numbers.
	if exact, isKnown := w.fold(op, x, y); isKnown {
		return ofTerm(exact)
	}
	w.require(InRange, e.Base().Span, logic.False)
	return result
}

// formula returns the result of an operation on numbers, and notes when it fails.
func (w *walker) formula(op bvm.Op, e ast.Expr, x, y logic.Term) value {
	switch op {
	case bvm.OpAdd:
		return ofTerm(w.Add(x, y))
	case bvm.OpSub:
		if w.Rules.WideNumbers {
			w.require(NoUnderflow, e.Base().Span, w.AtMost(y, x))
		}
		return ofTerm(w.Subtract(x, y))
	case bvm.OpMul:
		return ofTerm(w.product(x, y))
	case bvm.OpMin:
		return ofTerm(w.Choose(w.AtMost(x, y), x, y))
	case bvm.OpMax:
		return ofTerm(w.Choose(w.AtMost(x, y), y, x))
	case bvm.OpDiv, bvm.OpMod:
		var stemsFrom divisions
		if nonzero := w.Equal(y, logic.Zero).Not(); nonzero != logic.True {
			w.require(NonzeroDivisor, e.Base().Span, nonzero)
			w.Checks[len(w.Checks)-1].divisor = y
			stemsFrom[0] = int32(len(w.Checks))
		}
		return value{kind: hasTerm, term: w.divide(op, x, y), divisions: stemsFrom}
	}
	w.require(InRange, e.Base().Span, w.Negative(y).Not())
	if count := w.Tag(y); w.Op(y) == logic.Constant && 0 <= count && count <= largestShift {
		if op == bvm.OpRShift {
			return ofTerm(w.floorDivide(x, 1<<count))
		}
		// A wide number loses its highest bits, which the witness could exploit.
		if !w.Rules.WideNumbers || !w.Chosen(x) {
			return ofTerm(w.AddTimes(logic.Zero, 1<<count, x))
		}
	}
	return ofTerm(w.Opaque(OtherOperation, int64(op), w.signOf(x), x, y))
}

// signOf returns the range of a result that is not negative unless an operand is.
func (c *Contract) signOf(operands ...logic.Term) logic.Interval {
	for _, t := range operands {
		if c.Interval(t).Min < 0 {
			return c.numbers()
		}
	}
	return logic.NotNegative
}

// divide follows the VM: / rounds toward zero, and % has the sign of the divisor.
func (w *walker) divide(op bvm.Op, x, y logic.Term) logic.Term {
	divisor := w.Tag(y)
	switch known := w.Op(y) == logic.Constant && divisor > 0; {
	case !known && op == bvm.OpDiv:
		return w.nonlinearTerm(Division, x, y)
	case !known:
		rest := w.Opaque(OtherOperation, int64(op), w.signOf(y), x, y)
		completes := w.Equal(x, w.Add(w.product(w.nonlinearTerm(Division, x, y), y), rest))
		w.define(w.Implies(w.Positive(y), w.All(w.Negative(rest).Not(), w.Less(rest, y), w.Or(w.Negative(x), completes))))
		return rest
	case op == bvm.OpMod:
		return w.AddTimes(x, -divisor, w.floorDivide(x, divisor))
	case w.signOf(x) == logic.NotNegative:
		return w.floorDivide(x, divisor)
	}
	roundedUp := w.floorDivide(w.Add(x, w.Number(divisor-1)), divisor)
	return w.Choose(w.Negative(x), roundedUp, w.floorDivide(x, divisor))
}

func (w *walker) floorDivide(x logic.Term, divisor int64) logic.Term {
	if w.Op(x) == logic.Constant {
		return w.Number(logic.FloorDiv(w.Tag(x), divisor))
	}
	within := logic.AnyNumber
	if w.Interval(x).Min >= 0 {
		within = logic.NotNegative
	}
	quotient := w.Opaque(Quotient, divisor, within, x)
	rest := w.AddTimes(x, -divisor, quotient)
	w.define(w.And(w.Negative(rest).Not(), w.Less(rest, w.Number(divisor))))
	return quotient
}
