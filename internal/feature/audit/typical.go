package audit

import (
	"bytes"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/types"
)

// A sampler narrows the moves to a contract down to one that a sensible spender
// might make. The solver's own first choice would be a price of 0 or a key of
// zeros, and a spender who gives value away like that has not been robbed.
type sampler struct {
	*auditor
	goal  smt.Cond
	model *smt.Model
}

// typicalMove returns a sensible move to a position, and the condition that its
// choices are made. The model is nil if there is none.
func (a *auditor) typicalMove(next *position) (*smt.Model, smt.Cond) {
	from, m := next.before.spend, &sampler{auditor: a, goal: smt.True}
	if !m.prefer(next.cond) {
		return nil, smt.False
	}
	chosen := map[term]bool{}
	a.t.Walk(next.script, func(x term) bool { chosen[x] = a.t.Kind(x) == symbolic.Variable; return true })
	m.preferLarge(a.t.Encode(next.amount), a.s.Number(from.amount))
	if a.isConstant(next.script) {
		return m.model, m.goal
	}

	clause := from.clauseIn(m.model)
	if clause < 0 || !m.prefer(from.calls(clause)) {
		return nil, smt.False // Without types, nothing says what is sensible.
	}
	const largeNumber = 1_000_003
	for _, arg := range next.args {
		if a.t.Kind(arg) == symbolic.Encode {
			m.preferLarge(arg, linear.Int(largeNumber))
		}
	}
	for item, p := range from.params(clause) {
		if chosen[item] && p.Type.IsNumber() {
			m.preferLarge(item, linear.Int(largeNumber))
		} else if chosen[item] && p.Type.IsBytes() && !m.preferBystander(item, p.Type, bystander(slices.Index(from.witness, item))) {
			return nil, smt.False
		}
	}
	return m.model, m.goal
}

// prefer keeps to the moves in which c holds, if there are any.
func (m *sampler) prefer(c smt.Cond) bool {
	better, _ := m.s.Solve(m.goal, c)
	if better != nil {
		m.model, m.goal = better, m.s.And(m.goal, c)
	}
	return better != nil
}

// preferLarge fixes a number at the most that it can be within a limit.
func (m *sampler) preferLarge(item term, limit linear.Sum) {
	s, t := m.s, m.t
	if n := s.Number(t.Decode(item)); m.prefer(s.And(s.Cond(t.IsNumber(item)), s.Cond(t.IsShortest(item)), s.AtMost(n, limit))) {
		m.model, _ = s.Minimize(n.Negated(), m.model, m.goal)
		m.goal = s.And(m.goal, s.AsIn(m.model, n))
	}
}

// preferBystander fixes an item as somebody else's, or as one of the public
// values that the contract allows. It reports whether it could.
func (m *sampler) preferBystander(item term, kind types.Type, other party) bool {
	value := other.key // It also does for a digest, an asset or a text.
	if kind == types.Program {
		value = other.program
	}
	if m.prefer(m.s.SameItem(item, m.t.Bytes(value))) {
		return true
	}
	value = m.s.Bytes(m.model, item)
	isPublic := slices.ContainsFunc(m.s.Public(), func(b []byte) bool { return bytes.Equal(b, value) })
	return isPublic && m.prefer(m.s.SameItem(item, m.t.Bytes(value)))
}
