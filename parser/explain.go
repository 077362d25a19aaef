package parser

import (
	"maps"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// A mistake is a syntax error that is being put into words. Each method that
// [explain] lists knows one family of mistakes, and returns nil for any other.
type mistake struct {
	*syntax.Failure
	kind                 int // of the token at fault
	text, previous, next string
}

// explain words a syntax error: as a known mistake if it is one, and otherwise
// by what was expected.
func explain(f *syntax.Failure) error {
	m := mistake{f, f.Kind(f.Index), f.Text(f.Index), f.Text(f.Index - 1), f.Text(f.Index + 1)}
	if hint := characterHints[m.text]; hint != "" {
		return f.ReportAt(f.Index, diag.BadCharacter, "unexpected character "+m.text, hint)
	}
	return f.Explain(m.laterOlang, m.badNumber, m.semicolon, m.operator, m.foreignStatement, m.keyword, m.missingComma, m.misplaced,
		func() error { return m.unexpected(m.formHint()) })
}

func (m mistake) unexpected(hint string) error { return m.Unexpected(m.expectation(), hint) }

func (m mistake) wantsExpression() bool { return m.Expects(gen.EquityLexerINTEGER) }
func (m mistake) wantsStatement() bool  { return m.Expects(gen.EquityLexerVERIFY) }
func (m mistake) afterExpression() bool { return m.Expects(gen.EquityLexerEQ) }

func (m mistake) expectation() (words []string) {
	if m.wantsExpression() {
		return []string{"an expression"}
	}
	if m.wantsStatement() {
		words = append(words, "a statement")
	}
	for _, kind := range m.Expected() {
		switch {
		case kind == gen.EquityLexerNAME && m.previous == ":":
			words = append(words, "a type")
		case m.wantsStatement() && levelOf(kind) == statements:
		case m.afterExpression() && (isOperator(kind) || kind == gen.EquityLexerLPAREN): // These only lengthen the expression.
		default:
			words = append(words, m.Describe(kind))
		}
	}
	if m.Expects(antlr.TokenEOF) {
		words = append(words, "the end of the file")
	}
	return words
}

func (m mistake) badNumber() error {
	if m.kind != gen.EquityLexerBAD_NUMBER {
		return nil
	}
	digits, isHex := strings.CutPrefix(m.text, "0x")
	problem, hint := "is neither a number nor a name", "write a number in decimal digits, and bytes as 0x and pairs of hex digits"
	switch {
	case isHex && strings.Trim(digits, "0123456789abcdefABCDEF") == "":
		problem, hint = "has an odd number of hex digits", "each byte takes two digits"
	case isHex && strings.Contains(m.text, "_"):
		hint = "leave out the _, which only separates decimal digits"
	case strings.Trim(m.text, "0123456789_") == "":
		hint = "a single _ may stand between two digits, as in 1_000_000"
	case strings.Contains(m.text, "."):
		problem, hint = "is not a whole number", "count in the asset's smallest unit"
	}
	return m.ReportAt(m.Index, diag.BadLiteral, printable.Quote(m.text)+" "+problem, hint)
}

func (m mistake) semicolon() error {
	switch {
	case m.kind != gen.EquityLexerSEMICOLON:
		return nil
	case m.Expects(gen.EquityLexerRBRACE), m.Expects(gen.EquityLexerCONTRACT):
		return m.ReportAt(m.Index, diag.Syntax, `a statement does not end with ";"`, "delete the ;")
	case m.Expects(gen.EquityLexerCOMMA):
		return m.unexpected("type: ,")
	}
	return nil
}

func (m mistake) operator() error {
	isSign := func(kind int) bool {
		return isOperator(kind) || kind == gen.EquityLexerBECOMES || kind == gen.EquityLexerCOLON
	}
	switch op := m.Operator(isSign, operatorHints); {
	case op.IsCompound, op.Hint != "":
		return op.Unknown()
	case op.Text == "=" && m.afterExpression():
		return m.EqualsAsComparison()
	case op.Text == "==" && m.Expects(gen.EquityLexerBECOMES):
		return m.unexpected("use =")
	}
	return nil
}

func (m mistake) keyword() error {
	if m.IsKeyword(m.kind) && m.Expects(gen.EquityLexerNAME) {
		if m.wantsExpression() || m.previous == ":" {
			return nil
		}
		return m.KeywordAsName()
	}
	if keyword := misspeltKeyword(m.Failure); keyword != 0 {
		return m.unexpected("did you mean " + printable.Quote(m.Spelling(keyword)) + "?")
	}
	return nil
}

// misspeltKeyword returns the expected keyword that the word at fault is close to, or 0.
func misspeltKeyword(f *syntax.Failure) int {
	if kind := f.Kind(f.Index); kind != gen.EquityLexerNAME && !f.IsKeyword(kind) {
		return 0
	}
	keywords := map[string]int{}
	for _, kind := range f.Expected() {
		if f.IsKeyword(kind) {
			keywords[f.Spelling(kind)] = kind
		}
	}
	return keywords[report.Closest(f.Text(f.Index), maps.Keys(keywords))]
}

// lacksComma reports whether a parameter follows another without a comma.
func lacksComma(f *syntax.Failure) bool {
	next := f.Text(f.Index + 1)
	return f.Kind(f.Index) == gen.EquityLexerNAME && (next == ":" || next == "," && !f.Expects(gen.EquityLexerCOLON)) &&
		f.Expects(gen.EquityLexerCOMMA) && slices.Contains(f.Rules(), gen.EquityParserRULE_params)
}

func (m mistake) missingComma() error {
	switch hint := "add a comma after " + printable.Quote(m.previous); {
	case !isOperand(m.kind) || !m.Expects(gen.EquityLexerCOMMA):
	case lacksComma(m.Failure):
		return m.ReportAt(m.Index, diag.Syntax, "missing comma between parameters", hint)
	case m.Expects(gen.EquityLexerCOLON):
		return m.unexpected(parameterHint)
	case slices.Contains(m.Rules(), gen.EquityParserRULE_exprs):
		return m.unexpected(hint)
	}
	return nil
}

func (m mistake) misplaced() error {
	switch found := levelOf(m.kind); {
	case m.kind == gen.EquityLexerIMPORT:
		return m.unexpected("imports stand at the top of the file")
	case m.kind == gen.EquityLexerRBRACE && m.previous == "{":
		return m.unexpected("braces cannot be empty")
	case m.Expects(gen.EquityLexerRBRACE) && found != noLevel && found != statements:
		return m.unexpected("a } is missing before this")
	case m.Expects(gen.EquityLexerCLAUSE) && found == statements:
		return m.unexpected("a statement stands inside a clause; is there a } too many above?")
	case m.previous == "," && (m.text == ")" || m.text == "]"):
		return m.unexpected("delete the last comma")
	}
	return nil
}
