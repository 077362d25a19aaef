package smt

import "slices"

// A clause says that one of its conditions holds. The first two are watched.
type clause []Cond

// sat keeps a partial assignment to the nodes, draws its consequences from the
// clauses, and learns a clause from each conflict.
type sat struct {
	holds   []bool     // for each Cond; a node is unassigned if neither of its two holds
	watches [][]clause // for each Cond, the clauses to revisit when it fails
	level   []int      // for each node, the number of decisions before it was assigned
	reason  []clause   // for each node, the clause that forced it
	marked  []bool     // for each node, scratch space of learn

	trail      []Cond
	decisions  []int // where each level starts in the trail
	propagated int
	steps      int // of work since they were last charged
}

func (s *sat) grow() {
	s.holds, s.watches = append(s.holds, false, false), append(s.watches, nil, nil)
	s.level, s.reason, s.marked = append(s.level, 0), append(s.reason, nil), append(s.marked, false)
}

func (s *sat) fails(c Cond) bool { return s.holds[c.Not()] }

func (s *sat) assign(c Cond, reason clause) {
	s.holds[c], s.level[c.node()], s.reason[c.node()] = true, len(s.decisions), reason
	s.trail = append(s.trail, c)
}

// addClause adds a fact that is true of every solution. No decision may be in force.
func (s *sat) addClause(conds ...Cond) {
	if slices.ContainsFunc(conds, func(c Cond) bool { return s.holds[c] }) {
		return
	}
	switch open := slices.DeleteFunc(slices.Clone(conds), s.fails); len(open) {
	case 0: // The definitions contradict each other, which the search will find again.
	case 1:
		s.assign(open[0], nil)
	default:
		s.watch(open)
	}
}

func (s *sat) watch(c clause) {
	s.watches[c[0]], s.watches[c[1]] = append(s.watches[c[0]], c), append(s.watches[c[1]], c)
}

// decide assumes c, and returns a clause that then fails, if there is one.
func (s *sat) decide(c Cond) (conflict clause) {
	s.decisions = append(s.decisions, len(s.trail))
	s.assign(c, nil)
	return s.propagate()
}

func (s *sat) propagate() (conflict clause) {
	for ; s.propagated < len(s.trail); s.propagated++ {
		failed := s.trail[s.propagated].Not()
		watching := s.watches[failed]
		s.steps += 1 + len(watching)/2
		kept := watching[:0]
		for i, c := range watching {
			if s.rewatch(c, failed) {
				continue
			}
			if s.fails(c[0]) {
				s.watches[failed] = append(kept, watching[i:]...)
				return c
			}
			if kept = append(kept, c); !s.holds[c[0]] {
				s.assign(c[0], c)
			}
		}
		s.watches[failed] = kept
	}
	return nil
}

// rewatch tries to replace a watched condition that has failed. If it does not,
// the clause depends on its first condition alone.
func (s *sat) rewatch(c clause, failed Cond) bool {
	if c[0] == failed {
		c[0], c[1] = c[1], c[0]
	}
	for i := 2; i < len(c) && !s.holds[c[0]]; i++ {
		if !s.fails(c[i]) {
			c[1], c[i] = c[i], c[1]
			s.watches[c[1]] = append(s.watches[c[1]], c)
			return true
		}
	}
	return false
}

// backtrack undoes all but the first decisions.
func (s *sat) backtrack(decisions int) {
	if decisions >= len(s.decisions) {
		return
	}
	start := s.decisions[decisions]
	for _, c := range s.trail[start:] {
		s.holds[c] = false
	}
	s.trail, s.decisions, s.propagated = s.trail[:start], s.decisions[:decisions], min(s.propagated, start)
}

// learn derives from a failed clause one that has a single condition of the
// latest level, jumps back, and assigns that. It reports false if the clause
// fails without any decision.
func (s *sat) learn(conflict clause) bool {
	latest := 0
	for _, c := range conflict {
		latest = max(latest, s.level[c.node()])
	}
	if s.backtrack(latest); latest == 0 {
		return false
	}

	learned, pending, next := clause{False}, 0, len(s.trail)
	for cause := conflict; ; cause = s.reason[s.trail[next].node()][1:] {
		s.steps += len(cause)
		for _, c := range cause {
			if n := c.node(); !s.marked[n] && s.level[n] > 0 {
				if s.marked[n] = true; s.level[n] == latest {
					pending++
				} else {
					learned = append(learned, c)
				}
			}
		}
		for next--; !s.marked[s.trail[next].node()]; {
			next--
		}
		s.marked[s.trail[next].node()] = false
		if pending--; pending == 0 {
			break
		}
	}
	learned[0] = s.trail[next].Not()

	back := 0
	for i := 1; i < len(learned); i++ {
		n := learned[i].node()
		if s.marked[n] = false; s.level[n] > back {
			back, learned[1], learned[i] = s.level[n], learned[i], learned[1]
		}
	}
	if s.backtrack(back); len(learned) > 1 {
		s.watch(learned)
	}
	s.assign(learned[0], learned)
	return true
}
