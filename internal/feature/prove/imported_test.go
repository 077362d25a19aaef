package prove

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
)

const functions = `
fn fee(u64 paid) -> u64 { return paid / 100 + 1; }
fn higherFee(u64 paid) -> u64 { return paid / 100 + 2; }
fn sumTo(u32 n) -> u64 { u64 mut sum = 0; for u32 i in 0..n { sum += u64(i); } return sum; }
fn factorial(u64 n) -> u64 { return n == 0 ? 1 : n * factorial(n - 1); }
fn either(bool a, u64 n) -> bool { return a || fee(n) > 3; }
fn seven() -> u32 { return 7; }`

func compileWithImports(t *testing.T, contract string) compiled {
	t.Helper()
	files := fstest.MapFS{"c.equity": {Data: []byte("import \"./f.ola\"\n" + contract)}, "f.ola": {Data: []byte(functions)}}
	c, err := tryCompile(source.FS(files), "c.equity", "", driver.Config{Target: bvm.Bytom2})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestImportedCallsAreProved(t *testing.T) {
	for _, statements := range []string{
		"verify sumTo(a) == b", "verify factorial(a) > sumTo(b)", "verify fee(fee(a)) < sumTo(seven() + b)",
		"verify min(sumTo(a), factorial(b)) > fee(a)", "verify either(a > b, sumTo(b))",
		"if sumTo(a) > 3 { verify factorial(b) > 2 } else { verify fee(b) > 2 }",
		"if false { verify sumTo(a) > 1 }\nverify factorial(b) > 1",
		"lock sumTo(a) of asset with concat(0x51, toBytes(factorial(b), 8))",
		"verify slice(toBytes(sumTo(a), 8), fee(a), factorial(b)) == concatpush(sumTo(b), fee(b))",
	} {
		compileWithImports(t, clauseOf("", "a, b: Integer", statements)).wantAllProved(t)
	}
	compileWithImports(t, `contract C(n, m: Integer) locks v {
		clause a(x: Integer) requires pay: sumTo(x) of BTM { lock pay with C(factorial(n), sumTo(m)) unlock v }
		clause b() { verify above(sumTo(n)) unlock v }
		clause c() { verify above(factorial(n)) unlock v }
	}`).wantAllProved(t)
}

func TestAnotherImportedFunctionIsDifferent(t *testing.T) {
	right := compileWithImports(t, clauseOf("", "a, b: Integer", "verify fee(a) == b"))
	for _, statement := range []string{"verify higherFee(a) == b", "verify fee(b) == a", "verify sumTo(a) == b"} {
		if r := right.prove(t, compileWithImports(t, clauseOf("", "a, b: Integer", statement)).body()); r.Verdict != Different {
			t.Errorf("%s: %s", statement, describe(right.last(), r))
		}
	}
}

func TestAChangeToLinkedCodeIsNoticed(t *testing.T) {
	c, r := compileWithImports(t, clauseOf("", "a, b: Integer", "verify fee(a) == b")), rand.New(rand.NewPCG(*seed, 0))
	accepts := func(body []byte, a, b uint64) bool {
		witness := [][]byte{binary.LittleEndian.AppendUint64(nil, a), bytes.TrimRight(binary.LittleEndian.AppendUint64(nil, b), "\x00")}
		_, err := bvm.Execute(bvm.Instantiate(body, nil, false), witness, &bvm.Context{Version: bvm.Bytom2})
		return err == nil
	}
	words, different := strings.Fields(disassemble(bvm.Bytom2, c.body())), 0
	for range 20 {
		body, change := mutate(r, bvm.Bytom2, c.body(), words)
		verdict := c.prove(t, body).Verdict
		different += oneIf(verdict == Different)
		for _, a := range []uint64{0, 99, 100, 12345, 1 << 62} {
			if verdict == Proved && (!accepts(body, a, a/100+1) || accepts(body, a, a/100+2)) {
				t.Errorf("proved where %s, but wrong for %d", change, a)
			}
		}
	}
	if different < 10 {
		t.Errorf("only %d changes are shown to matter", different)
	}
}
