package syntax

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
)

// Comment is the kind that [Lexer.Scan] gives to a comment.
const Comment = antlr.LexerSkip

// A Lexer splits the text of one language into tokens. It never changes, so
// goroutines can share it.
//
// A generated lexer takes a lock for every byte that it reads. So the commonest
// tokens are looked up in tables, which are made from its vocabulary.
type Lexer struct {
	generated             func() *antlr.BaseLexer
	name, quoted, invalid int // the kinds NAME, STRING and INVALID
	spellings             []string
	keywords              map[string]int
	signs                 [utf8.RuneSelf]int // those of one character that start no longer token
}

// NewLexer returns the Lexer for a grammar, given a constructor of its generated lexer.
func NewLexer(generated func() *antlr.BaseLexer) *Lexer {
	vocabulary := generated()
	kindOf := func(rule string) int { return slices.Index(vocabulary.SymbolicNames, rule) }
	l := &Lexer{generated: generated, name: kindOf("NAME"), quoted: kindOf("STRING"), invalid: kindOf("INVALID"), keywords: map[string]int{}}
	for _, literal := range vocabulary.LiteralNames {
		l.spellings = append(l.spellings, strings.Trim(literal, "'"))
	}
	for kind, text := range l.spellings {
		extends := func(other string) bool { return other != text && strings.HasPrefix(other, text) }
		switch {
		case text == "":
		case isLetter(text[0]):
			l.keywords[text] = kind
		case len(text) == 1 && text != "/" && !slices.ContainsFunc(l.spellings, extends):
			l.signs[text[0]] = kind
		}
	}
	return l
}

// Spelling returns the text of a keyword or sign, or "" for any other kind.
func (l *Lexer) Spelling(kind int) string {
	if kind < 0 || kind >= len(l.spellings) {
		return ""
	}
	return l.spellings[kind]
}

// IsKeyword reports whether a kind of token is a word that cannot be a name.
func (l *Lexer) IsKeyword(kind int) bool {
	text := l.Spelling(kind)
	return text != "" && isLetter(text[0])
}

// Scan yields the kind and the place of each token and comment.
func (l *Lexer) Scan(text string) iter.Seq2[int, diag.Span] {
	return func(yield func(int, diag.Span) bool) {
		var generated *antlr.BaseLexer
		input := &chars{text: text}
		for input.skipSpace(); input.offset < len(text); input.skipSpace() {
			start := input.offset
			kind, size := l.lookUp(text[start:])
			if size == 0 {
				if generated == nil {
					generated = l.generated()
				}
				if kind = match(generated, input); kind == l.invalid {
					size = invalidSize(text[start:])
				} else {
					size = input.offset - start
				}
			}
			input.offset = start + size
			if !yield(kind, diag.Span{Start: start, End: input.offset}) {
				return
			}
		}
	}
}

// lookUp finds the word, simple sign or line comment that text starts with. The
// size is 0 for any other token.
func (l *Lexer) lookUp(text string) (kind, size int) {
	switch first := text[0]; {
	case isLetter(first):
		for size < len(text) && (isLetter(text[size]) || '0' <= text[size] && text[size] <= '9') {
			size++
		}
		if keyword, ok := l.keywords[text[:size]]; ok {
			return keyword, size
		}
		return l.name, size
	case first < utf8.RuneSelf && l.signs[first] != 0:
		return l.signs[first], 1
	case strings.HasPrefix(text, "//"):
		return Comment, len(firstLine(text))
	}
	return 0, 0
}

// match moves input past one token, and returns its kind.
func match(generated *antlr.BaseLexer, input *chars) int {
	generated.SetType(antlr.TokenInvalidType)
	kind := generated.Interpreter.Match(input, antlr.LexerDefaultMode)
	if generated.GetType() == antlr.LexerSkip {
		return Comment
	}
	return kind
}

// invalidSize returns how much of text its invalid first token takes. An
// unclosed comment or string takes all that it would hide, which is not code.
func invalidSize(text string) int {
	switch {
	case strings.HasPrefix(text, "/*"):
		return len(text)
	case text[0] == '"' || text[0] == '\'':
		return len(firstLine(text))
	}
	_, size := utf8.DecodeRuneInString(text)
	return size
}

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' }

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
