package prove

import (
	"bytes"
	"slices"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// An imported function means what the linker's code for it does. A proof does not
// look inside that code if the body holds the very same bytes.
type imports struct {
	// follow asks for the code to be executed on both sides instead.
	follow bool
	// calls are those of the contract, in the order of its clauses.
	calls []*foreign.Function
	// alone holds the code that makes one call of each function.
	alone map[*foreign.Function]linkedCall
}

// A linkedCall takes the arguments, has the result on top at the offset back, and
// then puts a true item over that.
type linkedCall struct {
	code []byte
	back int
}

// succeeds ends the name of the opaque condition that a call does not fail.
const succeeds = " succeeds"

func (p *proof) callImported(f *foreign.Function, args []term) (result, ok term) {
	if p.imports.follow {
		if result, ok = p.followImported(f, args); result != 0 {
			return result, ok
		}
	}
	ok = p.Call(f.Name+succeeds, symbolic.Condition, args...)
	if f.Result == foreign.Boolean {
		return p.FromCondition(p.Call(f.Name, symbolic.Condition, args...)), ok
	}
	return p.Encode(p.Call(f.Name, symbolic.Number, args...)), ok
}

// followImported executes a function. The result is 0 unless all its paths can be
// followed, and meet at the end.
func (p *proof) followImported(f *foreign.Function, args []term) (result, ok term) {
	call, returns := p.linkAlone(f), 0
	take := symbolic.Routine{Args: 1, Return: call.back + 1, Apply: func(top []term) (term, term) {
		result, returns = top[0], returns+1
		return p.FromCondition(symbolic.True), symbolic.True
	}}
	run := p.Execute(symbolic.Run{
		Code: call.code, Stack: args, Context: p.ctx, Budget: p.workLeft()/4 + 1,
		Routines: onlyIn(call.code, map[int]symbolic.Routine{call.back: take}),
	})
	if returns != 1 || len(run.Stops) > 0 {
		return 0, 0
	}
	return result, run.Success
}

// linkAlone returns the code for one call. It is a FAIL if the function cannot be linked.
func (p *proof) linkAlone(f *foreign.Function) linkedCall {
	call, ok := p.imports.alone[f]
	if ok {
		return call
	}
	var b bvm.Builder
	entry, back, end := b.NewLabel(), b.NewLabel(), b.NewLabel()
	b.Jump(entry)
	b.Mark(back)
	call.back = b.Len()
	b.Op(bvm.OpTrue)
	b.Jump(end)
	_, linkErr := p.unit.Linker.Link(&b, []foreign.Call{{Function: f, Entry: entry, Return: back}})
	b.Mark(end)
	var err error
	if call.code, err = b.Program(); err != nil || linkErr != nil {
		call.code, p.unsupported = []byte{byte(bvm.OpFail)}, f.Name
	}
	p.imports.alone[f] = call
	return call
}

// runImported calls a function on the VM.
func (p *proof) runImported(f *foreign.Function, args [][]byte) (result []byte, ok bool) {
	gas := p.Version().MaxGas()
	run, err := bvm.Run(p.linkAlone(f).code, args, &bvm.Context{Version: p.Version()}, gas)
	if p.gasUsed += gas - run.GasLeft; err != nil {
		p.importOutOfGas = p.importOutOfGas || isOutOfGas(err)
		return nil, false
	}
	return run.Stack[0], true
}

// evaluateImported is the Call of a [symbolic.Assignment].
func (p *proof) evaluateImported(name string, args []symbolic.Value) symbolic.Value {
	name, asksSuccess := strings.CutSuffix(name, succeeds)
	f := p.imports.calls[slices.IndexFunc(p.imports.calls, func(f *foreign.Function) bool { return f.Name == name })]
	items := make([][]byte, len(args))
	for i, arg := range args {
		items[i] = []byte(arg.Item)
	}
	result, ok := p.runImported(f, items)
	if asksSuccess {
		return symbolic.Value{Holds: ok}
	}
	return symbolic.Value{Holds: bvm.Truth(result), Number: p.IntValue(p.Decode(p.Bytes(result)))}
}

// routines returns stand-ins for the calls in the body, provided that it ends with
// exactly the code which the linker gives for them.
func (p *proof) routines() map[int]symbolic.Routine {
	if len(p.imports.calls) == 0 || p.imports.follow {
		return nil
	}
	sites := callSites(p.body)
	if len(sites) != len(p.imports.calls) {
		return nil
	}
	// Link again behind filler, with the jumps where the body has them.
	var b bvm.Builder
	fillTo := func(offset int) {
		for b.Len() < offset {
			b.Op(bvm.OpNop)
		}
	}
	calls, start := make([]foreign.Call, len(sites)), int(sites[0].Target)
	for i, site := range sites {
		calls[i] = foreign.Call{Function: p.imports.calls[i], Entry: b.NewLabel(), Return: b.NewLabel()}
		fillTo(site.Offset)
		b.Jump(calls[i].Entry)
		b.Mark(calls[i].Return)
	}
	fillTo(start)
	_, linkErr := p.unit.Linker.Link(&b, calls)
	linked, err := b.Program()
	if err != nil || linkErr != nil || !bytes.HasPrefix(p.body[start:], linked[start:]) {
		return nil
	}

	routines := map[int]symbolic.Routine{}
	for i, site := range sites {
		f := p.imports.calls[i]
		jump, _ := bvm.ParseInstruction(linked, site.Offset) // It was written there above.
		routines[int(jump.Target)] = symbolic.Routine{Args: len(f.Params), Return: site.End, Apply: func(args []term) (term, term) {
			return p.callImported(f, args)
		}}
	}
	return routines
}

// onlyIn returns the Routines of a run in which only one piece of code has any.
func onlyIn(code []byte, routines map[int]symbolic.Routine) func([]byte) map[int]symbolic.Routine {
	return func(running []byte) map[int]symbolic.Routine {
		if bytes.Equal(running, code) {
			return routines
		}
		return nil
	}
}

// callSites returns the jumps from a body's own code into the code that is linked
// behind it. They are those to which that code comes back.
func callSites(body []byte) (sites []bvm.Instruction) {
	var jumps []bvm.Instruction
	lastJumpTo := map[int64]int{}
	for in, err := range bvm.Instructions(body) {
		if err == nil && in.Op == bvm.OpJump {
			jumps, lastJumpTo[int64(in.Target)] = append(jumps, in), in.Offset
		}
	}
	ownEnd := int64(len(body))
	for _, in := range jumps {
		if to := int64(in.Target); int64(in.End) <= min(to, ownEnd) && int64(lastJumpTo[int64(in.End)]) >= to {
			sites = append(sites, in)
			ownEnd = int64(sites[0].Target)
		}
	}
	return sites
}
