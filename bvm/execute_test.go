package bvm_test

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
)

func assemble(tb testing.TB, v bvm.Version, text string) []byte {
	tb.Helper()
	program, err := bvm.Assemble(v, text)
	if err != nil {
		tb.Fatal(err)
	}
	return program
}

func TestGasLimits(t *testing.T) {
	program := []byte{byte(bvm.OpTrue)}
	for _, c := range []struct {
		ctx   *bvm.Context
		gas   int64
		class error
	}{
		{nil, 199_990, nil},
		{&bvm.Context{Version: bvm.Bytom2}, 299_990, nil},
		{&bvm.Context{GasLimit: 1e9}, 1e9 - 10, nil},
		{&bvm.Context{GasLimit: 10}, 0, nil},
		{&bvm.Context{GasLimit: 9}, 0, bvm.ErrGas},
		{&bvm.Context{GasLimit: -1}, 0, bvm.ErrGas},
	} {
		if gas, err := bvm.Execute(program, nil, c.ctx); gas != c.gas || !errors.Is(err, c.class) {
			t.Errorf("%+v: %d, %v; want %d, %v", c.ctx, gas, err, c.gas, c.class)
		}
	}
	if _, err := bvm.Run(program, nil, nil, 0); !errors.Is(err, bvm.ErrGas) {
		t.Errorf("Run with no gas: %v", err)
	}
	for _, v := range []bvm.Version{-1, 2, 64} {
		if _, err := bvm.Execute(program, nil, &bvm.Context{Version: v}); err == nil || !strings.Contains(err.Error(), "unknown chain") {
			t.Errorf("%v: %v", v, err)
		}
	}
}

func TestAWarmRunDoesNotAllocate(t *testing.T) {
	for _, v := range chains {
		hashes := spend{assemble(t, v, "1 SHA256 SHA3 HASH160"), nil, vectorContext(v)}
		for i, s := range []spend{fillPart(v), countDown(v), claim(v), hashes} {
			// The average is rounded down, which forgives the race detector's lossy pool.
			if n := testing.AllocsPerRun(40, func() {
				ctx := *s.ctx
				if _, err := bvm.Execute(s.program, s.witness, &ctx); err != nil {
					t.Fatal(err)
				}
			}); n != 0 {
				t.Errorf("%v, spend %d: %v allocations", v, i, n)
			}
		}
	}
}

func TestConcurrentRunsShareTheirInputs(t *testing.T) {
	s := fillPart(bvm.Bytom2)
	want, _ := s.execute()
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for range 200 {
				if gas, err := s.execute(); gas != want || err != nil {
					t.Errorf("%d gas left, %v; want %d", gas, err, want)
				}
			}
		})
	}
	group.Wait()
}

func TestCatNeverOverwritesAnotherItem(t *testing.T) {
	memory := []byte("0123456789abcdefghij")
	program := assemble(t, bvm.Bytom1, "DUP 'X' CAT DUP 'Y' CAT OVER 'Z' CAT DUP 9 LEFT 'W' CAT")
	got, err := bvm.Run(program, [][]byte{memory[10:], memory[:10]}, nil, 1000)
	_, _ = bvm.Run(program, [][]byte{memory[:10], memory[10:]}, nil, 1000) // must not disturb the result
	want := "[abcdefghij 0123456789 0123456789X 0123456789XY 0123456789XZ 012345678W]"
	if fmt.Sprintf("%s", got.Stack) != want || err != nil || string(memory) != "0123456789abcdefghij" {
		t.Errorf("stack %s, %v, witness %s", got.Stack, err, memory)
	}
}

func TestAbsentFields(t *testing.T) {
	fields := map[bvm.Op]bvm.Fields{
		bvm.OpAsset: bvm.FieldAsset, bvm.OpAmount: bvm.FieldAmount, bvm.OpIndex: bvm.FieldIndex, bvm.OpOutputID: bvm.FieldOutputID,
	}
	for op, field := range fields {
		ctx := vectorContext(bvm.Bytom2)
		ctx.Absent = field
		for asked := range fields {
			if _, err := bvm.Execute([]byte{byte(asked)}, nil, ctx); errors.Is(err, bvm.ErrAbsent) != (asked == op) {
				t.Errorf("%v without %v: %v", asked, op, err)
			}
		}
	}
}

func TestOnlyBytom1TakesAnUnreducedSignature(t *testing.T) {
	order, _ := new(big.Int).SetString("7237005577332262213973186563042994240857116359379907606001950938285454250989", 10)
	for _, v := range chains {
		for multiple, want := range []bool{true, v == bvm.Bytom1, false} {
			s := claim(v)
			half := s.witness[1][32:]
			slices.Reverse(half)
			n := new(big.Int).SetBytes(half)
			n.Add(n, new(big.Int).Mul(order, big.NewInt(int64(multiple)))).FillBytes(half)
			slices.Reverse(half)
			if _, err := s.execute(); (err == nil) != want {
				t.Errorf("%v, S + %d times the order: %v", v, multiple, err)
			}
		}
	}
}

