package equitygen

import "sync"

// The contexts of expressions and statements are a fifth of all that a
// compilation allocates, and compiling is measurably slower for them. So the
// generated parser is patched to take them from pools.
var (
	exprContexts      = sync.Pool{New: func() any { return new(ExprContext) }}
	statementContexts = sync.Pool{New: func() any { return new(StatementContext) }}
)

func reuseExprContext() *ExprContext           { return exprContexts.Get().(*ExprContext) }
func reuseStatementContext() *StatementContext { return statementContexts.Get().(*StatementContext) }

// Release lets a parser reuse the context, which must not be read again.
func (c *ExprContext) Release() {
	*c = ExprContext{}
	exprContexts.Put(c)
}

// Release lets a parser reuse the context, which must not be read again. It may be nil.
func (c *StatementContext) Release() {
	if c != nil {
		*c = StatementContext{}
		statementContexts.Put(c)
	}
}
