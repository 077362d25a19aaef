package parser

import (
	gen "github.com/equity-lang/equity/internal/base/syntax/olanggen"
)

// The ranges below follow the order of the lexer rules in the grammar.

func isKeyword(kind int) bool { return kind >= gen.OlangParserAS && kind <= gen.OlangParserTYPE }

func isWord(kind int) bool {
	return isKeyword(kind) || kind == gen.OlangParserNAME || isReserved(kind)
}

func isReserved(kind int) bool { return kind == gen.OlangParserENUM || kind == gen.OlangParserMAP }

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

// asWritten returns the lexer's kind for a token that layout has given another.
func asWritten(kind int) int {
	switch kind {
	case gen.OlangParserMEMBERS:
		return gen.OlangParserLBRACE
	case gen.OlangParserCHOOSE:
		return gen.OlangParserIF
	}
	return kind
}
