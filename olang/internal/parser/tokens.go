package parser

import (
	"strings"

	gen "github.com/equity-lang/equity/olang/internal/parser/generated"
)

// The ranges below follow the order of the lexer rules in the grammar.

func isKeyword(kind int) bool { return kind >= gen.OlangParserAS && kind <= gen.OlangParserTYPE }

func isWord(kind int) bool {
	return isKeyword(kind) || kind == gen.OlangParserNAME || kind == gen.OlangParserRESERVED
}

func isOperator(kind int) bool { return kind >= gen.OlangParserNOT && kind <= gen.OlangParserLAND }

func isAssignment(kind int) bool {
	return kind >= gen.OlangParserBECOMES && kind <= gen.OlangParserDECREMENT
}

// isAtom reports whether a token is an expression by itself.
func isAtom(kind int) bool {
	switch kind {
	case gen.OlangParserNAME, gen.OlangParserNUMBER, gen.OlangParserSTRING, gen.OlangParserTRUE, gen.OlangParserFALSE:
		return true
	}
	return false
}

func endsStatement(kind int) bool {
	switch kind {
	case gen.OlangParserRPAREN, gen.OlangParserRBRACKET, gen.OlangParserRBRACE,
		gen.OlangParserINCREMENT, gen.OlangParserDECREMENT, gen.OlangParserRETURN:
		return true
	}
	return isAtom(kind)
}

func startsStatement(kind int) bool {
	switch kind {
	case gen.OlangParserAS, gen.OlangParserELSE, gen.OlangParserIN, gen.OlangParserMUT:
		return false
	case gen.OlangParserLPAREN, gen.OlangParserLBRACKET, gen.OlangParserLBRACE,
		gen.OlangParserSUB, gen.OlangParserNOT, gen.OlangParserINVERT:
		return true
	}
	return isWord(kind) || isAtom(kind)
}

// spelling returns the text that all tokens of a kind have, or "".
func spelling(kind int) string {
	switch kind {
	case gen.OlangParserMEMBERS:
		return "{"
	case gen.OlangParserCHOOSE:
		return "if"
	}
	if literals := gen.OlangParserStaticData.LiteralNames; kind > 0 && kind < len(literals) {
		return strings.Trim(literals[kind], "'")
	}
	return ""
}