func TestRetirementsAndState(t *testing.T) {
	const emptied = "1 TOALTSTACK FROMALTSTACK DROP "
	retirement, plain := bvm.Output{Amount: 5, Program: []byte{0x6a, 1, 7}}, bvm.Output{Amount: 5, Program: []byte{0x51}}
	stateful := bvm.Output{Amount: 5, Program: []byte{0x51}, State: [][]byte{{1}, {2}}}
	for i, c := range []struct {
		v              bvm.Version
		out            bvm.Output
		before, demand string
		outer, inner   bool
	}{
		{bvm.Bytom1, retirement, "", "0 0", true, true},
		{bvm.Bytom1, retirement, "", "0 0x52", true, false},
		{bvm.Bytom1, retirement, "", "1 0x6a0107", false, false},
		{bvm.Bytom1, plain, "", "0 0x51", false, false},
		{bvm.Bytom1, plain, emptied, "1 0x51", true, true},
		{bvm.Bytom2, retirement, "", "0 0", false, false},
		{bvm.Bytom2, retirement, emptied, "0 0", true, true},
		{bvm.Bytom2, plain, emptied, "1 0x51", false, false},
		{bvm.Bytom2, stateful, "1 TOALTSTACK 2 TOALTSTACK ", "1 0x51", true, true},
		{bvm.Bytom2, stateful, "2 TOALTSTACK 1 TOALTSTACK ", "1 0x51", false, false},
		{bvm.Bytom2, stateful, "", "1 0x51", false, false},
	} {
		body := assemble(t, c.v, c.before+"0 5 ASSET "+c.demand+" CHECKOUTPUT")
		ctx := &bvm.Context{Version: c.v, Outputs: []bvm.Output{c.out}}
		_, outer := bvm.Execute(body, nil, ctx)
		_, inner := bvm.Execute(bvm.Instantiate(body, nil, false), nil, ctx)
		if (outer == nil) != c.outer || (inner == nil) != c.inner {
			t.Errorf("case %d: outermost %v; in a child %v", i, outer, inner)
		}
	}
}

func TestTraceSeesEachStepOnce(t *testing.T) {
	var got []string
	ctx := &bvm.Context{GasLimit: 1000, Trace: func(s bvm.Step) {
		got = append(got, fmt.Sprintf("%d %x@%d %v(%x) %d %x %x top=%x",
			s.Depth, s.Program, s.Offset, s.Op, s.Data, s.GasLeft, s.Stack.Items(), s.AltStack.Items(), s.Stack.Peek(0)))
	}}
	if _, err := bvm.Execute(assemble(t, bvm.Bytom1, "1 0x6b6a 16 CHECKPREDICATE"), [][]byte{{7}, {8}}, ctx); err == nil {
		t.Error("the run succeeds")
	}
	want := []string{
		"0 51026b6a60c0@0 1(01) 982 [07 08] [] top=08",
		"0 51026b6a60c0@1 DATA_2(6b6a) 972 [07 08 01] [] top=01",
		"0 51026b6a60c0@4 16(10) 961 [07 08 01 6b6a] [] top=6b6a",
		"0 51026b6a60c0@5 CHECKPREDICATE() 951 [07 08 01 6b6a 10] [] top=10",
		"1 6b6a@0 TOALTSTACK() 16 [08] [] top=08",
		"1 6b6a@1 FAIL() 14 [] [08] top=",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestHooksStandInAtExactGas(t *testing.T) {
	for _, v := range chains {
		s := fillPart(v)
		want, _ := s.execute()
		outputs := s.ctx.Outputs
		asked := 0
		s.ctx.Outputs, s.ctx.CheckOutput = nil, func(index uint64, demanded bvm.Output) bool {
			asked++
			return cmp.Equal(outputs[index], demanded)
		}
		if gas, err := s.execute(); gas != want || err != nil || asked != 2 {
			t.Errorf("%v outputs: %d gas left, %v, asked %d times; want %d", v, gas, err, asked, want)
		}

		s = claim(v)
		want, _ = s.execute()
		s.witness[1] = make([]byte, ed25519.SignatureSize)
		s.ctx.CheckSig = func(key, message, _ []byte) bool {
			return bytes.Equal(key, testPublic) && [32]byte(message) == s.ctx.SigHash
		}
		if gas, err := s.execute(); gas != want || err != nil {
			t.Errorf("%v signature: %d gas left, %v; want %d", v, gas, err, want)
		}
	}
}

func TestTheSignatureHookSeesEachTry(t *testing.T) {
	var tries []string
	ctx := &bvm.Context{CheckSig: func(key, _, signature []byte) bool {
		tries = append(tries, fmt.Sprintf("%c%s", key[0], signature))
		return key[0] == signature[0]
	}}
	a, b, c := filled('a'), filled('b'), filled('c')
	text := fmt.Sprintf("'c' 'a' TXSIGHASH 0x%x 0x%x 0x%x 2 3 CHECKMULTISIG", c, b, a)
	if _, err := bvm.Execute(assemble(t, bvm.Bytom1, text), nil, ctx); err != nil || fmt.Sprint(tries) != "[aa bc cc]" {
		t.Errorf("tried %v, %v", tries, err)
	}
}

func TestTheOutputHookCannotGrantTheImpossible(t *testing.T) {
	ctx := &bvm.Context{Version: bvm.Bytom2, CheckOutput: func(uint64, bvm.Output) bool { return true }}
	for text, says := range map[string]string{
		"0 5 ASSET 2 0x51":                         "version",
		"0 5 0xa1 1 0x51":                          "32 bytes",
		"0 5 ASSET 1 0x6a":                         "retirement",
		"0 TOALTSTACK FROMALTSTACK 5 ASSET 1 0x51": "used and emptied",
	} {
		_, err := bvm.Execute(assemble(t, bvm.Bytom2, text+" CHECKOUTPUT"), nil, ctx)
		if !errors.Is(err, bvm.ErrFalse) || !strings.Contains(err.Error(), says) {
			t.Errorf("%s: %v", text, err)
		}
	}
}
