package equity_test

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
)

// A source in testdata/diagnostics holds cases, parted by lines of "---". Each
// is compiled alone, and must give exactly the diagnostics that it announces:
//
//	verify x  // error undefined-name `undefined name` at `x` hint `did you mean`
//
// That is the code, a part of the message, and optionally the marked span and a
// part of the hint. A case with the word BYTOM2 or OFFICIAL in it is compiled
// for that target or mode.
var announcement = regexp.MustCompile("// (error|warning) ([a-z-]+) `([^`]*)`(?: at `([^`]*)`)?(?: hint `([^`]*)`)?")

func TestDiagnostics(t *testing.T) {
	files, _ := filepath.Glob("testdata/diagnostics/*.equity")
	if len(files) == 0 {
		t.Fatal("no sources")
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		linesAbove := 0
		for src := range strings.SplitSeq(string(text), "---\n") {
			checkAnnounced(t, file, strings.Repeat("\n", linesAbove)+src)
			linesAbove += strings.Count(src, "\n") + 1
		}
	}
}

func checkAnnounced(t *testing.T, file, src string) {
	opts := []equity.Option{equity.WithFileName(file)}
	if strings.Contains(src, "BYTOM2") {
		opts = append(opts, equity.WithTarget(bvm.Bytom2))
	}
	if strings.Contains(src, "OFFICIAL") {
		opts = append(opts, equity.WithMode(equity.Official))
	}
	got := diagnose(t, src, opts...)
	for i, line := range strings.Split(src, "\n") {
		for _, want := range announcement.FindAllStringSubmatch(line, -1) {
			found := slices.IndexFunc(got, func(d diag.Diagnostic) bool {
				return d.Line == i+1 && d.Warning == (want[1] == "warning") && string(d.Code) == want[2] &&
					strings.Contains(d.Message, want[3]) && (want[4] == "" || d.Excerpt.Marked == want[4]) && strings.Contains(d.Hint, want[5])
			})
			if found < 0 {
				t.Errorf("%s:%d: missing %s", file, i+1, want[0])
			} else {
				got = slices.Delete(got, found, found+1)
			}
		}
	}
	if len(got) > 0 {
		t.Errorf("unexpected:\n%s", got.Render(false))
	}
}

// diagnose returns the errors of a source or, if it has none, its warnings.
func diagnose(t testing.TB, src string, opts ...equity.Option) diag.List {
	t.Helper()
	templates, err := equity.Compile(src, opts...)
	if err == nil {
		return templates.Warnings()
	}
	return asList(t, err)
}

func asList(t testing.TB, err error) diag.List {
	t.Helper()
	list, ok := errors.AsType[diag.List](err)
	if !ok || len(list) == 0 {
		t.Fatalf("got %v, want a diag.List", err)
	}
	return list
}

func TestErrorsComeInOrderWithTheirPlaces(t *testing.T) {
	_, err := equity.Compile("contract C(unused: Integer) locks v {\n\tclause c() {\n\t\tverify '汉字' == nope\n\t}\n}", equity.WithFileName("c.equity"))
	want := `c.equity:1:12: parameter "unused" is not used in any clause [unused-parameter]; hint: use it or delete it
c.equity:2:9: clause "c" never locks or unlocks "v" [undisposed-value]; hint: add: unlock v, or lock it with a program
c.equity:3:18: undefined name "nope" [undefined-name]`
	if got := asList(t, err).Error(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
