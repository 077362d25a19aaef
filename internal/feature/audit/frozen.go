package audit

import (
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/safety"
)

// escape is the aim of getting any of the value out, with every key and secret.
func (a *auditor) escape() *aim {
	s := a.s
	return &aim{
		allowed: func(*route) smt.Cond { return smt.True },
		confirm: a.confirmEscape,
		reached: func(r *route) smt.Cond {
			ways := []smt.Cond{s.Positive(r.move.gain)}
			for _, d := range r.move.demands {
				leaves := a.goesTo(d, func(p *payee) smt.Cond { return smt.Bool(p.next == nil || a.changesHands(r.holding, p.next)) })
				ways = append(ways, s.And(d.active, a.isLocked(r.move, d), leaves))
			}
			return s.Or(ways...)
		},
	}
}

// changesHands reports whether a contract passes itself on with a key or a program
// that the spender names. Such a title is meant to be traded and never cashed.
func (a *auditor) changesHands(from, to *holding) bool {
	for i, arg := range to.args {
		if to.sameContract(from) && a.t.Kind(arg) == symbolic.Variable && (to.template == nil || to.template.Params[i].Type.IsBytes()) {
			return true
		}
	}
	return false
}

// relayedEscape is like escape, but only with transactions that nodes pass on.
func (a *auditor) relayedEscape() *aim {
	aim := a.escape()
	aim.allowed = func(r *route) smt.Cond { return r.move.relayed }
	return aim
}

// confirmEscape builds the transactions of a route, with placeholders for the
// signatures. The search is generous, above all about gas.
func (a *auditor) confirmEscape(r *route, m *smt.Model) (doubt string) {
	try := func(m *smt.Model) error {
		_, err := (&builder{auditor: a, model: m, drafts: true}).route(r)
		if m.Holds(a.s.UsesSecret) && !errors.Is(err, tx.ErrFee) && !errors.Is(err, bvm.ErrGas) {
			return nil // Only whoever knows the secret can make this one succeed.
		}
		return err
	}
	err := try(m)
	if err == nil {
		return ""
	}
	for _, m := range a.plainModels(r, a.s.And(r.cond, a.escape().reached(r), a.concreteRoute(r))) {
		if err = try(m); err == nil {
			return ""
		}
	}
	return fmt.Sprintf("it seems that it can be spent, but the transaction that was tried is not valid: %v", err)
}

func (a *auditor) findFrozen() {
	// Most contracts have a direct way out, so look for that before following any clause far.
	relayed, starts := a.relayedEscape(), make([]*position, len(a.Clauses))
	for i := range starts {
		starts[i] = a.startAt(a.first)
		starts[i].cond = a.s.And(starts[i].cond, a.first.calls(i))
		if escapes, _ := a.attempt(relayed, a.newRoute(relayed, starts[i], a.first.single())); escapes {
			return
		}
	}
	doubts := make([]string, len(starts))
	for i, start := range starts {
		var escapes bool
		if escapes, doubts[i] = a.search(relayed, start); escapes {
			return
		}
	}
	proved := true
	for i, clause := range a.Clauses {
		if doubts[i] == "" {
			var escapes bool
			if escapes, doubts[i] = a.search(a.escape(), starts[i]); escapes {
				doubts[i] = "the value can leave only with an output of 0, which nodes do not relay but a miner can include"
			}
		}
		if proved = proved && doubts[i] == ""; doubts[i] != "" && !a.isRobbed {
			a.leaveOpen(safety.Question{Kind: safety.Frozen, Clause: clause.Name, Reason: doubts[i]})
		}
	}
	if !proved {
		return
	}
	f := safety.Finding{Kind: safety.Frozen, Message: "nobody can ever get the value out"}
	for i, clause := range a.Clauses {
		f.Reasons = append(f.Reasons, safety.Reason{Clause: clause.Name, Text: a.obstacle(i)})
	}
	a.add(f)
}
