// Package smt decides Boolean combinations of conditions on integers.
//
// A clause-learning search chooses which linear inequalities hold, and package
// linear checks the choice. Products and other functions start as free
// variables, and get exact facts at each point where a solution has them wrong.
// So a linear problem is always settled, given the budget, and others often are.
package smt

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
)

// A Cond is a condition of one [Problem]: a node, and in the low bit its negation.
type Cond int32

// The constant conditions.
const (
	False Cond = iota
	True
)

// Not returns the opposite condition.
func (c Cond) Not() Cond { return c ^ 1 }

func (c Cond) node() int     { return int(c >> 1) }
func (c Cond) negated() bool { return c&1 != 0 }

// Bool returns True or False.
func Bool(b bool) Cond {
	if b {
		return True
	}
	return False
}

// A node is a conjunction, an inequality, or with neither a free Boolean.
type node struct {
	all []Cond
	// An inequality says that form ≤ bound.
	form  linear.Sum
	bound *big.Int
}

// A Problem holds variables and the conditions built from them. It answers any
// number of questions about them, and keeps what it learns. It is not safe for
// concurrent use.
type Problem struct {
	sat
	nodes        []node
	vars         []variable
	conjunctions map[string]Cond
	inequalities map[string][]Cond // for each form, in the order of their bounds
	derived      map[string]linear.Sum
	key          []byte

	budget, perQuestion linear.Budget
}

// New returns an empty problem that may spend that many steps on each question,
// and in all. A step takes some tens of nanoseconds.
func New(perQuestion, total linear.Budget) *Problem {
	p := &Problem{
		conjunctions: map[string]Cond{}, inequalities: map[string][]Cond{}, derived: map[string]linear.Sum{},
		budget: total, perQuestion: perQuestion,
	}
	p.addClause(p.newNode(node{}).Not())
	return p
}

// Spend charges other work to the total budget, and reports whether it had the steps.
func (p *Problem) Spend(steps int) bool { return p.budget.Spend(steps) }

// Refill sets what is left of the total budget.
func (p *Problem) Refill(total linear.Budget) { p.budget = total }

// stepsPerNode is high enough for the budget to bound memory as well as time.
const stepsPerNode = 100

func (p *Problem) newNode(n node) Cond {
	p.budget.Spend(stepsPerNode + 4*len(n.all) + 4*len(n.form.Terms()))
	p.nodes = append(p.nodes, n)
	p.grow()
	return Cond(len(p.nodes)-1) << 1
}

// Flag returns a Boolean variable.
func (p *Problem) Flag() Cond { return p.newNode(node{}) }

// And returns the condition that all of the given ones hold. The search looks at
// the parts in the order given.
func (p *Problem) And(conds ...Cond) Cond {
	sorted := slices.Clone(conds)
	slices.Sort(sorted)
	sorted = slices.DeleteFunc(slices.Compact(sorted), func(c Cond) bool { return c == True })
	p.key = p.key[:0]
	for i, c := range sorted {
		if c == False || i > 0 && c == sorted[i-1].Not() {
			return False
		}
		p.key = binary.AppendUvarint(p.key, uint64(c))
	}
	switch len(sorted) {
	case 0:
		return True
	case 1:
		return sorted[0]
	}
	if c, ok := p.conjunctions[string(p.key)]; ok {
		return c
	}
	and := p.newNode(node{all: slices.Clone(conds)})
	p.conjunctions[string(p.key)] = and
	for _, c := range sorted {
		p.addClause(and.Not(), c)
	}
	p.addClause(append(negations(sorted), and)...)
	return and
}

func negations(conds []Cond) []Cond {
	negated := make([]Cond, len(conds), len(conds)+1)
	for i, c := range conds {
		negated[i] = c.Not()
	}
	return negated
}

// Or returns the condition that one of the given ones holds. The search tries
// them in the order given.
func (p *Problem) Or(conds ...Cond) Cond { return p.And(negations(conds)...).Not() }

// Implies returns the condition that b holds if a does.
func (p *Problem) Implies(a, b Cond) Cond { return p.Or(a.Not(), b) }

// Either returns the condition that is a where c holds, and b elsewhere.
func (p *Problem) Either(c, a, b Cond) Cond {
	if a == b {
		return a
	}
	return p.Or(p.And(c, a), p.And(c.Not(), b))
}

// Same returns the condition that a and b both hold or both fail.
func (p *Problem) Same(a, b Cond) Cond { return p.Either(a, b, b.Not()) }

// Less returns the condition a < b.
func (p *Problem) Less(a, b linear.Sum) Cond { return p.AtMost(b, a).Not() }

// Equal returns the condition a = b.
func (p *Problem) Equal(a, b linear.Sum) Cond { return p.And(p.AtMost(b, a), p.AtMost(a, b)) }

// Within returns the condition that x lies in r.
func (p *Problem) Within(x linear.Sum, r linear.Range) Cond {
	c := True
	if r.Min != nil {
		c = p.AtMost(linear.Big(r.Min), x)
	}
	if r.Max != nil {
		c = p.And(c, p.AtMost(x, linear.Big(r.Max)))
	}
	return c
}

// AtMost returns the condition a ≤ b.
func (p *Problem) AtMost(a, b linear.Sum) Cond {
	difference := a.Minus(b)
	switch r := p.RangeOf(difference); {
	case r.Max != nil && r.Max.Sign() <= 0:
		return True
	case r.Min != nil && r.Min.Sign() > 0:
		return False
	}
	form, bound, upper := difference.Normalize()
	if upper {
		return p.inequality(form, bound)
	}
	return p.inequality(form, new(big.Int).Sub(bound, big.NewInt(1))).Not()
}

// inequality returns the node for form ≤ bound. It ties that to the neighbouring
// bounds on the same form, so that comparing them needs no arithmetic.
func (p *Problem) inequality(form linear.Sum, bound *big.Int) Cond {
	p.key = form.AppendKey(p.key[:0])
	ladder := p.inequalities[string(p.key)]
	i, found := slices.BinarySearchFunc(ladder, bound, func(c Cond, bound *big.Int) int { return p.nodes[c.node()].bound.Cmp(bound) })
	if found {
		return ladder[i]
	}
	c := p.newNode(node{form: form, bound: bound})
	if i > 0 {
		p.addClause(ladder[i-1].Not(), c)
	}
	if i < len(ladder) {
		p.addClause(c.Not(), ladder[i])
	}
	p.inequalities[string(p.key)] = slices.Insert(ladder, i, c)
	return c
}

// Thresholds returns, in order, each n for which some condition so far asks
// whether x ≤ n. x must be a variable.
func (p *Problem) Thresholds(x linear.Sum) (bounds []*big.Int) {
	for _, c := range p.inequalities[string(x.AppendKey(nil))] {
		bounds = append(bounds, p.nodes[c.node()].bound)
	}
	return bounds
}
