package equity

import (
	"sort"

	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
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

func statementOf(s *codegen.Statement) Statement {
	return Statement{s.Clause, s.Position, s.Text, s.Start, s.End}
}

// String returns "file:line:column: clause: text".
func (s Statement) String() string {
	return s.Position.String() + ": " + oneLine(s.Clause+": "+s.Text)
}

// SourceMap returns every statement, in order. It is empty for a template read
// from the official compiler's output.
func (t *Template) SourceMap() []Statement {
	statements := make([]Statement, len(t.sourceMap.Statements))
	for i := range statements {
		statements[i] = statementOf(&t.sourceMap.Statements[i])
	}
	return statements
}

// StatementAt returns the statement whose code holds an offset of the body.
func (t *Template) StatementAt(offset int) (Statement, bool) {
	if i := t.statementIndex(offset); i >= 0 {
		return statementOf(&t.sourceMap.Statements[i]), true
	}
	return Statement{}, false
}

// statementIndex returns -1 for an offset in no statement.
func (t *Template) statementIndex(offset int) int {
	statements := t.sourceMap.Statements
	i := sort.Search(len(statements), func(i int) bool { return statements[i].End > offset })
	if i == len(statements) || statements[i].Start > offset {
		return -1
	}
	return i
}
