package equity_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/diag"
)

const mebibyte = 1 << 20

func clauseOf(statements string) string {
	return "contract C(a: Integer, b: Boolean) locks v { clause c() {\nverify b && a > 0\n" + statements + "\nunlock v } }"
}

// fill repeats text until it nearly fills a file.
func fill(text string) string { return strings.Repeat(text, (mebibyte-200)/len(text)) }

func numbered(n int, format string) string {
	var out strings.Builder
	for i := range n {
		fmt.Fprintf(&out, format, i, i+1)
	}
	return out.String()
}

func doubling(levels int) string {
	return trivial("D0") + numbered(levels, "contract D%[2]d() locks v { clause a() { lock v with D%[1]d() } clause b() { lock v with D%[1]d() } }\n")
}

// lockedInEveryBranch returns a contract that locks one payment in 2 to the power of depth branches.
func lockedInEveryBranch(amount string, depth int) string {
	block := "lock fee with p"
	for range depth {
		block = "if b {" + block + "} else {" + block + "}"
	}
	return "contract C(p: Program, b: Boolean) locks v { clause c() requires fee: " + amount + " of BTM {" + block + " unlock v } }"
}

// manyFiles returns main.equity, which imports that many files of the same content.
func manyFiles(n int, content func(i int) string) fstest.MapFS {
	files := map[string]string{"main.equity": numbered(n, "import \"./%[1]d\"\n") + trivial("Main")}
	for i := range n {
		files[fmt.Sprint(i)] = content(i)
	}
	return mapFS(files)
}

func oneFile(src string) fstest.MapFS { return mapFS(map[string]string{"main.equity": src}) }

// An excess is source past a limit, and how the refusal names that.
type excess struct {
	files fstest.MapFS
	limit string
}

func excesses() map[string]excess {
	const depth, body = "limit of 250", "limit of 256 KiB"
	dense := func(i int) string {
		return strings.Replace(clauseOf(fill("verify a"+strings.Repeat("+a", 200)+">0\n")), "C", fmt.Sprint("C", i), 1)
	}
	return map[string]excess{
		"file":           {oneFile(trivial("C") + strings.Repeat(" ", mebibyte)), "limit of 1 MiB"},
		"imported file":  {manyFiles(1, func(int) string { return strings.Repeat(" ", mebibyte+1) }), "limit of 1 MiB"},
		"total":          {manyFiles(5, func(i int) string { return trivial(fmt.Sprint("C", i)) + fill("// 注释\n") }), "limit of 4 MiB"},
		"dense total":    {manyFiles(5, dense), "limit of 4 MiB"},
		"parentheses":    {oneFile(clauseOf("verify " + fill("("))), depth},
		"one too many":   {oneFile(clauseOf("verify " + strings.Repeat("(", 251) + "b" + strings.Repeat(")", 251))), depth},
		"unary":          {oneFile(clauseOf("verify " + fill("!") + "b")), depth},
		"long sum":       {oneFile(clauseOf("verify " + fill("a+") + "a > 0")), depth},
		"calls":          {oneFile(clauseOf("verify " + fill("abs("))), depth},
		"blocks":         {oneFile(clauseOf(strings.Repeat("if b {", 251) + "verify b" + strings.Repeat("}", 251))), depth},
		"else if":        {oneFile(clauseOf(fill("if b { verify b } else ") + "{ verify b }")), depth},
		"statements":     {oneFile(clauseOf(fill("verify a > 17\n"))), body},
		"dense":          {oneFile(dense(0)), body},
		"dense imports":  {manyFiles(4, dense), body},
		"variables":      {oneFile(clauseOf(numbered(20_000, "define x%[1]d: Integer = a\n") + numbered(20_000, "verify x%[1]d > 99999\n"))), body},
		"branches":       {oneFile(clauseOf(numbered(20_000, "define x%[1]d:Amount=1\n") + numbered(20_000, "if b{assign x%[1]d=2}\n") + "verify b")), body},
		"literal":        {oneFile(clauseOf("verify size('" + fill("x") + "') > 0")), body},
		"doubling calls": {oneFile(doubling(60)), body},
		"many copies":    {oneFile(doubling(12) + numbered(5000, "contract E%[1]d() locks v { clause c() { lock v with D12() } }\n")), "limit of 8 MiB"},
		"payments":       {oneFile(lockedInEveryBranch(strings.Repeat("abs(", 240)+"1"+strings.Repeat(")", 240), 12)), "limit of 1 MiB"},
		"errors":         {oneFile(clauseOf(fill("verify nope\n"))), "limit of 100"},
		"errors in line": {oneFile(clauseOf("verify f(" + fill("'é',x,") + "x)")), "limit of 100"},
	}
}

