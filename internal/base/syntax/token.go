package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
)

// A token is a word or sign of the source. It is a small value, so that a
// file's tokens take one allocation.
type token struct {
	kind, start, end, index int32
}

func newToken(kind int, at diag.Span, index int) token {
	return token{int32(kind), int32(at.Start), int32(at.End), int32(index)}
}

func (t *token) span() diag.Span { return diag.Span{Start: int(t.start), End: int(t.end)} }

// IsMissing reports whether a token is not in the source, but was supplied to the parser.
func IsMissing(t antlr.Token) bool { return t.(*token).start == t.(*token).end }

// SpanOf returns the place of a token that a generated parser hands back.
func SpanOf(t antlr.Token) diag.Span { return t.(*token).span() }

// SpanOfRule returns the place of all that a rule matched.
func SpanOfRule(rule antlr.ParserRuleContext) diag.Span {
	return diag.Span{Start: SpanOf(rule.GetStart()).Start, End: SpanOf(rule.GetStop()).End}
}

// These methods make a token an antlr.Token. Text and positions come from the
// file instead, so most of them return nothing.

func (t *token) GetTokenType() int                           { return int(t.kind) }
func (t *token) GetTokenIndex() int                          { return int(t.index) }
func (t *token) GetStart() int                               { return int(t.start) }
func (t *token) GetStop() int                                { return int(t.end) - 1 }
func (t *token) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (t *token) GetLine() int                                { return 0 }
func (t *token) GetColumn() int                              { return 0 }
func (t *token) GetText() string                             { return "" }
func (t *token) String() string                              { return "" }
func (t *token) SetText(string)                              {}
func (t *token) SetTokenIndex(int)                           {}
func (t *token) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *token) GetTokenSource() antlr.TokenSource           { return nil }
func (t *token) GetInputStream() antlr.CharStream            { return nil }
