package smt

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
)

// maxRefinements bounds the rounds of adding facts about functions in one question.
const maxRefinements = 48

// Solve looks for values under which all the goals hold. The model is nil unless
// the answer is Possible.
func (p *Problem) Solve(goals ...Cond) (*Model, linear.Answer) { return p.solve(goals, noVar) }

const noVar linear.Var = -1

func (p *Problem) solve(goals []Cond, first linear.Var) (*Model, linear.Answer) {
	if slices.Contains(goals, False) {
		return nil, linear.Impossible
	}
	m, answer, used := p.refineUntilRight(goals, first)
	if answer != linear.Unknown {
		return m, answer
	}
	// Refinement can wander among large numbers, although small ones would do.
	easier := slices.Clone(goals)
	for _, v := range used {
		if easy := p.vars[v].easy; easy != nil && p.budget > 0 {
			easier = append(easier, easy())
		}
	}
	if len(easier) > len(goals) {
		if m, _, _ := p.refineUntilRight(easier, first); m != nil {
			return m, linear.Possible
		}
	}
	return nil, linear.Unknown
}

// refineUntilRight also returns the variables that its last attempt used.
func (p *Problem) refineUntilRight(goals []Cond, first linear.Var) (*Model, linear.Answer, []linear.Var) {
	granted := min(p.perQuestion, p.budget)
	s := search{Problem: p, goals: goals, first: first, left: granted, facts: map[linear.Var][]Fact{}}
	defer func() { p.budget -= granted - s.left }()
	for range maxRefinements {
		m, answer := s.run()
		if p.backtrack(0); answer != linear.Possible || !s.refine(m) {
			return m, answer, s.used
		}
	}
	return nil, linear.Unknown, s.used
}

// A search assigns only the nodes that its goals rest on. The rest of the
// problem, which other questions built, costs it next to nothing.
type search struct {
	*Problem
	goals []Cond
	first linear.Var
	left  linear.Budget
	facts map[linear.Var][]Fact // those that refinement has added

	// The rest describes one attempt to justify the goals.
	seenNode, seenVar []bool
	pending           []Cond // they hold, and wait to be justified
	chosen            []Cond // the inequalities among the justified
	flags             map[Cond]bool
	used              []linear.Var
}

func (s *search) run() (*Model, linear.Answer) {
	s.seenNode, s.seenVar = make([]bool, len(s.nodes)), make([]bool, len(s.vars))
	for s.left.Spend(s.steps + 1 + len(s.nodes)/64) {
		s.steps = 0
		conflict := s.propagate()
		for _, goal := range s.goals {
			if conflict == nil && s.fails(goal) {
				return nil, linear.Impossible
			}
			if conflict == nil && !s.holds[goal] {
				conflict = s.decide(goal)
			}
		}
		if conflict == nil {
			conflict = s.justify()
		}
		if conflict == nil {
			result := s.check()
			switch result.Answer {
			case linear.Possible:
				return &Model{problem: s.Problem, ints: result.Solution, conds: s.flags}, linear.Possible
			case linear.Unknown:
				return nil, linear.Unknown
			}
			for _, i := range result.Conflict {
				conflict = append(conflict, s.chosen[i].Not())
			}
		}
		if !s.learn(conflict) {
			return nil, linear.Impossible
		}
	}
	return nil, linear.Unknown
}

// justify makes decisions until the goals follow from inequalities and flags
// alone, or until a clause fails.
func (s *search) justify() (conflict clause) {
	clear(s.seenNode)
	clear(s.seenVar)
	s.pending, s.chosen, s.used, s.flags = append(s.pending[:0], s.goals...), s.chosen[:0], s.used[:0], map[Cond]bool{}
	for next := 0; next < len(s.pending) && conflict == nil; next++ {
		c := s.pending[next]
		if s.steps++; s.seenNode[c.node()] {
			continue
		}
		s.seenNode[c.node()] = true
		switch n := &s.nodes[c.node()]; {
		case n.bound != nil:
			s.chosen = append(s.chosen, c)
			for _, t := range n.form.Terms() {
				if conflict == nil {
					conflict = s.use(t.Var)
				}
			}
		case n.all == nil:
			s.flags[c&^1] = !c.negated()
		case c.negated():
			conflict = s.refute(n.all)
		default:
			s.pending = append(s.pending, n.all...)
		}
	}
	return conflict
}

// refute finds or makes one of the conditions fail.
func (s *search) refute(all []Cond) (conflict clause) {
	s.steps += len(all) / 4
	i := slices.IndexFunc(all, s.fails)
	if i < 0 {
		i = slices.IndexFunc(all, func(c Cond) bool { return !s.holds[c] })
		conflict = s.decide(all[i].Not())
	}
	s.pending = append(s.pending, all[i].Not())
	return conflict
}

// use brings in what defines a variable, and tries the guesses about it.
func (s *search) use(v linear.Var) (conflict clause) {
	if s.seenVar[v] {
		return nil
	}
	s.seenVar[v], s.used = true, append(s.used, v)
	s.pending = append(s.pending, s.vars[v].definitions...)
	for _, f := range s.facts[v] {
		if conflict == nil && !s.holds[f.Guess] && !s.fails(f.Guess) {
			conflict = s.decide(f.Guess)
		}
		if s.pending = append(s.pending, f.Holds); s.holds[f.Guess] {
			s.pending = append(s.pending, f.Guess)
		}
	}
	return conflict
}

// check asks whether the chosen inequalities have a solution.
func (s *search) check() linear.Result {
	q := linear.Query{Sums: make([]linear.Sum, len(s.chosen)), First: s.first}
	q.RangeOf = func(v linear.Var) linear.Range { return s.vars[v].Range }
	s.steps += 16 * len(s.chosen)
	for i, c := range s.chosen {
		if n := &s.nodes[c.node()]; c.negated() {
			q.Sums[i] = linear.Big(new(big.Int).Add(n.bound, big.NewInt(1))).Minus(n.form)
		} else {
			q.Sums[i] = n.form.Minus(linear.Big(n.bound))
		}
	}
	return q.Solve(&s.left)
}

// refine adds facts about each variable that the model has wrong, and reports
// whether there was any.
func (s *search) refine(m *Model) (wrong bool) {
	for _, v := range s.used {
		if check := s.vars[v].check; check != nil {
			for _, f := range check(m) {
				s.addClause(f.Holds)
				s.facts[v], wrong = append(s.facts[v], f), true
			}
		}
	}
	return wrong
}
