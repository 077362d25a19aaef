package parser

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/parser/internal/generated"
)

// A failure is a syntax error that is being put into words.
type failure struct {
	*syntax.Failure
	kind int // of the token at fault
	text string
}

// explain words a syntax error: as a known mistake if it is one, and otherwise
// by what was expected.
func explain(stopped *syntax.Failure) error {
	f := failure{stopped, stopped.At(stopped.Index).Kind(), stopped.Text(stopped.Index)}
	for _, mistake := range []func() error{f.badNumber, f.semicolon, f.operator, f.keyword, f.missingComma, f.misplaced} {
		if err := mistake(); err != nil {
			return err
		}
	}
	return f.unexpected("")
}

func (f failure) report(code diag.Code, message, hint string) error {
	return report.One(f.File, f.At(f.Index).Span(), code, message, hint)
}

func (f failure) unexpected(hint string) error {
	found := printable.Quote(f.text)
	if f.kind == antlr.TokenEOF {
		found = "the end of the file"
	}
	return f.report(diag.Syntax, fmt.Sprintf("expected %s, but found %s", f.expectation(), found), hint)
}

func (f failure) expectation() string {
	if f.Expects(generated.EquityLexerINTEGER) {
		return "an expression"
	}
	var words []string
	if f.Expects(generated.EquityLexerVERIFY) {
		words = append(words, "a statement")
	}
	for _, kind := range f.Expected {
		switch word := spelling(kind); {
		case kind == generated.EquityLexerNAME && f.Text(f.Index-1) == ":":
			words = append(words, "a type")
		case kind == generated.EquityLexerNAME:
			words = append(words, "a name")
		case kind == generated.EquityLexerSTRING:
			words = append(words, "a path in quotes")
		case f.Expects(generated.EquityLexerVERIFY) && startsStatement(kind), word == "":
		case f.Expects(generated.EquityLexerEQ) && (isOperator(kind) || word == "("): // the expression may go on
		default:
			words = append(words, printable.Quote(word))
		}
	}
	if f.Expects(antlr.TokenEOF) {
		words = append(words, "the end of the file")
	}
	return printable.List(words, "or")
}

func (f failure) badNumber() error {
	if f.kind != generated.EquityLexerBAD_NUMBER {
		return nil
	}
	digits, isHex := strings.CutPrefix(f.text, "0x")
	message, hint := printable.Quote(f.text)+" is neither a number nor a name", "write a number in decimal digits, and bytes as 0x and pairs of hex digits"
	switch {
	case isHex && strings.Trim(digits, "0123456789abcdefABCDEF") == "":
		message, hint = printable.Quote(f.text)+" has an odd number of hex digits", "each byte takes two digits"
	case isHex && strings.Contains(f.text, "_"):
		hint = "leave out the _, which only separates decimal digits"
	case strings.Trim(f.text, "0123456789_") == "":
		hint = "a single _ may stand between two digits, as in 1_000_000"
	case strings.Contains(f.text, "."):
		message, hint = printable.Quote(f.text)+" is not a whole number", "count in the asset's smallest unit"
	}
	return f.report(diag.BadLiteral, message, hint)
}

func (f failure) semicolon() error {
	switch {
	case f.kind != generated.EquityLexerSEMICOLON:
		return nil
	case f.Expects(generated.EquityLexerRBRACE), f.Expects(generated.EquityLexerCONTRACT):
		return f.report(diag.Syntax, `a statement does not end with ";"`, "delete the ;")
	case f.Expects(generated.EquityLexerCOMMA):
		return f.unexpected("type: ,")
	}
	return nil
}

// operatorHints has the fix for operators that other languages have.
var operatorHints = map[string]string{
	"**":  "there is no power operator; multiply, or use << for a power of two",
	"===": "use ==", "!==": "use !=", "<>": "use !=", "=>": "use >=", "=<": "use <=", ">>>": "use >>",
	"+=": "write it out: assign x = x + y", "-=": "write it out: assign x = x - y",
	"*=": "write it out: assign x = x * y", "/=": "write it out: assign x = x / y",
	"++": "write it out: assign x = x + 1", "and": "use &&", "or": "use ||", "not": "use !",
}

