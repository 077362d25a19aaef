// Package ir turns stack code with variables and calls into code for a VM that
// has neither.
//
// A [Proc] works on temporaries, as the VM does, but may also name one as a
// variable and read it later. The VM cannot store into its stack, so a variable
// simply stays where it was computed. The scheduler tracks where that is: a
// read copies the variable to the top, its last read moves it, and where paths
// meet their stacks are put in one order. Nothing dead is left to pay gas for.
//
// A call pushes a tag that numbers the place to return to, and the callee ends
// by dispatching on it. A procedure that is tiny, or called from one place, is
// put in line instead. The alt stack is never used.
package ir

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A Proc is a procedure. It starts with its arguments as temporaries, the last
// on top, and ends with its results in their place.
type Proc struct {
	params, results int
	define          func(*Builder)

	// These are set when Link first reaches the procedure, and kept for later links.
	code   []instr
	bytes  int      // the rough size of that code
	liveAt []varSet // by label

	placement
}

// A placement is what one link knows of a procedure.
type placement struct {
	callers int         // places that call it
	entry   bvm.Label   // unless it is put in line
	tags    int         // calls written so far
	returns []bvm.Label // by tag
}

// NewProc returns a procedure that define builds once it is needed. It can be
// linked into several bodies, one after the other.
func NewProc(params, results int, define func(*Builder)) *Proc {
	return &Proc{params: params, results: results, define: define}
}

// A Var is a variable of a procedure.
type Var int32

// returnTag holds the place to return to, in a procedure that is called.
const returnTag Var = 0

// A Label is a place in a procedure.
type Label int32

// A Site is the caller's number for the source of an instruction. Code with
// the site 0 that is put in line takes the site of the call.
type Site int32

type kind uint8

const (
	operate   kind = iota // op, which takes and gives temporaries
	push                  // data
	get                   // v; last is set if nothing reads this value again
	set                   // v; last is set if nothing reads it at all
	call                  // callee
	jump                  // forward to label
	jumpIf                // forward to label; exit labels the next instruction
	mark                  // label
	startLoop             // label; length counts the instructions of the loop
	repeat                // back to label; the loop is left at exit
	leave                 // the end of the procedure
)

type instr struct {
	kind         kind
	op           bvm.Op
	last         bool
	takes, gives int32
	length       int32
	v            Var
	label, exit  Label
	site         Site
	data         string
	callee       *Proc
}

// A Builder writes the code of a procedure. It leaves out what cannot be reached.
type Builder struct {
	// Site is given to each new instruction.
	Site Site

	code        []instr
	bytes, room int
	unreachable bool
	jumps       []int // by label
	end         Label
	vars        Var // the last in use
}

func (b *Builder) add(in instr, bytes int) {
	if !b.unreachable && !b.Full() {
		in.site = b.Site
		b.code = appendDoubling(b.code, in)
		b.bytes += bytes
	}
}

// appendDoubling is append, which by itself copies a long slice five times over.
func appendDoubling[T any](list []T, last T) []T {
	if len(list) == cap(list) {
		list = slices.Grow(list, len(list))
	}
	return append(list, last)
}

// Full reports whether the code is already too large to link, so that more is ignored.
func (b *Builder) Full() bool { return b.bytes > b.room }

// Op adds instructions of the VM, whose effect on the stack must be fixed.
func (b *Builder) Op(ops ...bvm.Op) {
	for _, op := range ops {
		takes, gives, _ := op.StackEffect()
		b.add(instr{kind: operate, op: op, takes: int32(takes), gives: int32(gives)}, 1)
	}
}

// Observe adds a NOP at which the top n temporaries are the top of the stack.
func (b *Builder) Observe(n int) {
	b.add(instr{kind: operate, op: bvm.OpNop, takes: int32(n), gives: int32(n)}, 1)
}

// Data pushes an item.
func (b *Builder) Data(item string) { b.add(instr{kind: push, data: item}, max(len(item), 1)) }

