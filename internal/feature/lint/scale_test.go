package lint_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/lint"
)

// repeat returns n copies of a text, in which # counts from 1 and @ from 0.
func repeat(n int, text string) string {
	var out strings.Builder
	for i := range n {
		out.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "#", fmt.Sprint(i+1)), "@", fmt.Sprint(i)))
	}
	return out.String()
}

// A longClause has many branches in a row. It is sound with its cure, and gets want without it.
type longClause struct{ start, branch, end, cure, want string }

func (c longClause) source(branches int, cured bool) string {
	if !cured {
		c.cure = ""
	}
	return contractOf(c.start + repeat(branches, c.branch) + c.cure + c.end)
}

var longClauses = map[string]longClause{
	"checks":    {"", "if i > # { verify above(#) }; ", "unlock value", "SIGNED; ", "unsigned-unlock"},
	"both arms": {"", "if i == # { verify j > # } else { verify j != # }; ", "lock value with payee", "FIRST; ", "shared-output"},
	"sums":      {"", "if i + j > # { verify i - j < start + # }; ", "unlock value", "SIGNED; ", "unsigned-unlock"},
	"hashes":    {"", "if sha3(i + #) == digest { verify j > # }; ", "unlock value", "SIGNED; ", "unsigned-unlock"},
	"counter":   {"define x: Integer = 0; ", "if i > # { assign x = x + 1 }; ", "verify x == 200; unlock value", "SIGNED; ", "unsigned-unlock"},
	"weights":   {"define x: Integer = 0; ", "if i % 7 > j + # { assign x = x + # } else { assign x = x - 3 }; ", "verify x == 5001; unlock value", "SIGNED; ", "unsigned-unlock"},
	"feedback":  {"define x: Integer = i; ", "if x > # { assign x = x + 1 } else { assign x = x * 2 }; ", "verify x > 9; unlock value", "SIGNED; ", "unsigned-unlock"},
	"negative":  {"SIGNED; define x: Amount = n; ", "if x > # { assign x = x - 1 }; ", "lock amount - x of asset with to", "verify n >= 0; ", "negative-amount"},
	"fees": {
		"FIRST; define x: Amount = 0; define y: Amount = amount; ", "if i > # { assign x = x + #; assign y = y - # }; ",
		"lock x of asset with payee", "lock y of asset with backup; ", "unsigned-unlock",
	},
	"locks": {
		"FIRST; define x: Amount = amount; ", "if i > # { lock 1 of asset with payee; assign x = x - 1 } else { lock 2 of asset with backup; assign x = x - 2 }; ",
		"verify x >= 0", "lock x of asset with payee; ", "unsigned-unlock",
	},
	"secrets": {"SIGNED; verify above(end); ", "if sha3(concat(secret, '#')) == digest { verify j > # }; ", "verify sha3(secret) == digest; unlock value", "verify size(secret) == 32; ", "secret-size"},
	"guesses": {"SIGNED; verify above(end); ", "if sha3(concat('#', secret)) == digest { verify j != # + 999 } else { verify j != # }; ", "verify j == 7; unlock value", "verify size(secret) == 32; ", "secret-size"},
	"merkle": {
		"define h: Hash = sha3(key); ", "if i > # { assign h = sha3(concat(h, hash)) } else { assign h = sha3(concat(hash, h)) }; ",
		"verify checkTxSig(key, sig); unlock value", "verify h == digest; ", "unsigned-unlock",
	},
	"keys":   {"define k: PublicKey = key; ", "if i == # { assign k = owner }; ", "verify checkTxSig(k, sig); unlock value", "verify sha3(key) == digest; ", "unsigned-unlock"},
	"flags":  {"define ok: Boolean = checkTxSig(owner, sig); ", "if i > # { assign ok = ok && j > # }; ", "verify ok || flag; unlock value", "verify !flag; ", "unsigned-unlock"},
	"window": {"SIGNED; verify above(end); define last: Integer = end; ", "if i > # { verify j > # }; ", "verify below(last); unlock value", "assign last = end + 2; ", "dead-clause"},
}

func TestManyBranchesAreFollowed(t *testing.T) {
	for name, c := range longClauses {
		// So many hashes or locks need more gas than BTM has.
		codes := func(cured bool) []string {
			return slices.DeleteFunc(codesOf(t, c.source(400, cured), bvm.Bytom1), func(code string) bool { return code == "frozen-btm" })
		}
		if got := codes(true); len(got) > 0 {
			t.Errorf("%s: got %v with the cure", name, got)
		}
		if got := codes(false); !slices.Equal(got, []string{c.want}) {
			t.Errorf("%s: got %v, want %s", name, got, c.want)
		}
	}
}

// pigeonholes returns checks that put n+1 pigeons in n holes, one to a hole.
// Refuting that takes a search exponential time.
func pigeonholes(n int) string {
	in := func(pigeon, hole int) string { return fmt.Sprintf("small(i + %d) > 0", pigeon*n+hole) }
	var out strings.Builder
	for pigeon := range n + 1 {
		out.WriteString("verify false")
		for hole := range n {
			out.WriteString(" || " + in(pigeon, hole))
		}
		for hole := range n {
			for earlier := range pigeon {
				fmt.Fprintf(&out, "; verify !(%s && %s)", in(pigeon, hole), in(earlier, hole))
			}
		}
		out.WriteString("; ")
	}
	return out.String()
}

func TestRunningOutOfBudgetIsReported(t *testing.T) {
	src := whole(contractOf(pigeonholes(11) + "SIGNED; unlock value clause unlock value"))
	got := compile(t, src, bvm.Bytom2)[0].Warnings
	if len(got) != 2 || got[0].Code != diag.TooComplex || !strings.Contains(got[0].Message, "dead-clause") || got[1].Code != diag.UnsignedUnlock {
		t.Errorf("want too-complex for the first clause, and unsigned-unlock for the second, but got\n%v", got)
	}
}

func TestAWarningThatIsNotCertainSaysSo(t *testing.T) {
	for name, unsure := range map[string]bool{"checks": false, "weights": true} {
		got := compile(t, longClauses[name].source(400, false), bvm.Bytom2)[0].Warnings
		if len(got) != 1 || strings.Contains(got[0].Message, "too complex") != unsure {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

type allowNone struct{}

func (allowNone) Allows(diag.Code, diag.Span) bool { return false }

func benchmarkCheck(b *testing.B, name, src string) {
	b.Run(name, func(b *testing.B) {
		c := compile(b, src, bvm.Bytom1)[0]
		b.ReportAllocs()
		for b.Loop() {
			for _, w := range lint.New().Check(nil, c.Checked, 0, allowNone{}) {
				if w.Code == diag.TooComplex {
					b.Fatal(w.Message)
				}
			}
		}
	})
}

func BenchmarkBranches(b *testing.B) {
	for name, c := range longClauses {
		for _, branches := range []int{400, 4000} {
			benchmarkCheck(b, fmt.Sprint(name, "/cured/", branches), c.source(branches, true))
			benchmarkCheck(b, fmt.Sprint(name, "/uncured/", branches), c.source(branches, false))
		}
	}
}

func BenchmarkLiveVariables(b *testing.B) {
	for _, n := range []int{1000, 10_000} {
		benchmarkCheck(b, fmt.Sprint(n), contractOf("SIGNED; define x: Integer = 0; "+repeat(n, "define x#: Integer = #; ")+
			repeat(n, "if i > # { assign x = # }; ")+"verify x > 0; unlock value"))
	}
}
