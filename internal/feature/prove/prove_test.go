package prove

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
)

// clauseOf returns a contract of one clause, whose statements start on line 2.
func clauseOf(params, args, statements string) string {
	return fmt.Sprintf("contract C(%s) locks amount of asset { clause c(%s) {\n%s\nunlock amount of asset } }", params, args, statements)
}

func TestFaultsOfTheOfficialCompilerAreShown(t *testing.T) {
	for _, c := range []struct {
		fault, source string
		chains        []bvm.Version
	}{
		{"concat is reversed", clauseOf("h: Hash, salt: String", "s: String", "verify sha3(concat(salt, s)) == h"), chains},
		{"concatpush is reversed", clauseOf("p: Program", "s: String", "lock 1 of asset with concatpush(p, s)"), chains},
		{"!= compares bytes", clauseOf("", "n: Integer", "verify n != 5"), chains},
		{"== in an if compares bytes", clauseOf("", "n: Integer", "if n == 5 { verify false }\nverify true"), chains},
		{"== under || compares bytes", clauseOf("b: Boolean", "n: Integer", "verify n == 5 || b"), chains},
		{"no TRUE after an if", clauseOf("k: Integer", "n: Integer", "verify above(9)\nif n > k { verify n > 7 }"), chains},
		{"the alt stack is used", clauseOf("a, b: PublicKey, p: Program", "s: Signature", "verify checkTxMultiSig([a, b], [s])\nlock 1 of asset with p"), chains[1:]},
	} {
		for _, v := range c.chains {
			official, err := tryCompile(new(source.Loader), "test.equity", c.source, driver.Config{Target: v, Official: true})
			if err != nil {
				t.Fatal(err)
			}
			standard := compile(t, c.source, v)
			standard.wantAllProved(t)
			r := standard.prove(t, official.body())
			if r.Verdict != Different || r.Counterexample.Assumed != nil {
				t.Errorf("%s: %s", c.fault, describe(standard.last(), r))
			}
		}
	}
}

