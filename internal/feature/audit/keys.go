package audit

import (
	"fmt"
	"slices"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/safety"
	"github.com/equity-lang/equity/types"
)

// findWeakKeys looks at the keys of the instance, and of each contract that it can pay to.
func (a *auditor) findWeakKeys() {
	for i, arg := range a.first.args {
		if a.Params[i].Type == types.PublicKey {
			a.checkOrder(arg)
		}
	}
	const mostContracts = 32
	spends := []*spend{a.first}
	for n := 0; n < len(spends); n++ {
		sp := spends[n]
		for _, check := range sp.signatures {
			a.checkMultiSig(check)
		}
		a.checkSeparateSignatures(sp)
		for _, d := range sp.demands {
			for _, p := range d.payees {
				if p.next != nil && len(spends) < mostContracts && !slices.ContainsFunc(spends, func(seen *spend) bool { return a.sameKeys(seen.holding, p.next) }) {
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

func (a *auditor) checkOrder(key term) {
	if b, _ := a.t.BytesValue(key); solve.HasSmallOrder(b) {
		a.addWeakKeys([]term{key}, "anyone can sign for %s, because it is a key of small order")
	}
}

func (a *auditor) checkMultiSig(check signatureCheck) {
	held := map[string][]term{}
	for _, key := range check.keys {
		for _, c := range a.cases(key) {
			a.checkOrder(c.value)
		}
		if len(check.signatures) > 1 {
			held[a.holderOf(key)] = append(held[a.holderOf(key)], key)
		}
	}
	for _, key := range check.keys {
		if holder := a.holderOf(key); holder != "" && len(held[holder]) > 1 {
			signs := min(len(held[holder]), len(check.signatures))
			a.addWeakKeys(held[holder], fmt.Sprintf("whoever holds %%s can make %d of the %d signatures alone", signs, len(check.signatures)))
		}
	}
}

// checkSeparateSignatures finds a multisig that is spelt as several checks, two of which have one key.
func (a *auditor) checkSeparateSignatures(sp *spend) {
	byHolder := map[string][]signatureCheck{}
	for _, second := range sp.signatures {
		holder := a.holderOf(second.keys[0])
		if len(second.keys) > 1 || second.message != sp.sigHash || holder == "" {
			continue
		}
		for _, first := range byHolder[holder] {
			if first.signatures[0] != second.signatures[0] && a.needsBoth(sp, first, second) {
				a.addWeakKeys([]term{first.keys[0], second.keys[0]}, "whoever holds %s can make two signatures that the contract counts apart")
				break
			}
		}
		byHolder[holder] = append(byHolder[holder], second)
	}
}

// needsBoth reports whether some spend has both signatures, and has none to spare.
func (a *auditor) needsBoth(sp *spend, first, second signatureCheck) bool {
	s := a.s
	m, _ := s.Solve(sp.succeeds, first.passes, second.passes)
	if m == nil {
		return false
	}
	given := []smt.Cond{sp.succeeds, s.And(first.passes, second.passes).Not()}
	if clause := sp.clauseIn(m); clause >= 0 {
		given = append(given, sp.calls(clause))
	}
	for _, other := range sp.signatures {
		if !m.Holds(other.passes) {
			given = append(given, other.passes.Not())
		}
	}
	return !a.mayHold(given...)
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
