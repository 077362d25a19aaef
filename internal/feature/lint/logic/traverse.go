package logic

type memoKey struct{ user, of int32 }

// remember returns the result of compute, which runs only once for each key.
func remember[T Cond | Term](s *Store, key memoKey, compute func() T) T {
	if result, known := s.memo[key]; known {
		return T(result)
	}
	s.Spend(2 * nodeSteps)
	result := compute()
	s.memo[key] = int32(result)
	return result
}

// A Test asks a question about terms, whose answer may depend on the path.
type Test struct {
	store  *Store
	id     int32
	answer func(Test, Term) Cond
}

// NewTest returns the test that answer defines. That is never asked about a
// choice, and can use the test that it gets to ask about operands.
func (s *Store) NewTest(answer func(Test, Term) Cond) Test {
	s.memoUsers++
	return Test{s, s.memoUsers, answer}
}

// Of returns the condition under which a term passes the test.
func (test Test) Of(t Term) Cond {
	s := test.store
	return remember(s, memoKey{test.id, int32(t)}, func() Cond {
		if s.Op(t) != Choice {
			return test.answer(test, t)
		}
		c, x, y := s.Arms(t)
		return s.If(c, test.Of(x), test.Of(y))
	})
}

// Matches returns the condition under which the arm that a term stands for passes a test.
func (s *Store) Matches(t Term, test func(Term) bool) Cond {
	if s.Op(t) != Choice {
		return Bool(test(t))
	}
	return s.NewTest(func(_ Test, arm Term) Cond { return Bool(test(arm)) }).Of(t)
}

// OfAnyOperand returns the condition under which an operand of t passes the test.
func (test Test) OfAnyOperand(t Term) Cond {
	some := False
	for _, p := range test.store.Parts(t) {
		some = test.store.Or(some, test.Of(p.Term))
	}
	return some
}

// A Comparison is Form <= Bound, or if Above is set, Form > Bound. Form has no constant.
type Comparison struct {
	Cond  Cond // the comparison itself
	Form  Term
	Bound int64
	Above bool
}

// A Rewriter replaces the comparisons in conditions.
type Rewriter struct {
	store   *Store
	id      int32
	replace func(Comparison) Cond
}

// NewRewriter returns the rewriter that puts what replace returns in the place
// of each comparison. Negations are first moved into the comparisons.
func (s *Store) NewRewriter(replace func(Comparison) Cond) Rewriter {
	s.memoUsers++
	return Rewriter{s, s.memoUsers, replace}
}

// Of returns the rewritten condition. What the spender has no say in stays as it is.
func (r Rewriter) Of(c Cond) Cond {
	s := r.store
	n := s.conds[c.node()]
	if !n.chosen {
		return c
	}
	return remember(s, memoKey{r.id, int32(c)}, func() Cond {
		switch {
		case n.isComparison():
			return r.replace(Comparison{c, n.form, n.bound, c.negated()})
		case c.negated():
			return s.Or(r.Of(n.x.Not()), r.Of(n.y.Not()))
		}
		return s.And(r.Of(n.x), r.Of(n.y))
	})
}

// OfChoices returns a term with the conditions of its outermost choices rewritten.
func (r Rewriter) OfChoices(t Term) Term {
	if r.store.Op(t) != Choice {
		return t
	}
	// The key is negative to keep it apart from those of conditions.
	return remember(r.store, memoKey{r.id, -int32(t)}, func() Term {
		c, x, y := r.store.Arms(t)
		return r.store.Choose(r.Of(c), r.OfChoices(x), r.OfChoices(y))
	})
}

// AnyComparison reports whether one of the comparisons in a condition passes a
// test. Negations are first moved into the comparisons.
func (s *Store) AnyComparison(c Cond, test func(Cond) bool) bool {
	seen := map[Cond]bool{True: true, False: true}
	for pending := []Cond{c}; len(pending) > 0; {
		c, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if s.Spend(nodeSteps); seen[c] {
			continue
		}
		seen[c] = true
		switch n := s.conds[c.node()]; {
		case n.isComparison():
			if test(c) {
				return true
			}
		case c.negated():
			pending = append(pending, n.x.Not(), n.y.Not())
		default:
			pending = append(pending, n.x, n.y)
		}
	}
	return false
}

// A TermSet is a set of terms.
type TermSet map[Term]bool

// AddWithin adds a term to a set, and the operands of each added term that enter accepts.
func (s *Store) AddWithin(set TermSet, t Term, enter func(Term) bool) {
	if s.Spend(1); set[t] {
		return
	}
	if set[t] = true; enter(t) {
		for _, p := range s.Parts(t) {
			s.AddWithin(set, p.Term, enter)
		}
	}
}
