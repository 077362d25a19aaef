package audit

import (
	"fmt"
	"slices"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/safety"
	"github.com/equity-lang/equity/types"
)

// findWeakKeys looks at the keys of the instance, and of each contract that it can pay to.
func (a *auditor) findWeakKeys() {
	for i, arg := range a.first.args {
		if a.Params[i].Type == types.PublicKey && a.hasSmallOrder(arg) {
			a.addSmallOrder(arg)
		}
	}
	const mostContracts = 32
	spends := []*spend{a.first}
	for n := 0; n < len(spends); n++ {
		sp := spends[n]
		a.checkSeats(sp)
		for _, d := range sp.demands {
			for _, p := range d.payees {
				if p.next != nil && len(spends) < mostContracts && !a.isExhausted() && !slices.ContainsFunc(spends, func(seen *spend) bool { return a.sameKeys(seen.holding, p.next) }) {
					spends = append(spends, a.spendOf(p))
				}
			}
		}
	}
}

// sameKeys reports whether next is a contract that has been seen, with no constant key in a new place.
func (a *auditor) sameKeys(seen, next *holding) bool {
	return seen.sameContract(next) && slices.EqualFunc(seen.args, next.args, func(was, arg term) bool { return was == arg || a.holderOf(arg) == "" })
}

// holderOf returns a name for whoever can sign for a constant key, or "". A key,
// its negation and their sums with points of small order all have one holder.
func (a *auditor) holderOf(key term) string {
	b, _ := a.t.BytesValue(key)
	p, err := new(edwards25519.Point).SetBytes(b)
	if err != nil {
		return ""
	}
	p.MultByCofactor(p)
	return string(p.BytesMontgomery())
}

func (a *auditor) hasSmallOrder(key term) bool {
	b, _ := a.t.BytesValue(key)
	return solve.HasSmallOrder(b)
}

func (a *auditor) addSmallOrder(key term) {
	a.addWeakKeys([]term{key}, "anyone can sign for %s, because it is a key of small order")
}

// A seat is a place for a signer in a check, and one key that can fill it.
type seat struct {
	check signatureCheck
	place int
	key   term
	// filled holds where the check passes with that key in the place.
	filled smt.Cond
}

// checkSeats looks for keys of small order, and for a holder who can fill two seats.
func (a *auditor) checkSeats(sp *spend) {
	var holders []string
	seats := map[string][]seat{}
	for _, check := range sp.signatures {
		for place, key := range check.keys {
			for _, c := range a.cases(key) {
				filled := a.s.And(check.passes, c.when)
				if a.hasSmallOrder(c.value) && a.mayHold(sp.succeeds, filled) {
					a.addSmallOrder(c.value)
				}
				holder := a.holderOf(c.value)
				if holder != "" && seats[holder] == nil {
					holders = append(holders, holder)
				}
				seats[holder] = append(seats[holder], seat{check, place, c.value, filled})
			}
		}
	}
	for _, holder := range holders {
		a.checkHolder(sp, seats[holder])
	}
}

func (a *auditor) checkHolder(sp *spend, seats []seat) {
	for i, second := range seats {
		for _, first := range seats[:i] {
			switch weak, reason := a.countsTwice(sp, first, second); weak {
			case linear.Possible:
				a.addWeakKeys([]term{first.key, second.key}, "whoever holds %s can make "+reason)
				return
			case linear.Unknown:
				a.leaveOpen(safety.Question{Kind: safety.WeakKeys, Reason: tooHard})
				return
			}
		}
	}
}

// countsTwice says whether one holder can make two signatures that a spend needs:
// in one multisig, or in a multisig that is spelt as several checks.
func (a *auditor) countsTwice(sp *spend, first, second seat) (weak linear.Answer, reason string) {
	x, y := first.check, second.check
	switch together := x.passes == y.passes; {
	case a.isExhausted():
		return linear.Unknown, ""
	case together && first.place != second.place && len(x.signatures) > 1:
		_, weak = a.s.Solve(sp.succeeds, first.filled, second.filled)
		return weak, fmt.Sprintf("2 of the %d signatures of a multisig alone", len(x.signatures))
	case !together && x.message == sp.sigHash && y.message == sp.sigHash && !slices.Equal(x.signatures, y.signatures):
		return a.needsBoth(sp, first, second), "two signatures that the contract counts apart"
	}
	return linear.Impossible, ""
}

// needsBoth says whether some spend has the signatures of both seats, and has none to spare.
func (a *auditor) needsBoth(sp *spend, first, second seat) linear.Answer {
	s := a.s
	signs := func(seat seat) smt.Cond {
		var valid []smt.Cond
		for _, sig := range seat.check.signatures {
			valid = append(valid, s.Cond(a.t.Signed(seat.check.keys[seat.place], sp.sigHash, sig)))
		}
		return s.And(seat.filled, s.Or(valid...))
	}
	m, answer := s.Solve(sp.succeeds, signs(first), signs(second))
	if m == nil {
		return answer
	}
	given := []smt.Cond{sp.succeeds, s.And(first.check.passes, second.check.passes).Not()}
	if clause := sp.clauseIn(m); clause >= 0 {
		given = append(given, sp.calls(clause))
	}
	for _, other := range sp.signatures {
		if !m.Holds(other.passes) {
			given = append(given, other.passes.Not())
		}
	}
	switch _, answer = s.Solve(given...); answer {
	case linear.Possible:
		return linear.Impossible
	case linear.Impossible:
		return linear.Possible
	}
	return answer
}

// addWeakKeys adds a finding, unless it is there. The format takes the names of the keys.
func (a *auditor) addWeakKeys(keys []term, format string) {
	f := safety.Finding{Kind: safety.WeakKeys}
	for i, arg := range a.first.args {
		if slices.Contains(keys, arg) {
			f.Params = append(f.Params, a.Params[i].Name)
		}
	}
	b, _ := a.t.BytesValue(keys[0])
	subject := fmt.Sprintf("the key %x", b)
	if len(f.Params) > 0 {
		subject = "the key in " + printable.List(f.Params, "and")
	}
	f.Message = fmt.Sprintf(format, subject)
	if !slices.ContainsFunc(a.report.Findings, func(g safety.Finding) bool { return g.Message == f.Message }) {
		a.add(f)
	}
}
