package audit

import (
	"fmt"
	"iter"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/safety"
)

// A loss is an aim whose evidence is a transaction.
type loss struct {
	aim
	kind safety.Kind
	// describe says what happens in a model of a route.
	describe func(*route, *smt.Model) string
}

// profit returns what a route gains of the locked asset. For a pair, the earlier moves are made twice.
func (r *route) profit() linear.Sum {
	profit := r.move.gain
	for range r.move.spends {
		profit = profit.Plus(r.balance)
	}
	return profit
}

func (a *auditor) theft() loss {
	s := a.s
	return loss{kind: safety.Theft, describe: a.describeTheft, aim: aim{
		pairs: true,
		allowed: func(r *route) smt.Cond {
			// To add to the locked amount is to pay. It is allowed once, since the next move may win it back.
			addsNothing := s.Or(smt.Bool(r.depth == 0), s.Negative(r.move.gain).Not())
			return s.And(a.withoutKeys(r.move), a.keepsPayments(r.move), addsNothing)
		},
		reached: func(r *route) smt.Cond { return s.Positive(r.profit()) },
	}}
}

func (a *auditor) underpayment() loss {
	s := a.s
	return loss{kind: safety.Underpayment, describe: a.describeUnderpayment, aim: aim{
		pairs: true,
		// Later contracts are searched from their own start, by findLoss.
		allowed: func(r *route) smt.Cond { return smt.Bool(r.depth == 0) },
		reached: func(r *route) smt.Cond {
			if len(r.move.spends) == 1 {
				return smt.False
			}
			return a.sharedOutput(r.move, func(d *demand) smt.Cond {
				adds := s.And(a.isLocked(r.move, d), s.Negative(r.single().gain))
				return s.Or(a.isPayment(r.move, d), adds)
			})
		},
	}}
}

// findLoss searches for a loss from the audited output, and then from each
// contract that the value can be moved to by whatever means.
func (a *auditor) findLoss(l loss) {
	for from := range a.eachStart() {
		l.confirm = func(r *route, _ *smt.Model) string { return a.showLoss(l, r, from.entry) }
		found, doubt := a.search(&l.aim, from.position)
		if found {
			a.isRobbed = a.isRobbed || l.kind == safety.Theft && from.entry == ""
			a.report.Undecided = slices.DeleteFunc(a.report.Undecided, func(q safety.Question) bool { return q.Kind == l.kind })
			return
		}
		if doubt != "" {
			a.leaveOpen(safety.Question{Kind: l.kind, Clause: from.entry, Reason: doubt})
		}
	}
}

// showLoss adds a finding for a route, or says why it has no evidence. entry is
// the clause that first has to move the value to where the route starts, if any.
func (a *auditor) showLoss(l loss, r *route, entry string) (doubt string) {
	s := a.s
	possible := s.And(r.cond, l.reached(r))
	goal := s.And(possible, s.UsesSecret.Not(), a.usesOldSignature.Not(), a.usesSlowRefund.Not(), a.concreteRoute(r))
	for step := r; step != nil; step = step.before {
		for d, p := range a.refunds(step.move) {
			goal = s.And(goal, s.Implies(s.And(a.isPayment(step.move, d), p.when), a.concrete(p.spend.single())))
		}
	}
	for goal, m := range a.plainModels(r, goal) {
		models := []*smt.Model{m}
		if l.kind == safety.Theft {
			most, _ := s.Minimize(r.profit().Negated(), m, goal)
			models = []*smt.Model{most, m}
		}
		for _, m := range models {
			b := &builder{auditor: a, model: m, drafts: l.kind != safety.Theft}
			if _, err := b.route(r); err != nil {
				doubt = fmt.Sprintf("it seems possible, but the transaction that was tried is not valid: %v", err)
				continue
			}
			a.add(a.lossFinding(l, r, b, entry))
			return ""
		}
	}
	switch {
	case doubt != "":
		return doubt
	case !a.mayHold(possible, s.UsesSecret.Not()):
		return "it seems possible for whoever knows the secret; give that as an argument to settle it"
	case !a.mayHold(possible, a.usesOldSignature.Not()):
		return "the spender chooses the whole message, so any signature that the key has ever made will do"
	case !a.mayHold(possible, a.usesSlowRefund.Not()):
		return "the payment goes to a contract that the spender may be able to take it back from"
	}
	return "it seems possible, but the audit found no keys or programs to show it with"
}

// refunds yields the contracts that a payment of a move may be taken back from.
func (a *auditor) refunds(m *move) iter.Seq2[*demand, *payee] {
	return func(yield func(*demand, *payee) bool) {
		for _, d := range m.demands {
			for _, p := range d.payees {
				if p.spend != nil && a.isPayment(m, d) != smt.False && !yield(d, p) {
					return
				}
			}
		}
	}
}

func (a *auditor) lossFinding(l loss, r *route, b *builder, entry string) safety.Finding {
	f := safety.Finding{Kind: l.kind, Message: l.describe(r, b.model), Step: b.steps[0], Then: b.steps[1:]}
	first := r
	for first.before != nil {
		first = first.before
	}
	if entry != "" {
		f.Clauses = []string{entry}
		f.Message = fmt.Sprintf("once clause %s has moved the value on to %s, %s", entry, a.spell(first.holding, nil), f.Message)
		return f
	}
	f.Clauses = first.move.clausesIn(b.model)
	return f
}

// clausesIn returns the different clauses that a move calls, if the template is known.
func (m *move) clausesIn(model *smt.Model) (names []string) {
	for _, sp := range m.spends {
		if i := sp.clauseIn(model); i >= 0 {
			names = append(names, sp.template.Clauses[i].Name)
		}
	}
	return slices.Compact(names)
}
