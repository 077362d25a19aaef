package olang_test

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/olang"
)

func TestBytecodeWitness(t *testing.T) {
	p := compile(t, `fn not(bool b) -> bool { return !b; }
		fn small(u32 a) -> u32[1] { return [a]; }
		fn wide(u256 a) -> u256 { return a; }
		fn parts((bool, field[2])[2] a) -> field { return a[1].1[1]; }`)
	const p0, pLess1 = "01000000ffffffff", "00000000ffffffff"
	row := "01" + pLess1 + pLess1
	for _, c := range []struct{ function, item, want string }{
		{"not", "0002", ""},
		{"not", "0000", "01"},
		{"small", "0700000000000000", "07000000"},
		{"small", "0000000001", "fails"},
		{"wide", strings.Repeat("ff", 32), strings.Repeat("ff", 32)},
		{"wide", strings.Repeat("00", 33), "fails"},
		{"parts", row + row, pLess1},
		{"parts", row + row + "00", "fails"},
		{"parts", row + "02" + pLess1 + pLess1, "fails"},
		{"parts", "00" + p0 + pLess1 + row, "fails"},
		{"parts", row + "00" + pLess1 + p0, "fails"},
	} {
		code, witness, ctx := bytecode(t, p, c.function), [][]byte{vectors.Unhex(c.item)}, &bvm.Context{Version: bvm.Bytom2}
		got := "fails"
		if _, err := bvm.Execute(code, witness, ctx); err == nil {
			result, _ := bvm.Run(code, witness, ctx, testGas)
			got = fmt.Sprintf("%x", bytes.Join(result.Stack[:len(result.Stack)-1], []byte{0xee}))
		}
		if got != c.want {
			t.Errorf("%s on %s gives %q, want %q", c.function, c.item, got, c.want)
		}
	}
}

func TestBytecodeHoldsOnlyWhatIsReached(t *testing.T) {
	const f = "fn f(u256 a) -> u256 { return a * a; }"
	alone := bytecode(t, compile(t, f), "f")
	p := compile(t, `import "crypto/sha256.ola"; fn g(u256 a) -> u256 { return a * a * a; }`+f)
	if !bytes.Equal(bytecode(t, p, "f"), alone) {
		t.Error("functions that f does not reach change its code")
	}
	if twice := bytecode(t, p, "g"); len(twice) > len(alone)+40 {
		t.Errorf("two products take %d bytes and one %d, so the routine is there twice", len(twice), len(alone))
	}
}

// eachBytecode visits the code of every function of the test programs.
func eachBytecode(t *testing.T, visit func(name string, code []byte)) {
	for _, dir := range []string{"vectors", "run"} {
		paths, _ := filepath.Glob(filepath.Join("testdata", dir, "*.ola*"))
		for _, path := range paths {
			p, err := olang.CompileFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for _, f := range p.Functions() {
				visit(strings.TrimSuffix(filepath.Base(path), ".txt")+" "+f.Name, bytecode(t, p, f.Name))
			}
		}
	}
}

// Inside a contract an undefined opcode would silently do nothing, and using
// the alt stack would break a later lock.
func TestOpcodes(t *testing.T) {
	eachBytecode(t, func(name string, code []byte) {
		for in, err := range bvm.Instructions(code) {
			if err != nil || !in.Op.Defined(bvm.Bytom2) || in.Op == bvm.OpToAltStack || in.Op == bvm.OpFromAltStack {
				t.Errorf("%s has %v: %v", name, in.Op, err)
			}
		}
	})
}

var update = flag.Bool("update", false, "rewrite testdata/bytecode.golden")

// A contract's program holds these bytes, so they may never change.
func TestBytecodeIsStable(t *testing.T) {
	const path = "testdata/bytecode.golden"
	var got strings.Builder
	eachBytecode(t, func(name string, code []byte) {
		fmt.Fprintf(&got, "%s %d %.8x\n", name, len(code), sha256.Sum256(code))
	})
	if *update {
		if err := os.WriteFile(path, []byte(got.String()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if diff := cmp.Diff(string(want), got.String()); diff != "" {
		t.Errorf("%v; -want +got:\n%s", err, diff)
	}
}

// TestConcatenationsStartEmpty follows which items a node may append to in
// place: a new empty one, and the result of a CAT, until either is copied.
func TestConcatenationsStartEmpty(t *testing.T) {
	p := compile(t, `struct S { a: u32, b: u256[3] }
		fn f(u256 x, u32 i) -> S[3] {
			S[3] mut s = [S { b: [x, x * 3, x << i], a: i }; 3];
			s[i].b[i] -= x / 3;
			s[0].a = [7; 99][i];
			return s;
		}`)
	var owned []bool // for each item on the stack
	cats := 0
	trace := func(step bvm.Step) {
		owned = append(owned, make([]bool, step.Stack.Len())...)[:step.Stack.Len()]
		top := len(owned) - 1
		roll := func(depth int) {
			owned = append(append(owned[:top-depth:top-depth], owned[top-depth+1:]...), owned[top-depth])
		}
		switch step.Op {
		case bvm.OpFalse:
			owned = append(owned, true)
		case bvm.OpCat:
			if cats++; !owned[top-1] {
				t.Errorf("the CAT at %d appends to an item that may be shared", step.Offset)
			}
		case bvm.OpSwap:
			roll(1)
		case bvm.OpRot:
			roll(2)
		case bvm.Op2Swap:
			roll(3)
			roll(3)
		case bvm.OpRoll:
			owned, top = owned[:top], top-1
			roll(int(step.Stack.Peek(0)[0]))
		case bvm.OpOver:
			owned[top-1] = false
		case bvm.OpPick:
			owned[top], owned[top-1-int(step.Stack.Peek(0)[0])] = false, false
		case bvm.OpSubstr:
			owned[top-2] = false
		case bvm.OpLeft, bvm.OpRight, bvm.OpOr, bvm.OpAdd:
			owned[top-1] = false
		case bvm.OpDup:
			owned[top] = false
		}
	}
	witness := [][]byte{bytes.Repeat([]byte{1}, 32), {1}}
	if _, err := bvm.Execute(bytecode(t, p, "f"), witness, &bvm.Context{Version: bvm.Bytom2, Trace: trace}); err != nil || cats < 20 {
		t.Errorf("%v after %d CATs", err, cats)
	}
}
