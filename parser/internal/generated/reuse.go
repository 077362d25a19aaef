// Package generated holds the lexer and the parser that ANTLR makes of
// grammar/Equity.g4. Only this file is not generated.
package generated

import "sync"

// Contexts of expressions and statements would be a third of all that a compilation
// allocates, and make the collector the largest cost of a long contract.
var (
	exprContexts      = sync.Pool{New: func() any { return new(ExprContext) }}
	statementContexts = sync.Pool{New: func() any { return new(StatementContext) }}
)

func reuseExprContext() *ExprContext           { return exprContexts.Get().(*ExprContext) }
func reuseStatementContext() *StatementContext { return statementContexts.Get().(*StatementContext) }

// Release gives up the context, which must not be used again.
func (c *ExprContext) Release() {
	*c = ExprContext{}
	exprContexts.Put(c)
}

// Release gives up the context, which must not be used again.
func (c *StatementContext) Release() {
	*c = StatementContext{}
	statementContexts.Put(c)
}
