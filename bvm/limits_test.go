package bvm_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/equity-lang/equity/bvm"
)

// gain is code that starts a child with 1 gas. The child pushes the whole
// program, cannot pay for it, and so hands back more than it was given.
const gain = "0 0xc4 1 CHECKPREDICATE DROP "

var ballast = " 0x" + strings.Repeat("00", 300)

func gainGas(tb testing.TB, v bvm.Version) spend {
	return spend{assemble(tb, v, "$top "+gain+"JUMP:$top"+ballast), nil, vectorContext(v)}
}

func allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestGainingGasOnceIsExact(t *testing.T) {
	for _, v := range chains {
		program := assemble(t, v, gain+"1 JUMP:9999"+ballast)
		// Six instructions at 1, the child's 64 and 1, and the true item.
		want := 1000 - (6 + 64 + 1 + 9) + int64(8+len(program))
		if got, err := bvm.Run(program, nil, &bvm.Context{Version: v}, 1000); err != nil || got.GasLeft != want {
			t.Errorf("%v: %d gas left, %v; want %d", v, got.GasLeft, err, want)
		}
	}
}

func TestGainingGasForEverHitsALimit(t *testing.T) {
	for _, v := range chains {
		loop := gainGas(t, v).program
		for name, program := range map[string][]byte{
			"outermost":  loop,
			"in a child": append(bvm.Instantiate(loop, nil, false), byte(bvm.OpDrop), byte(bvm.OpTrue)),
			"hoarding":   assemble(t, v, "$top "+gain+"0 TOALTSTACK JUMP:$top"+ballast),
		} {
			if gas, err := bvm.Execute(program, nil, &bvm.Context{Version: v}); !errors.Is(err, bvm.ErrLimit) || gas != 0 {
				t.Errorf("%v, %s: %d gas left, %v", v, name, gas, err)
			}
		}
	}
}

func TestCopyingFarBeyondTheGasHitsALimit(t *testing.T) {
	// The child hands back enough gas to hold the program, and to CAT it for long.
	program := assemble(t, bvm.Bytom1, strings.Repeat(gain, 4)+"PROGRAM $top 0 CAT JUMP:$top 0x"+strings.Repeat("00", 60_000))
	_, err := bvm.Run(program, nil, nil, 1000)
	if !errors.Is(err, bvm.ErrLimit) || !strings.Contains(err.Error(), "too many bytes") {
		t.Error(err)
	}
}

func TestEndlessRecursionRunsOutOfGas(t *testing.T) {
	program := bvm.Instantiate(assemble(t, bvm.Bytom1, "DEPTH OVER 0 CHECKPREDICATE"), nil, true)
	_, err := bvm.Run(program, nil, nil, 20_000_000)
	if cause := causeOf(t, err); !errors.Is(cause.Class, bvm.ErrGas) || cause.Depth < 50_000 {
		t.Errorf("%v at depth %d", cause.Class, cause.Depth)
	}
}

func TestAHugePushAllocatesNothing(t *testing.T) {
	program := []byte{byte(bvm.OpPushData4), 0xff, 0xff, 0xff, 0xff, 1}
	var err error
	if n := allocated(func() { _, err = bvm.Execute(program, nil, nil) }); n > 1<<16 || !errors.Is(err, bvm.ErrShort) {
		t.Errorf("%d bytes allocated, %v", n, err)
	}
}

func TestALongRunReusesItsMemory(t *testing.T) {
	// Rotating a 10 kB array by a byte 100,000 times makes 1 GB of results.
	const size, turns = 10_000, 100_003
	array := bytes.Repeat([]byte("0123456789"), size/10)
	text := fmt.Sprintf("%d $top SWAP DUP %d RIGHT SWAP 1 LEFT CAT SWAP 1SUB DUP JUMPIF:$top DROP", turns, size-1)
	program := assemble(t, bvm.Bytom1, text)
	var got bvm.Result
	var err error
	if n := allocated(func() { got, err = bvm.Run(program, [][]byte{array}, nil, 100_000_000) }); n > 2<<20 || err != nil {
		t.Fatalf("%d bytes allocated, %v", n, err)
	}
	if want := append(array[3:], "012"...); !bytes.Equal(got.Stack[0], want) {
		t.Errorf("the array starts with %q", got.Stack[0][:12])
	}
}

