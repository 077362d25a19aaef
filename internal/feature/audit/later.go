package audit

import (
	"cmp"
	"iter"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

// A start is where a search for a loss begins: the audited output, or a contract
// that honest spenders may move the value to. A vault is no safer than the
// contract that it pays out through.
type start struct {
	*position
	// entry is the audited clause that leads here. It is empty for the audited output.
	entry string
	// trail holds the contracts that the value has been in before.
	trail []*holding
}

// mostStarts bounds how far the audit looks ahead of honest spenders.
const mostStarts = 16

// eachStart yields the audited output first. It works out the others only when they are asked for.
func (a *auditor) eachStart() iter.Seq[start] {
	return func(yield func(start) bool) {
		for n := 0; n < len(a.starts) && yield(a.starts[n]); n++ {
			if n == a.expanded {
				a.expanded++
				a.addStartsAfter(a.starts[n])
			}
		}
	}
}

func (a *auditor) addStartsAfter(from start) {
	trail := append(slices.Clip(from.trail), from.holding)
	for _, next := range a.successors([]*route{a.newRoute(a.relayedEscape(), from.position, from.single())}) {
		// A loop is followed for one round, and only if the spender has no say in it.
		rounds := len(slices.DeleteFunc(slices.Clone(trail), func(h *holding) bool { return !h.sameContract(next.holding) }))
		if len(a.starts) == mostStarts || rounds > 1 || rounds > 0 && !a.isConstant(next.script, next.amount) {
			continue
		}
		m, goal := a.typicalMove(next)
		if m == nil {
			continue
		}
		h := a.holdingIn(m, next.holding)
		if slices.ContainsFunc(a.starts, func(seen start) bool { return seen.script == h.script && seen.amount == h.amount }) {
			continue
		}
		// The new contract exists only from the first height at which this move can be made.
		height := a.s.Number(from.height)
		earliest, _ := a.s.Minimize(height, m, goal)
		p := a.startAt(a.newSpend(h, 0))
		p.cond = a.s.AtMost(linear.Big(earliest.Int(height)), a.s.Number(p.height))
		a.starts = append(a.starts, start{p, cmp.Or(from.entry, a.Clauses[a.first.clauseIn(m)].Name), trail})
	}
}

// holdingIn returns the constant holding that another one comes to in a model.
func (a *auditor) holdingIn(m *smt.Model, h *holding) *holding {
	fixed := a.holdingOf(a.t.Bytes(a.s.Bytes(m, h.script)), h.wrapped)
	for _, arg := range fixed.args {
		a.noteID(arg)
	}
	fixed.amount, fixed.asset = a.t.Big(m.Int(a.s.Number(h.amount))), a.first.asset
	return fixed
}
