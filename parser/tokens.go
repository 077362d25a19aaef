package parser

import (
	"github.com/antlr4-go/antlr/v4"

	gen "github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// The grammar lists its operators together, and likewise its operands.

func isOperator(kind int) bool { return kind >= gen.EquityLexerNOT && kind <= gen.EquityLexerLOR }

func isOperand(kind int) bool { return kind >= gen.EquityLexerNAME && kind <= gen.EquityLexerSTRING }

// A level is one of the nested lists that a file is made of.
type level int

const (
	noLevel level = iota
	endOfFile
	contracts
	clauses
	statements
)

// levelOf returns the list whose items start with that kind of token.
func levelOf(kind int) level {
	switch kind {
	case antlr.TokenEOF:
		return endOfFile
	case gen.EquityLexerCONTRACT:
		return contracts
	case gen.EquityLexerCLAUSE:
		return clauses
	case gen.EquityLexerVERIFY, gen.EquityLexerLOCK, gen.EquityLexerUNLOCK, gen.EquityLexerDEFINE, gen.EquityLexerASSIGN, gen.EquityLexerIF:
		return statements
	}
	return noLevel
}
