package logic

type memoKey struct{ user, of int32 }

// remember returns the result of compute, which runs only once for each key.
func (s *Store) remember(key memoKey, compute func() Cond) Cond {
	if c, known := s.memo[key]; known {
		return c
	}
	s.Spend(2 * nodeSteps)
	c := compute()
	s.memo[key] = c
	return c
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
	return s.remember(memoKey{test.id, int32(t)}, func() Cond {
		if s.Op(t) != Choice {
			return test.answer(test, t)
		}
		c, x, y := s.Arms(t)
		return s.If(c, test.Of(x), test.Of(y))
	})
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
	return s.remember(memoKey{r.id, int32(c)}, func() Cond {
		switch {
		case n.isComparison():
			return r.replace(Comparison{c, n.form, n.bound, c.negated()})
		case c.negated():
			return s.Or(r.Of(n.x.Not()), r.Of(n.y.Not()))
		}
		return s.And(r.Of(n.x), r.Of(n.y))
	})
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