func TestLimits(t *testing.T) {
	for name, c := range excesses() {
		t.Run(name, func(t *testing.T) {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			_, err := equity.CompileFS(c.files, "main.equity")
			runtime.ReadMemStats(&after)

			list := asList(t, err)
			if last := list[len(list)-1]; len(list) > 100 || last.Code != diag.Limit || !strings.Contains(last.Message, c.limit) {
				t.Errorf("got %d errors, ending with %v; want the %s", len(list), last, c.limit)
			}
			if allocated := (after.TotalAlloc - before.TotalAlloc) / mebibyte; allocated > 500 {
				t.Errorf("the refusal allocates %d MiB", allocated)
			}
			if size := len(list.Render(false)); size > 100_000 {
				t.Errorf("the errors take %d bytes", size)
			}
		})
	}
}

func TestJustWithinTheLimits(t *testing.T) {
	src := trivial("C")
	compile(t, src+strings.Repeat(" ", mebibyte-len(src)))
	compile(t, clauseOf("verify "+strings.Repeat("(", 250)+"b"+strings.Repeat(")", 250)))
	compile(t, clauseOf(strings.Repeat("verify b"+strings.Repeat(" && b", 250)+"\n", 100)))
	compile(t, clauseOf(strings.Repeat("if b {", 250)+"verify "+strings.Repeat("abs(", 249)+"a"+strings.Repeat(")", 249)+" > 0"+strings.Repeat("}", 250)))
	compile(t, lockedInEveryBranch("1 + 2 + 3", 12))
	if got := compile(t, clauseOf("verify size('"+strings.Repeat("x", 256<<10-13)+"') > 0"))[0].Body; len(got) != 256<<10 {
		t.Errorf("the body has %d bytes", len(got))
	}
	if got := diagnose(t, clauseOf(strings.Repeat("verify nope\n", 100))); len(got) != 100 || got[99].Code != diag.UndefinedName {
		t.Errorf("got %d errors, ending with %v", len(got), got[len(got)-1])
	}
}

func TestHintsDoNotRepeatALongName(t *testing.T) {
	long := strings.Repeat("x", 10_000)
	for _, src := range []string{
		"contract C() locks a of LONG { clause c() { unlock a } }",
		"contract C() locks LONG of s { clause c() { unlock s } }",
		"contract C() locks LONG of s { clause c() { verify true } }",
		"contract C() locks LONG { clause c() { verify true } }",
		"contract C() locks LONG { clause c() { unlock 1 of s } }",
		"contract C() locks LONG { clause c() { unlock a of s } }",
	} {
		if got := diagnose(t, strings.ReplaceAll(src, "LONG", long)); !strings.Contains(got[0].Hint, "…") || len(got.Error()) > 1000 {
			t.Errorf("%s gives %.300s", src, got.Error())
		}
	}
}

func TestManyWarningsStillCompile(t *testing.T) {
	for _, src := range []string{clauseOf(numbered(300, "define x%[1]d: Integer = 1\n")), numbered(300, trivial("C%[1]d"))} {
		if got := compile(t, src).Warnings(); len(got) != 100 || got[99].Code != diag.Limit || !got[99].Warning {
			t.Errorf("got %d warnings, ending with %v", len(got), got[len(got)-1])
		}
	}
}

// BenchmarkLargeSource compiles sources within the limits in which two counts are
// both large. A pass that visited all of one for each of the other would take many seconds.
func BenchmarkLargeSource(b *testing.B) {
	calls := strings.Repeat("verify size("+strings.Repeat("C(1, true)|", 99)+"C(1, true)) > 0\n", 30)
	for _, c := range []struct{ name, src string }{
		{"24,000 defines and 36,000 calls", clauseOf(numbered(24_000, "define x%[1]d:Hash\n")) +
			numbered(12, "contract D%[1]d() locks v { clause c() {"+calls+"unlock v } }\n")},
		{"20,000 variables and 9,000 branches", clauseOf(numbered(20_000, "define x%[1]d:Amount=1\n") + numbered(9_000, "if b{assign x%[1]d=2}\n") + "verify b")},
		{"a long name and 10,000 warnings", "contract C() locks a of " + strings.Repeat("x", 200_000) + "{" + numbered(10_000, "clause c%[1]d(){verify true}\n") + "}"},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				compile(b, c.src, equity.WithMode(equity.Official))
			}
		})
	}
}

func BenchmarkRefusal(b *testing.B) {
	for name, c := range excesses() {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := equity.CompileFS(c.files, "main.equity"); err == nil {
					b.Fatal("no refusal")
				}
			}
		})
	}
}
