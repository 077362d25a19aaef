package parser_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
)

func TestHintsForOtherLanguagesHabits(t *testing.T) {
	for statement, hint := range map[string]string{
		"x: Amount = 1":         "write: define x: Amount = …",
		"Amount x = 1":          "write: define x: Amount = …",
		"define Amount x = 1":   "write: define x: Amount = …",
		"x := 1":                "define",
		"define x = 1":          "a variable needs its type: define x: Type = …",
		"let x = 1":             "define name: Type = value",
		"x = 1":                 "write: assign x = …",
		"assign x: Amount = 1":  "leave out the type",
		"require(n > 0)":        "write: verify condition",
		"require(n > 0, 'no');": "write: verify condition",
		"checkTxSig(k, s)":      "write: verify checkTxSig(…)",
		"verify a ? b : c":      "there is no ? : operator",
		"verify this.n > 0":     "there are no members",
		"while a { verify b }":  "there are no loops",
		"return true":           "a clause has no result",
		"unlock v with p":       "lock amount of asset with program",
	} {
		_, err := parser.Parse(diag.NewFile("test", "contract C() locks v { clause c() {\n"+statement+"\nunlock v } }"))
		if list, _ := errors.AsType[diag.List](err); len(list) != 1 || list[0].Line != 2 || !strings.Contains(err.Error(), hint) {
			t.Errorf("%s: got %v; want one error with the hint %q", statement, err, hint)
		}
	}
}

func TestTheLaterDialectOfOlangIsNamed(t *testing.T) {
	for src, isOlang := range map[string]bool{
		"contract C { fn f() -> u32 { return 1; } }":         true,
		"contract C\n{\n  u32 total;\n  fn f() {}\n}":        true,
		"contract C { clause c(fn: Integer) { verify fn } }": false,
	} {
		_, errs := parsePartial(t, src)
		if len(errs) == 0 || strings.Contains(errs[0].Message, "later dialect of Olang") != isOlang {
			t.Errorf("%q: got %v", src, errs)
		}
	}
}
