package symbolic

import (
	"cmp"
	"slices"
)

// A state is the machine on some of the paths through the code.
type state struct {
	path
	place
	stack, alt []slot
	// altUsed is the condition that something was put on the alt stack.
	altUsed Term

	// open means that the rest of an open witness lies under the stack. Of its
	// items, pulled have been moved to the stack, and proven are known to exist.
	open           bool
	pulled, proven int

	// The gas used is the sum of these two.
	gas      Term
	fixedGas int64

	// rounds counts the backward jumps that left a path behind, and roundDepth is
	// the depth of the path at the last backward jump.
	rounds, roundDepth int
	ended              bool
}

// A path says when a state is reached: where the paths of all its forks hold,
// and then guard and passed. Keeping these relative to the last fork lets two
// branches merge on their own condition, whatever came before them.
type path struct {
	fork *fork
	// guard is the branches taken since the fork. No two live states have guards
	// that hold together with those of their forks.
	guard Term
	// passed is the checks made since the fork.
	passed Term
}

// A fork is a branch on an unknown condition.
type fork struct {
	path
	id, depth int
	// live counts the states and forks directly under this one.
	live int
	// escaped means that a state has left for an earlier fork.
	escaped bool
}

func (p *path) depth() int {
	if p.fork == nil {
		return 0
	}
	return p.fork.depth
}

// split makes s the state where p holds, and returns the one where it does not.
func (e *executor) split(s *state, p Term) *state {
	e.collapse(s)
	e.forks++
	e.work += len(s.stack) + len(s.alt) + len(s.calls)
	f := &fork{path: s.path, id: e.forks, depth: s.depth() + 1, live: 2}
	other := *s
	other.stack, other.alt, other.calls = slices.Clone(s.stack), slices.Clone(s.alt), slices.Clone(s.calls)
	s.path, other.path = path{f, p, True}, path{f, e.Not(p), True}
	return &other
}

// end gives up a state that fails or cannot be followed.
func (e *executor) end(s *state) {
	s.ended = true
	for f := s.fork; f != nil; f = f.fork {
		if f.live--; f.live > 0 {
			return
		}
	}
}

// lift moves a state to the fork before its own.
func (e *executor) lift(s *state) {
	f := s.fork
	if f.live--; f.live > 0 {
		f.escaped = true
		if f.fork != nil {
			f.fork.live++
		}
	}
	if !f.escaped {
		// The other branch has failed, so taking this one is just another check.
		s.guard, s.passed = True, e.And(s.guard, s.passed)
	}
	s.path = path{f.fork, e.And(f.guard, s.guard), e.And(f.passed, s.passed)}
}

// collapse lifts a state past the forks that it has to itself.
func (e *executor) collapse(s *state) {
	for s.fork != nil && s.fork.live == 1 {
		e.lift(s)
	}
}

// conditions returns the branches that lead to a state, and the checks on the way.
func (e *executor) conditions(s *state) (guards, passed Term) {
	guards, passed = s.guard, s.passed
	for f := s.fork; f != nil; f = f.fork {
		guards, passed = e.And(guards, f.guard), e.And(passed, f.passed)
	}
	return guards, passed
}

// compareShapes orders states so that those which can merge are equal.
func compareShapes(a, b *state) int {
	if a.open != b.open {
		return cmp.Compare(Bool(a.open), Bool(b.open))
	}
	return cmp.Or(cmp.Compare(len(a.stack)-a.pulled, len(b.stack)-b.pulled), cmp.Compare(len(a.alt), len(b.alt)))
}

// mergeAll makes one of states that have the same shape. It merges the two sides
// of the latest fork first, which gives terms the structure of the source.
func (e *executor) mergeAll(states []*state) *state {
	byFork := func(a, b *state) int {
		if a.fork == nil || b.fork == nil {
			return cmp.Compare(a.depth(), b.depth())
		}
		return cmp.Or(cmp.Compare(a.fork.depth, b.fork.depth), cmp.Compare(a.fork.id, b.fork.id))
	}
	slices.SortStableFunc(states, byFork)
	for len(states) > 1 {
		last := len(states) - 1
		s := states[last]
		if states = states[:last]; states[last-1].fork == s.fork {
			e.merge(states[last-1], s)
			continue
		}
		e.lift(s)
		at, _ := slices.BinarySearchFunc(states, s, byFork)
		states = slices.Insert(states, at, s)
		e.work += (len(states) - at) / 16
	}
	e.collapse(states[0])
	return states[0]
}

// merge makes a stand for b too. They have the same shape and the same fork.
func (e *executor) merge(a, b *state) {
	e.pull(a, len(b.stack))
	e.pull(b, len(a.stack))
	p := a.guard
	for i := range a.stack {
		a.stack[i] = e.either(p, a.stack[i], b.stack[i])
	}
	for i := range a.alt {
		a.alt[i] = e.either(p, a.alt[i], b.alt[i])
	}
	if e.run.Record {
		shared := min(a.fixedGas, b.fixedGas)
		a.gas = e.If(p, e.Add(a.gas, e.Int(a.fixedGas-shared)), e.Add(b.gas, e.Int(b.fixedGas-shared)))
		a.fixedGas = shared
	}
	a.altUsed, a.passed, a.guard = e.If(p, a.altUsed, b.altUsed), e.If(p, a.passed, b.passed), e.Or(p, b.guard)
	a.proven, a.rounds = min(a.proven, b.proven), min(a.rounds, b.rounds)
	a.fork.live--
}

// pull moves items of the open witness to the stack until it has n. Whether they
// exist is for need to check.
func (e *executor) pull(s *state, n int) {
	if missing := n - len(s.stack); missing > 0 {
		items := make([]slot, missing, n+1)
		for i := range items {
			items[missing-1-i] = slot{e.WitnessItem(s.pulled + i), true}
		}
		e.work += n / 16
		s.stack, s.pulled = append(items, s.stack...), s.pulled+missing
	}
}
