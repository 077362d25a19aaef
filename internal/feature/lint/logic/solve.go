package logic

import "slices"

// Possible reports whether two conditions can hold together. The search starts
// with goal, so that should be the smaller one.
//
// False is proved. True means that no contradiction was found: opaque terms can
// take any value within their bounds, and so can choices if following their arms
// would take too long. That, or a sum that is too long, sets [Store.Unsure].
func (s *Store) Possible(given, goal Cond) bool {
	if given == False || goal == False {
		return false
	}
	const fewestSteps, stepsPerNode = 200_000, 50
	allowed := min(s.Budget/4, fewestSteps+stepsPerNode*s.Size())
	reserve := s.Budget - allowed

	var possible bool
	s.Budget = allowed
	finished := s.Try(func() { possible = s.solver.solve(given, goal, true) })
	s.Budget += reserve
	if !finished {
		possible = s.solver.solve(given, goal, false)
	}
	s.Unsure = s.Unsure || possible && (!finished || s.hasLongSum)
	return possible
}

// Holds reports whether c is true in the case that the last call of
// [Store.Possible] found. Of a disjunction that had to hold, some operand does.
func (s *Store) Holds(c Cond) bool { return c == True || s.solver.holds(c) }

// A solver searches for truth values that satisfy a condition.
//
// It assumes one operand of a disjunction at a time, and draws the consequences.
// On a contradiction it goes back to the latest assumption that has a part in it,
// so branches that have nothing to do with each other are never tried in combination.
type solver struct {
	store        *Store
	splitChoices bool
	// search numbers the calls of solve. State from an earlier one is ignored.
	search uint64
	nodes  []nodeState
	users  []link // see nodeState.users

	// facts holds what is assumed or follows, in order. Those from drawn on have
	// not had their own consequences drawn.
	facts   []fact
	drawn   int
	reasons []Cond
	// open starts the list, in openLinks, of the disjunctions that must hold.
	open        int32
	openLinks   []link
	assumptions []assumption
	// conflict holds facts that contradict each other, if any were found.
	conflict []Cond
	blames   uint64

	bounds
	elimination
}

type nodeState struct {
	search uint64
	// users starts the list of the conjunctions that have this node as an operand.
	users int32
	// fact is the node's place in solver.facts, plus 1. It is 0 if the node has no value.
	fact int32
	// split is the comparison restated by splitChoice, if isSplit is set.
	split   Cond
	isSplit bool
}

// A link is an item of a list. Lists are named by their first link, and 0 is the empty one.
type link struct{ node, next int32 }

type fact struct {
	cond Cond
	// Its reasons lie in solver.reasons, after those of the fact before.
	reasonsEnd int32
	assumed    bool
	// blamed is the value of solver.blames when the fact was last traced.
	blamed uint64
}

// An assumption holds what is needed to take it back.
type assumption struct {
	facts, boundChanges int
	open                int32
}

func (s *solver) solve(given, goal Cond, splitChoices bool) bool {
	s.search++
	s.splitChoices, s.drawn, s.open = splitChoices, 0, 0
	s.facts, s.reasons, s.assumptions, s.conflict = slices.Grow(s.facts[:0], len(s.store.conds)), s.reasons[:0], s.assumptions[:0], s.conflict[:0]
	s.users, s.openLinks = append(s.users[:0], link{}), append(s.openLinks[:0], link{})
	s.changes = s.changes[:0]

	for _, c := range [...]Cond{True, given, goal} {
		s.enter(c)
		s.derive(c)
		if !s.drawConsequences() {
			return false
		}
	}
	for {
		if s.drawConsequences() {
			if s.assumeNext() {
				continue
			}
			if s.eliminate() {
				return true
			}
		}
		if !s.backjump() {
			return false
		}
	}
}

// enter makes a condition, and all inside it, a part of this search.
func (s *solver) enter(c Cond) {
	node := c.node()
	if int(node) >= len(s.nodes) {
		s.nodes = append(s.nodes, make([]nodeState, len(s.store.conds)-len(s.nodes))...)
	}
	if s.nodes[node].search == s.search {
		return
	}
	s.store.Spend(1)
	s.nodes[node] = nodeState{search: s.search}
	if n := s.store.conds[node]; node != 0 && !n.isComparison() {
		for _, operand := range [...]Cond{n.x, n.y} {
			s.enter(operand)
			state := &s.nodes[operand.node()]
			s.users = append(s.users, link{node, state.users})
			state.users = int32(len(s.users) - 1)
		}
	}
}

func (s *solver) holds(c Cond) bool {
	if int(c.node()) >= len(s.nodes) {
		return false
	}
	state := &s.nodes[c.node()]
	return state.search == s.search && state.fact != 0 && s.facts[state.fact-1].cond == c
}

