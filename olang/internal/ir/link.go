package ir

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/limit"
)

// A Root is a call from outside. Control comes to Enter with the arguments on
// the stack, and goes on to Leave with the results. Without labels, it falls
// into the linked code and out of its end.
type Root struct {
	Proc         *Proc
	Enter, Leave bvm.Label
}

// A Range is a stretch of bytes that has one site.
type Range struct {
	Start, End int
	Site       Site
}

// TooLarge is the error when the code passes the limit on a body.
type TooLarge struct {
	Site Site // where the limit was passed; it may be 0
}

func (TooLarge) Error() string { return limit.BodyTooLarge }

type linker struct {
	out   output
	procs []*Proc // in the order reached
	room  int
}

// slack is the factor by which code may exceed the limit before the peephole rules shrink it.
const slack = 2

func newLinker(b *bvm.Builder) *linker {
	return &linker{out: output{builder: b}, room: slack * limit.BodyBytes}
}

// Link appends to b the code that the roots reach. It also returns how many
// instructions that was before the peephole rules. An error is a [TooLarge].
func Link(b *bvm.Builder, roots []Root) (ranges []Range, instructions int, err error) {
	l := newLinker(b)
	for i := 0; i < len(roots) && err == nil; i++ {
		err = l.reach(roots[i].Proc)
	}
	if err == nil {
		ranges, err = l.write(roots)
	}
	for _, p := range l.procs {
		p.placement = placement{}
		instructions += len(p.code)
	}
	return ranges, instructions, err
}

// Measure returns a [TooLarge] unless the procedures fit in one body together.
func Measure(procs []*Proc) error {
	l := newLinker(new(bvm.Builder))
	var roots []Root
	for _, p := range procs {
		if p.callers > 0 {
			continue
		}
		if err := l.reach(p); err != nil {
			return err
		}
		roots = append(roots, Root{Proc: p})
	}
	_, err := l.write(roots)
	return err
}

// reach counts a call of p, and builds all that is thereby needed.
func (l *linker) reach(p *Proc) error {
	next := len(l.procs)
	for l.count(p); next < len(l.procs); next++ {
		p := l.procs[next]
		if site, ok := p.build(l.room); !ok {
			return TooLarge{site}
		}
		l.room -= p.bytes
		for i := range p.code {
			if callee := p.code[i].callee; callee != nil {
				l.count(callee)
			}
		}
	}
	return nil
}

func (l *linker) count(p *Proc) {
	if p.callers++; p.callers == 1 {
		l.procs = append(l.procs, p)
	}
}

// A procedure of up to tinyBytes is put in line, since calling it and returning would take as many.
const tinyBytes = 10

// isShared reports whether p is written once and jumped to. A cycle of calls
// always has such a procedure, where it is entered.
func (p *Proc) isShared() bool {
	isTiny := p.bytes <= tinyBytes && !slices.ContainsFunc(p.code, func(in instr) bool { return in.kind == call })
	return p.callers > 1 && !isTiny
}

func (l *linker) write(roots []Root) ([]Range, error) {
	shared := slices.DeleteFunc(slices.Clone(l.procs), func(p *Proc) bool { return !p.isShared() })
	for _, p := range shared {
		p.entry = l.out.newLabel()
	}
	for _, root := range roots {
		l.out.site = 0
		if root.Enter != 0 {
			l.out.mark(root.Enter)
		}
		l.call(root.Proc)
		if root.Leave != 0 {
			l.out.jump(root.Leave)
		}
	}
	end := l.out.newLabel()
	if len(shared) > 0 && roots[len(roots)-1].Leave == 0 {
		l.out.jump(end)
	}
	for _, p := range shared {
		l.out.site = 0
		l.out.mark(p.entry)
		l.schedule(p, true)
		if p.code[len(p.code)-1].kind == leave {
			l.dispatch(p, 0, p.callers)
		}
	}
	l.out.mark(end)
	return l.out.encode()
}

func (l *linker) call(p *Proc) {
	if p.entry == 0 || l.out.full() {
		l.schedule(p, false)
		return
	}
	l.out.push(encodeInt(p.tags))
	l.out.jump(p.entry)
	l.out.mark(l.returnLabel(p, p.tags))
	p.tags++
}

func (l *linker) returnLabel(p *Proc, tag int) bvm.Label {
	for len(p.returns) <= tag {
		p.returns = append(p.returns, l.out.newLabel())
	}
	return p.returns[tag]
}

// dispatch takes a tag that is at least low and below high, and jumps to its
// place by binary search.
func (l *linker) dispatch(p *Proc, low, high int) {
	if l.out.full() {
		return
	}
	switch high - low {
	case 1:
		l.out.op(bvm.OpDrop)
		l.out.jump(l.returnLabel(p, low))
	case 2:
		if low > 0 {
			l.out.push(encodeInt(low))
			l.out.op(bvm.OpSub)
		}
		l.out.jumpIf(l.returnLabel(p, low+1))
		l.out.jump(l.returnLabel(p, low))
	default:
		middle := low + (high-low+2)/4*2 // Keep the lower half even, since a pair of tags is the cheapest to tell apart.
		lower := l.out.newLabel()
		l.out.op(bvm.OpDup)
		l.out.push(encodeInt(middle))
		l.out.op(bvm.OpLessThan)
		l.out.jumpIf(lower)
		l.dispatch(p, middle, high)
		l.out.mark(lower)
		l.dispatch(p, low, middle)
	}
}
