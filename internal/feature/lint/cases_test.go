package lint_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
)

// A testCase is a line of a file in testdata, and the indented lines after it:
//
//	shared-output frozen-btm: SIGNED; lock ALL with Owned(owner)
//
// Before the colon stand all the codes that it must get, or "nothing". After it
// stand the statements of a clause, and "clause" starts another. The names in
// contractNames and witnessNames are declared where they are used.
//
// The word "bytom2" among the codes picks that target, and "as-written" marks a
// case whose meaning depends on its spelling.
type testCase struct {
	place     string
	want      []string
	target    bvm.Version
	asWritten bool
	contract  string
}

var (
	contractNames = []string{
		"owner: PublicKey", "heir: PublicKey", "third: PublicKey", "payee: Program", "backup: Program", "digest: Hash", "coin: Asset",
		"price: Amount", "fee: Amount", "cap: Amount", "start: Integer", "end: Integer", "shares: Integer", "open: Boolean", "table: String",
	}
	witnessNames = []string{
		"sig: Signature", "sig2: Signature", "seal: Sign", "key: PublicKey", "key2: PublicKey", "to: Program", "token: Asset", "hash: Hash",
		"secret: String", "salt: String", "n: Amount", "m: Amount", "i: Integer", "j: Integer", "flag: Boolean", "other: Boolean",
	}
	shorthands = strings.NewReplacer(
		"SIGNED", "verify checkTxSig(owner, sig)", "FIRST", "verify inputIndex() == 0", "ALL", "amount of asset", "; ", "\n    ")
)

// callees holds sound contracts for the cases to call.
const callees = `
contract Owned(k: PublicKey) locks v { clause c(s: Signature) { verify checkTxSig(k, s) unlock v } }
contract Hidden(h: Hash) locks v { clause c(k: PublicKey, s: Signature) { verify sha3(k) == h && checkTxSig(k, s) unlock v } }
contract Outer(h: Hash) locks v { clause c() { verify inputIndex() == 0 lock v with wrap(Hidden(h)) } }
contract Riddle(h: Hash, p: Program) locks v { clause c(s: String) { verify sha3(s) == h && inputIndex() == 0 lock v with p } }
contract Wrapper(p: Program) locks v { clause c() { verify inputIndex() == 0 lock v with wrap(p) } }
contract Sale(a: Asset, p: Program) locks v { clause c() { verify inputIndex() == 0 lock 5 of a with p unlock v } }
contract Later(k: PublicKey, h: Integer) locks v { clause c(s: Signature) { verify above(h) && checkTxSig(k, s) unlock v } }
contract Tagged(k: PublicKey, t: Integer, b: Boolean) locks v { clause c(s: Signature) { verify (b || t != 7) && checkTxSig(k, s) unlock v } }
`

const library = `
fn small(u32 x) -> u32 { return x; }
fn word(u64 x) -> u64 { return x; }
fn spin(u32 rounds, u32 x) -> u32 { u32 mut y = x; for (u32 i = 0; i < rounds; i++) { y = y ^ i; } return y; }
`

func declarations(names []string, text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \n()[],!-:~", r) })
	return strings.Join(slices.DeleteFunc(slices.Clone(names), func(declaration string) bool {
		return !slices.Contains(words, declaration[:strings.Index(declaration, ":")])
	}), ", ")
}

// contractOf returns the contract for the statements of a case.
func contractOf(statements string) string {
	statements = shorthands.Replace(statements)
	locks := "amount of asset"
	if strings.Contains(statements, "lock value") {
		locks = "value"
	}
	text := fmt.Sprintf("contract Main(%s) locks %s {\n", declarations(contractNames, statements), locks)
	for i, body := range strings.Split(statements, " clause ") {
		params, requires := declarations(witnessNames, body), ""
		if strings.HasPrefix(body, "requires") {
			requires, body, _ = strings.Cut(body, "\n    ")
		}
		text += fmt.Sprintf("  clause c%d(%s) %s {\n    %s\n  }\n", i, params, requires, body)
	}
	return text + "}\n"
}

func readCases(t testing.TB) (cases []testCase) {
	files, _ := filepath.Glob("testdata/*.txt")
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range regexp.MustCompile(`(?m)^([a-z][^:]*): (.*(?:\n .*)*)`).FindAllSubmatchIndex(text, -1) {
			c := testCase{
				place:    fmt.Sprintf("%s:%d", file, 1+strings.Count(string(text[:m[0]]), "\n")),
				contract: contractOf(strings.Join(strings.Fields(string(text[m[4]:m[5]])), " ")),
			}
			for word := range strings.FieldsSeq(string(text[m[2]:m[3]])) {
				switch word {
				case "nothing":
				case "bytom2":
					c.target = bvm.Bytom2
				case "as-written":
					c.asWritten = true
				default:
					c.want = append(c.want, word)
				}
			}
			slices.Sort(c.want)
			cases = append(cases, c)
		}
	}
	if len(cases) == 0 {
		t.Fatal("no cases")
	}
	return cases
}

func withImport(src string) string {
	if strings.Contains(src, "small(") || strings.Contains(src, "word(") || strings.Contains(src, "spin(") {
		return "import './library.ola'\n" + src
	}
	return src
}

// whole returns the source of a contract with all that it calls.
func whole(contract string) string {
	contract = withImport(contract)
	for line := range strings.Lines(callees) {
		if name, _, _ := strings.Cut(strings.TrimPrefix(line, "contract "), "("); strings.Contains(contract, name+"(") {
			return contract + callees
		}
	}
	return contract
}

func tryCompile(src string, target bvm.Version) ([]driver.Contract, error) {
	loader := source.FS(fstest.MapFS{"main.equity": {Data: []byte(src)}, "library.ola": {Data: []byte(library)}})
	root, err := loader.Open("main.equity")
	if err != nil {
		return nil, err
	}
	return driver.Compile(loader, root, driver.Config{Target: target, Fixes: true})
}

func compile(t testing.TB, src string, target bvm.Version) []driver.Contract {
	t.Helper()
	contracts, err := tryCompile(src, target)
	if err != nil {
		t.Fatalf("%v in\n%.3000s", err, src)
	}
	return contracts
}

// codesOf returns the codes of a source's warnings, sorted and each once.
func codesOf(t testing.TB, src string, target bvm.Version) (codes []string) {
	t.Helper()
	for _, c := range compile(t, src, target) {
		for _, w := range c.Warnings {
			codes = append(codes, string(w.Code))
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

func TestCases(t *testing.T) {
	for _, c := range readCases(t) {
		if got := codesOf(t, whole(c.contract), c.target); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v for\n%s", c.place, got, c.want, c.contract)
		}
	}
}

func TestEachHintGivesTheCure(t *testing.T) {
	cures := map[diag.Code]string{
		diag.UnsignedUnlock: "checkTxSig", diag.UnlockTakesAll: "lock the rest", diag.SharedPayment: "inputIndex() == 0", diag.SharedOutput: "inputIndex() == 0",
		diag.FrozenBTM: "wrap(", diag.EagerOperand: "if <divisor> != 0", diag.NegativeAmount: ">= 0", diag.SecretSize: "size(",
		diag.AmbiguousConcat: "toBytes(", diag.RepeatedKey: "each key once",
	}
	for _, c := range readCases(t) {
		for _, w := range compile(t, whole(c.contract), c.target)[0].Warnings {
			if w.Hint == "" || !strings.Contains(w.Hint, cures[w.Code]) {
				t.Errorf("%s: the hint of %s is %q", c.place, w.Code, w.Hint)
			}
		}
	}
}
