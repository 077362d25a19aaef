package bvm_test

import (
	"bytes"
	"errors"
	"slices"
	"testing"

	"github.com/equity-lang/equity/bvm"
)

func TestStackEffectsAreWhatTheInterpreterDoes(t *testing.T) {
	one, hash := []byte{1}, bytes.Repeat([]byte{1}, 32)
	// The other opcodes succeed on operands of 1.
	special := map[bvm.Op][][]byte{
		bvm.OpSubstr:         {hash, one, one},
		bvm.OpCheckSig:       {one, hash, one},
		bvm.OpIfDup:          {nil},
		bvm.OpCheckMultiSig:  {hash, nil, nil},
		bvm.OpCheckPredicate: {nil, one, nil},
	}
	for _, v := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		ctx := &bvm.Context{Version: v, State: [][]byte{one}, Outputs: make([]bvm.Output, 2)}
		for code := range 256 {
			op := bvm.Op(code)
			takes, gives, fixed := op.StackEffect()
			if !op.Defined(v) || op == bvm.OpFail || op == bvm.OpPick || op == bvm.OpRoll {
				continue
			}
			if !fixed && special[op] == nil {
				t.Errorf("%v has no fixed effect", op)
			}
			operands := special[op]
			if operands == nil {
				operands = slices.Repeat([][]byte{one}, takes)
			}
			program := withOperand(op)
			if op == bvm.OpFromAltStack && v == bvm.Bytom1 {
				program = []byte{byte(bvm.OpTrue), byte(bvm.OpToAltStack), byte(op)}
			}

			result, err := bvm.Run(program, operands, ctx, 10_000)
			if err != nil && !errors.Is(err, bvm.ErrFalse) || len(operands) != takes || len(result.Stack) != gives {
				t.Errorf("%v on %v: %d items became %d (%v), but the table says %d and %d", op, v, len(operands), len(result.Stack), err, takes, gives)
			}
			if takes > 0 {
				if _, err := bvm.Run(program, operands[1:], ctx, 10_000); !errors.Is(err, bvm.ErrUnderflow) {
					t.Errorf("%v on %v with %d items: got %v, want an underflow", op, v, takes-1, err)
				}
			}
		}
	}
	for _, op := range []bvm.Op{bvm.OpPick, bvm.OpRoll} {
		if _, _, fixed := op.StackEffect(); fixed {
			t.Errorf("%v has a fixed effect", op)
		}
	}
}

// withOperand returns op with an operand of zeros, or with a jump to the end.
func withOperand(op bvm.Op) []byte {
	if op == bvm.OpJump || op == bvm.OpJumpIf {
		return []byte{byte(op), 5, 0, 0, 0}
	}
	program := append([]byte{byte(op)}, make([]byte, bvm.OpData75)...)
	in, _ := bvm.ParseInstruction(program, 0)
	return program[:in.End]
}
