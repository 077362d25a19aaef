package lint

import (
	"strings"

	"github.com/equity-lang/equity/diag"
)

// A Fix is an edit that cures a warning. It replaces At, which may be empty, by Text.
type Fix struct {
	Title string
	At    diag.Span
	Text  string
}

// verifyFirst returns the fix that starts the clause with a verify statement.
func (p *pass) verifyFirst(statement string) Fix {
	text, start := p.Checked.File.Source.Text(), p.Syntax.Braces.Start+len("{")
	first := p.Syntax.Body[0].Base().Span.Start
	// It goes on a line of its own if the first statement has one, above any comment on that.
	gap := text[start:first]
	separator := " "
	if lastBreak := strings.LastIndexByte(gap, '\n'); lastBreak >= 0 && strings.TrimSpace(gap[lastBreak:]) == "" {
		separator = gap[lastBreak:]
		if before := strings.TrimSpace(gap[:strings.IndexByte(gap, '\n')]); before == "" || strings.HasPrefix(before, "//") {
			start += strings.IndexByte(gap, '\n')
		}
	}
	return Fix{"Add " + statement, diag.Span{Start: start, End: start}, separator + statement}
}

// surround returns the fix that puts text before and after an expression.
func (p *pass) surround(title, before string, at diag.Span, after string) Fix {
	return Fix{title, at, before + p.source(at) + after}
}
