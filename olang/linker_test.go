package olang_test

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/olang"
)

const imported = `import "math/uint256.ola";
fn small(u32 a) -> u32 { return a ^ 256; }
fn element(field a) -> field { return a; }
fn double(u256 a) -> u256 { return a * 2; }
fn both(bool a, bool b) -> bool { return [a == b, false][0] && a || b; }
fn gcd(u64 a, u64 b) -> u64 { log("{}", 1 / b); return b == 0 ? a : gcd(b, a % b); }
fn packed(u32[2] a) {}`

func importFunctions(t *testing.T) (foreign.Linker, map[string]*foreign.Function) {
	linker := olang.NewLinker(new(source.Loader))
	if _, err := linker.Import(diag.NewFile("bad.ola", "fn f() { x = 1; }")); len(diagnostics(t, err)) != 1 {
		t.Fatal(err)
	}
	list, err := linker.Import(diag.NewFile("f.ola", imported))
	if err != nil {
		t.Fatal(err)
	}
	functions := map[string]*foreign.Function{}
	for _, f := range list {
		functions[f.Name] = f
	}
	return linker, functions
}

func TestLinkerImport(t *testing.T) {
	linker, functions := importFunctions(t)
	got := []any{len(functions), functions["both"].Params, functions["both"].Header, functions["gcd"].Result, functions["packed"].Params, functions["packed"].Result, len(linker.Warnings())}
	want := []any{6, []foreign.Kind{foreign.Boolean, foreign.Boolean}, "fn both(bool a, bool b) -> bool", foreign.Number, []foreign.Kind{foreign.Unsupported}, foreign.Unsupported, 1}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// linkCall returns the code for one call of a function.
func linkCall(linker foreign.Linker, f *foreign.Function) ([]byte, error) {
	var b bvm.Builder
	call := foreign.Call{Function: f, Entry: b.NewLabel(), Return: b.NewLabel()}
	b.Mark(call.Return)
	if _, err := linker.Link(&b, []foreign.Call{call}); err != nil {
		return nil, err
	}
	return b.Program()
}

func TestLinkedCodeDoesNotDependOnEarlierLinks(t *testing.T) {
	used, usedFunctions := importFunctions(t)
	for _, name := range []string{"gcd", "double", "both", "gcd", "double"} {
		fresh, freshFunctions := importFunctions(t)
		want, _ := linkCall(fresh, freshFunctions[name])
		if got, err := linkCall(used, usedFunctions[name]); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: got %x, %v; want %x", name, got, err, want)
		}
	}
}

// repeating imports a function that has a statement many times.
func repeating(t *testing.T, statement string) (foreign.Linker, *foreign.Function) {
	linker := olang.NewLinker(new(source.Loader))
	list, err := linker.Import(diag.NewFile("f.ola", "fn f(u32 mut a) -> u32 {"+strings.Repeat(statement, 10_000)+"return a }"))
	if err != nil {
		t.Fatal(err)
	}
	return linker, list[0]
}

func TestAFunctionIsGeneratedOnceForAllContracts(t *testing.T) {
	linker, f := repeating(t, `log("");`)
	if allocations := testing.AllocsPerRun(3, func() { _, _ = linkCall(linker, f) }); allocations > 1000 {
		t.Errorf("another link makes %v allocations", allocations)
	}
}

func TestCodeWithoutEffectIsLimited(t *testing.T) {
	linker, f := repeating(t, "a = a;")
	for contracts := range 1000 {
		if _, err := linkCall(linker, f); err != nil {
			if diagnostics(t, err)[0].Code != diag.Limit || contracts < 800 {
				t.Errorf("after %d contracts: %v", contracts, err)
			}
			return
		}
	}
	t.Error("20 million instructions without effect were linked")
}

func TestLinkedCalls(t *testing.T) {
	linker, functions := importFunctions(t)
	zeros := func(n int) string { return strings.Repeat("00", n) }
	for _, c := range []struct{ function, args, want string }{
		{"small", "0101", "01"},
		{"small", "0001" + zeros(30), ""},
		{"small", zeros(33), `f.ola:2:14 small: the argument for "a" does not fit u32`},
		{"small", "0000000001", `f.ola:2:14 small: the argument for "a" does not fit u32`},
		{"element", "00000000ffffffff00", "00000000ffffffff"},
		{"element", "01000000ffffffff", `f.ola:3:18 element: the argument for "a" does not fit field`},
		{"double", "03" + zeros(31), "06"},
		{"double", zeros(31) + "20", zeros(31) + "40"},
		{"double", zeros(31) + "40", "f.ola:4:22 double: overflow: the result is 2^255 or more, which no Integer holds"},
		{"double", zeros(31) + "80", `f.ola:4:16 double: the argument for "a" does not fit u256`},
		{"both", "02 " + zeros(40) + "80", "01"},
		{"both", "01 0000", ""},
		{"gcd", "0c 1200", "06"},
	} {
		// With several calls the code is shared, and each has to return to its own place.
		for _, copies := range []int{1, 2, 7} {
			var b bvm.Builder
			var calls []foreign.Call
			want := [][]byte{{0xee}}
			for range copies {
				for arg := range strings.FieldsSeq(c.args) {
					b.Data(vectors.Unhex(arg))
				}
				call := foreign.Call{Function: functions[c.function], Entry: b.NewLabel(), Return: b.NewLabel()}
				b.Jump(call.Entry)
				b.Mark(call.Return)
				b.Int(int64(len(calls) + 1))
				calls = append(calls, call)
				want = append(want, nil, []byte{byte(len(calls))})
			}
			end := b.NewLabel()
			b.Jump(end)
			faults, linkErr := linker.Link(&b, calls)
			b.Op(bvm.OpFail)
			b.Mark(end)
			code, err := b.Program()
			if err = errors.Join(linkErr, err); err != nil {
				t.Fatal(err)
			}

			result, err := bvm.Run(code, want[:1], &bvm.Context{Version: bvm.Bytom2}, testGas)
			if failure, ok := errors.AsType[*bvm.Error](err); ok {
				at := failure.Cause.Offset
				i := slices.IndexFunc(faults, func(f foreign.Fault) bool { return f.Start <= at && at < f.End })
				if i < 0 || fmt.Sprintf("%v %s: %s", faults[i].Position, faults[i].Function, faults[i].Cause) != c.want {
					t.Errorf("%s(%s): %v is fault %d of %v; want %s", c.function, c.args, err, i, faults, c.want)
				}
				continue
			}
			for i := range copies {
				want[2*i+1] = vectors.Unhex(c.want)
			}
			if !slices.EqualFunc(result.Stack, want, bytes.Equal) {
				t.Errorf("%s(%s) leaves %x, want %x", c.function, c.args, result.Stack, want)
			}
		}
	}
}
