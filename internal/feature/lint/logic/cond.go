package logic

// A Cond is a condition. It is a node, which is a conjunction or a comparison,
// and in its lowest bit whether the node is negated.
type Cond int32

// The constant conditions.
const (
	True  Cond = 0
	False Cond = 1
)

// Not returns the opposite of c.
func (c Cond) Not() Cond { return c ^ 1 }

func (c Cond) negated() bool { return c&1 != 0 }
func (c Cond) node() int32   { return int32(c >> 1) }
func condOf(node int32) Cond { return Cond(node << 1) }

// A condNode is the comparison form <= bound, or if form is Zero, x && y.
type condNode struct {
	x, y Cond
	// form has no constant and no common factor, and its last factor is positive.
	// So all comparisons of one quantity share their form.
	form   Term
	chosen bool
	bound  int64
}

func (n *condNode) isComparison() bool { return n.form != Zero }

// Bool returns True or False.
func Bool(b bool) Cond {
	if b {
		return True
	}
	return False
}

// And returns x && y.
func (s *Store) And(x, y Cond) Cond {
	x, y = min(x, y), max(x, y)
	switch {
	case x == True, x == y:
		return y
	case x == False, x == y.Not():
		return False
	case x.negated() && y.negated():
		if common, found := s.commonPart(x.Not(), y.Not()); found {
			return common.Not()
		}
	}
	return s.internCond(condNode{x: x, y: y, chosen: s.conds[x.node()].chosen || s.conds[y.node()].chosen})
}

// commonPart returns a, if x is a && c and y is a && !c. The search would have to
// try both values of c to learn that x || y is a, and so take exponential time
// for branches in a row that each do the same in both arms.
func (s *Store) commonPart(x, y Cond) (common Cond, found bool) {
	m, n := &s.conds[x.node()], &s.conds[y.node()]
	switch {
	case m.isComparison() || n.isComparison():
		return False, false
	case m.x == n.x:
		return m.x, m.y == n.y.Not()
	}
	return m.y, m.y == n.y && m.x == n.x.Not()
}

// All returns the conjunction of any number of conditions.
func (s *Store) All(conds ...Cond) Cond {
	all := True
	for _, c := range conds {
		all = s.And(all, c)
	}
	return all
}

// Or returns x || y.
func (s *Store) Or(x, y Cond) Cond { return s.And(x.Not(), y.Not()).Not() }

// Implies returns !x || y.
func (s *Store) Implies(x, y Cond) Cond { return s.Or(x.Not(), y) }

// If returns x where c holds, and y elsewhere.
func (s *Store) If(c, x, y Cond) Cond {
	switch {
	case x == y:
		return x
	case x == True:
		return s.Or(c, y)
	case y == True:
		return s.Implies(c, x)
	}
	return s.Or(s.And(c, x), s.And(c.Not(), y))
}

// Less returns x < y.
func (s *Store) Less(x, y Term) Cond { return s.AtMost(y, x).Not() }

// Positive returns x > 0.
func (s *Store) Positive(x Term) Cond { return s.Less(Zero, x) }

// Negative returns x < 0.
func (s *Store) Negative(x Term) Cond { return s.Less(x, Zero) }

// Equal returns x == y.
func (s *Store) Equal(x, y Term) Cond { return s.And(s.AtMost(x, y), s.AtMost(y, x)) }

// AtMost returns x <= y.
func (s *Store) AtMost(x, y Term) Cond {
	constant, parts := s.combine(x, -1, y)
	return s.compare(parts, -constant)
}

// compare returns parts <= bound. It changes the parts.
func (s *Store) compare(parts []Part, bound int64) Cond {
	bound = reduce(parts, bound)
	switch within := s.intervalOf(0, parts); {
	case within.Max <= bound:
		return True
	case within.Min > bound:
		return False
	case parts[len(parts)-1].Factor < 0 && finite(-bound-1):
		for i := range parts {
			parts[i].Factor = -parts[i].Factor
		}
		return s.compare(parts, -bound-1).Not()
	}
	form := s.sum(0, parts)
	return s.internCond(condNode{form: form, bound: bound, chosen: s.Chosen(form)})
}

// reduce divides the inequality parts <= bound by the common factor of its
// parts, and returns the bound. That can be rounded, as all terms are integers.
func reduce(parts []Part, bound int64) int64 {
	var common int64
	for _, p := range parts {
		if common = gcd(abs(p.Factor), common); common == 1 {
			break
		}
	}
	if common <= 1 {
		return bound
	}
	for i := range parts {
		parts[i].Factor /= common
	}
	return FloorDiv(bound, common)
}

// splitChoice restates a comparison whose form has a choice as two comparisons,
// one for each arm. It takes the latest choice, and all others that share its condition.
func (s *Store) splitChoice(form Term, bound int64) Cond {
	var buffer [1]Part
	_, parts := s.Linear(form, &buffer)
	var on Cond
	for _, p := range parts {
		if s.Op(p.Term) == Choice {
			on = s.terms[p.Term].cond
		}
	}
	arms := [2]Term{form, form}
	for _, p := range parts {
		if s.Op(p.Term) == Choice && s.terms[p.Term].cond == on {
			for i := range arms {
				arms[i] = s.AddTimes(s.AddTimes(arms[i], -p.Factor, p.Term), p.Factor, s.Operand(p.Term, i))
			}
		}
	}
	limit := s.Number(bound)
	return s.If(on, s.AtMost(arms[0], limit), s.AtMost(arms[1], limit))
}

func (s *Store) internCond(n condNode) Cond {
	hash := mix(mix(mix(uint32(n.x), int64(n.y)), int64(n.form)), n.bound)
	node := s.condIndex.find(hash, func(node int32) bool { return s.conds[node] == n })
	if node == 0 {
		s.Spend(nodeSteps)
		node = int32(len(s.conds))
		s.condIndex.add(hash, node)
		s.conds = append(s.conds, n)
	}
	return condOf(node)
}