func (f failure) operator() error {
	at, signs := f.Operator(func(kind int) bool { return isOperator(kind) || kind == generated.EquityLexerBECOMES })
	written := f.File.Slice(at)
	switch hint := operatorHints[written]; {
	case signs > 1, hint != "":
		return report.One(f.File, at, diag.UnknownOperator, "unknown operator "+printable.Quote(written), hint)
	case written == "=" && f.Expects(generated.EquityLexerEQ):
		return f.report(diag.UnknownOperator, `"=" does not compare`, "use ==")
	case written == "==" && f.Expects(generated.EquityLexerBECOMES):
		return f.unexpected("use =")
	}
	return nil
}

func (f failure) keyword() error {
	if f.kind != generated.EquityLexerNAME && !isKeyword(f.kind) {
		return nil
	}
	var keywords []string
	for _, kind := range f.Expected {
		if isKeyword(kind) {
			keywords = append(keywords, spelling(kind))
		}
	}
	next := f.Text(f.Index + 1)
	switch hint := report.DidYouMean(f.text, slices.Values(keywords)); {
	case isKeyword(f.kind) && f.Expects(generated.EquityLexerNAME):
		if f.Expects(generated.EquityLexerINTEGER) || f.Text(f.Index-1) == ":" {
			return nil
		}
		return f.report(diag.Syntax, printable.Quote(f.text)+" is a keyword, and cannot be a name", "choose another name")
	case f.Expects(generated.EquityLexerVERIFY) && next == "=":
		return f.unexpected("write: assign " + f.text + " = …")
	case hint != "":
		return f.unexpected(hint)
	}
	return nil
}

func (f failure) missingComma() error {
	isOperand := f.kind >= generated.EquityLexerNAME && f.kind <= generated.EquityLexerSTRING
	if !isOperand || !f.Expects(generated.EquityLexerCOMMA) {
		return nil
	}
	previous, next := f.Text(f.Index-1), f.Text(f.Index+1)
	switch {
	case f.Expects(generated.EquityLexerCOLON) && next != ":":
		return f.unexpected("a parameter is written name: Type")
	case slices.Contains(f.Rules, generated.EquityParserRULE_params) && (next == ":" || next == ","):
		return f.report(diag.Syntax, "missing comma between parameters", "add a comma after "+printable.Quote(previous))
	case slices.Contains(f.Rules, generated.EquityParserRULE_exprs):
		return f.unexpected("add a comma after " + printable.Quote(previous))
	}
	return nil
}

func (f failure) misplaced() error {
	switch {
	case f.kind == generated.EquityLexerIMPORT:
		return f.unexpected("imports stand at the top of the file")
	case f.kind == generated.EquityLexerRBRACE && f.Text(f.Index-1) == "{":
		return f.unexpected("braces cannot be empty")
	case f.Expects(generated.EquityLexerRBRACE) && slices.Contains([]int{generated.EquityLexerCLAUSE, generated.EquityLexerCONTRACT, antlr.TokenEOF}, f.kind):
		return f.unexpected("a } is missing before this")
	case f.Text(f.Index-1) == "," && (f.text == ")" || f.text == "]"):
		return f.unexpected("delete the last comma")
	}
	return nil
}

// The grammar lists its keywords together, and likewise its operators and its operands.
func isKeyword(kind int) bool {
	return kind >= generated.EquityLexerIMPORT && kind <= generated.EquityLexerFALSE
}

func isOperator(kind int) bool {
	return kind >= generated.EquityLexerNOT && kind <= generated.EquityLexerLOR
}

func startsStatement(kind int) bool {
	return slices.Contains([]string{"verify", "lock", "unlock", "define", "assign", "if"}, spelling(kind))
}

// spelling returns the text of a keyword or sign, or "" for other tokens.
func spelling(kind int) string {
	names := generated.EquityParserStaticData.LiteralNames
	if kind < 0 || kind >= len(names) {
		return ""
	}
	return strings.Trim(names[kind], "'")
}
