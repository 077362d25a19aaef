package parser

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/olanggen"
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
func explain(f *syntax.Failure) error {
	m := mistake{Failure: f, kind: f.Kind(f.Index), text: f.Text(f.Index)}
	for m.start = m.Index; m.start > 0 && !endsRegion(m.Kind(m.start-1)); {
		m.start--
	}
	if m.declares = m.Kind(m.start) == gen.OlangParserVARIABLE; m.declares {
		m.start++
	}
	return f.Explain(m.reservedWord, m.unknownOperator, m.foreignWord, m.misplaced, m.controlFlow,
		m.keywordAsName, m.declaration, m.members, m.separator, func() error { return m.unexpected("") })
}

func endsRegion(kind int) bool {
	return kind == gen.OlangParserSEMICOLON || kind == gen.OlangParserLBRACE || kind == gen.OlangParserRBRACE
}

func (m mistake) unexpected(hint string) error { return m.Unexpected(m.expectation(), hint) }

func (m mistake) expectation() (words []string) {
	switch {
	case m.Expects(gen.OlangParserFN):
		return []string{`"fn"`, `"const"`, `"struct"`, `"type"`, `"import"`}
	case m.Expects(gen.OlangParserRETURN):
		return []string{"a statement", `"}"`}
	case m.Expects(gen.OlangParserTRUE):
		return []string{"an expression"}
	case m.Expects(gen.OlangParserNAME) && m.Expects(gen.OlangParserLPAREN):
		return []string{"a type"}
	}
	for _, kind := range m.Expected() {
		if word := m.Describe(asWritten(kind)); word != "" && !m.onlyContinues(kind) {
			words = append(words, word)
		}
	}
	if m.Expects(antlr.TokenEOF) {
		words = append(words, "the end of the text")
	}
	return words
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
	if m.Kind(i) != gen.OlangParserNAME {
		return ""
	}
	return report.DidYouMean(m.Text(i), slices.Values(keywords))
}