// derive records that c follows from facts that already hold.
func (s *solver) derive(c Cond, reasons ...Cond) {
	switch {
	case len(s.conflict) > 0:
	case s.nodes[c.node()].fact == 0:
		s.reasons = append(s.reasons, reasons...)
		s.facts = append(s.facts, fact{cond: c, reasonsEnd: int32(len(s.reasons))})
		s.nodes[c.node()].fact = int32(len(s.facts))
	case !s.holds(c):
		s.conflict = append(append(s.conflict, c.Not()), reasons...)
	}
}

// drawConsequences reports false if it meets a contradiction.
func (s *solver) drawConsequences() bool {
	for ; s.drawn < len(s.facts) && len(s.conflict) == 0; s.drawn++ {
		c := s.facts[s.drawn].cond
		if n := s.store.conds[c.node()]; n.isComparison() {
			s.tighten(c, n.form, n.bound)
			s.followChoice(c, n.form, n.bound)
		} else if c != True {
			s.propagate(c.node())
			if c.negated() {
				s.openLinks = append(s.openLinks, link{c.node(), s.open})
				s.open = int32(len(s.openLinks) - 1)
			}
		}
		for user := s.nodes[c.node()].users; user != 0; user = s.users[user].next {
			s.propagate(s.users[user].node)
		}
	}
	return len(s.conflict) == 0
}

// propagate derives what follows among a conjunction and its two operands.
func (s *solver) propagate(node int32) {
	s.store.Spend(1)
	both, x, y := condOf(node), s.store.conds[node].x, s.store.conds[node].y
	switch {
	case s.holds(x.Not()):
		s.derive(both.Not(), x.Not())
	case s.holds(y.Not()):
		s.derive(both.Not(), y.Not())
	case s.holds(both):
		s.derive(x, both)
		s.derive(y, both)
	case s.holds(x) && s.holds(y):
		s.derive(both, x, y)
	case s.holds(both.Not()) && s.holds(x):
		s.derive(y.Not(), both.Not(), x)
	case s.holds(both.Not()) && s.holds(y):
		s.derive(x.Not(), both.Not(), y)
	}
}

// followChoice derives, from a comparison that has a choice, the same of its arms.
func (s *solver) followChoice(c Cond, form Term, bound int64) {
	if !s.splitChoices || !s.store.terms[form].branches {
		return
	}
	if !s.nodes[c.node()].isSplit {
		split := s.store.splitChoice(form, bound)
		s.enter(split)
		s.nodes[c.node()].split, s.nodes[c.node()].isSplit = split, true
	}
	split := s.nodes[c.node()].split
	if c.negated() {
		split = split.Not()
	}
	s.derive(split, c)
}

// assumeNext assumes an operand of the latest disjunction that has none which
// holds. It reports false if there is no such disjunction.
func (s *solver) assumeNext() bool {
	for ; s.open != 0; s.open = s.openLinks[s.open].next {
		s.store.Spend(1)
		if n := s.store.conds[s.openLinks[s.open].node]; !s.holds(n.x.Not()) && !s.holds(n.y.Not()) {
			s.assumptions = append(s.assumptions, assumption{len(s.facts), len(s.changes), s.open})
			s.derive(n.x.Not())
			s.facts[len(s.facts)-1].assumed = true
			return true
		}
	}
	return false
}

// backjump takes back the latest assumption behind the conflict, and derives its
// opposite from the others. It reports false if no assumption is behind the conflict.
func (s *solver) backjump() bool {
	culprits := s.blame()
	if len(culprits) == 0 {
		return false
	}
	for i, c := range culprits {
		if s.nodes[c.node()].fact > s.nodes[culprits[0].node()].fact {
			culprits[0], culprits[i] = c, culprits[0]
		}
	}
	var to assumption
	for s.holds(culprits[0]) {
		to, s.assumptions = s.assumptions[len(s.assumptions)-1], s.assumptions[:len(s.assumptions)-1]
		for _, f := range s.facts[to.facts:] {
			s.nodes[f.cond.node()].fact = 0
		}
		s.facts = s.facts[:to.facts]
	}
	s.reasons = s.reasons[:s.facts[to.facts-1].reasonsEnd]
	s.drawn, s.open, s.conflict = to.facts, to.open, s.conflict[:0]
	s.loosen(to.boundChanges)
	s.derive(culprits[0].Not(), culprits[1:]...)
	return true
}

// blame traces the conflict back to assumptions, and returns those.
func (s *solver) blame() []Cond {
	if len(s.assumptions) == 0 {
		return nil
	}
	s.blames++
	found := 0
	for i := 0; i < len(s.conflict); i++ {
		s.store.Spend(1)
		at := int(s.nodes[s.conflict[i].node()].fact) - 1
		f := &s.facts[at]
		if at < s.assumptions[0].facts || f.blamed == s.blames {
			continue
		}
		if f.blamed = s.blames; f.assumed {
			s.conflict[found] = f.cond
			found++
		}
		s.conflict = append(s.conflict, s.reasons[s.facts[at-1].reasonsEnd:f.reasonsEnd]...)
	}
	return s.conflict[:found]
}
