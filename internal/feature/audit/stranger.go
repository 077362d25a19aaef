package audit

import (
	"crypto/ed25519"
	"slices"

	"github.com/equity-lang/equity/internal/base/signature"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

// This file says what somebody can do who has none of the instance's keys.

// eachSignature calls visit for each key and signature that a spend may try together.
func (sp *spend) eachSignature(visit func(key, message, sig term, valid smt.Cond)) {
	for _, check := range sp.signatures {
		for i, key := range check.keys {
			for j, sig := range check.signatures {
				if j <= i && i-j <= len(check.keys)-len(check.signatures) && sp.a.s.Spend(10) {
					visit(key, check.message, sig, sp.a.s.Cond(sp.a.t.Signed(key, check.message, sig)))
				}
			}
		}
	}
}

// withoutKeys returns the condition that a move needs no secret, and no signature
// but those that a stranger can make or has seen.
func (a *auditor) withoutKeys(m *move) smt.Cond {
	s := a.s
	conds := []smt.Cond{s.UsesSecret.Not()}
	for _, sp := range m.spends {
		sp.eachSignature(func(key, message, sig term, valid smt.Cond) {
			conds = append(conds, s.Implies(valid, s.Or(a.isNew(key), a.isForgeable(key), a.isReplayed(sp, key, message, sig), a.isAnyMessage(sp, message))))
		})
	}
	return s.And(conds...)
}

// isNew returns the condition that a key or an asset is none that is known to be somebody else's.
func (a *auditor) isNew(id term) smt.Cond {
	if a.isConstant(id) {
		return smt.False
	}
	return a.isAmong(id, a.ids).Not()
}

func (a *auditor) isAmong(item term, values []term) smt.Cond {
	same := make([]smt.Cond, len(values))
	for i, value := range values {
		same[i] = a.s.SameItem(item, value)
	}
	return a.s.Or(same...)
}

// isForgeable returns the condition that a key is a known one of small order.
func (a *auditor) isForgeable(key term) smt.Cond {
	return a.isAmong(key, slices.DeleteFunc(slices.Clone(a.candidateIDs(key)), func(id term) bool { return !a.hasSmallOrder(id) }))
}

func (a *auditor) candidateIDs(id term) []term {
	if a.isConstant(id) {
		return []term{id}
	}
	return a.ids
}

// isReplayed returns the condition that a signature is a public one, with the message that it signs.
func (a *auditor) isReplayed(sp *spend, key, message, sig term) smt.Cond {
	s, t := a.s, a.t
	var replays []smt.Cond
	for _, public := range s.Public() {
		if len(public) != ed25519.SignatureSize || message == sp.sigHash {
			continue
		}
		for _, id := range a.candidateIDs(key) {
			const stepsPerVerify = 1000
			signer, _ := t.BytesValue(id)
			verifies := func(b []byte) bool { return s.Spend(stepsPerVerify) && signature.Verify(a.rules, signer, b, public) }
			if signed, ok := s.Guess(message, verifies); ok {
				replays = append(replays, s.And(s.SameItem(key, id), s.SameItem(sig, t.Bytes(public)), s.SameItem(message, t.Bytes(signed))))
			}
		}
	}
	return s.Or(replays...)
}

// isAnyMessage returns the condition that the witness gives a message which the
// contract knows nothing of. A stranger may then have seen a signature that fits.
func (a *auditor) isAnyMessage(sp *spend, message term) smt.Cond {
	if !slices.Contains(sp.witness, message) {
		return smt.False
	}
	return a.s.And(a.usesOldSignature, a.s.SameItem(message, a.t.Bytes(new(madeUp("message", 0))[:])))
}

// isPayment returns the condition that a demand costs the spender another asset
// of some worth. One that they can issue themselves has none.
func (a *auditor) isPayment(m *move, d *demand) smt.Cond {
	return a.s.And(m.owed[d], a.isLocked(m, d).Not(), a.s.Positive(d.amount), a.isNew(d.asset).Not())
}

// paysNothing returns the condition that a move makes no payment.
func (a *auditor) paysNothing(m *move) smt.Cond {
	var conds []smt.Cond
	for _, d := range m.demands {
		conds = append(conds, a.isPayment(m, d).Not())
	}
	return a.s.And(conds...)
}

// keepsPayments is like paysNothing, but allows payments that the stranger can take back.
func (a *auditor) keepsPayments(m *move) smt.Cond {
	var conds []smt.Cond
	for _, d := range m.demands {
		if pays := a.isPayment(m, d); pays != smt.False {
			conds = append(conds, a.s.Implies(pays, a.goesTo(d, func(p *payee) smt.Cond { return a.refund(m, d, p) })))
		}
	}
	return a.s.And(conds...)
}

// refund returns the condition that a stranger takes all of a payment out of the
// contract that it went to in one spend, or may get at it in some other way.
func (a *auditor) refund(m *move, d *demand, p *payee) smt.Cond {
	if p.next == nil {
		return smt.False
	}
	if a.isExhausted() {
		return smt.True
	}
	s, sp := a.s, a.spendOf(p)
	back := sp.single()
	later := s.AtMost(s.Number(m.spends[0].height), s.Number(sp.height))
	atOnce := s.And(a.withoutKeys(back), later, back.valid, a.paysNothing(back), s.AtMost(d.amount, back.gain))
	if a.mayBeRobbed(&position{spend: sp, cond: s.And(a.withoutKeys(m), m.valid, a.isPayment(m, d), p.when, later)}) {
		return s.Or(atOnce, a.usesSlowRefund)
	}
	return atOnce
}

// mayBeRobbed reports whether a stranger may get at any of a payment, in any number of spends.
func (a *auditor) mayBeRobbed(payment *position) bool {
	const deepest = 4
	switch {
	case slices.ContainsFunc(a.robbing, payment.sameContract):
		return false // To get this payment back they would have to make another like it, without end.
	case len(a.robbing) == deepest:
		return true
	}
	a.robbing = append(a.robbing, payment.holding)
	defer func() { a.robbing = a.robbing[:len(a.robbing)-1] }()

	theft := a.theft().aim
	theft.confirm = func(*route, *smt.Model) string { return "" }
	found, doubt := a.search(&theft, payment)
	return found || doubt != ""
}
