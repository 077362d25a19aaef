package bvm_test

import (
	"bytes"
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
)

// checkRun runs a program in every way there is, and checks that they agree.
func checkRun(t *testing.T, v bvm.Version, program []byte, witness, state [][]byte, gas int64) {
	t.Helper()
	ctx := vectorContext(v)
	ctx.State = state
	inputs := func() []byte {
		return bytes.Join([][]byte{program, bytes.Join(witness, nil), bytes.Join(state, nil)}, nil)
	}
	before := inputs()
	want, err := bvm.Run(program, witness, ctx, gas)

	steps := 0
	ctx.Trace = func(bvm.Step) { steps++ }
	if got, tracedErr := bvm.Run(program, witness, ctx, gas); !reflect.DeepEqual(got, want) || !errors.Is(tracedErr, errors.Unwrap(err)) {
		t.Fatalf("%x traced: %x, %v; not traced: %x, %v", program, got, tracedErr, want, err)
	}
	ctx.Trace = nil
	if steps < 500 {
		if got, class := bvm.RunCollecting(program, witness, ctx, gas); !reflect.DeepEqual(got, want) || !errors.Is(err, class) {
			t.Fatalf("%x collecting: %x, %v; otherwise: %x, %v", program, got, class, want, err)
		}
	}
	if want.GasLeft < 0 || !bytes.Equal(before, inputs()) {
		t.Fatalf("%x leaves %d gas, or changes its inputs", program, want.GasLeft)
	}
	if err == nil {
		return
	}

	failure, ok := errors.AsType[*bvm.Error](err)
	if !ok || strings.Contains(err.Error(), "\n") {
		t.Fatalf("%x fails with %T %q", program, err, err)
	}
	cause := failure.Cause
	placed := cause.Offset == len(cause.Program)
	failure.Replay(func(s bvm.Step) {
		steps--
		placed = placed || s.Depth == cause.Depth && s.Offset == cause.Offset && s.Op == cause.Op &&
			s.Stack.Len() == len(cause.Stack) && reflect.DeepEqual(s.Stack.Items(), cause.Stack)
	})
	if steps != 0 || !placed || cause.Class == nil || cause.Depth == 0 && !errors.Is(err, cause.Class) {
		t.Fatalf("%x: the replay is %d steps short, or never passes the cause %+v", program, steps, cause)
	}
}

func TestAllWaysOfRunningAgree(t *testing.T) {
	for _, v := range chains {
		for _, row := range vmRows(t, v) {
			checkRun(t, v, row.Program, row.Witness, row.State, row.Gas)
		}
	}
}

func FuzzExecute(f *testing.F) {
	separator := []byte{0xfe}
	for _, v := range chains {
		for i, row := range vmRows(f, v) {
			if i%40 == 0 {
				f.Add(v == bvm.Bytom2, []byte(row.Program), bytes.Join(row.Witness, separator), bytes.Join(row.State, separator), uint16(row.Gas))
			}
		}
		for _, s := range []spend{fillPart(v), claim(v), gainGas(f, v)} {
			f.Add(v == bvm.Bytom2, s.program, bytes.Join(s.witness, separator), []byte{}, uint16(4000))
		}
	}
	split := func(b []byte) [][]byte {
		if len(b) == 0 {
			return nil
		}
		return bytes.Split(b, separator)
	}
	f.Fuzz(func(t *testing.T, second bool, program, witness, state []byte, gas uint16) {
		v := bvm.Bytom1
		if second {
			v = bvm.Bytom2
		}
		checkRun(t, v, program, split(witness), split(state), int64(gas%8192))
	})
}

func checkRoundTrip(t *testing.T, v bvm.Version, program []byte) {
	t.Helper()
	text, err := bvm.Disassemble(v, program)
	if errors.Is(err, bvm.ErrShort) {
		return
	}
	if again, err := bvm.Assemble(v, text); err != nil || !bytes.Equal(again, program) {
		t.Fatalf("%v: %x is %q, which gives %x, %v", v, program, text, again, err)
	}
}

func TestVectorsSurviveTheRoundTrip(t *testing.T) {
	for _, v := range chains {
		for _, row := range vmRows(t, v) {
			checkRoundTrip(t, v, row.Program)
		}
	}
}

// FuzzAssembler takes its input both as a program and as text.
func FuzzAssembler(f *testing.F) {
	f.Add(orderBody)
	f.Add([]byte("\x4c\x00\x4d\x01\x00a\x4e\x00\x00\x00\x00\x50\x4f\x63\x01\x00\x00\x00\x64\xff\xff\xff\xff"))
	f.Add([]byte(`$a -1 300 'it\'s' 0x00 PUSHDATA2:'x y' DATA_1:0x01 NOPx50 JUMPIF:$a JUMP:$b JUMP:7 TRUE $b`))
	f.Fuzz(func(t *testing.T, input []byte) {
		for _, v := range chains {
			checkRoundTrip(t, v, input)
			if program, err := bvm.Assemble(v, string(input)); err == nil {
				if _, err := bvm.Disassemble(v, program); err != nil {
					t.Fatalf("%q assembles to %x: %v", input, program, err)
				}
				checkRoundTrip(t, v, program)
			}
		}
	})
}
