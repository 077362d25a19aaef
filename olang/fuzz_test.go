package olang_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

// FuzzCompile takes source through the parser, the checker and the generator,
// and makes a call. A run may fail only for a cause that the source gives.
func FuzzCompile(f *testing.F) {
	comment := regexp.MustCompile(`(?m)//.*\n?`)
	paths, _ := filepath.Glob("testdata/*/*.ola*")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for src := range strings.SplitSeq(string(text), "\n---\n") {
			call := "f()"
			if run := runLine.FindStringSubmatch(src); run != nil {
				call = run[1]
			}
			f.Add(comment.ReplaceAllString(src, "\n"), call)
		}
	}
	f.Fuzz(func(t *testing.T, src, call string) {
		p, err := olang.Compile(src, olang.WithGasLimit(20_000), olang.WithDebug(io.Discard))
		if err != nil {
			for _, d := range diagnostics(t, err) {
				if d.Line < 1 || d.Code == "" || d.Message == "" {
					t.Errorf("incomplete diagnostic %#v", d)
				}
			}
			return
		}
		calls := []string{call}
		for _, function := range p.Functions() {
			bytecode(t, p, function.Name)
			calls = append(calls, function.Name+"()", function.Name+"(3)", function.Name+"(5, 2)")
		}
		for _, call := range calls {
			_, err := p.Eval(call)
			if err == nil || errors.As(err, new(diag.List)) {
				continue
			}
			if failure := runError(t, err); errors.Is(err, bvm.ErrUnderflow) || strings.Contains(failure.Cause, "offset") {
				t.Errorf("%s: the generated code is at fault: %v: %v", call, err, failure.Err)
			}
		}
	})
}
