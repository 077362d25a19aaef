// Package contract is a compiled contract as the machinery under the root
// package sees it: a body, what it takes, and where its statements lie.
package contract

import (
	"bytes"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/types"
)

// A Template is a compiled contract whose parameters have no values yet. It
// must not be changed.
type Template struct {
	Name      string
	Params    []Param
	Clauses   []Clause
	Body      []byte
	Recursive bool
	Target    bvm.Version
	// Official is set if the body has the official compiler's faults.
	Official bool
	// Map is empty for a template read from the official compiler's output.
	Map codegen.SourceMap
}

// A Param is a parameter of a contract or a clause.
type Param struct {
	Name string
	Type types.Type
	// HashFunction is "sha3" or "sha256" for a Hash that is compared with that
	// function's result, and Preimage is the type of what is hashed.
	HashFunction string
	Preimage     types.Type
}

// A Clause is one way to spend a contract.
type Clause struct {
	Name   string
	Params []Param
}

// An Instance is a template with a program that has its shape.
type Instance struct {
	*Template
	Program []byte
}

// Shape returns the program, taken apart.
func (i Instance) Shape() program.Shape {
	shape, _ := program.Parse(i.Program) // it was built or matched as an instance
	return shape
}

// HasShape reports whether a program runs t's body, whatever its arguments are.
func (t *Template) HasShape(s program.Shape) bool {
	return s.Recursive == t.Recursive && s.Count == len(t.Params) && bytes.Equal(s.Body, t.Body)
}

// ClauseIndex returns the index of the clause with that name.
func (t *Template) ClauseIndex(name string) (int, error) {
	if i := slices.IndexFunc(t.Clauses, func(c Clause) bool { return c.Name == name }); i >= 0 {
		return i, nil
	}
	names := make([]string, len(t.Clauses))
	for i, c := range t.Clauses {
		names[i] = c.Name
	}
	return 0, fmt.Errorf("%s has no clause %s, only %s", t.Name, printable.Quote(name), printable.List(names, "and"))
}

// Witness returns the witness that calls a clause on those items. It appends to them.
func (t *Template) Witness(clause int, items [][]byte) [][]byte {
	if len(t.Clauses) == 1 {
		return items
	}
	selector, _ := t.Target.AppendInt([]byte{}, int64(clause)) // an index is in every chain's range
	return append(items, selector)
}

// StatementAt returns the index of the statement whose code holds an offset of
// the body, or -1.
func StatementAt(statements []codegen.Statement, offset int) int {
	i := sort.Search(len(statements), func(i int) bool { return statements[i].End > offset })
	if i == len(statements) || statements[i].Start > offset {
		return -1
	}
	return i
}

// Names returns the names of some parameters.
func Names(params []Param) []string {
	names := make([]string, len(params))
	for i, p := range params {
		names[i] = p.Name
	}
	return names
}

// LockedTo returns the name of the contract that the lock at an offset calls,
// wrapped or not. It returns "" if the source map does not show one.
func LockedTo(statements []codegen.Statement, offset int) string {
	var outermostCall func([]codegen.Term) string
	outermostCall = func(terms []codegen.Term) string {
		for _, x := range slices.Backward(terms) {
			if x.Kind == codegen.ContractCall {
				name, _, _ := strings.Cut(x.Text, "(")
				return strings.TrimSpace(name)
			}
			if name := outermostCall(x.Operands); name != "" {
				return name
			}
		}
		return ""
	}
	if i := StatementAt(statements, offset); i >= 0 {
		return outermostCall(statements[i].Terms)
	}
	return ""
}
