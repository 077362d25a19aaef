package symbolic

import (
	"math"

	"github.com/equity-lang/equity/bvm"
)

// An executor runs one program: the outermost, or a child.
type executor struct {
	*Table
	run      *Run
	layout   layout
	routines map[int]Routine
	ending   map[int]bool // the results of onlyEnds
	deadline int          // in the table's work
	nesting  int
	fed      *[]Term // for each child so far, the condition that it has enough gas

	pending, finished []*state
	forks             int
	offset            int // of the instruction being run

	result Result
	// aborts is the condition under which the whole run fails, even from a child.
	aborts Term
}

func (e *executor) execute(start *state) Result {
	e.work += len(e.run.Code) / 16
	e.layout, e.ending, e.aborts = scan(e.run.Code), map[int]bool{}, False
	if e.run.Routines != nil {
		e.routines = e.run.Routines(e.run.Code)
	}
	start.path, start.altUsed, start.gas = path{nil, True, True}, False, e.Int(0)
	for e.wait(start); len(e.pending) > 0; {
		states := e.next()
		for _, s := range states {
			// States of different shapes keep in step, since they may yet come to merge.
			for e.step(s); len(states) == 1 && !s.ended && e.isFirst(s); {
				e.step(s)
			}
			e.wait(s)
		}
	}
	e.result.Success, e.result.Gas = False, e.Int(0)
	if len(e.finished) > 0 {
		s := e.mergeAll(e.finished)
		e.result.Success, e.result.Gas = e.And(e.conditions(s)), e.Add(s.gas, e.Int(s.fixedGas))
	}
	return e.result
}

// step runs the instruction at which a state stands.
func (e *executor) step(s *state) {
	e.offset = s.pc
	if e.work++; e.work > e.deadline {
		e.giveUp(s)
		return
	}
	if s.pc >= len(e.run.Code) {
		e.finish(s)
		return
	}
	if routine, ok := e.routines[s.pc]; ok {
		e.call(s, routine)
		return
	}
	in, err := bvm.ParseInstruction(e.run.Code, s.pc)
	switch s.moveTo(in.End); {
	case err != nil:
		e.require(s, False, bvm.ErrShort)
	case in.Op.Defined(e.version):
		if takes, _, _ := in.Op.StackEffect(); e.need(s, takes) {
			s.fixedGas += leastGas(in.Op)
			e.instruction(s, in)
		}
	case e.run.Outermost:
		e.require(s, False, bvm.ErrDisallowed)
	}
}

// giveUp stops a state for want of budget. If working out when each state is
// reached takes as long again, one stop that always holds stands for the rest.
func (e *executor) giveUp(s *state) {
	const reason = "its budget ran out"
	if e.work-e.deadline < e.run.Budget {
		e.stop(s, reason)
		return
	}
	if last := len(e.result.Stops) - 1; last < 0 || e.result.Stops[last].When != True {
		e.result.Stops = append(e.result.Stops, Stop{e.offset, reason, True})
	}
	e.end(s)
}

// finish ends a path, which succeeds if the top item is true.
func (e *executor) finish(s *state) {
	if e.need(s, 1) && e.require(s, e.Truth(s.pop()), bvm.ErrFalse) {
		e.finished = append(e.finished, &state{path: s.path, altUsed: False, gas: s.gas, fixedGas: s.fixedGas})
		s.ended = true
	}
}

func (e *executor) call(s *state, routine Routine) {
	if e.need(s, routine.Args) {
		result, ok := routine.Apply(s.popAll(routine.Args))
		s.push(result)
		e.require(s, ok, bvm.ErrVerify)
		if last := len(s.calls) - 1; last >= 0 && s.calls[last] == routine.Return {
			s.calls = s.calls[:last]
		}
		s.moveTo(routine.Return)
	}
}

// require makes the path fail unless p holds, and reports whether it goes on.
func (e *executor) require(s *state, p Term, class error) bool {
	if s.ended || p == True {
		return !s.ended
	}
	e.record(&e.result.Checks, s, Event{Condition: p, Class: class})
	if s.passed = e.And(s.passed, p); p == False {
		e.end(s)
	}
	return !s.ended
}

// query pushes the result of a check of signatures or of an output.
func (e *executor) query(s *state, p Term) {
	e.record(&e.result.Queries, s, Event{Condition: p})
	s.push(e.FromCondition(p))
}

func (e *executor) record(events *[]Event, s *state, event Event) {
	if !e.run.Record || s.ended {
		return
	}
	if event.Offset = e.offset; event.When == 0 {
		event.When = True
	}
	for p := &s.path; ; p = &p.fork.path {
		if event.When = e.And(event.When, p.guard); p.fork == nil {
			break
		}
	}
	*events = append(*events, event)
}

// stop gives up a state that cannot be followed.
func (e *executor) stop(s *state, reason string) {
	if !s.ended {
		e.stopWhere(s, True, reason)
		e.end(s)
	}
}

func (e *executor) stopWhere(s *state, p Term, reason string) {
	guards, passed := e.conditions(s)
	if when := e.And(guards, passed, p); when != False {
		e.result.Stops = append(e.result.Stops, Stop{e.offset, reason, when})
	}
}

// maxDepth is more items than any chain has the gas for.
const maxDepth = 1 << 16

// need makes the path fail unless it has n items, and reports whether it goes on.
func (e *executor) need(s *state, n int) bool {
	if !s.open {
		return e.require(s, Bool(n <= len(s.stack)), bvm.ErrUnderflow)
	}
	if n > max(maxDepth, len(s.stack)) {
		e.stop(s, "an instruction reaches deeper than any witness")
		return false
	}
	if count := n + s.pulled - len(s.stack); count > s.proven {
		s.proven = count
		e.require(s, e.AtLeast(e.WitnessCount(), e.Int(int64(count))), bvm.ErrUnderflow)
	}
	e.pull(s, n)
	return !s.ended
}

// height returns the number of items on the stack.
func (e *executor) height(s *state) Term {
	if !s.open {
		return e.Int(int64(len(s.stack)))
	}
	return e.Add(e.WitnessCount(), e.Int(int64(len(s.stack)-s.pulled)))
}

func (e *executor) popNumber(s *state) Term {
	x := s.pop()
	e.require(s, e.IsNumber(x), bvm.ErrBadValue)
	return e.Decode(x)
}

// popCount pops a size, an offset or a limit.
func (e *executor) popCount(s *state) Term {
	n := e.popNumber(s)
	e.require(s, e.IsCount(n), bvm.ErrBadValue)
	return n
}

// known returns the value of a number that is not negative, and stops the state
// if it is no constant. A value that no stack could reach comes back smaller.
func (e *executor) known(s *state, n Term, what string) (int, bool) {
	value := e.IntValue(n)
	if value == nil {
		e.stop(s, what+" is not a constant")
	}
	if s.ended {
		return 0, false
	}
	const beyondReach = math.MaxInt32 / 4
	return int(least(value, e.IntValue(e.Int(beyondReach))).Int64()), true
}
