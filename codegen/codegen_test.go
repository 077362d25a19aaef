package codegen_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/types"
)

func TestGenerateRefusesWhatWasNotCheckedForItsTarget(t *testing.T) {
	checked := check(t, clauseOf(""), bvm.Bytom1)
	for _, c := range []struct {
		contracts []*types.Contract
		target    bvm.Version
		reason    string
	}{
		{checked, bvm.Bytom2, "was checked for Bytom 1"},
		{checked, bvm.Version(7), "unknown"},
		{[]*types.Contract{nil}, bvm.Bytom1, "does not come from package types"},
		{[]*types.Contract{{Name: "C"}}, bvm.Bytom1, "does not come from package types"},
	} {
		if _, err := codegen.Generate(c.contracts, codegen.Config{Target: c.target}); err == nil || !strings.Contains(err.Error(), c.reason) {
			t.Errorf("got %v, want an error with %q", err, c.reason)
		}
	}
}

// Names leave no trace in a body, so a source that declares a predeclared name
// must give the bytes that it gives with any other.
func TestDeclaringAPredeclaredNameKeepsTheBytes(t *testing.T) {
	for _, source := range []string{
		"contract C(NAME: Program) locks v { clause c() { lock v with NAME } }",
		"contract C(NAME: Asset) locks v { clause c() requires fee: 1 of NAME { lock fee with 0x51 unlock v } }",
		"contract C() locks v { clause c(NAME: Integer) { verify above(NAME) unlock v } }",
		"contract C() locks v { clause c() { define NAME: Integer = 1 assign NAME = NAME + 2 verify above(NAME) unlock v } }",
		"contract C() locks v { clause NAME() { unlock v } }",
		"contract C() locks NAME { clause c() { lock NAME with 0x51 } }",
		"contract C() locks NAME of s { clause c() { lock NAME of s with 0x51 } }",
		"contract C() locks n of NAME { clause c() { lock n of NAME with 0x51 } }",
		"contract C(s: Asset) locks v { clause c() requires NAME: 1 of s { lock NAME with 0x51 unlock v } }",
		"contract NAME(p: Program) locks v { clause c() { lock v with NAME(p) } }",
		"contract NAME() locks v { clause c() { unlock v } }\ncontract C() locks v { clause c() { lock v with NAME() } }",
		"contract NAME(s: String) locks v { clause c() { verify s == s unlock v } }\ncontract C() locks v { clause c() { lock v with NAME('x') } }",
	} {
		for _, config := range []codegen.Config{{}, {Target: bvm.Bytom2}, {Official: true}} {
			want := generate(t, strings.ReplaceAll(source, "NAME", "other"), config)
			for name := range strings.FieldsSeq("inputIndex wrap BTM address slice toBytes toNumber") {
				got := generate(t, strings.ReplaceAll(source, "NAME", name), config)
				if !bytes.Equal(got.Code, want.Code) || len(got.Departures) != len(want.Departures) {
					t.Errorf("%s with %s gives %x and %v, want %x", source, name, got.Code, got.Departures, want.Code)
				}
			}
		}
	}
}

func TestSpellingsWithTheSameBytes(t *testing.T) {
	for short, long := range map[string]string{
		"1_000_000":  "1000000",
		"BTM":        fmt.Sprintf("0x%x", bvm.BTM()),
		"wrap(0x51)": "concat(0x0020, sha3(0x51))",
		"address('bm1qw508d6qejxtdg4y5r3zarvary0c5xw7k23gyyf')": "0x0014751e76e8199196d454941c45d1b3a323f1433bd6",
	} {
		body := func(e string) []byte { return generate(t, clauseOf("verify size("+e+") > 0\n"), codegen.Config{}).Code }
		if got, want := body(short), body(long); !bytes.Equal(got, want) {
			t.Errorf("%s gives %x, but %s gives %x", short, got, long, want)
		}
	}
}

func TestOnlyAReproducedFaultMakesTheModesDiffer(t *testing.T) {
	for _, c := range []struct {
		statements, reason string
		reproduced         bool
	}{
		{"verify concat('ab', 'cd') == 'abcd'", "in reverse", true},
		{"verify size(b) != 5", "compares numbers as bytes", true},
		{"if b { verify b }", "ends a clause after an if", true},
		{"verify size(0x00) > 0", "compiles 0x00 to the empty string", false},
		{"verify b == true", "refuses to compare Booleans", false},
		{"define x: Integer = 2 assign x = x * x verify x > 0", "reads its variable twice", false},
		{"verify inputIndex() < 1", "has no function inputIndex", false},
	} {
		source := clauseOf(c.statements + "\n")
		standard, official := generate(t, source, codegen.Config{}), generate(t, source, codegen.Config{Official: true})
		if d := standard.Departures; len(d) != 1 || !strings.Contains(d[0].Reason, c.reason) || d[0].Reproduced != c.reproduced {
			t.Errorf("%s has the departures %v", c.statements, d)
		}
		if bytes.Equal(standard.Code, official.Code) == c.reproduced {
			t.Errorf("%s gives %x, and in Official mode %x", c.statements, standard.Code, official.Code)
		}
	}
}

func TestACallHasEachReasonOfItsCalleeOnce(t *testing.T) {
	source := clauseOf(repeat(50, "define x#: Integer\n")) + "contract D() locks v { clause d() { lock v with C() } }"
	if got := generate(t, source, codegen.Config{}).Departures; len(got) != 1 || source[got[0].At.Start:got[0].At.End] != "C()" {
		t.Errorf("got %v", got)
	}
}
