package prove

import (
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// An obligation is one implication that a proof needs.
type obligation struct {
	given, goal term
	// clause is the index that the witness holds, or noClause for any other selector.
	clause int
	// bodyAccepts says which way a counterexample would differ.
	bodyAccepts      bool
	noCounterexample bool
	// openReason is the reason to give if the obligation stays open.
	openReason string
}

const noClause = -1

// A step is the part of an obligation that is being shown.
type step struct {
	*obligation
	// path holds the cases that were split on the way, and at is the statement concerned.
	path term
	at   diag.Span
}

func (p *proof) discharge(o obligation) {
	s := step{obligation: &o, path: symbolic.True}
	if p.settled() {
		p.leaveStepOpen(s, o.goal, outOfBudget)
		return
	}
	p.assumed.suppose(o.given, func() bool { return p.show(s, o.goal, true) })
}

// show reports whether the assumptions give goal that value. It follows the structure
// of the goal, which is mostly that of the assumptions, and asks the solver about the rest.
func (p *proof) show(s step, goal term, holds bool) (shown bool) {
	a := p.assumed
	if a.steps++; a.inconsistent || a.is(goal, holds) {
		return true
	}
	if s.clause != noClause && p.meanings[s.clause].origins[goal] != nil {
		s.at = p.meanings[s.clause].origins[goal].Base().Span
	}
	if p.settled() {
		p.leaveStepOpen(s, goal, outOfBudget)
		return false
	}
	goal, holds = a.strip(goal, holds)
	switch kind, args := p.Kind(goal), p.Args(goal); {
	case needsAll(kind, holds):
		// A part that stays open must not hide a counterexample to the other.
		first := p.show(s, args[0], holds)
		shown = p.show(s, args[1], holds) && first
	case kind == symbolic.And || kind == symbolic.Or:
		ruledOut, left := args[0], args[1]
		if a.is(left, holds) || a.isWatched(left) && !a.isWatched(ruledOut) {
			ruledOut, left = left, ruledOut
		}
		shown = p.showIf(s, p.Iff(ruledOut, symbolic.Bool(!holds)), left, holds)
	case kind == symbolic.If:
		first := p.showIf(s, args[0], args[1], holds)
		shown = p.showIf(s, p.Not(args[0]), args[2], holds) && first
	default:
		shown = p.decide(s, p.Iff(goal, symbolic.Bool(holds)))
	}
	if shown {
		a.assume(goal, holds)
	}
	return shown
}

func (p *proof) showIf(s step, condition, goal term, holds bool) bool {
	s.path = p.And(s.path, condition)
	return p.assumed.suppose(condition, func() bool { return p.show(s, goal, holds) })
}

// decide settles a step that unit propagation does not, or records it as open. It
// tries the cheapest ways first.
func (p *proof) decide(s step, goal term) bool {
	const fewAttempts, manyAttempts = 2, 9
	violation := p.And(s.given, s.path, p.Not(goal))
	if p.refute(s, violation, nil, 1) {
		return false
	}
	nearby := p.And(p.assumed.about(goal), p.Not(goal))
	// The source's terms may lack a branch that must fail while the code's keep it, or
	// the reverse. They match only once it is gone from both.
	skeleton := p.skeleton(p.assumed.withoutDeadBranches(violation, map[term]term{}), map[term]term{})
	for _, budget := range []linear.Budget{quickSteps, thoroughSteps} {
		m, answer := p.solve(nearby, budget)
		if answer == linear.Impossible || p.refute(s, violation, m, fewAttempts) {
			return answer == linear.Impossible
		}
		if _, answer = p.ask(skeleton, budget); answer == linear.Impossible {
			return true
		}
		if m, answer = p.solve(violation, budget); answer == linear.Impossible || p.refute(s, violation, m, manyAttempts) {
			return answer == linear.Impossible
		}
		// More steps help only if the solver ran out, and the proof can still succeed.
		if m != nil || p.result.Verdict != Proved {
			break
		}
	}
	p.leaveStepOpen(s, goal, s.openReason)
	return false
}

func (p *proof) leaveStepOpen(s step, goal term, reason string) {
	if p.result.Verdict != Proved {
		return
	}
	p.result = undecided(p.contract, reason)
	if s.clause != noClause {
		p.result.Clause, p.result.At = p.contract.Clauses[s.clause], p.statementOf(s, goal)
	}
}

// statementOf returns the statement that a goal is about. A condition of the code alone
// is put down to the first statement that reads one of its variables.
func (p *proof) statementOf(s step, goal term) diag.Span {
	if s.at != (diag.Span{}) {
		return s.at
	}
	mentioned := map[term]bool{}
	p.Walk(goal, func(x term) bool {
		mentioned[x] = p.Kind(x) == symbolic.Variable
		return true
	})
	m := p.meanings[s.clause]
	at := m.clause.Syntax.Body[0].Base().Span
	found := false
	for _, part := range p.Conjuncts(m.must) {
		if origin := m.origins[part]; origin != nil && !found && !p.exhausted() {
			p.Walk(part, func(x term) bool {
				if mentioned[x] {
					at, found = origin.Base().Span, true
				}
				return !found
			})
		}
	}
	return at
}
