package olang_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/olang"
)

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v\nwant an error with %q", err, want)
	}
}

func bytecode(tb testing.TB, p *olang.Program, function string) []byte {
	tb.Helper()
	code, err := p.Bytecode(function)
	if err != nil {
		tb.Fatal(err)
	}
	return code
}

const shapes = `
	import "math/uint256.ola" as wide;
	type Rate = u32[2];
	struct Order { id: u64, parts: (bool, field)[2], total: u256 }
	fn same(Order o, Rate mut r) -> (Order, Rate) { return (o, r); }
	fn nothing() {}`

func TestCall(t *testing.T) {
	p := compile(t, shapes)
	order := map[string]any{"id": json.Number("7"), "parts": [][]any{{true, 1.0}, {false, "2"}}, "total": power(255)}
	want := []any{
		map[string]any{"id": uint64(7), "parts": []any{[]any{true, uint64(1)}, []any{false, uint64(2)}}, "total": power(255)},
		[]any{uint32(3), uint32(4)},
	}
	got, err := p.Call("same", order, [2]int8{3, 4})
	if diff := cmp.Diff(want, got, cmp.Comparer(func(a, b *big.Int) bool { return a.Cmp(b) == 0 })); diff != "" || err != nil {
		t.Errorf("%v; -want +got:\n%s", err, diff)
	}
	if _, err := p.Call("same", want...); err != nil {
		t.Errorf("a result is no argument: %v", err)
	}
	if got, err := p.Call("nothing"); got != nil || err != nil {
		t.Errorf("nothing() = %v, %v", got, err)
	}
	if got := outcome(t, p, "wide.max", 1, 2); got != "2" {
		t.Errorf("wide.max(1, 2) = %s", got)
	}

	with := func(key string, value any) map[string]any {
		changed := map[string]any{"id": 1, "parts": order["parts"], "total": 1, key: value}
		if value == "absent" {
			delete(changed, key)
		}
		return changed
	}
	for want, args := range map[string][]any{
		"takes 2 arguments, but is given 1":                        {order},
		"argument r of same: it takes u32[2], but is given 1 elem": {order, []int{1}},
		"argument r of same: it takes u32[2], but is given <nil>":  {order, nil},
		"r[1] of same: it takes u32, but the number is outside":    {order, []int64{1, 1 << 32}},
		"r[0] of same: it takes u32, but the number is outside":    {order, []int{-1, 1}},
		"r[0] of same: it takes u32, but it is not a whole number": {order, []any{1.5, 1}},
		"r[0] of same: it takes u32, but it is nil":                {order, make([]*big.Int, 2)},
		"o.parts[1].0 of same: it takes bool, but is given int":    {with("parts", [][]any{{true, 1}, {0, 1}}), want[1]},
		"o.parts[0].1 of same: it takes field":                     {with("parts", [][]any{{true, field.modulus}, {true, 1}}), want[1]},
		`has no member "ID"`:                                       {with("ID", 1), want[1]},
		`the member "total" is missing`:                            {with("total", "absent"), want[1]},
	} {
		_, err := p.Call("same", args...)
		wantError(t, err, want)
	}
	_, err = p.Call("sane")
	wantError(t, err, `there is no function "sane"; did you mean "same"?`)
}

func TestFunctions(t *testing.T) {
	want := []olang.Function{{"same", "fn same(Order o, u32[2] r) -> (Order, u32[2])"}, {"nothing", "fn nothing()"}}
	if diff := cmp.Diff(want, compile(t, shapes).Functions()); diff != "" {
		t.Error(diff)
	}
}

func TestEval(t *testing.T) {
	p, err := olang.CompileFS(fstest.MapFS{
		"main.ola": {Data: []byte(`import "./lib.ola" as lib; const u32 N = 2; struct P { other: bool }
			fn same(lib.P[2] p) -> lib.P[2] { return p; } fn add(u32 a, u32 b) -> u32 { return a + b; }`)},
		"lib.ola": {Data: []byte(`struct P { x: u32 }`)},
	}, "main.ola")
	if err != nil {
		t.Fatal(err)
	}
	for call, want := range map[string]string{
		" add(0x10,\n N * 2u) ":                "20",
		"same([P { x: 1 }, lib.P { x: 2 }])":   "[P { x: 1 }, P { x: 2 }]",
		"same([lib.P { x: 1 }; N]) // comment": "[P { x: 1 }, P { x: 1 }]",
	} {
		if got, err := p.Eval(call); got != want {
			t.Errorf("%s = %q, %v; want %s", call, got, err, want)
		}
	}
	for call, want := range map[string]string{
		"":                   "call:1:1: expected an expression",
		"add":                "this is not a call",
		"u32(1)":             "this is not a call",
		"ad(1, 2)":           `undefined name "ad"`,
		"add(1)":             "takes 2 arguments",
		"add(1, true)":       `call:1:8: the argument for "b" must be u32`,
		"add(1, -1)":         "unary - needs a field",
		"add(1, 4294967296)": "does not fit u32",
		"add(1, add(1, 1))":  "an argument must be constant",
		"add(1, 2) 3":        "expected the end of the text",
		"add(1, 2":           "but found the end",
	} {
		_, err := p.Eval(call)
		wantError(t, diagnostics(t, err), want)
	}
}

