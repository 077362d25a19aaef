package audit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

func (a *auditor) describeTheft(r *route, m *smt.Model) string {
	var moves, means []string
	for step := r; step != nil; step = step.before {
		moves, means = append(moves, step.move.name(m)), append(means, a.means(step.move, m)...)
	}
	slices.Reverse(moves)
	if len(moves) > 3 {
		moves = []string{moves[0], fmt.Sprintf("%d more spends", len(moves)-2), moves[len(moves)-1]}
	}
	text := "anyone can"
	if len(r.move.spends) > 1 {
		text = "with two equal deposits, anyone can"
	}
	text += fmt.Sprintf(" take %d through %s", m.Int(r.profit()), strings.Join(moves, ", then "))
	if height := m.Int(a.s.Number(r.height)); height.Uint64() > a.Height {
		text += fmt.Sprintf(" at height %d", height)
	}
	slices.Sort(means)
	return strings.Join(append([]string{text}, slices.Compact(means)...), "; ")
}

// name says which clauses a move calls.
func (m *move) name(model *smt.Model) string {
	sp, clauses := m.spends[0], m.clausesIn(model)
	switch {
	case len(clauses) == 0:
		return "a spend of " + sp.a.spell(sp.holding, nil)
	case sp.template != sp.a.Template:
		return sp.template.Name + "." + printable.List(clauses, "and")
	case len(clauses) > 1:
		return "clauses " + printable.List(clauses, "and")
	}
	return "clause " + clauses[0]
}

// means lists the tricks that a move uses, which the contract's author may not think of.
func (a *auditor) means(mv *move, m *smt.Model) (means []string) {
	note := func(c smt.Cond, text string) {
		if m.Holds(c) {
			means = append(means, text)
		}
	}
	if len(mv.spends) > 1 {
		note(smt.True, "one output counts for both")
	}
	for _, d := range mv.demands {
		other := a.s.And(d.active, a.isLocked(mv, d).Not())
		note(a.s.And(d.active, a.isChosen(d)), "they choose the program that an output goes to")
		note(a.s.And(other, a.s.Zero(d.amount)), "the payment comes to 0, which nodes do not relay but a miner can include")
		note(a.s.And(other, a.isNew(d.asset)), "they pay in an asset that they issue themselves")
		note(a.isPayment(mv, d), "they take their payment back")
	}
	for _, sp := range mv.spends {
		sp.eachSignature(func(key, _, _ term, valid smt.Cond) {
			switch {
			case !m.Holds(valid):
			case m.Holds(a.isNew(key)):
				means = append(means, "they sign with a key of their own")
			case solve.HasSmallOrder(a.s.Bytes(m, key)):
				means = append(means, "they sign for a key of small order")
			default:
				means = append(means, "they copy a signature that is public")
			}
		})
	}
	return means
}

func (a *auditor) describeUnderpayment(r *route, m *smt.Model) string {
	return fmt.Sprintf("a spender can use %s on two equal deposits at once, and make one payment count for both", r.move.name(m))
}
