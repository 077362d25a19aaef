package smt

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
)

// A Model is a solution. It also gives consistent values to whatever the goals
// did not depend on, even if that was built later.
type Model struct {
	problem *Problem
	ints    linear.Solution
	conds   map[Cond]bool // for conditions that are not negated
	derived linear.Solution
}

// Int returns the value of x, which must not be changed.
func (m *Model) Int(x linear.Sum) *big.Int { return x.Eval(m.value) }

func (m *Model) value(v linear.Var) *big.Int {
	if n := m.ints[v]; n != nil {
		return n
	}
	if m.derived[v] == nil {
		n := m.problem.vars[v].Smallest()
		if value := m.problem.vars[v].value; value != nil {
			n = value(m)
		}
		if m.derived == nil {
			m.derived = linear.Solution{}
		}
		m.derived[v] = n
	}
	return m.derived[v]
}

// Holds reports whether c holds.
func (m *Model) Holds(c Cond) bool {
	holds, known := m.conds[c&^1]
	if !known {
		switch n := m.problem.nodes[c.node()]; {
		case n.bound != nil:
			holds = m.Int(n.form).Cmp(n.bound) <= 0
		case n.all != nil:
			holds = !slices.ContainsFunc(n.all, func(c Cond) bool { return !m.Holds(c) })
		}
		m.conds[c&^1] = holds
	}
	return holds != c.negated()
}

// Minimize returns a model of the goals in which x is as small as it can be,
// starting from the model m. x must have a lower bound. It also returns a floor
// that x is proved never to go below, which the model reaches unless the budget ran out.
func (p *Problem) Minimize(x linear.Sum, m *Model, goals ...Cond) (best *Model, floor *big.Int) {
	floor = p.RangeOf(x).Min
	if m.Int(x).Cmp(floor) == 0 {
		return m, floor
	}
	// The arithmetic gives this variable its smallest value, which mostly finds the minimum at once.
	excess := p.newVar(variable{Range: linear.Range{Min: new(big.Int)}})
	goals = append(slices.Clip(goals), p.AtMost(x.Minus(linear.Big(floor)), excess.Sum()), True)
	for round := 0; m.Int(x).Cmp(floor) > 0; round++ {
		// Most rounds ask for any improvement. Every third halves the range, so that there are few.
		limit := new(big.Int).Sub(m.Int(x), big.NewInt(1))
		if round%3 == 2 {
			limit.Rsh(limit.Add(limit, floor), 1)
		}
		goals[len(goals)-1] = p.AtMost(x, linear.Big(limit))
		switch better, answer := p.solve(goals, excess); answer {
		case linear.Possible:
			m = better
		case linear.Impossible:
			floor = new(big.Int).Add(limit, big.NewInt(1))
		default:
			return m, floor
		}
	}
	return m, floor
}