func TestRunErrors(t *testing.T) {
	p := compile(t, `import "math/uint256.ola";
fn add(u32 a) -> u32 { return a + 1; }
fn sub(u256 a) -> u256 { return a - 1; }
fn mul(u256 a) -> u256 { return a * 2 + a * 3; }
fn div(u256 a, field b) -> (u256, field) { return (1 / a, 1 / b); }
fn read(u32 i) -> u32 { return [1, 2][i]; }
fn write(u32[2] mut a, u32 i) { a[i] = 1; }
fn narrow(u256 a) -> u32 { return u32(a); }
fn check(u32 a) { assert(add(a) == 1); }
fn raise(u32 n) -> u256 { return pow(2, 1) + pow(2, n); }
fn recurse() { recurse(); }
fn divide(u256 mut a) { for (u32 i = 0; true; i = 0) { a = a / a / a | ~0; } }`, olang.WithFileName("f.ola"), olang.WithGasLimit(100_000))
	for _, c := range []struct {
		call, want string
		class      error
	}{
		{"add(4294967295)", "f.ola:2:33: u32 overflow: the result of + does not fit, in add", bvm.ErrVerify},
		{"sub(0)", "f.ola:3:35: u256 underflow: the result of - is below zero, in sub", bvm.ErrVerify},
		{"mul(1ll << 255)", "f.ola:4:35: u256 overflow: the result of * does not fit, in mul", bvm.ErrVerify},
		{"mul(3ll << 253)", "f.ola:4:43: u256 overflow: the result of *", bvm.ErrVerify},
		{"div(0, 1)", "f.ola:5:54: division by zero, in div", bvm.ErrVerify},
		{"div(1, 0)", "f.ola:5:61: division by zero, in div", bvm.ErrVerify},
		{"read(2)", "f.ola:6:39: index out of range: the array has 2 elements, in read", bvm.ErrBadValue},
		{"write([1, 2], 2)", "f.ola:7:35: index out of range", bvm.ErrVerify},
		{"narrow(~0)", "f.ola:8:35: conversion overflow: the value does not fit u32", bvm.ErrRange},
		{"check(1)", "f.ola:9:19: assertion failed, in check", bvm.ErrVerify},
		{"check(4294967295)", "f.ola:2:33: u32 overflow", bvm.ErrVerify},
		{"raise(256)", "f.ola:10:46: u256 overflow: the result of * does not fit (in pow at math/uint256.ola:", bvm.ErrVerify},
		{"recurse()", "out of gas: the limit is 100000, in recurse", bvm.ErrGas},
		{"divide(1)", "f.ola:12:56: out of gas", bvm.ErrGas},
	} {
		_, err := p.Eval(c.call)
		wantError(t, runError(t, err), c.want)
		if !errors.Is(err, c.class) || !errors.As(err, new(*bvm.Error)) {
			t.Errorf("%s: %v does not unwrap to a bvm.Error of the class %v", c.call, err, c.class)
		}
	}
	_, err := olang.Compile("", olang.WithGasLimit(0))
	wantError(t, err, "the gas limit must be positive")
	_, err = compile(t, "fn f(u32 a) {}", olang.WithGasLimit(1)).Eval("f(1)")
	wantError(t, runError(t, err), "<input>:1:")
}

type failingWriter struct{}

func (failingWriter) Write([]byte) (int, error) { return 0, fs.ErrClosed }

func TestHiddenTextIsWarnedOf(t *testing.T) {
	warnings := compile(t, "fn f(u32 a) {\n// note\u2028assert(a > 0);\n}").Warnings()
	if len(warnings) != 1 || warnings[0].Code != diag.HiddenText || warnings[0].Line != 2 || !strings.Contains(warnings[0].Message, "comment holds U+2028") {
		t.Errorf("got %v", warnings)
	}
}

