package symbolic

import (
	"cmp"
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// States run in the order of their places, so that the branches of a fork all
// arrive where they meet before any goes on. The order is a guess at the code's
// structure. A wrong guess costs time, and never changes a result.

// A place is where a state stands.
type place struct {
	pc int
	// calls are the offsets to which jumps into routines will come back,
	// outermost first.
	calls []int
	// turn orders the places within a routine. It is twice pc, except that a
	// state which has jumped back waits for the others at the end of its loop.
	turn int
}

func (p *place) compare(q *place) int {
	// A routine runs just before the instruction to which it returns.
	turnAt := func(p *place, i int) int {
		if i < len(p.calls) {
			return 2*p.calls[i] - 1
		}
		return p.turn
	}
	for i := range min(len(p.calls), len(q.calls)) + 1 {
		if order := cmp.Compare(turnAt(p, i), turnAt(q, i)); order != 0 {
			return order
		}
	}
	return cmp.Or(cmp.Compare(len(p.calls), len(q.calls)), cmp.Compare(p.pc, q.pc))
}

func (p *place) moveTo(pc int) { p.pc, p.turn = pc, 2*pc }

// A layout is what one pass over the code shows of its jumps.
type layout struct {
	// lastJumpTo maps a target to the offset of the last jump that leads there.
	lastJumpTo map[int]int
	// afterPush holds the offsets of the jumps that follow a push.
	afterPush map[int]bool
}

func scan(code []byte) (l layout) {
	pushed := false
	for in, err := range bvm.Instructions(code) {
		if err == nil && (in.Op == bvm.OpJump || in.Op == bvm.OpJumpIf) {
			if l.lastJumpTo == nil {
				l = layout{map[int]int{}, map[int]bool{}}
			}
			l.lastJumpTo[target(in, code)], l.afterPush[in.Offset] = in.Offset, pushed
		}
		pushed = in.Op.IsPush()
	}
	return l
}

func target(in bvm.Instruction, code []byte) int {
	return int(min(uint64(in.Target), uint64(len(code))))
}

// isCall reports whether a jump seems to enter a routine that jumps back to the
// next instruction. The VM has no call, so a shared routine is told where to
// return by a constant on the stack.
func (l *layout) isCall(in bvm.Instruction, to int) bool {
	from, ok := l.lastJumpTo[in.End]
	return in.Op == bvm.OpJump && ok && from >= to && (to > in.Offset || l.afterPush[in.Offset])
}

const (
	maxRounds = 64
	maxCalls  = 64
)

// jump takes a jump, unless that would go on with a loop of unknown length.
func (e *executor) jump(s *state, in bvm.Instruction) {
	to := target(in, e.run.Code)
	s.moveTo(to)
	switch last := len(s.calls) - 1; {
	case last >= 0 && s.calls[last] == to:
		s.calls = s.calls[:last]
		return
	case len(s.calls) < maxCalls && e.layout.isCall(in, to):
		s.calls = append(s.calls, in.End)
	case to <= in.Offset:
		s.turn = 2*max(in.Offset, e.layout.lastJumpTo[to]) + 1
	}
	if to <= in.Offset {
		if e.collapse(s); s.depth() > s.roundDepth {
			s.rounds++
		}
		if s.roundDepth = s.depth(); s.rounds > maxRounds {
			e.stop(s, "a loop runs an unknown number of times")
		}
	}
}

// wait puts a state among the pending ones, which are in falling order.
func (e *executor) wait(s *state) {
	// A state that is all but finished gains nothing by waiting. It might be merged
	// with one from another clause, which would blur the structure of both.
	if !s.ended && e.onlyEnds(s.pc) {
		for !s.ended {
			e.step(s)
		}
	}
	if s.ended {
		return
	}
	at, _ := slices.BinarySearchFunc(e.pending, s, func(a, b *state) int { return b.compare(&a.place) })
	e.pending = slices.Insert(e.pending, at, s)
	e.work += (len(e.pending) - at) / 16
}

// onlyEnds reports whether the code from pc on only jumps ahead and pushes constants.
func (e *executor) onlyEnds(pc int) bool {
	if pc >= len(e.run.Code) {
		return true
	}
	ends, known := e.ending[pc]
	if known {
		return ends
	}
	in, err := bvm.ParseInstruction(e.run.Code, pc)
	if _, replaced := e.routines[pc]; err != nil || replaced {
		return false
	} else if to := target(in, e.run.Code); in.Op == bvm.OpJump && to > pc {
		ends = e.onlyEnds(to)
	} else if in.Op.IsPush() {
		ends = e.onlyEnds(in.End)
	}
	e.ending[pc] = ends
	return ends
}

// isFirst reports whether a state comes before all that are pending.
func (e *executor) isFirst(s *state) bool {
	return len(e.pending) == 0 || s.compare(&e.pending[len(e.pending)-1].place) < 0
}

// next takes the states at the first place, and merges those that it can.
func (e *executor) next() (merged []*state) {
	first := len(e.pending) - 1
	for first > 0 && e.pending[first-1].compare(&e.pending[first].place) == 0 {
		first--
	}
	states := slices.Clone(e.pending[first:])
	e.pending = e.pending[:first]
	slices.SortStableFunc(states, compareShapes)
	for len(states) > 0 {
		n := 1
		for n < len(states) && compareShapes(states[0], states[n]) == 0 {
			n++
		}
		merged, states = append(merged, e.mergeAll(states[:n:n])), states[n:]
	}
	return merged
}