// Number pushes a number that is not negative, without trailing zero bytes.
func (b *Builder) Number(n *big.Int) {
	digits := n.Bytes()
	slices.Reverse(digits)
	b.Data(string(digits))
}

// Int is Number for an int.
func (b *Builder) Int(n int) { b.Data(encodeInt(n)) }

func encodeInt(n int) string {
	digits := make([]byte, 0, 8)
	for ; n > 0; n >>= 8 {
		digits = append(digits, byte(n))
	}
	return string(digits)
}

// NewVar returns a variable, which lasts until its Scope ends.
func (b *Builder) NewVar() Var {
	b.vars++
	return b.vars
}

// Scope runs build, and then frees the variables that it made.
func (b *Builder) Scope(build func()) {
	outer := b.vars
	build()
	b.vars = outer
}

// Set takes a temporary and makes it the value of v.
func (b *Builder) Set(v Var) { b.add(instr{kind: set, v: v}, 0) }

// Get pushes the value of v, which every path must have set.
func (b *Builder) Get(v Var) { b.add(instr{kind: get, v: v}, 1) }

// Call replaces the arguments of p by its results.
func (b *Builder) Call(p *Proc) { b.add(instr{kind: call, callee: p}, 1) }

// Return ends the procedure. Its results must be the only temporaries.
func (b *Builder) Return() { b.Jump(b.end) }

// NewLabel returns a label, to be marked after all the jumps to it.
func (b *Builder) NewLabel() Label {
	b.jumps = append(b.jumps, 0)
	return Label(len(b.jumps) - 1)
}

const jumpBytes = 5

// Jump goes to l.
func (b *Builder) Jump(l Label) {
	b.addJump(instr{kind: jump, label: l})
	b.unreachable = true
}

// JumpIf takes a temporary, and goes to l if it is true.
func (b *Builder) JumpIf(l Label) { b.addJump(instr{kind: jumpIf, label: l, exit: b.NewLabel()}) }

func (b *Builder) addJump(in instr) {
	if !b.unreachable {
		b.jumps[in.label]++
		b.add(in, jumpBytes)
	}
}

// Mark places l. Every path to it must hold as many temporaries.
func (b *Builder) Mark(l Label) {
	if last := len(b.code) - 1; last >= 0 && !b.Full() && b.code[last].kind == jump && b.code[last].label == l {
		b.code, b.bytes, b.unreachable = b.code[:last], b.bytes-jumpBytes, false
		b.jumps[l]--
	}
	if b.jumps[l] > 0 {
		b.unreachable = false
		b.add(instr{kind: mark, label: l}, 0)
	}
}

// Loop repeats the code that body adds, until that returns or jumps to exit.
// Only a loop that is in no other may also jump to labels after it.
func (b *Builder) Loop(body func(exit Label)) {
	head, exit := b.NewLabel(), b.NewLabel()
	start := len(b.code)
	b.add(instr{kind: startLoop, label: head}, 0)
	body(exit)
	b.add(instr{kind: repeat, label: head, exit: exit}, jumpBytes)
	if !b.unreachable && !b.Full() {
		b.code[start].length = int32(len(b.code) - start)
	}
	b.unreachable = true
	b.Mark(exit)
}

// build defines p in at most room bytes. If that is too few, it returns the
// site where they ran out.
func (p *Proc) build(room int) (Site, bool) {
	// While a procedure is built, it can be larger than in the end by one jump.
	if p.code != nil && p.bytes+jumpBytes <= room {
		return 0, true
	}
	b := &Builder{room: room}
	b.end = b.NewLabel()
	p.define(b)
	b.Mark(b.end)
	b.add(instr{kind: leave}, 0)
	if b.Full() {
		return b.code[len(b.code)-1].site, false
	}
	p.code, p.bytes = b.code, b.bytes
	p.liveAt = findLiveness(p.code, len(b.jumps))
	return 0, true
}
