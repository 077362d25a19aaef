package audit

import (
	"cmp"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/safety"
)

// findNotAtomic looks for trades between BTM and another asset. A chain that mines
// failed transactions moves only their BTM, and anyone can make one fail by
// spoiling the witness of another input.
func (a *auditor) findNotAtomic() {
	if !a.rules.MinesFailed {
		return
	}
	message := "clause %s demands BTM for another asset, and %s can move the BTM alone: the payee can keep both"
	if a.Asset == bvm.BTM() {
		message = "clause %s gives BTM for another asset, and %s can move the BTM alone: the spender can keep both"
	}
	found := map[string]bool{}
	for from := range a.eachStart() {
		sp, m := from.spend, from.single()
		trade := a.s.And(m.valid, from.cond, a.tradesBTM(m))
		for i := 0; sp.template != nil && i < len(sp.template.Clauses); i++ {
			name := sp.template.Clauses[i].Name
			start := cmp.Or(from.entry, name)
			if sp.template != a.Template {
				name = sp.template.Name + "." + name
			}
			switch _, answer := a.s.Solve(trade, sp.calls(i)); {
			case answer == linear.Possible && !found[name]:
				found[name] = true
				a.add(safety.Finding{Kind: safety.NotAtomic, Clauses: []string{start}, Message: fmt.Sprintf(message, name, a.Target)})
			case answer == linear.Unknown:
				a.leaveOpen(safety.Question{Kind: safety.NotAtomic, Clause: start, Reason: tooHard})
			}
		}
	}
}

// tradesBTM returns the condition that a move pays in an asset that the contract
// names, and that either that asset or the locked one is BTM.
func (a *auditor) tradesBTM(m *move) smt.Cond {
	var trades []smt.Cond
	for _, d := range m.demands {
		for _, c := range a.cases(d.asset) {
			if a.isConstant(c.value) && (c.value == a.btm() || a.Asset == bvm.BTM()) {
				trades = append(trades, a.s.And(c.when, a.isPayment(m, d)))
			}
		}
	}
	return a.s.Or(trades...)
}
