package equity_test

import (
	"encoding/json"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
)

// wantCheapRefusal checks the error of a call, and that the call allocates less than some MiB.
func wantCheapRefusal(t *testing.T, mebibytes uint64, want string, call func() error) {
	t.Helper()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	wantError(t, call(), want)
	if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > mebibytes<<20 {
		t.Errorf("%s: it took %d MiB", want, (after.TotalAlloc-before.TotalAlloc)>>20)
	}
}

func TestEmptyEntriesAreRefusedBeforeTheyAreDecoded(t *testing.T) {
	const start = `{"format":"equity-artifact","version":1,"templates":[`
	empty, padding := strings.Repeat("{},", 600_000)+"{}", strings.Repeat("a", 10<<20)
	for _, c := range []struct{ text, want string }{
		{start + empty + "]}", "most of them are empty"},
		{"[" + empty + "]", "most of them are empty"},
		{start + `{"name":"` + padding + `","clauses":[` + empty + "]}]}", "the limit of 524288 entries"},
		{`[{"name":"` + padding + `","clauses":[` + empty + "]}]", "the limit of 524288 entries"},
	} {
		data := []byte(c.text)
		wantCheapRefusal(t, 30, c.want, func() error {
			_, err := equity.ReadArtifact(data)
			return err
		})
	}
}

func TestAnArtifactThatRepeatsTooMuchIsRefused(t *testing.T) {
	templates := compile(t, fmt.Sprintf("contract C(s: String) locks n of a { clause c() { if s == '%s' {\n%s} unlock 1 of a } }",
		strings.Repeat("a", 100_000), strings.Repeat("unlock 1 of a\n", 5000)))
	wantCheapRefusal(t, 10, "larger than the limit of 128 MiB", func() error {
		_, err := json.Marshal(templates)
		return err
	})
}

func TestDeepNestingOverManyBlocksIsRefused(t *testing.T) {
	_, err := equity.Compile(fmt.Sprintf("contract C(b: Boolean) locks n of a { clause c() { %s%s%s unlock 1 of a } }",
		strings.Repeat("if b {", 240), strings.Repeat("if b { unlock 1 of a }", 8500), strings.Repeat("}", 240)))
	wantError(t, err, "more than the limit of 2000000 conditions")
}
