package logic

import "slices"

// A Term is an integer. A byte string is a term too: think of a number that
// identifies it. A term is always greater than the terms inside it.
type Term int32

// Zero is the constant 0.
const Zero Term = 0

// An Op says what kind of term one is.
type Op uint8

// The operations that the store understands. Its users number theirs from FirstOpaque.
const (
	Constant Op = iota // the value is the tag
	Sum                // the tag plus the parts, none of which is a sum or a constant
	Choice             // the first part if a condition holds, and otherwise the second
	LargeSum           // a sum with too many parts or too large a number, treated as opaque
	FirstOpaque
)

// mostParts bounds the parts of a sum, so that a long sum costs no quadratic time.
const mostParts = 128

// A Part is an operand of a term. Its factor is 1 unless the term is a sum.
type Part struct {
	Term   Term
	Factor int64
}

type termNode struct {
	op Op
	// chosen is set if the spender has a say in the value.
	chosen bool
	// branches is set for a choice, and for a sum with a choice among its parts.
	branches   bool
	cond       Cond // of a choice
	start, end int32
	tag        int64
	interval   Interval
}

// Op returns the kind of a term.
func (s *Store) Op(t Term) Op { return s.terms[t].op }

// Tag returns the number that a term was made with.
func (s *Store) Tag(t Term) int64 { return s.terms[t].tag }

// Parts returns the operands of a term, which must not be changed.
func (s *Store) Parts(t Term) []Part { return s.parts[s.terms[t].start:s.terms[t].end] }

// Operand returns one operand of a term.
func (s *Store) Operand(t Term, i int) Term { return s.Parts(t)[i].Term }

// Interval returns the bounds that a term has on every path.
func (s *Store) Interval(t Term) Interval { return s.terms[t].interval }

// Chosen reports whether a term depends on one made by [Store.Input].
func (s *Store) Chosen(t Term) bool { return s.terms[t].chosen }

// Next returns the term that will be made next. All that exist are smaller.
func (s *Store) Next() Term { return Term(len(s.terms)) }

// Number returns a constant, whose magnitude must be less than Huge.
func (s *Store) Number(n int64) Term {
	if n == 0 {
		return Zero
	}
	return s.intern(termNode{op: Constant, tag: n, interval: Exactly(n)}, nil)
}

// Input returns an unknown that the spender chooses.
func (s *Store) Input(op Op, tag int64, within Interval) Term {
	return s.intern(termNode{op: op, tag: tag, interval: within, chosen: true}, nil)
}

// Opaque returns a term of which the store knows only the bounds. The same
// operation, tag and operands always give the same term.
func (s *Store) Opaque(op Op, tag int64, within Interval, operands ...Term) Term {
	s.scratch = s.scratch[:0]
	for _, t := range operands {
		s.scratch = append(s.scratch, Part{t, 1})
	}
	return s.intern(termNode{op: op, tag: tag, interval: within}, s.scratch)
}

// Choose returns x where c holds, and y elsewhere.
func (s *Store) Choose(c Cond, x, y Term) Term {
	if c.negated() {
		c, x, y = c.Not(), y, x
	}
	if c == True || x == y {
		return x
	}
	a, b := s.Interval(x), s.Interval(y)
	n := termNode{op: Choice, cond: c, branches: true, chosen: s.conds[c.node()].chosen, interval: Interval{min(a.Min, b.Min), max(a.Max, b.Max)}}
	return s.intern(n, []Part{{x, 1}, {y, 1}})
}

// Arms returns what a term of the kind Choice was made of.
func (s *Store) Arms(t Term) (c Cond, x, y Term) {
	return s.terms[t].cond, s.Operand(t, 0), s.Operand(t, 1)
}

// Add returns x + y.
func (s *Store) Add(x, y Term) Term { return s.AddTimes(x, 1, y) }

// Subtract returns x - y.
func (s *Store) Subtract(x, y Term) Term { return s.AddTimes(x, -1, y) }

// AddTimes returns x + k*y.
func (s *Store) AddTimes(x Term, k int64, y Term) Term {
	if k == 0 || y == Zero {
		return x
	}
	return s.sum(s.combine(x, k, y))
}

