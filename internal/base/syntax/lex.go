// Package syntax runs the generated lexers and parsers of both languages:
// without printing, within the limit on depth, and with errors in our words.
//
// A grammar is written for ASCII, and ends with a lexer rule that matches any
// one character, or an unclosed "/*", so that its lexer cannot fail. No parser
// rule takes that stray token.
package syntax

import (
	"iter"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/report"
)

// Tokens are the tokens of a file, ending with antlr.TokenEOF.
type Tokens struct {
	File *diag.File
	// Comments are the spans that the lexer skipped, in order.
	Comments []diag.Span

	list  []antlrToken
	stray int
}

// Scan yields the kind and the place of each token, as a new generated lexer
// finds them. A comment has the kind antlr.LexerSkip.
func Scan(f *diag.File, lexer *antlr.BaseLexer) iter.Seq2[int, diag.Span] {
	return func(yield func(int, diag.Span) bool) {
		input := &chars{text: f.Text()}
		for input.skipSpace(); input.offset < len(input.text); input.skipSpace() {
			start := input.offset
			lexer.SetType(antlr.TokenInvalidType)
			kind := lexer.Interpreter.Match(input, antlr.LexerDefaultMode)
			if lexer.GetType() == antlr.LexerSkip {
				kind = antlr.LexerSkip
			}
			if !yield(kind, diag.Span{Start: start, End: input.offset}) {
				return
			}
		}
	}
}

// Lex splits a file with a new generated lexer, whose input does not matter.
// It stops after the first token of kind stray, where any parse must fail.
func Lex(f *diag.File, lexer *antlr.BaseLexer, stray int) (*Tokens, error) {
	text := f.Text()
	t := &Tokens{File: f, stray: stray, list: make([]antlrToken, 0, min(len(text)/3+8, 1<<16))}
	brackets := 0
	for kind, span := range Scan(f, lexer) {
		if kind == antlr.LexerSkip {
			t.Comments = append(t.Comments, span)
			continue
		}
		t.add(kind, span)
		if kind == stray {
			break
		}
		// A parser may look ahead through brackets, so they are capped before it starts.
		switch text[span.Start] {
		case '(', '[', '{':
			if brackets++; brackets > limit.Depth+enclosingBrackets {
				return nil, TooDeep(f, span)
			}
		case ')', ']', '}':
			brackets = max(brackets-1, 0)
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

// enclosingBrackets allows for the blocks around an expression, whose nesting
// is counted apart from its own. The tree builders apply the exact limit.
const enclosingBrackets = limit.Depth + 2

// TooDeep returns the error for nesting past the limit.
func TooDeep(f *diag.File, at diag.Span) error {
	return report.One(f, at, diag.Limit, limit.TooDeep, "give parts of it names of their own")
}

func (t *Tokens) add(kind int, at diag.Span) {
	if len(t.list) == cap(t.list) {
		t.list = slices.Grow(t.list, len(t.list)) // append would copy a long list five times over
	}
	t.list = append(t.list, antlrToken{Token{int32(kind), int32(at.Start), int32(at.End), int32(len(t.list))}})
}

// Rewrite returns the tokens that edit emits in place of these. The last must
// be the end of the file.
func (t *Tokens) Rewrite(edit func(emit func(kind int, at diag.Span))) *Tokens {
	edited := *t
	edited.list = make([]antlrToken, 0, len(t.list)+len(t.list)/4)
	edit(edited.add)
	return &edited
}

// Len returns the number of tokens, counting the end of the file.
func (t *Tokens) Len() int { return len(t.list) }

// At returns token i. Outside the file it returns the end of the file.
func (t *Tokens) At(i int) *Token {
	if i < 0 || i >= len(t.list) {
		i = len(t.list) - 1
	}
	return &t.list[i].Token
}

// Text returns the text of token i.
func (t *Tokens) Text(i int) string { return t.File.Slice(t.At(i).Span()) }
