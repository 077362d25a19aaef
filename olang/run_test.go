package olang_test

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/olang"
)

const loops = `
fn spin() { for (u32 i = 0; true; i = 0) {} }
fn write_for_ever() { u32[65536] mut a = [0; 65536]; for (u32 i = 0; true; i = (i + 1) % 65536) { a[i] = i; } }
fn fill() -> u32 { u32[65536] mut a = [0; 65536]; for u32 i in 0..65536 { a[i] = i; } return a[65535]; }
fn log_for_ever() { for (u32 i = 0; true; i = 0) { log(""); } }
fn log_lines(u32 n) -> u32 { for u32 i in 0..n { log("{}", i); } return n; }
fn log_arrays(u32 n) -> u32 { u32[1000] a = [n; 1000]; for u32 i in 0..n { log("{}", a); } return n; }`

func TestALoopThatCopiesEndsBeforeItsGas(t *testing.T) {
	_, err := compile(t, loops, olang.WithGasLimit(olang.DefaultGasLimit)).Eval("write_for_ever()")
	if failure := runError(t, err); !errors.Is(err, bvm.ErrLimit) || failure.Position.Line != 3 ||
		failure.Cause != "resource limit exceeded: the program moves too many bytes" {
		t.Error(err)
	}
}

func TestTheLargestArrayCanBeFilled(t *testing.T) {
	if got, err := compile(t, loops, olang.WithGasLimit(olang.DefaultGasLimit)).Eval("fill()"); got != "65535" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTheLogIsBounded(t *testing.T) {
	const notice = "\nthe log has reached its limit of 100,000 lines or 4 MiB; the rest is left out\n"
	for _, c := range []struct {
		call, result string
		lines        int
		isCut        bool
	}{
		{"log_lines(100000)", "100000", 100_000, false},
		{"log_lines(100001)", "100001", 100_001, true},
		{"log_for_ever()", "", 100_001, true},
		{"log_arrays(1000)", "1000", 4*mebibyte/6001 + 1, true},
	} {
		var log strings.Builder
		result, err := compile(t, loops, olang.WithDebug(&log)).Eval(c.call)
		if result != c.result || (c.result == "") != errors.Is(err, bvm.ErrGas) {
			t.Errorf("%s gives %q, %v", c.call, result, err)
		}
		if lines, isCut := strings.Count(log.String(), "\n"), strings.HasSuffix(log.String(), notice); lines != c.lines || isCut != c.isCut {
			t.Errorf("%s logs %d lines, and the notice is there: %t", c.call, lines, isCut)
		}
	}
}

func TestAContextCancelsARun(t *testing.T) {
	p := compile(t, loops, olang.WithGasLimit(math.MaxInt64))
	for _, function := range []string{"spin", "write_for_ever"} {
		ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
		if _, err := p.CallContext(ctx, function); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("%s: %v", function, err)
		}
		if _, err := p.EvalContext(ctx, "log_lines(1)"); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("after the deadline: %v", err)
		}
		cancel()
	}
	if got, err := p.EvalContext(t.Context(), "log_lines(1)"); got != "1" {
		t.Errorf("got %q, %v", got, err)
	}
}

// A cancellingWriter cancels a context at its first line.
type cancellingWriter struct {
	cancel func()
	lines  int
}

func (w *cancellingWriter) Write(line []byte) (int, error) {
	w.cancel()
	w.lines++
	return len(line), nil
}

func TestAContextCancelsTheLog(t *testing.T) {
	for _, call := range []string{"log_lines(10)", "log_for_ever()"} {
		ctx, cancel := context.WithCancel(t.Context())
		w := &cancellingWriter{cancel: cancel}
		if _, err := compile(t, loops, olang.WithDebug(w)).EvalContext(ctx, call); !errors.Is(err, context.Canceled) || w.lines != 1 {
			t.Errorf("%s logs %d lines, and gives %v", call, w.lines, err)
		}
	}
}
