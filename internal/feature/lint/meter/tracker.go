package meter

import (
	"errors"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A tracker follows a run, and notes which items depend on an unknown argument.
type tracker struct {
	target     bvm.Version
	stack, alt []bool
	gas        int64
	// stopped is set from where another call could take other instructions.
	stopped bool
}

var errStopped = errors.New("the rest of the run is not counted")

func (t *tracker) interrupt() error {
	if t.stopped || t.gas > t.target.MaxGas() {
		return errStopped
	}
	return nil
}

// shuffles says, for each opcode that only rearranges the items that it takes,
// which of them it gives back. 0 is the deepest.
var shuffles = [256][]int{
	bvm.OpDup: {0, 0}, bvm.OpSwap: {1, 0}, bvm.OpOver: {0, 1, 0}, bvm.OpRot: {1, 2, 0}, bvm.OpNip: {1}, bvm.OpTuck: {1, 0, 1},
	bvm.Op2Dup: {0, 1, 0, 1}, bvm.Op2Swap: {2, 3, 0, 1}, bvm.Op2Over: {0, 1, 2, 3, 0, 1}, bvm.Op2Rot: {2, 3, 4, 5, 0, 1},
	bvm.Op3Dup: {0, 1, 2, 0, 1, 2},
}

func (t *tracker) step(s bvm.Step) {
	takes, gives, isFixed := s.Op.StackEffect()
	if t.stopped = t.stopped || takes > len(t.stack); t.stopped {
		return
	}
	t.gas += leastGas(s.Op)
	var buffer [6]bool
	taken := append(buffer[:0], t.stack[len(t.stack)-takes:]...)
	t.stack = t.stack[:len(t.stack)-takes]
	unknown := slices.Contains(taken, true)

	switch {
	case s.Op == bvm.OpJumpIf:
		t.stopped = unknown
	case s.Op == bvm.OpPick, s.Op == bvm.OpRoll:
		t.fetch(s, taken)
	case s.Op == bvm.OpToAltStack:
		t.alt = append(t.alt, unknown)
	case s.Op == bvm.OpFromAltStack && len(t.alt) > 0:
		t.stack, t.alt = append(t.stack, t.alt[len(t.alt)-1]), t.alt[:len(t.alt)-1]
	case !isFixed:
		t.stopped = true
	case shuffles[s.Op] != nil:
		for _, from := range shuffles[s.Op] {
			t.stack = append(t.stack, taken[from])
		}
	default:
		for range gives {
			t.stack = append(t.stack, unknown)
		}
	}
}

// fetch follows a PICK or a ROLL, the last of whose operands is the depth.
func (t *tracker) fetch(s bvm.Step, taken []bool) {
	last := len(taken) - 1
	t.stack = append(t.stack, taken[:last]...)
	depth, err := t.target.Int(s.Stack.Peek(0))
	if t.stopped = taken[last] || err != nil || depth < 0 || depth >= int64(len(t.stack)); t.stopped {
		return
	}
	at := len(t.stack) - 1 - int(depth)
	if t.stack = append(t.stack, t.stack[at]); s.Op == bvm.OpRoll {
		t.stack = slices.Delete(t.stack, at, at+1)
	}
}

// leastGas returns gas that an instruction uses whatever its operands are.
func leastGas(op bvm.Op) int64 {
	switch {
	case bvm.OpMul <= op && op <= bvm.OpRShift:
		return 8
	case bvm.OpAdd <= op && op <= bvm.OpMax, op == bvm.OpPick, op == bvm.OpRoll, op == bvm.OpRot, op == bvm.OpNot, op == bvm.Op1Add:
		return 2
	}
	return 1
}
