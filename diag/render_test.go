package diag_test

import (
	"strings"
	"testing"

	"github.com/equity-lang/equity/diag"
)

// mark returns a diagnostic about the first occurrence of a word.
func mark(text, word string) diag.Diagnostic {
	start := strings.Index(text, word)
	return diag.NewFile("f", text).Diagnose(diag.Span{Start: start, End: start + len(word)}, diag.Syntax, "bad", "")
}

func TestMarkStandsUnderTheSpan(t *testing.T) {
	long := strings.Repeat("é", 5000)
	for _, c := range []struct{ text, word, place, line, marks string }{
		{"a\n  b word c\nd", "word", "2:5", "b word c", "  ^^^^"},
		{"\t\tb\tword", "word", "1:5", "b word", "  ^^^^"},
		{"'汉字' word", "word", "1:6", "'汉字' word", "       ^^^^"},
		{"a （ b", "（", "1:3", "a （ b", "  ^^"},
		{"e\u0301😀 word", "word", "1:5", "e\u0301😀 word", "    ^^^^"},
		{"/*\xd6\x1b\u202e*/ word", "word", "1:9", `/*\xd6\x1b\u202e*/ word`, strings.Repeat(" ", 19) + "^^^^"},
		{"a two\nlines", "two\nlines", "1:3", "a two", "  ^^^"},
		{long + "word" + long, "word", "1:5001", "…" + long[:120] + "word" + long[:120] + "…", strings.Repeat(" ", 61) + "^^^^"},
	} {
		want := "f:" + c.place + ": bad [syntax]\n    " + c.line + "\n    " + c.marks + "\n"
		if got := (diag.List{mark(c.text, c.word)}).Render(false); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestColorAndFileNames(t *testing.T) {
	d := mark("word", "word")
	d.File, d.Warning, d.Hint = "a\x1b[2J\nb", true, "fix it"
	want := "\x1b[1ma\\x1b[2J\\x0ab:1:1: warning: bad [syntax]\x1b[0m\n    word\n    \x1b[1;33m^^^^\x1b[0m\n    \x1b[36mfix it\x1b[0m\n"
	if got := (diag.List{d}).Render(true); got != want {
		t.Errorf("got %q\nwant %q", got, want)
	}
}
