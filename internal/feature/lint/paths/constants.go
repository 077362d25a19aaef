package paths

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
)

// number returns the term of a number, given its stack item.
func (w *walker) number(item []byte) logic.Term {
	n, err := w.Checked.Target().Int(item)
	within := logic.Interval{Min: logic.Huge - 1, Max: logic.Huge}
	switch {
	case err != nil || n >= logic.Huge:
	case n <= -logic.Huge:
		within = logic.Interval{Min: -within.Max, Max: -within.Min}
	default:
		return w.Number(n)
	}
	return w.Opaque(LargeNumber, w.literals.numberOf(string(item)), within)
}

// isConstant reports whether the bytes of a term are known.
func (w *walker) isConstant(t logic.Term) bool {
	return w.Op(t) == logic.Constant || w.Op(t) == LargeNumber || w.Op(t) == Literal
}

// fold has the VM apply an opcode to two constants, which is exact at any size.
// It reports false if an operand is no constant, or if the VM refuses them.
func (w *walker) fold(op bvm.Op, x, y logic.Term) (result logic.Term, isKnown bool) {
	if !w.isConstant(x) || !w.isConstant(y) {
		return logic.Zero, false
	}
	const enoughGas = 1000
	program, chain := []byte{byte(op), byte(bvm.OpTrue)}, &bvm.Context{Version: w.Checked.Target()}
	run, err := bvm.Run(program, [][]byte{w.itemOf(x), w.itemOf(y)}, chain, enoughGas)
	if err != nil {
		return logic.Zero, false
	}
	return w.number(run.Stack[0]), true
}

// itemOf returns the stack item of a constant.
func (w *walker) itemOf(t logic.Term) []byte {
	if w.Op(t) != logic.Constant {
		w.Spend(len(w.Bytes(t)) / 8)
		return []byte(w.Bytes(t))
	}
	// Only a negative number on Bytom 2 has no item, and no path gets past its subtraction.
	item, _ := w.Checked.Target().AppendInt(nil, w.Tag(t))
	return item
}
