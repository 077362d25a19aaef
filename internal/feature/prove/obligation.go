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
	// doubt is the reason to give if the obligation stays open.
	doubt string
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
	if p.settled() {
		return
	}
	p.facts.suppose(o.given, func() bool { return p.show(step{obligation: &o, path: symbolic.True}, o.goal, true) })
}

// show reports whether the facts give goal that value. It follows the structure of
// the goal, which is mostly that of the facts, and asks the solver about the rest.
func (p *proof) show(s step, goal term, holds bool) (shown bool) {
	f := p.facts
	if f.steps++; f.contradict || f.is(goal, holds) {
		return true
	} else if p.settled() {
		return false
	}
	if s.clause != noClause && p.meanings[s.clause].origins[goal] != nil {
		s.at = p.meanings[s.clause].origins[goal].Base().Span
	}
	goal, holds = f.strip(goal, holds)
	switch kind, args := p.Kind(goal), p.Args(goal); {
	case needsAll(kind, holds):
		// A part that stays open must not hide a counterexample to the other.
		first := p.show(s, args[0], holds)
		shown = p.show(s, args[1], holds) && first
	case kind == symbolic.And || kind == symbolic.Or:
		ruledOut, left := args[0], args[1]
		if f.is(left, holds) || f.matters(left) && !f.matters(ruledOut) {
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
		f.assume(goal, holds)
	}
	return shown
}

func (p *proof) showIf(s step, condition, goal term, holds bool) bool {
	s.path = p.And(s.path, condition)
	return p.facts.suppose(condition, func() bool { return p.show(s, goal, holds) })
}

// decide settles a step that unit propagation does not, or records it as open. It
// asks the cheapest questions first: with only the facts about the goal's own
// variables, then with all the facts but only their logic, and then with everything.
func (p *proof) decide(s step, goal term) bool {
	violation := p.And(s.given, s.path, p.Not(goal))
	nearby := p.And(p.facts.about(goal), p.Not(goal))
	if impossible, refuted := p.examine(s, nearby, violation, fewAttempts); impossible || refuted {
		return impossible
	}
	if _, answer := p.ask(p.skeleton(violation, map[term]term{})); answer == linear.Impossible {
		return true
	}
	if impossible, refuted := p.examine(s, violation, violation, manyAttempts); impossible || refuted {
		return impossible
	}
	open := undecided(p.contract, s.doubt)
	if s.clause != noClause {
		open.Clause, open.At = p.contract.Clauses[s.clause], p.blame(s, goal)
	}
	p.leaveOpen(open)
	return false
}

// The number of searches that start from one answer of the solver.
const fewAttempts, manyAttempts = 2, 9

// examine asks about a condition that follows from the violation of a step. Unless
// that is impossible, the answer leads a search for a counterexample, which prefers
// inputs that a wallet could have written.
func (p *proof) examine(s step, question, violation term, attempts int) (impossible, refuted bool) {
	general, answer := p.solve(question)
	if answer == linear.Impossible || s.noCounterexample {
		return answer == linear.Impossible, false
	}
	if plain := p.plain(s); general != nil {
		if m, _ := p.solve(p.And(plain, question)); m != nil && p.refute(s, p.And(plain, violation), m, attempts) {
			return false, true
		}
	}
	return false, p.refute(s, violation, general, attempts)
}

// blame returns the statement that a goal is about. A condition of the code alone
// is put down to the first statement that reads one of its variables.
func (p *proof) blame(s step, goal term) diag.Span {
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
		if origin := m.origins[part]; origin != nil && !found && p.result.Verdict == Proved && !p.exhausted() {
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
