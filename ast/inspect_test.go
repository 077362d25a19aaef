package ast_test

import (
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
)

const everyNode = `contract C(a, b: T, c: U) locks v {
  clause f(d: V) requires p: e of g {
    define x: W
    assign x = h([i, -j], 1)
    if k { lock l of m with n } else if o { unlock q } else { verify r }
  }
}
contract D() locks s of t { clause u() { define y: X = z } }`

func parse(t *testing.T) *ast.File {
	t.Helper()
	file, err := parser.Parse(diag.NewFile("test", everyNode))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestInspect(t *testing.T) {
	names := func(skip func(ast.Element) bool) string {
		var names []string
		ast.Inspect(parse(t), func(e ast.Element) bool {
			if name, ok := e.(*ast.Ident); ok {
				names = append(names, name.Name)
			}
			return !skip(e)
		})
		return strings.Join(names, " ")
	}
	if got, want := names(func(ast.Element) bool { return false }), "C a b T c U v f d V p e g x W x h i j k l m n o q r D s t u y X z"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	isClause := func(e ast.Element) bool { _, ok := e.(*ast.Clause); return ok }
	if got, want := names(isClause), "C a b T c U v D s t"; got != want {
		t.Errorf("without clauses: got %s, want %s", got, want)
	}
}

func TestBlocksKnowTheirEnds(t *testing.T) {
	file := parse(t)
	first := file.Contracts[0].Clauses[0].Body[2].(*ast.If)
	second := first.ElseIf()
	for want, at := range map[string]diag.Span{
		"{ clause u() { define y: X = z } }": file.Contracts[1].Braces,
		"{ define y: X = z }":                file.Contracts[1].Clauses[0].Braces,
		"{ lock l of m with n }":             first.ThenBraces,
		"":                                   first.ElseBraces,
		"{ verify r }":                       second.ElseBraces,
		"if k { lock l of m with n } else if o { unlock q } else { verify r }": {Start: first.Span.Start, End: first.End()},
	} {
		if got := file.Source.Slice(at); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
