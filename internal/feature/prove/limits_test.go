package prove

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
)

var costly = flag.Bool("costly", false, "give FuzzBody all the seeds that use up a proof's budget")

func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i, i+1)
	}
	return b.String()
}

// shapes holds sources that grow in different ways. Each ends with a comparison by
// the given operator.
var shapes = map[string]func(n int, operator string) string{
	"branches that assign": func(n int, operator string) string {
		return clauseOf("k: Integer", "a: Integer", "define x: Integer = k\n"+
			numbered(n, "if a > %d { assign x = x + %d } else { assign x = x - 1 }\n")+"verify x "+operator+" 9")
	},
	"branches that verify": func(n int, operator string) string {
		return clauseOf("k: Integer", "a: Integer", numbered(n, "if a > %d { verify k != %d }\n")+"verify k "+operator+" 9999")
	},
	"branches on the variable": func(n int, operator string) string {
		return clauseOf("", "a: Integer", "define x: Integer = a\n"+numbered(n, "if x > %d { assign x = x + %d }\n")+"verify x "+operator+" 0")
	},
	"definitions": func(n int, operator string) string {
		return clauseOf("", "x0: Integer", numbered(n, "define x%[2]d: Integer = x%[1]d + %[1]d\nverify x%[2]d != 7\n")+"verify x0 "+operator+" 9")
	},
	"clauses": func(n int, operator string) string {
		return "contract C(k: PublicKey) locks v {\n" + numbered(n, "clause c%d(s: Signature) { verify checkTxSig(k, s) verify above(%d) unlock v }\n") +
			"clause last(a: Integer) { verify a " + operator + " 9 unlock v } }"
	},
	"locks": func(n int, operator string) string {
		return clauseOf("p: Program", "a: Integer", numbered(n, "lock a + %d + %d of asset with p\n")+"verify a "+operator+" 9")
	},
}

func TestWorkGrowsWithTheSourceAndNotWithThePaths(t *testing.T) {
	for name, shape := range shapes {
		for _, v := range chains {
			work := func(n int) int {
				c := compile(t, shape(n, ">"), v)
				p := newProof(c.Unit, subject{contract: c.last(), body: c.body()}, false)
				if r := p.run(); r.Verdict != Proved {
					t.Errorf("%d %s: %s", n, name, describe(c.last(), r))
				}
				return p.workDone()
			}
			// The dispatch alone takes longer than that.
			if small, large := work(40), work(400); large > 12*small && name != "clauses" {
				t.Errorf("on %v 40 %s take %d steps, and 400 take %d", v, name, small, large)
			}
		}
	}
}

func TestAFaultAtTheEndOfALongSourceIsShown(t *testing.T) {
	for name, shape := range shapes {
		c := compile(t, shape(400, ">"), bvm.Bytom1)
		if r := c.prove(t, compile(t, shape(400, ">="), bvm.Bytom1).body()); r.Verdict != Different {
			t.Errorf("%s: %s", name, describe(c.last(), r))
		}
	}
}

// costlyBodies would take a naive prover all its time or memory.
var costlyBodies = []string{
	"$a JUMP:$a", "$a DUP JUMP:$a", "$a DUP CAT JUMP:$a", "$a DUP CAT SIZE DROP JUMP:$a", "$a DUP MUL JUMP:$a", "$a DUP ADD JUMP:$a",
	"$a SHA3 DUP JUMPIF:$a", "$a 1SUB DUP JUMPIF:$a", "$a JUMPIF:$a", "$a IFDUP SWAP 1ADD JUMP:$a", "1 $a DUP CATPUSHDATA JUMP:$a",
	"$a DUP LSHIFT DUP TOALTSTACK JUMP:$a", "20000 40000 CHECKMULTISIG", "0x767600767cc0 DUP 0 SWAP 0 CHECKPREDICATE",
	strings.Repeat("IFDUP ROT ", 200), strings.Repeat("DUP CATPUSHDATA ", 200) + "SHA3 0x01 AND", strings.Repeat("DUP MUL 1ADD ", 200),
}

func FuzzBody(f *testing.F) {
	sources := []string{
		clauseOf("k: Integer", "a: Integer", "verify a * k > 9"),
		`contract C(k, l: PublicKey, h: Hash, n: Integer) locks amount of asset {
			clause a(s: Signature, u: String) { verify checkTxMultiSig([k, l], [s]) && sha3(u) == h unlock amount of asset }
			clause b(x: Amount) { if x > n { verify above(n) } lock amount - x of asset with C(k, l, h, x) }
			clause c() { verify below(n) unlock amount of asset }
		}`,
	}
	var files []compiled
	for _, text := range sources {
		for _, v := range chains {
			files = append(files, compile(f, text, v))
		}
	}
	for i, c := range files {
		f.Add(uint8(i), c.body())
	}
	for i, text := range costlyBodies {
		if *costly || i < 3 {
			f.Add(uint8(i), assemble(f, files[i%len(files)].last().Target(), text))
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, code []byte) {
		c := files[int(which)%len(files)]
		if int(which)/len(files)%8 == 7 {
			checked(t, New(c.Unit).Program(c.last(), code))
		} else {
			c.prove(t, code)
		}
	})
}
