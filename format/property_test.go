package format_test

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/format"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/internal/base/syntax/equitygen"
	"github.com/equity-lang/equity/internal/base/syntax/olanggen"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/olang"
)

var rounds = flag.Int("rounds", 100, "the number of random files in each language")

type language struct {
	name   string
	format func(name string, src []byte) ([]byte, error)
	lexer  *syntax.Lexer
	// compile returns the bytes of everything in a source, and the codes of its warnings.
	compile func(src string) ([]string, error)
}

var (
	equityLanguage = language{"equity", format.Equity, equitygen.Lexer(), compileEquity}
	olangLanguage  = language{"olang", format.Olang, olanggen.Lexer(), compileOlang}
	languages      = []language{equityLanguage, olangLanguage}
)

func compileEquity(src string) (results []string, err error) {
	templates, err := equity.Compile(src, equity.WithTarget(bvm.Bytom2))
	for _, t := range templates {
		results = append(results, fmt.Sprintf("%s %x", t.Name, t.Body))
	}
	return append(results, codes(templates.Warnings())...), err
}

func compileOlang(src string) (results []string, err error) {
	program, err := olang.Compile(src)
	if err != nil {
		return nil, err
	}
	for _, f := range program.Functions() {
		code, err := program.Bytecode(f.Name)
		results = append(results, fmt.Sprintf("%s %x %v", f.Name, code, err != nil))
	}
	return append(results, codes(program.Warnings())...), nil
}

func codes(list diag.List) (codes []string) {
	for _, d := range list {
		if d.Code != diag.HiddenText { // It is given once for each line, and lines may be split.
			codes = append(codes, string(d.Code))
		}
	}
	return codes
}

// mustFormat formats a source, and checks all that holds of any result.
func (l language) mustFormat(t *testing.T, src string) string {
	t.Helper()
	once, err := l.format("", []byte(src))
	if err != nil {
		t.Fatalf("%v\n%s", err, src)
	}
	twice, err := l.format("", once)
	if diff := cmp.Diff(string(once), string(twice)); err != nil || diff != "" {
		t.Fatalf("a second pass gives %v (-first +second):\n%s\nfor\n%s", err, diff, src)
	}
	if diff := cmp.Diff(l.words(src), l.words(string(once))); diff != "" {
		t.Fatalf("tokens or comments changed (-before +after):\n%s\nin\n%s", diff, src)
	}
	before, errBefore := l.compile(src)
	after, errAfter := l.compile(string(once))
	if diff := cmp.Diff(before, after); diff != "" || (errBefore == nil) != (errAfter == nil) {
		t.Fatalf("compiling gave %v, and now %v (-before +after):\n%s\nfor\n%s", errBefore, errAfter, diff, src)
	}
	return string(once)
}

// words returns the tokens and comments of a source in order, without semicolons.
func (l language) words(src string) (words []string) {
	text, _ := source.Decode(src)
	for _, at := range l.lexer.Scan(text) {
		if word := strings.TrimRight(text[at.Start:at.End], " \t"); word != ";" {
			words = append(words, word)
		}
	}
	return words
}

var (
	gapsInLine = []string{" ", "  ", "\t", "\u00a0", " /* note */ ", " /**/", " /* \xd6\xd0 // */ "}
	lineBreaks = []string{
		"\n", "\n", "\n\t ", "\r\n", "\n\n", "\n \n\n\n", " // note \n", "\n// caf\xe9 /*\n", "\n\n//\n\n",
		" /* two\n  lines */ ", "\n/* note */", " /* a */ /* b */ // c\n",
		" // equity:allow unused-variable, unsigned-unlock\n", "\n// equity:allow undisposed-value\n",
	}
)

// scramble puts random spacing and comments between the tokens of a source, and keeps its meaning.
func (l language) scramble(r *rand.Rand, src string) string {
	var out strings.Builder
	density, previous, end := r.Float64(), "", 0
	for kind, at := range l.lexer.Scan(src) {
		if kind == syntax.Comment {
			continue
		}
		word, gap := src[at.Start:at.End], src[end:at.Start]
		switch {
		case r.Float64() > density, previous == "-" && gap == "":
		case r.IntN(2) == 0 && l.ignoresBreak(previous, word):
			gap = lineBreaks[r.IntN(len(lineBreaks))]
		case r.IntN(2) == 0 && strings.ContainsAny(previous+word, "(){}[],;"):
			gap = ""
		default:
			gap = gapsInLine[r.IntN(len(gapsInLine))]
		}
		// In Olang, a line end can stand for a semicolon.
		if word == ";" && strings.HasPrefix(src[at.End:], "\n") && r.IntN(3) == 0 {
			word = "\n"
		}
		out.WriteString(gap + word)
		previous, end = word, at.End
	}
	return out.String()
}

// ignoresBreak reports whether a line end between two tokens surely changes nothing.
func (l language) ignoresBreak(a, b string) bool {
	return l.name == "equity" ||
		slices.Contains(strings.Fields("; , : ( [ { = + - * < == && || ? . .. -> fn for if in else const"), a) ||
		slices.Contains(strings.Fields(", ) ] } + * < == && || ? . -> else"), b)
}

func TestRandomContracts(t *testing.T) {
	for seed := range uint64(*rounds) {
		r := rand.New(rand.NewPCG(seed, 0))
		src, _ := random.Everyday(r)
		if seed%2 == 0 {
			src, _ = random.Source(r, bvm.Bytom2)
		}
		src = equityLanguage.scramble(r, src)
		if _, err := compileEquity(src); err != nil && !hasCode(err, diag.Limit) {
			t.Fatalf("seed %d: %v\n%s", seed, err, src)
		}
		equityLanguage.mustFormat(t, src)
	}
}

func hasCode(err error, code diag.Code) bool {
	list, _ := errors.AsType[diag.List](err)
	return len(list) > 0 && list[0].Code == code
}

// olangPrograms returns Olang's test programs that compile by themselves, formatted.
func olangPrograms(tb testing.TB) (programs []string) {
	paths, _ := filepath.Glob("../olang/testdata/*/*.ola*")
	for _, path := range paths {
		src, err := format.Olang(path, []byte(read(tb, path)))
		if _, compileErr := olang.Compile(string(src)); err == nil && compileErr == nil {
			programs = append(programs, string(src))
		}
	}
	if len(programs) < 20 {
		tb.Fatalf("found only %d programs", len(programs))
	}
	return programs
}

func TestOlangWithRandomSpacing(t *testing.T) {
	programs := olangPrograms(t)
	for seed := range *rounds {
		src := olangLanguage.scramble(rand.New(rand.NewPCG(uint64(seed), 0)), programs[seed%len(programs)])
		if _, err := olang.Compile(src); err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, src)
		}
		olangLanguage.mustFormat(t, src)
	}
}

func FuzzFormat(f *testing.F) {
	for _, l := range languages {
		l.eachCase(f, func(src, _ string) { f.Add(src) })
	}
	f.Add(read(f, "../olang/testdata/run/layout.ola.txt"))
	f.Fuzz(func(t *testing.T, src string) {
		for _, l := range languages {
			_, err := l.format("", []byte(src))
			switch {
			case err == nil:
				l.mustFormat(t, src)
			case !errors.As(err, new(diag.List)), strings.Contains(err.Error(), "a fault of the formatter"):
				t.Fatalf("%s: %v", l.name, err)
			default:
				if _, compileErr := l.compile(src); compileErr == nil && !hasCode(err, diag.Limit) && !hasCode(err, diag.BadEncoding) {
					t.Fatalf("%s: a source that compiles is refused: %v", l.name, err)
				}
			}
		}
	})
}
