package parser_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
)

func TestDigitSeparators(t *testing.T) {
	parse := func(literal string) (*ast.File, error) {
		return parser.Parse(diag.NewFile("test", "contract C() locks v { clause c() { verify "+literal+" } }"))
	}
	for literal, want := range map[string]string{"1_000_000": "1000000", "-1_0": "-10", "0_1_2": "012"} {
		file, err := parse(literal)
		if err != nil {
			t.Fatal(err)
		}
		n := file.Contracts[0].Clauses[0].Body[0].(*ast.Verify).Cond.(*ast.Integer)
		if n.Text != want || file.Source.Slice(n.Span) != literal {
			t.Errorf("%s has the text %s and spans %s", literal, n.Text, file.Source.Slice(n.Span))
		}
	}
	for literal, hint := range map[string]string{
		"1__000": "a single _", "1_": "a single _", "0xab_cd": "leave out the _", "1_000.5": "smallest unit", "1_e": "decimal digits",
	} {
		_, err := parse(literal)
		list, _ := errors.AsType[diag.List](err)
		if len(list) != 1 || list[0].Code != diag.BadLiteral || !strings.Contains(list[0].Hint, hint) || list[0].End.Column-list[0].Column != len(literal) {
			t.Errorf("%s: got %#v", literal, err)
		}
	}
}
