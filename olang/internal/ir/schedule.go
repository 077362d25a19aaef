package ir

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A scheduler writes out one procedure, keeping track of its stack.
type scheduler struct {
	*linker
	proc        *Proc
	isTagged    bool
	stack       layout
	temporaries int
	fallsIn     bool // the last instruction can lead to the next
	joinPoints  map[Label]*joinPoint
	spare       []layout
}

// A joinPoint is a label, with what is known of the paths to it.
type joinPoint struct {
	target      bvm.Label // It is 0 until the first path has fixed the layout.
	layout      layout
	temporaries int
	// branches are the conditional jumps to it. They cannot rearrange the stack
	// before they go, so each leads to a place of its own, where that is done.
	branches []branch
}

type branch struct {
	target bvm.Label
	stack  layout
}

// schedule writes p, which finds its return tag on top if it is tagged, and
// leaves it there.
func (l *linker) schedule(p *Proc, tagged bool) {
	s := &scheduler{linker: l, proc: p, isTagged: tagged, fallsIn: true, joinPoints: map[Label]*joinPoint{}}
	s.exchange(0, p.params)
	if tagged {
		s.stack = append(s.stack, returnTag)
	}
	inherited := l.out.site
	for i := 0; i < len(p.code) && !l.out.full(); i++ {
		in := &p.code[i]
		if l.out.site = in.site; in.site == 0 {
			l.out.site = inherited
		}
		s.write(in, i)
	}
}

func (s *scheduler) write(in *instr, index int) {
	switch in.kind {
	case operate:
		s.exchange(int(in.takes), int(in.gives))
		s.out.op(in.op)
	case push:
		s.exchange(0, 1)
		s.out.push(in.data)
	case get:
		s.get(in.v, in.last)
	case set:
		s.set(in.v, in.last)
	case call:
		s.exchange(in.callee.params, in.callee.results)
		s.call(in.callee)
	case jumpIf:
		s.exchange(1, 0)
		s.branch(s.joinPoint(in.label))
		s.keep(s.proc.liveAt[in.exit])
	case jump, repeat:
		s.arrive(in.label)
		s.out.jump(s.joinPoint(in.label).target)
		s.fallsIn = false
	case mark:
		s.placeLabel(in.label)
	case startLoop:
		s.arrange(s.loopOrder(s.proc.code[index : index+int(in.length)]))
		s.arrive(in.label)
		s.out.mark(s.joinPoint(in.label).target)
	case leave:
		s.exchange(s.proc.results, s.proc.results)
		if s.isTagged {
			s.get(returnTag, true)
		}
	}
}

// exchange brings the temporaries that an instruction takes to the top, and
// replaces them by those it gives.
func (s *scheduler) exchange(takes, gives int) {
	first := s.temporaries - takes + 1
	if slices.ContainsFunc(s.stack[len(s.stack)-takes:], func(v Var) bool { return !v.isTemporary() }) {
		for i := range takes {
			s.raise(temporary(first + i))
		}
	}
	s.stack = s.stack[:len(s.stack)-takes]
	for i := range gives {
		s.stack = append(s.stack, temporary(first+i))
	}
	s.temporaries += gives - takes
}

func (s *scheduler) raise(v Var) {
	depth := s.stack.depth(v)
	s.out.roll(depth)
	s.stack = append(s.stack.without(depth), v)
}

func (s *scheduler) discard(depth int) {
	s.out.roll(depth)
	s.out.op(bvm.OpDrop)
	s.stack = s.stack.without(depth)
}

// get brings a variable to the top. Its last read moves it.
func (s *scheduler) get(v Var, last bool) {
	if depth := s.stack.depth(v); last {
		s.out.roll(depth)
		s.stack = s.stack.without(depth)
	} else {
		s.out.pick(depth)
	}
	s.exchange(0, 1)
}

// set names the topmost temporary where it lies. The old value has gone with
// its last read.
func (s *scheduler) set(v Var, unread bool) {
	if depth := s.stack.depth(temporary(s.temporaries)); unread {
		s.discard(depth)
	} else {
		s.stack[len(s.stack)-1-depth] = v
	}
	s.temporaries--
}

