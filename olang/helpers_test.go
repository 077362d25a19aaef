package olang_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

// testGas is plenty for any test that ends, and soon ends one that does not.
const testGas = 5_000_000

func compile(tb testing.TB, src string, opts ...olang.Option) *olang.Program {
	tb.Helper()
	p, err := olang.Compile(src, append([]olang.Option{olang.WithGasLimit(testGas)}, opts...)...)
	if err != nil {
		tb.Fatalf("%v\n%.4000s", err, src)
	}
	return p
}

func diagnostics(tb testing.TB, err error) diag.List {
	tb.Helper()
	list, ok := errors.AsType[diag.List](err)
	if !ok {
		tb.Fatalf("got %v, want a diag.List", err)
	}
	return list
}

func runError(tb testing.TB, err error) *olang.RunError {
	tb.Helper()
	failure, ok := errors.AsType[*olang.RunError](err)
	if !ok {
		tb.Fatalf("got %v, want a RunError", err)
	}
	return failure
}

// eachFile runs a subtest for each file that matches a pattern.
func eachFile(t *testing.T, pattern string, test func(t *testing.T, path, text string)) {
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			test(t, path, string(text))
		})
	}
}