func TestBodiesWrittenByHand(t *testing.T) {
	const twoClauses = "contract C() locks v { clause a() { verify above(5) unlock v } clause b() { verify below(3) unlock v } }"
	sum, signed := clauseOf("", "a, b: Integer", "verify a + b > 9"), clauseOf("k: PublicKey", "s: Signature", "verify checkTxSig(k, s)")
	joined, pays := clauseOf("h: String", "a, b: String", "verify concat(a, b) == h"), clauseOf("p: Program", "", "lock 5 of asset with p")
	for _, c := range []struct {
		name, source, body string
		want               Verdict
		reason             string
	}{
		{"other arithmetic", sum, "SWAP ADD 10 GREATERTHANOREQUAL", Proved, ""},
		{"off by one", sum, "ADD 9 GREATERTHANOREQUAL", Different, "accepts"},
		{"one magic value", sum, "OVER 123456789123 NUMNOTEQUAL ROT ROT ADD 9 GREATERTHAN BOOLAND", Different, "refuses a spend"},
		{"a door at one height", signed, "TXSIGHASH SWAP CHECKSIG BLOCKHEIGHT 777777 NUMEQUAL BOOLOR", Different, "accepts"},
		{"a door for a longer witness", signed, "TXSIGHASH SWAP CHECKSIG DEPTH 5 NUMEQUAL BOOLOR", Different, "accepts"},
		{"a door for another input", signed, "TXSIGHASH SWAP CHECKSIG INDEX 2 NUMEQUAL BOOLOR", Different, "accepts"},
		{"a door for a fixed key", signed, "OVER TXSIGHASH 0x" + generator + " CHECKSIG ROT ROT TXSIGHASH SWAP CHECKSIG BOOLOR", Different, "accepts"},
		{"a door for what is no key", signed, "OVER TXSIGHASH 0x02" + strings.Repeat("00", 31) + " CHECKSIG ROT ROT TXSIGHASH SWAP CHECKSIG BOOLOR", Undecided, "may accept"},
		{"a door for a secret", signed, "OVER SHA3 0x" + generator + " EQUAL ROT ROT TXSIGHASH SWAP CHECKSIG BOOLOR", Undecided, "may accept"},
		{"a door for a starved child", signed, "TXSIGHASH SWAP CHECKSIG 1 1 0x51 0 CHECKPREDICATE NOT BOOLOR", Undecided, "may accept"},
		{"another message", signed, "ENTRYID SWAP CHECKSIG", Different, ""},
		{"the same output", pays, "0 5 ASSET 1 4 PICK CHECKOUTPUT", Proved, ""},
		{"another index", pays, "1 5 ASSET 1 4 PICK CHECKOUTPUT", Different, ""},
		{"one output more", pays, "0 5 ASSET 1 4 PICK CHECKOUTPUT VERIFY 1 5 ASSET 1 4 PICK CHECKOUTPUT", Different, "refuses a spend"},
		{"a new string", joined, "0 3 ROLL CAT ROT CAT EQUAL", Proved, ""},
		{"an append to the witness", joined, "ROT ROT CAT EQUAL", Undecided, "may share its memory"},
		{"an append to a copy", joined, "0 3 ROLL CAT DUP 3 ROLL CAT NIP EQUAL", Undecided, "may share its memory"},
		{"a loop of known length", sum, "3 $a 1SUB DUP JUMPIF:$a DROP ADD 9 GREATERTHAN", Proved, ""},
		{"an endless loop", sum, "$a JUMP:$a", Undecided, "cannot be followed"},
		{"another dispatch", twoClauses, "1 EQUAL JUMPIF:$b BLOCKHEIGHT 5 GREATERTHAN JUMP:$end $b BLOCKHEIGHT 3 LESSTHAN $end", Undecided, "padded"},
		{"swapped clauses", twoClauses, "NOT JUMPIF:$b BLOCKHEIGHT 5 GREATERTHAN JUMP:$end $b BLOCKHEIGHT 3 LESSTHAN $end", Different, "accepts"},
		{"a hidden clause", twoClauses, "DUP 9 NUMEQUAL JUMPIF:$end JUMPIF:$b BLOCKHEIGHT 5 GREATERTHAN JUMP:$end $b BLOCKHEIGHT 3 LESSTHAN $end", Different, "names no clause"},
	} {
		for _, v := range chains {
			file := compile(t, c.source, v)
			if r := file.prove(t, assemble(t, v, c.body)); r.Verdict != c.want || !strings.Contains(r.Reason, c.reason) {
				t.Errorf("%s: want %v with %q, but %s", c.name, c.want, c.reason, describe(file.last(), r))
			}
		}
	}
}

// generator is a valid public key whose private key the prover does not have.
const generator = "5866666666666666666666666666666666666666666666666666666666666666"

func TestEachWordIsHeldToItsMeaning(t *testing.T) {
	for _, c := range []struct{ args, right, wrong string }{
		{"n: Integer", "verify inputIndex() == n", "verify inputIndex() + 1 == n"},
		{"p: Program", "lock 1 of asset with wrap(p)", "lock 1 of asset with p"},
		{"p: Program", "lock 1 of BTM with p", "lock 1 of asset with p"},
		{"s, u: String", "verify slice(s, 1, 2) == u", "verify slice(s, 2, 2) == u"},
		{"n: Integer, s: String", "verify toBytes(n, 4) == s", "verify toBytes(n, 5) == s"},
		{"s: String", "verify toNumber(s) > 3", "verify size(s) > 3"},
		{"k: PublicKey, h: Hash, s: Sign", "verify checkMsgSig(k, h, s)", "verify checkMsgSig(k, sha3(h), s)"},
		{"a, b: PublicKey, s, u: Signature", "verify checkTxMultiSig([a, b], [s, u])", "verify checkTxMultiSig([b, a], [s, u])"},
		{"a, b: Boolean", "verify a == b", "verify sha3(a) == sha3(b)"},
		{"n: Integer", "lock 1 of asset with D(n + 1)", "lock 1 of asset with D(n + 2)"},
	} {
		const callee = "contract D(h: Integer) locks v { clause d() { verify above(h) unlock v } }\n"
		for _, v := range chains {
			right, wrong := compile(t, callee+clauseOf("", c.args, c.right), v), compile(t, callee+clauseOf("", c.args, c.wrong), v)
			right.wantAllProved(t)
			if r := right.prove(t, wrong.body()); r.Verdict != Different {
				t.Errorf("%s for %s: %s", c.wrong, c.right, describe(right.last(), r))
			}
		}
	}
}

