// Package equitygen holds the lexer and the parser that ANTLR makes of
// grammar/Equity.g4. Only this file is not generated.
package equitygen

import (
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/internal/base/syntax"
)

// Lexer returns the language's lexer.
var Lexer = sync.OnceValue(func() *syntax.Lexer {
	return syntax.NewLexer(func() *antlr.BaseLexer { return NewEquityLexer(nil).BaseLexer })
})
