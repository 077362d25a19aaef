package syntax

import (
	"slices"
	"strings"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/report"
)

// Tokens are the tokens of a file, ending with antlr.TokenEOF. Methods that
// take an index treat one outside the file as that of its end.
type Tokens struct {
	*Lexer
	File *diag.File
	// Comments are the spans that the lexer skipped, in order.
	Comments []diag.Span

	list []token
}

// mostBrackets allows for the blocks around an expression, whose nesting is
// counted apart from its own. The tree builders apply the exact limit.
const mostBrackets = 2*limit.Depth + 2

// spareTokens lets small files reuse the memory of their tokens.
var spareTokens = sync.Pool{New: func() any { return new(Tokens) }}

const mostSpareTokens = 1 << 16

// Release lets a later call of Lex reuse t, which must not be used again. Calling it is optional.
func (t *Tokens) Release() {
	if cap(t.list) <= mostSpareTokens {
		*t = Tokens{list: t.list}
		spareTokens.Put(t)
	}
}

// Lex returns the tokens of a file. An error is a [diag.List].
func (l *Lexer) Lex(f *diag.File) (*Tokens, error) {
	text := f.Text()
	t := spareTokens.Get().(*Tokens)
	*t = Tokens{Lexer: l, File: f, list: slices.Grow(t.list[:0], min(len(text)/4+8, mostSpareTokens))}
	brackets, hasInvalid := 0, false
	for kind, at := range l.Scan(text) {
		switch text[at.Start] {
		case '(', '[', '{':
			brackets++
		case ')', ']', '}':
			brackets = max(brackets-1, 0)
		}
		// A parser may look ahead through brackets, so they are capped before it starts.
		if brackets > mostBrackets {
			if hasInvalid {
				break // This is hardly source, and the invalid token tells more about it.
			}
			return nil, TooDeep(f, at)
		}
		if kind == Comment {
			t.Comments = append(t.Comments, at)
		} else {
			t.add(kind, at)
			hasInvalid = hasInvalid || kind == l.invalid
		}
	}
	// The end is reported just after the last token, not on a blank line below it.
	end := 0
	if n := len(t.list); n > 0 {
		end = int(t.list[n-1].end)
	}
	t.add(antlr.TokenEOF, diag.Span{Start: end, End: end})
	return t, nil
}

// TooDeep returns the error for nesting past the limit.
func TooDeep(f *diag.File, at diag.Span) error {
	return report.One(f, at, diag.Limit, limit.TooDeep, "give parts of it names of their own")
}

func (t *Tokens) add(kind int, at diag.Span) {
	if len(t.list) == cap(t.list) {
		t.list = slices.Grow(t.list, len(t.list)) // Doubling copies a long list less often than append does.
	}
	t.list = append(t.list, newToken(kind, at, len(t.list)))
}

// Rewrite returns the tokens that edit emits in place of these. The last must
// be the end of the file.
func (t *Tokens) Rewrite(edit func(emit func(kind int, at diag.Span))) *Tokens {
	edited := *t
	edited.list = make([]token, 0, len(t.list)+len(t.list)/4)
	edit(edited.add)
	return &edited
}

// Len returns the number of tokens, counting the end of the file.
func (t *Tokens) Len() int { return len(t.list) }

func (t *Tokens) at(i int) *token {
	if i < 0 || i >= len(t.list) {
		i = len(t.list) - 1
	}
	return &t.list[i]
}

// Kind returns the generated lexer's number for token i, or antlr.TokenEOF.
func (t *Tokens) Kind(i int) int { return int(t.at(i).kind) }

// Span returns the place of token i.
func (t *Tokens) Span(i int) diag.Span { return t.at(i).span() }

// Text returns the text of token i.
func (t *Tokens) Text(i int) string { return t.File.Slice(t.Span(i)) }

// StartsLine reports whether no token stands before token i on its line.
func (t *Tokens) StartsLine(i int) bool {
	if i <= 0 || i >= len(t.list) {
		return i == 0
	}
	return strings.Contains(t.File.Slice(diag.Span{Start: t.Span(i - 1).End, End: t.Span(i).Start}), "\n")
}