func TestLog(t *testing.T) {
	const src = `struct P { x: u32, y: u32 }
		fn note(u32 a) -> u32 { log("\"{}\"\n` + "\x1b" + `", a); return a; }
		fn f(u32[3] mut a) -> P {
			a[note(0)] += note(1) + note(2);
			return P { y: note(3), x: 1 / note(a[1]) };
		}`
	var log strings.Builder
	p := compile(t, src, olang.WithDebug(&log))
	for _, last := range []string{"1", "0"} { // a failed run logs each line once too
		log.Reset()
		_, err := p.Eval("f([0, " + last + ", 0])")
		want := ""
		for _, n := range "0123" + last {
			want += `"` + string(n) + `"\x0a\x1b` + "\n"
		}
		if log.String() != want || (err != nil) != (last == "0") {
			t.Errorf("got %v and:\n%swant:\n%s", err, &log, want)
		}
	}
	if _, err := compile(t, src, olang.WithDebug(failingWriter{})).Eval("note(1)"); !errors.Is(err, fs.ErrClosed) {
		t.Errorf("got %v, want the writer's error", err)
	}

	const quiet = "fn g(u32 a) -> u32 { return a * a; } fn f(u32 a, u32 b) -> u32 { u32 c = a + 1; %s return c; }"
	with, without := compile(t, fmt.Sprintf(quiet, `log("{} {}", g(a), b);`)), compile(t, fmt.Sprintf(quiet, ""))
	if !bytes.Equal(bytecode(t, with, "f"), bytecode(t, without, "f")) {
		t.Error("log leaves bytes in the code without debugging")
	}
}

func TestConcurrentUse(t *testing.T) {
	var log strings.Builder
	p := compile(t, `struct P { x: u32 } fn f(P p) -> u32 { log("{}", 1); return p.x + 1; }`, olang.WithDebug(&log))
	var group sync.WaitGroup
	for i := range 16 {
		group.Go(func() {
			if got, err := p.Eval(fmt.Sprintf("f(P { x: %d })", i)); got != fmt.Sprint(i+1) {
				t.Errorf("f(%d) = %s, %v", i, got, err)
			}
		})
	}
	group.Wait()
	if log.String() != strings.Repeat("1\n", 16) {
		t.Errorf("the log is %q", &log)
	}
}

func TestSavedForms(t *testing.T) {
	const clean = "// a comment\nfn f(u32 a) -> u32 {\n    u32 b = a\n    return b + 1\n}\n"
	inUTF16 := func(high, low int) string {
		var saved []byte
		for _, unit := range utf16.Encode([]rune("\ufeff" + clean)) {
			saved = append(saved, byte(unit>>high), byte(unit>>low))
		}
		return string(saved)
	}
	want := bytecode(t, compile(t, clean), "f")
	for name, saved := range map[string]string{
		"byte-order mark":  "\ufeff" + clean,
		"UTF-16LE":         inUTF16(0, 8),
		"UTF-16BE":         inUTF16(8, 0),
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"no final newline": strings.TrimSpace(clean),
		"wide spaces":      strings.ReplaceAll(clean, " ", "\u00a0\u3000"),
		"GBK in a comment": strings.ReplaceAll(clean, "comment", "\xd7\xa2\xca\xcd"),
	} {
		if !bytes.Equal(bytecode(t, compile(t, saved), "f"), want) {
			t.Errorf("%s gives other bytes", name)
		}
	}
	_, err := olang.Compile("fn f() { log(\"\xd7\xff\"); }")
	if code := diagnostics(t, err)[0].Code; code != diag.BadEncoding {
		t.Errorf("a string that is not UTF-8 gives %s", code)
	}
}

func TestImportPaths(t *testing.T) {
	dir := t.TempDir()
	lib, main := filepath.Join(dir, "lib.ola"), filepath.Join(dir, "费用 main.txt")
	src := fmt.Sprintf("import %q; import \"./lib.ola\"; fn f() -> u32 { return ONE; }", filepath.ToSlash(lib))
	if err := errors.Join(os.WriteFile(lib, []byte("const u32 ONE = 1;"), 0o600), os.WriteFile(main, []byte(src), 0o600)); err != nil {
		t.Fatal(err)
	}
	p, err := olang.CompileFile(main)
	if err != nil || outcome(t, p, "f") != "1" {
		t.Errorf("one file along two paths: %v", err)
	}
	_, err = olang.Compile(src)
	wantError(t, err, "source given as text has no files to import")
	_, err = olang.CompileFS(fstest.MapFS{"a.ola": {Data: []byte(`import "../lib.ola";`)}}, "a.ola")
	wantError(t, err, "the path leads outside the file system")
	if _, err := olang.CompileFile(filepath.Join(dir, "absent.ola")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v for an absent file", err)
	}

	_, err = olang.CompileFS(fstest.MapFS{"a.ola": {Data: []byte(`import "./b.ola";`)}, "b.ola": {Data: []byte("\nimport \"./a.ola\";")}}, "a.ola")
	wantError(t, err, "b.ola:2:8: import cycle: a.ola imports b.ola imports a.ola")
	_, err = olang.CompileFS(fstest.MapFS{
		"a.ola": {Data: []byte(`import "./b.ola" as b; struct S { x: u32 } fn f(b.S s) -> S { return s; }`)},
		"b.ola": {Data: []byte(`struct S { x: u32 }`)},
	}, "a.ola")
	wantError(t, err, "must be S, but this is S; they are declared in different files")
}