func (s *Store) sum(constant int64, parts []Part) Term {
	switch {
	case len(parts) == 0:
		return s.Number(constant)
	case len(parts) == 1 && parts[0].Factor == 1 && constant == 0:
		return parts[0].Term
	}
	branches := slices.ContainsFunc(parts, func(p Part) bool { return s.Op(p.Term) == Choice })
	return s.intern(termNode{op: Sum, tag: constant, branches: branches, interval: s.intervalOf(constant, parts)}, parts)
}

func (s *Store) intervalOf(constant int64, parts []Part) Interval {
	total := Exactly(constant)
	for _, p := range parts {
		total = total.plus(p.Factor, s.Interval(p.Term))
	}
	return total
}

// Linear returns any term as a constant plus parts. It may use buffer for them.
func (s *Store) Linear(t Term, buffer *[1]Part) (int64, []Part) {
	if op := s.Op(t); op == Constant || op == Sum {
		return s.Tag(t), s.Parts(t)
	}
	buffer[0] = Part{t, 1}
	return 0, buffer[:]
}

// combine returns x + k*y as a constant plus parts, which lie in the scratch space.
func (s *Store) combine(x Term, k int64, y Term) (int64, []Part) {
	var xBuffer, yBuffer [1]Part
	xConstant, xParts := s.Linear(x, &xBuffer)
	yConstant, yParts := s.Linear(y, &yBuffer)
	s.Spend(1 + len(xParts) + len(yParts))

	constant, constantFits := addProduct(xConstant, k, yConstant)
	parts, partsFit := appendCombination(s.scratch[:0], 1, xParts, k, yParts)
	if s.scratch = parts; constantFits && partsFit && len(parts) <= mostParts {
		return constant, parts
	}
	s.hasLongSum = s.hasLongSum || len(parts) > mostParts
	large := s.Opaque(LargeSum, k, s.Interval(x).plus(k, s.Interval(y)), x, y)
	s.scratch = append(s.scratch[:0], Part{large, 1})
	return 0, s.scratch
}

// appendCombination appends j*x + k*y, whose parts are sorted by term like theirs.
// It reports false if a factor overflows.
func appendCombination(dst []Part, j int64, x []Part, k int64, y []Part) ([]Part, bool) {
	for len(x) > 0 || len(y) > 0 {
		fromX := len(y) == 0 || len(x) > 0 && x[0].Term <= y[0].Term
		fromY := len(x) == 0 || len(y) > 0 && y[0].Term <= x[0].Term
		next, fits := Part{}, true
		if fromX {
			next.Term = x[0].Term
			next.Factor, fits = addProduct(0, j, x[0].Factor)
			x = x[1:]
		}
		if fromY && fits {
			next.Term = y[0].Term
			next.Factor, fits = addProduct(next.Factor, k, y[0].Factor)
			y = y[1:]
		}
		if !fits {
			return dst, false
		}
		if next.Factor != 0 {
			dst = append(dst, next)
		}
	}
	return dst, true
}

// intern returns the term with that content, and stores it if there is none yet.
func (s *Store) intern(n termNode, parts []Part) Term {
	hash := mix(mix(uint32(n.op), n.tag), int64(n.cond))
	for _, p := range parts {
		hash = mix(hash, int64(p.Term)+p.Factor<<24)
		n.chosen = n.chosen || s.Chosen(p.Term)
	}
	if found := s.termIndex.find(hash, func(node int32) bool {
		old := &s.terms[node]
		return old.op == n.op && old.tag == n.tag && old.cond == n.cond && slices.Equal(s.Parts(Term(node)), parts)
	}); found != 0 {
		return Term(found)
	}
	s.Spend(nodeSteps + len(parts))
	n.start = int32(len(s.parts))
	s.parts = append(s.parts, parts...)
	n.end = int32(len(s.parts))
	s.termIndex.add(hash, int32(len(s.terms)))
	s.terms = append(s.terms, n)
	return s.Next() - 1
}