// keep drops the variables that are not live.
func (s *scheduler) keep(live varSet) {
	dead := len(s.stack) - s.temporaries - live.size()
	if live.has(returnTag) && !s.isTagged {
		dead++
	}
	for i := len(s.stack) - 1; dead > 0; i-- {
		if v := s.stack[i]; !v.isTemporary() && !live.has(v) {
			s.discard(len(s.stack) - 1 - i)
			dead--
		}
	}
}

// arrange puts the stack in the order of target, which has the same items.
func (s *scheduler) arrange(target layout) {
	for _, v := range s.stack.misplaced(target) {
		s.raise(v)
	}
}

func (s *scheduler) joinPoint(l Label) *joinPoint {
	if s.joinPoints[l] == nil {
		s.joinPoints[l] = &joinPoint{temporaries: s.temporaries}
	}
	return s.joinPoints[l]
}

// arrive gives the stack the layout of a label. The first path to reach the label decides that.
func (s *scheduler) arrive(l Label) {
	s.keep(s.proc.liveAt[l])
	if m := s.joinPoint(l); m.target == 0 {
		m.target, m.layout = s.out.newLabel(), s.snapshot()
	} else {
		s.arrange(m.layout)
	}
}

func (s *scheduler) branch(m *joinPoint) {
	if n := len(m.branches); n == 0 || !s.stack.equals(m.branches[n-1].stack) {
		m.branches = append(m.branches, branch{s.out.newLabel(), s.snapshot()})
	}
	s.out.jumpIf(m.branches[len(m.branches)-1].target)
}

// snapshot copies the layout, into the memory of a finished one if there is any.
func (s *scheduler) snapshot() (copied layout) {
	if last := len(s.spare) - 1; last >= 0 {
		copied, s.spare = s.spare[last][:0], s.spare[:last]
	}
	return append(copied, s.stack...)
}

// resume goes on from another path, whose layout it takes over.
func (s *scheduler) resume(m *joinPoint, stack layout) {
	s.spare = append(s.spare, s.stack)
	s.stack, s.temporaries, s.fallsIn = stack, m.temporaries, true
}

// rollsPerJump is about how many rolls take the bytes of a jump.
const rollsPerJump = 2

// placeLabel places a label, after the code that its branches need.
func (s *scheduler) placeLabel(l Label) {
	m, live := s.joinPoint(l), s.proc.liveAt[l]
	isJumpedTo := m.target != 0
	if s.fallsIn {
		s.keep(live)
		// If the last branch can come straight here, the code that falls in
		// adapts to it, unless that costs more than a jump around the branch's own code.
		if m.target == 0 {
			other := m.branches[len(m.branches)-1].stack
			if len(other) == len(s.stack) && len(s.stack.misplaced(other)) <= len(other.misplaced(s.stack))+rollsPerJump {
				s.arrange(other)
			}
		}
		s.arrive(l)
	}
	var direct []bvm.Label
	for _, b := range m.branches {
		if m.target == 0 {
			m.target, m.layout = s.out.newLabel(), b.stack.only(live)
		}
		if b.stack.equals(m.layout) {
			direct, s.spare = append(direct, b.target), append(s.spare, b.stack)
			continue
		}
		if s.fallsIn {
			s.out.jump(m.target)
			isJumpedTo = true
		}
		s.out.mark(b.target)
		s.resume(m, b.stack)
		s.arrive(l)
	}
	if isJumpedTo {
		direct = append(direct, m.target)
	}
	for _, target := range direct {
		s.out.mark(target)
	}
	s.resume(m, m.layout)
	delete(s.joinPoints, l)
}

// loopOrder returns the layout in which a loop's body leaves the stack, as far
// as one can tell: what it assigns ends up on top, in that order. Starting so
// spares each round from restoring the order.
func (s *scheduler) loopOrder(body []instr) layout {
	var onStack, assigned varSet
	for _, v := range s.stack {
		if !v.isTemporary() {
			onStack.add(v)
		}
	}
	var top layout
	for i := len(body) - 1; i >= 0; i-- {
		if in := &body[i]; in.kind == set && onStack.has(in.v) && !assigned.has(in.v) {
			assigned.add(in.v)
			top = append(top, in.v)
		}
	}
	slices.Reverse(top)
	rest := slices.DeleteFunc(slices.Clone(s.stack), func(v Var) bool { return !v.isTemporary() && assigned.has(v) })
	return append(rest, top...)
}
