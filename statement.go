package equity

import (
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/explain"
)

// A Statement is one statement of a contract, and its place in the body.
type Statement struct {
	Clause   string
	Position diag.Position
	// Text is the statement as written. That of an if ends with the condition.
	Text string
	// The code runs from offset Start up to End. An unlock has none.
	Start, End int
}

func statementOf(s codegen.Statement) Statement {
	return Statement{s.Clause, s.Position, s.Text, s.Start, s.End}
}

// String returns "file:line:column: clause: text".
func (s Statement) String() string {
	return explain.StatementLine(s.Position, s.Clause, s.Text)
}

// SourceMap returns every statement, in order. It is empty for a template read
// from the official compiler's output.
func (t *Template) SourceMap() []Statement {
	t = t.orEmpty()
	statements := make([]Statement, len(t.sourceMap.Statements))
	for i := range statements {
		statements[i] = statementOf(t.sourceMap.Statements[i])
	}
	return statements
}

// StatementAt returns the statement whose code holds an offset of the body.
func (t *Template) StatementAt(offset int) (Statement, bool) {
	t = t.orEmpty()
	if i := contract.StatementAt(t.sourceMap.Statements, offset); i >= 0 {
		return statementOf(t.sourceMap.Statements[i]), true
	}
	return Statement{}, false
}
