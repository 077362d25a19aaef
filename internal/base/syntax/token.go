package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
)

// A Token is a word or sign of the source. It is a small value, so that a
// file's tokens take one allocation.
type Token struct {
	kind, start, end, index int32
}

// Kind returns the generated lexer's number for the token, or antlr.TokenEOF.
func (t *Token) Kind() int { return int(t.kind) }

// Span returns the token's place in its file.
func (t *Token) Span() diag.Span { return diag.Span{Start: int(t.start), End: int(t.end)} }

// SpanOf returns the place of a token that a generated parser hands back.
func SpanOf(t antlr.Token) diag.Span { return t.(*antlrToken).Span() }

// SpanOfRule returns the place of all that a rule matched.
func SpanOfRule(rule antlr.ParserRuleContext) diag.Span {
	return diag.Span{Start: SpanOf(rule.GetStart()).Start, End: SpanOf(rule.GetStop()).End}
}

// antlrToken is a Token as ANTLR wants it. Text and positions come from the
// file instead, so most of these methods have nothing to say.
type antlrToken struct{ Token }

func (t *antlrToken) GetTokenType() int                           { return int(t.kind) }
func (t *antlrToken) GetTokenIndex() int                          { return int(t.index) }
func (t *antlrToken) GetStart() int                               { return int(t.start) }
func (t *antlrToken) GetStop() int                                { return int(t.end) - 1 }
func (t *antlrToken) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (t *antlrToken) GetLine() int                                { return 0 }
func (t *antlrToken) GetColumn() int                              { return 0 }
func (t *antlrToken) GetText() string                             { return "" }
func (t *antlrToken) String() string                              { return "" }
func (t *antlrToken) SetText(string)                              {}
func (t *antlrToken) SetTokenIndex(int)                           {}
func (t *antlrToken) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *antlrToken) GetTokenSource() antlr.TokenSource           { return nil }
func (t *antlrToken) GetInputStream() antlr.CharStream            { return nil }
