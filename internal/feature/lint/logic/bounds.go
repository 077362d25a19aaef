package logic

// bounds holds what the solver's facts say about each form. This finds most
// contradictions among comparisons at once, and [solver.eliminate] finds the rest.
type bounds struct {
	forms   []formState // by term
	changes []boundChange
}

// A limit is an upper bound, and the fact that gives it. That is True for a
// bound that the term always has.
type limit struct {
	bound  int64
	reason Cond
}

type formState struct {
	search uint64
	// limits bound the form and its negation. See [sideOf].
	limits [2]limit
	// round and rows belong to [solver.eliminate].
	round uint64
	rows  int32
}

// sideOf returns which of a term's limits bounds factor*term.
func sideOf(factor int64) int {
	if factor < 0 {
		return 1
	}
	return 0
}

type boundChange struct {
	form   Term
	side   int
	before limit
}

func (s *solver) stateOf(t Term) *formState {
	if int(t) >= len(s.forms) {
		s.forms = append(s.forms, make([]formState, len(s.store.terms)-len(s.forms))...)
	}
	state := &s.forms[t]
	if state.search != s.search {
		within := s.store.Interval(t)
		*state = formState{search: s.search, limits: [2]limit{{within.Max, True}, {-within.Min, True}}}
	}
	return state
}

// tighten records the fact c, which is form <= bound or its opposite.
func (s *solver) tighten(c Cond, form Term, bound int64) {
	sign := int64(1)
	if c.negated() {
		sign, bound = -1, -bound-1
	}
	side, state := sideOf(sign), s.stateOf(form)
	if bound >= state.limits[side].bound {
		return
	}
	s.changes = append(s.changes, boundChange{form, side, state.limits[side]})
	state.limits[side] = limit{bound, c}

	if opposite := state.limits[1-side]; bound < -opposite.bound {
		s.conflict = append(s.conflict, c, opposite.reason)
	} else if s.store.Op(form) == Sum {
		s.checkParts(c, sign, form, bound)
	}
}

// checkParts finds a conflict if the bounds of a sum's parts keep sign*sum above bound.
func (s *solver) checkParts(c Cond, sign int64, sum Term, bound int64) {
	least, parts := int64(0), s.store.Parts(sum)
	s.store.Spend(len(parts))
	for _, p := range parts {
		var finite bool
		if least, finite = addProduct(least, -abs(p.Factor), s.stateOf(p.Term).limits[sideOf(-sign*p.Factor)].bound); !finite {
			return
		}
	}
	if least > bound {
		s.conflict = append(s.conflict, c)
		for _, p := range parts {
			s.conflict = append(s.conflict, s.forms[p.Term].limits[sideOf(-sign*p.Factor)].reason)
		}
	}
}

// loosen takes back all but the first n changes of bounds.
func (s *solver) loosen(n int) {
	for ; len(s.changes) > n; s.changes = s.changes[:len(s.changes)-1] {
		change := s.changes[len(s.changes)-1]
		s.forms[change.form].limits[change.side] = change.before
	}
}
