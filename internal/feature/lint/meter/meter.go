// Package meter finds gas that a call of an Olang function is certain to use.
//
// It runs the function on the VM, with stand-ins for the arguments that are not
// constants, and counts up to the first jump that depends on a stand-in. Every
// call that succeeds takes the same instructions that far.
package meter

import (
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/foreign"
)

// A Meter measures the calls of one compilation.
type Meter struct {
	linker foreign.Linker
	target bvm.Version
	// budget is the gas that it may still run. Linking a function takes from it too.
	budget int64
	code   map[*foreign.Function][]byte
	known  map[call]int64
}

type call struct {
	function *foreign.Function
	args     string
}

// New returns a meter for the functions of a linker.
func New(linker foreign.Linker, target bvm.Version) *Meter {
	const budgetInRuns = 8
	return &Meter{linker, target, budgetInRuns * target.MaxGas(), map[*foreign.Function][]byte{}, map[call]int64{}}
}

// An Argument is a stack item, or else Unknown is set.
type Argument struct {
	Item    []byte
	Unknown bool
}

// LeastGas returns gas that a call uses whenever it succeeds. Once the meter's
// budget is spent that is 0, which is still true.
func (m *Meter) LeastGas(f *foreign.Function, args []Argument) int64 {
	key := call{f, fmt.Sprint(args)}
	gas, isKnown := m.known[key]
	if !isKnown && m.budget > 0 {
		gas = m.run(m.link(f), args)
		m.known[key], m.budget = gas, m.budget-gas
	}
	return gas
}

// link returns a program that makes one call, or nil if there is none.
func (m *Meter) link(f *foreign.Function) []byte {
	const gasPerByte = 100 // Linking a byte takes about as long as running this much.
	code, isLinked := m.code[f]
	if isLinked {
		return code
	}
	var b bvm.Builder
	only := foreign.Call{Function: f, Entry: b.NewLabel(), Return: b.NewLabel()}
	b.Jump(only.Entry)
	if _, err := m.linker.Link(&b, []foreign.Call{only}); err == nil {
		b.Mark(only.Return)
		code, _ = b.Program()
	}
	m.code[f], m.budget = code, m.budget-gasPerByte*int64(b.Len())
	return code
}

func (m *Meter) run(code []byte, args []Argument) int64 {
	t, items := tracker{target: m.target}, make([][]byte, len(args))
	for i, arg := range args {
		if items[i] = arg.Item; arg.Unknown {
			items[i] = standIn
		}
		t.stack = append(t.stack, arg.Unknown)
	}
	ctx := &bvm.Context{Version: m.target, Trace: t.step, Interrupt: t.interrupt}
	// The VM also charges for memory, so it needs more gas than the tracker counts.
	// Its verdict does not matter: what was counted before a failure still holds.
	_, _ = bvm.Run(code, items, ctx, 2*m.target.MaxGas())
	return t.gas
}

// standIn is 1, which is in every range, is true, and can be divided by.
var standIn = []byte{1}