func TestADeepStackIsWithinLimits(t *testing.T) {
	program := assemble(t, bvm.Bytom1, "$top DUP 1SUB DUP JUMPIF:$top DEPTH 1SUB ROLL")
	if _, err := bvm.Execute(program, [][]byte{{0x40, 0x42, 0x0f}}, &bvm.Context{GasLimit: 100_000_000}); err != nil {
		t.Error(err)
	}
}

func TestManyCopiesOfALongItemAreShownCheaply(t *testing.T) {
	const copies = 10_000
	long, program := bytes.Repeat([]byte{1}, 1<<20), bytes.Repeat([]byte{byte(bvm.OpDup)}, copies)
	var got bvm.Result
	var err error
	if n := allocated(func() { got, err = bvm.Run(program, [][]byte{{7}, long}, nil, 1<<40) }); n > 16<<20 || err != nil {
		t.Fatalf("%d bytes allocated, %v", n, err)
	}
	if len(got.Stack) != copies+2 || got.Stack[0][0] != 7 || !bytes.Equal(got.Stack[copies], long) {
		t.Errorf("the stack has %d items, or the wrong ones", len(got.Stack))
	}
}

func TestTheLargestGasLimitDoesNotOverflow(t *testing.T) {
	program := assemble(t, bvm.Bytom1, "0 0xcd 1 CHECKPREDICATE NOT")
	if gas, err := bvm.Execute(program, nil, &bvm.Context{GasLimit: math.MaxInt64}); err != nil || gas < math.MaxInt64-100 {
		t.Errorf("%d gas left, %v", gas, err)
	}
	if _, err := bvm.Run(gainGas(t, bvm.Bytom1).program, nil, nil, math.MaxInt64); !errors.Is(err, bvm.ErrLimit) {
		t.Error(err)
	}
}

func TestTheBytesMovedAreLimitedWhateverTheGas(t *testing.T) {
	// Each turn counts a megabyte for 14 gas, so the gas would last for ever.
	program := assemble(t, bvm.Bytom2, "$top 0 CAT JUMP:$top")
	_, err := bvm.Run(program, [][]byte{make([]byte, 1<<20)}, &bvm.Context{Version: bvm.Bytom2}, math.MaxInt64)
	if !errors.Is(err, bvm.ErrLimit) || !strings.Contains(err.Error(), "too many bytes") {
		t.Error(err)
	}
}

func TestAContextCancelsAnEndlessRun(t *testing.T) {
	for _, text := range []string{"$top JUMP:$top", "1 $top SHA3 JUMP:$top"} {
		ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
		// The parent would succeed if the child merely failed.
		program := append(bvm.Instantiate(assemble(t, bvm.Bytom1, text), nil, false), byte(bvm.OpNot))
		_, err := bvm.Run(program, nil, &bvm.Context{Interrupt: ctx.Err}, math.MaxInt64)
		cancel()
		if !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestARunCanBeInterruptedAtAnyPointOfItsExplanation(t *testing.T) {
	program := bvm.Instantiate(assemble(t, bvm.Bytom1, "1 SHA3 2 SHA3 EQUAL"), nil, false)
	for allowed := 0; ; allowed++ {
		calls := 0
		_, err := bvm.Execute(program, nil, &bvm.Context{Interrupt: func() error {
			if calls++; calls > allowed {
				return context.Canceled
			}
			return nil
		}})
		if calls <= allowed {
			if !errors.Is(err, bvm.ErrFalse) || allowed < 10 {
				t.Errorf("after %d calls: %v", calls, err)
			}
			return
		}
		if cause := causeOf(t, err); !errors.Is(err, context.Canceled) || calls != allowed+1 || len(cause.Program) == 0 {
			t.Fatalf("interrupted at call %d, and called %d times: %v", allowed+1, calls, err)
		}
	}
}
