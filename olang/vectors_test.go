package olang_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

// The files in testdata/vectors and testdata/run are model-written. Each has
// lines "// run: f(args) => value" or "=> fails". Its "// log:" lines belong to
// the first run, with debugging on. A file that tests spacing ends in ".ola.txt",
// so that the formatter passes it over.
var (
	runLine = regexp.MustCompile(`(?m)^// run: (.*) => (.*)$`)
	logLine = regexp.MustCompile(`(?m)^// log: (.*\n)`)
)

func TestVectors(t *testing.T) { eachFile(t, "testdata/vectors/*.ola*", testRuns) }

func testRuns(t *testing.T, path, text string) {
	p, err := olang.CompileFile(path, olang.WithGasLimit(testGas))
	if err != nil {
		t.Fatal(err)
	}
	runs := runLine.FindAllStringSubmatch(text, -1)
	for _, run := range runs {
		got, err := p.Eval(run[1])
		if run[2] == "fails" && err != nil {
			_ = runError(t, err)
		} else if got != run[2] {
			t.Errorf("%s = %q, %v; want %s", run[1], got, err, run[2])
		}
	}

	var log, want strings.Builder
	for _, line := range logLine.FindAllStringSubmatch(text, -1) {
		want.WriteString(line[1])
	}
	if p, err = olang.CompileFile(path, olang.WithDebug(&log)); err != nil {
		t.Fatal(err)
	}
	if got, err := p.Eval(runs[0][1]); got != runs[0][2] || log.String() != want.String() {
		t.Errorf("with debugging, %s = %q, %v, and logs:\n%swant %s, and:\n%s", runs[0][1], got, err, &log, runs[0][2], &want)
	}
}

func TestVectorErrors(t *testing.T) {
	eachFile(t, "testdata/vectors/errors/*.ola", func(t *testing.T, path, text string) {
		before, _, _ := strings.Cut(text, "// error:")
		want := strings.Count(before, "\n") + 1
		_, err := olang.CompileFile(path)
		if list := diagnostics(t, err); len(list) != 1 || list[0].Line != want {
			t.Errorf("got %v\nwant one error, on line %d", list, want)
		}
	})
}

func TestRuns(t *testing.T) { eachFile(t, "testdata/run/*.ola*", testRuns) }

// TestDiagnostics compiles the sources in testdata/errors, which lines of "---"
// separate. A line at fault ends with all that is reported on it.
func TestDiagnostics(t *testing.T) {
	remark := regexp.MustCompile(` // (error|warning): .*`)
	eachFile(t, "testdata/errors/*.ola", func(t *testing.T, _, text string) {
		for want := range strings.SplitSeq(text, "\n---\n") {
			src := remark.ReplaceAllString(want, "")
			var list diag.List
			if p, err := olang.Compile(src); err != nil {
				list = diagnostics(t, err)
			} else {
				list = p.Warnings()
			}
			got := strings.Split(src, "\n")
			for _, d := range list {
				severity := map[bool]string{false: "error", true: "warning"}[d.Warning]
				got[d.Line-1] += strings.TrimSuffix(fmt.Sprintf(" // %s: [%s] %s | %s", severity, d.Code, d.Message, d.Hint), " | ")
			}
			if diff := cmp.Diff(strings.Split(want, "\n"), got); diff != "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		}
	})
}
