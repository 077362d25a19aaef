package parser

import (
	"fmt"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/olang/internal/parser/generated"
)

// A mistake is a syntax error that is being put into words.
type mistake struct {
	*syntax.Failure
	kind int // of the token at fault
	text string
	// start is the index of the first word or sign of the statement or
	// declaration, and declares is set if that looks like `Type name`.
	start    int
	declares bool
}

// explain words a syntax error: as a known mistake if it is one, and otherwise
// by what was expected.
func explain(stopped *syntax.Failure) error {
	m := mistake{Failure: stopped, kind: stopped.At(stopped.Index).Kind(), text: stopped.Text(stopped.Index)}
	for m.start = m.Index; m.start > 0 && !endsRegion(m.kindAt(m.start-1)); {
		m.start--
	}
	if m.declares = m.kindAt(m.start) == gen.OlangParserVARIABLE; m.declares {
		m.start++
	}
	for _, known := range []func() error{
		m.reservedWord, m.unknownOperator, m.foreignWord, m.misplaced, m.controlFlow,
		m.keywordAsName, m.declaration, m.members, m.separator,
	} {
		if err := known(); err != nil {
			return err
		}
	}
	return m.unexpected("")
}

func endsRegion(kind int) bool {
	return kind == gen.OlangParserSEMICOLON || kind == gen.OlangParserLBRACE || kind == gen.OlangParserRBRACE
}

func (m mistake) kindAt(i int) int { return m.At(i).Kind() }

func (m mistake) in(rule int) bool { return m.Rules[0] == rule }

// isImplied reports whether the token at fault is a `;` that layout supplied.
func (m mistake) isImplied() bool { return m.kind == gen.OlangParserSEMICOLON && m.text == "" }

func (m mistake) reportAt(i int, code diag.Code, message, hint string) error {
	return report.One(m.File, m.At(i).Span(), code, message, hint)
}

func (m mistake) unexpected(hint string) error {
	found := printable.Quote(m.text)
	switch {
	case m.kind == antlr.TokenEOF, m.isImplied() && m.kindAt(m.Index+1) == antlr.TokenEOF:
		found = "the end of the file"
	case m.isImplied() && startsLine(m.Tokens, m.Index+1):
		found = "the end of the line"
	case m.text == "":
		found = printable.Quote(m.Text(m.Index + 1))
	}
	message := "unexpected " + found
	if expected := m.expectation(); expected != "" {
		message = fmt.Sprintf("expected %s, but found %s", expected, found)
	}
	return m.reportAt(m.Index, diag.Syntax, message, hint)
}

func (m mistake) expectation() string {
	switch {
	case m.Expects(gen.OlangParserFN):
		return `"fn", "const", "struct", "type" or "import"`
	case m.Expects(gen.OlangParserRETURN):
		return `a statement or "}"`
	case m.Expects(gen.OlangParserTRUE):
		return "an expression"
	case m.Expects(gen.OlangParserNAME) && m.Expects(gen.OlangParserLPAREN):
		return "a type"
	}
	var words []string
	for _, kind := range m.Expected {
		switch word := spelling(kind); {
		case kind == gen.OlangParserNAME:
			words = append(words, "a name")
		case kind == gen.OlangParserSTRING:
			words = append(words, "a path in quotes")
		case word != "" && !m.onlyContinues(kind):
			words = append(words, printable.Quote(word))
		}
	}
	if m.Expects(antlr.TokenEOF) {
		words = append(words, "the end of the text")
	}
	return printable.List(words, "or")
}

// onlyContinues reports whether an expected kind of token would just make the
// expression or type before it longer, which is seldom what is missing.
func (m mistake) onlyContinues(kind int) bool {
	switch kind {
	case gen.OlangParserLBRACKET, gen.OlangParserDOT, gen.OlangParserQUESTION, gen.OlangParserMUT:
		return true
	case gen.OlangParserLPAREN, gen.OlangParserMEMBERS:
		return m.afterExpr()
	}
	return isOperator(kind) || isAssignment(kind) && m.afterExpr()
}

func (m mistake) afterExpr() bool { return m.Expects(gen.OlangParserMUL) }

// likelyKeyword returns a hint if token i misspells one of the keywords.
func (m mistake) likelyKeyword(i int, keywords ...string) string {
	if m.kindAt(i) != gen.OlangParserNAME {
		return ""
	}
	return report.DidYouMean(m.Text(i), slices.Values(keywords))
}