func TestACallerOfAnUnprovedContractIsUndecided(t *testing.T) {
	const text = `contract D() locks v { clause d(n: Integer) { verify n != 5 unlock v } }
		contract C() locks v { clause c() { lock v with D() } }`
	c, err := tryCompile(new(source.Loader), "test.equity", text, driver.Config{Target: bvm.Bytom1, Official: true})
	if err != nil {
		t.Fatal(err)
	}
	if r := c.prove(t, c.body()); r.Verdict != Undecided || !strings.Contains(r.Reason, "it calls D") {
		t.Error(describe(c.last(), r))
	}
}

func TestInstances(t *testing.T) {
	for _, v := range chains {
		c := compile(t, clauseOf("limit: Integer", "n: Integer", "verify n == limit"), v)
		instance := func(body []byte, arg ...byte) []byte { return bvm.Instantiate(body, []bvm.Arg{{Item: arg}}, false) }
		honest, fixed := instance(c.body(), 7), assemble(t, v, "DROP 7 EQUAL")
		for _, x := range []struct {
			name    string
			program []byte
			want    Verdict
			reason  string
		}{
			{"as compiled", honest, Proved, ""},
			{"right for this argument", instance(fixed, 7), Proved, ""},
			{"wrong for this argument", instance(fixed, 8), Different, ""},
			{"a padded argument", instance(c.body(), 7, 0), Different, ""},
			{"code after the body", append(slices.Clone(honest), byte(bvm.OpTrue)), Different, "accepts"},
			{"code before the body", slices.Concat(assemble(t, v, "DUP JUMPIF:1000"), honest), Different, "accepts"},
			{"an argument that is no number", instance(c.body(), bytes.Repeat([]byte{1}, 40)...), Undecided, "is no Integer"},
			{"no argument", bvm.Instantiate(c.body(), nil, false), Undecided, "0 arguments"},
			{"a hash", append([]byte{0, 32}, make([]byte, 32)...), Undecided, "P2WSH"},
			{"nothing", nil, Undecided, "no instance"},
		} {
			if r := checked(t, New(c.Unit).Program(c.last(), x.program)); r.Verdict != x.want || !strings.Contains(r.Reason, x.reason) {
				t.Errorf("%s: want %v with %q, but %s", x.name, x.want, x.reason, describe(c.last(), r))
			}
		}
	}
}

// Only one side sees at once that the branch for n * m >= 1 must fail, so the two
// get different terms for v.
func TestABranchThatMustFailHidesNoArithmetic(t *testing.T) {
	compile(t, `
contract C(p: Program) locks value {
  clause c(coin: Asset, e: Amount, m: Amount, n: Integer, y: Boolean, key: PublicKey, d: Integer, a: Amount, x: Boolean) requires price: (5 * a) of coin {
    define v: Integer = ((1_000 - a) / (a % a))
    unlock value
    if !(key == key) {
      verify ((1 != e) || x) || (x || x) || false
    } else if ((n * m) >= 1) {
      if ((x || false) == (false && false)) {
        assign v = ((9223372036854775807 + 1) + m)
      } else {
        verify !(x && x)
      }
    } else {
      assign v = (min(a, m) + (n - 1))
    }
    if (below(v) == y) {
      assign v = ((256 * v) << -(d))
    }
    if ((m + size(p)) >= (v << e)) {
      lock price with wrap(wrap(p))
    } else {
      lock price with C(C(p))
    }
  }
}`, bvm.Bytom1).wantAllProved(t)
}

func TestOnlyOutputsThatCanExistCount(t *testing.T) {
	for amount, want := range map[string]Verdict{"9223372036854775807": Different, "9223372036854775807 + 1": Proved} {
		file := compile(t, clauseOf("p: Program", "", "lock "+amount+" of asset with p"), bvm.Bytom2)
		if r := file.prove(t, assemble(t, bvm.Bytom2, "0")); r.Verdict != want {
			t.Errorf("a body that always fails, for a lock of %s: %s", amount, describe(file.last(), r))
		}
	}
}
