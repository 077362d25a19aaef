package bvm_test

import (
	"bytes"
	"crypto/sha3"
	"errors"
	"fmt"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

var chains = []bvm.Version{bvm.Bytom1, bvm.Bytom2}

var classes = map[string]error{
	"": nil, "false": bvm.ErrFalse, "verify": bvm.ErrVerify, "fail": bvm.ErrFail, "gas": bvm.ErrGas,
	"underflow": bvm.ErrUnderflow, "alt-underflow": bvm.ErrAltUnderflow, "bad-value": bvm.ErrBadValue,
	"range": bvm.ErrRange, "div-zero": bvm.ErrDivZero, "disallowed": bvm.ErrDisallowed, "short": bvm.ErrShort,
}

type vmRow struct {
	Program        vectors.Hex
	Witness, State vectors.HexList
	Gas            int64
	Error          string
	GasLeft        int64 `json:"gas_left"`
	Top            vectors.Hex
}

func vmRows(tb testing.TB, v bvm.Version) []vmRow {
	return vectors.Read[vmRow](tb, fmt.Sprintf("testdata/vm-bytom%d.jsonl.gz", v+1))
}

func filled(b byte) [32]byte { return [32]byte(bytes.Repeat([]byte{b}, 32)) }

// vectorContext is the context that all the rows run in.
func vectorContext(v bvm.Version) *bvm.Context {
	return &bvm.Context{
		Version: v, BlockHeight: 1000, Amount: 5000, Asset: filled(0xa1), Index: 2,
		SigHash: sha3.Sum256([]byte("spending transaction")), EntryID: filled(0xe1), OutputID: filled(0x0d),
		Outputs: []bvm.Output{
			{Amount: 5000, Asset: filled(0xa1), Program: []byte{0x51}},
			{Amount: 7, Asset: bvm.BTM(), Program: []byte{0x52}, State: [][]byte{{9}}},
		},
	}
}

// A trace hook turns the interpreter's shortcuts off, so each row runs both ways.
func TestVectors(t *testing.T) {
	for _, v := range chains {
		for i, row := range vmRows(t, v) {
			for _, trace := range []func(bvm.Step){nil, func(bvm.Step) {}} {
				ctx := vectorContext(v)
				ctx.State, ctx.Trace = row.State, trace
				got, err := bvm.Run(row.Program, row.Witness, ctx, row.Gas)
				name := fmt.Sprintf("%v row %d (%x on %x, traced: %t)", v, i+1, row.Program, row.Witness, trace != nil)
				if want, known := classes[row.Error]; !known || !errors.Is(err, want) || got.GasLeft != row.GasLeft {
					t.Errorf("%s: %v with %d gas left, want %q with %d", name, err, got.GasLeft, row.Error, row.GasLeft)
				}
				if n := len(got.Stack); row.Top != nil && (n == 0 || !bytes.Equal(got.Stack[n-1], row.Top)) {
					t.Errorf("%s: stack %x, want top %x", name, got.Stack, row.Top)
				}
			}
		}
	}
}
