package symbolic

// Not returns the negation of a condition.
func (t *Table) Not(p Term) Term {
	switch {
	case p == True || p == False:
		return Bool(p == False)
	case t.Kind(p) == Not:
		return t.Args(p)[0]
	}
	return t.condition(Not, p)
}

// And returns the condition that all of ps hold.
func (t *Table) And(ps ...Term) Term { return t.connect(And, True, False, ps) }

// Or returns the condition that one of ps holds.
func (t *Table) Or(ps ...Term) Term { return t.connect(Or, False, True, ps) }

// Implies returns the condition that q holds if p does.
func (t *Table) Implies(p, q Term) Term { return t.Or(t.Not(p), q) }

// Iff returns the condition that p and q both hold, or neither does.
func (t *Table) Iff(p, q Term) Term { return t.If(min(p, q), max(p, q), t.Not(max(p, q))) }

func (t *Table) connect(kind Kind, neutral, decisive Term, ps []Term) Term {
	result := neutral
	for _, p := range ps {
		switch {
		case p == decisive || t.opposite(p, result):
			return decisive
		case result == neutral:
			result = p
		case p != neutral && p != result:
			result = t.condition(kind, min(result, p), max(result, p))
		}
	}
	return result
}

func (t *Table) opposite(p, q Term) bool {
	p, q = min(p, q), max(p, q)
	return t.Kind(q) == Not && t.Args(q)[0] == p
}

// If returns x where p holds, and y elsewhere. They must have the same sort.
func (t *Table) If(p, x, y Term) Term {
	if t.Kind(p) == Not {
		p, x, y = t.Args(p)[0], y, x
	}
	if t.Kind(x) == If && t.Args(x)[0] == p {
		x = t.Args(x)[1]
	}
	if t.Kind(y) == If && t.Args(y)[0] == p {
		y = t.Args(y)[2]
	}
	switch {
	case p == True || x == y:
		return x
	case p == False:
		return y
	case t.Sort(x) == Number:
		lowX, highX := t.Bounds(x)
		lowY, highY := t.Bounds(y)
		return t.number(If, least(lowX, lowY), greatest(highX, highY), p, x, y)
	case t.Sort(x) == Item:
		if t.Kind(x) == Encode && t.isShortest(y) || t.Kind(y) == Encode && t.isShortest(x) {
			return t.Encode(t.If(p, t.Decode(x), t.Decode(y)))
		}
		return t.item(If, p, x, y)
	case x == True || x == p:
		return t.Or(p, y)
	case x == False || t.opposite(x, p):
		return t.And(t.Not(p), y)
	case y == True || t.opposite(y, p):
		return t.Implies(p, x)
	case y == False || y == p:
		return t.And(p, x)
	}
	return t.condition(If, p, x, y)
}

// Conjuncts returns the conditions that p joins with And, each once.
func (t *Table) Conjuncts(p Term) (parts []Term) {
	t.Walk(p, func(x Term) bool {
		if t.Kind(x) != And && x != True {
			parts = append(parts, x)
		}
		return t.Kind(x) == And
	})
	return parts
}

// Walk calls visit once for x and for each term inside it. It skips the operands
// of a term for which visit returns false.
func (t *Table) Walk(x Term, visit func(Term) bool) {
	seen := map[Term]bool{}
	for pending := []Term{x}; len(pending) > 0; {
		x, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if t.work++; seen[x] {
			continue
		}
		if seen[x] = true; visit(x) {
			for args := t.Args(x); len(args) > 0; args = args[:len(args)-1] {
				pending = append(pending, args[len(args)-1])
			}
		}
	}
}
