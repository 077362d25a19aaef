package meter

import (
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang"
)

const library = `
import "crypto/sha256.ola";

fn fixedLoop(u32 x) -> u32 {
    u32 mut sum = 0;
    for (u32 i = 0; i < 1000; i++) { sum = sum ^ (x + i); }
    return sum;
}
fn hash(u32 x) -> u32 {
    return compress([x, 1, 2, 3, 4, 5, 6, 7], [x, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, x])[0];
}
fn loopOf(u32 rounds) -> u32 {
    u32 mut sum = 0;
    for (u32 i = 0; i < rounds * 100; i++) { sum += 1; }
    return sum;
}
fn dearForOne(u32 x) -> u32 {
    if (x == 1) { return fixedLoop(x); }
    return 0;
}
fn byTable(u32 x) -> u32 {
    u32[3] rounds = [0, 9, 0];
    return loopOf(rounds[x % 3]);
}
fn endless(u32 x) -> u32 {
    u32 mut sum = x;
    for (u32 i = 0; i < 100000000; i++) { sum = sum ^ i; }
    return sum;
}
`

func newMeter(t *testing.T) (*Meter, map[string]*foreign.Function) {
	loader := source.OS()
	file, err := loader.Text("library.ola", library)
	if err != nil {
		t.Fatal(err)
	}
	linker := olang.NewLinker(loader)
	functions, err := linker.Import(file)
	if err != nil {
		t.Fatal(err)
	}
	byName := map[string]*foreign.Function{}
	for _, f := range functions {
		byName[f.Name] = f
	}
	return New(linker, bvm.Bytom2), byName
}

func TestTheGasIsCloseButNeverTooHigh(t *testing.T) {
	m, functions := newMeter(t)
	for name, dependsOnArgument := range map[string]bool{"fixedLoop": false, "hash": false, "loopOf": true, "dearForOne": true, "byTable": true} {
		f := functions[name]
		forAny := m.LeastGas(f, []Argument{{Unknown: true}})
		for _, item := range [][]byte{nil, {1}, {2}, {7}} {
			const plenty = 1_000_000
			run, _ := bvm.Run(m.link(f), [][]byte{item}, &bvm.Context{Version: bvm.Bytom2}, plenty)
			used, forThis := plenty-run.GasLeft, m.LeastGas(f, []Argument{{Item: item}})
			if forAny > forThis || forThis > used || forThis < used/2 || !dependsOnArgument && forAny != forThis {
				t.Errorf("%s(%x) uses %d gas; the meter says %d, and %d for any argument", name, item, used, forThis, forAny)
			}
		}
	}
}

func TestTheBudgetEndsTheMeasuring(t *testing.T) {
	m, functions := newMeter(t)
	endless := func(n byte) int64 { return m.LeastGas(functions["endless"], []Argument{{Item: []byte{n}}}) }
	first := endless(1)
	for n := range byte(20) {
		endless(n)
	}
	if first <= bvm.Bytom2.MaxGas() || endless(1) != first || endless(99) != 0 {
		t.Errorf("got %d at first, %d for the same call again, and %d for a new one", first, endless(1), endless(99))
	}
}
