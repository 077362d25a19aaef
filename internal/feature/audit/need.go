package audit

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/safety"
)

// A need is a signature or a preimage that a spend may have to show.
type need struct {
	shown smt.Cond
	// addTo puts it into the summary, given the names of the clause's parameters.
	addTo func(*safety.Way, names)
}

var hashNames = map[symbolic.Kind]string{symbolic.SHA256: "sha256", symbolic.SHA3: "sha3", symbolic.Hash160: "hash160"}

// needsOf lists all that some spend of the audited instance may have to show.
func (a *auditor) needsOf(sp *spend) (needs []need) {
	for _, check := range sp.signatures {
		if len(check.keys) > 1 {
			needs = append(needs, a.signersNeed(sp, check, check.passes, check.keys))
			continue
		}
		for _, key := range a.cases(check.keys[0]) {
			needs = append(needs, a.signersNeed(sp, check, a.s.And(check.passes, key.when), []term{key.value}))
		}
	}
	sp.walk(func(x term) {
		if a.t.Kind(x) != symbolic.Same {
			return
		}
		for i, side := range a.t.Args(x) {
			hash, _, isHash := solve.PartOfHash(a.t, side)
			for _, digest := range a.cases(a.t.Args(x)[1-i]) {
				if isHash && a.isConstant(digest.value) {
					needs = append(needs, a.secretNeed(hash, digest.value, a.s.And(a.s.Cond(x), digest.when)))
				}
			}
		}
	})
	return needs
}

// signersNeed leaves out the keys that the spender is free to choose, and lowers the quorum by them.
func (a *auditor) signersNeed(sp *spend, check signatureCheck, shown smt.Cond, keys []term) need {
	return need{shown, func(w *safety.Way, witness names) {
		signers := safety.Signers{Quorum: len(check.signatures), Message: check.message != sp.sigHash}
		for _, key := range keys {
			if a.t.Kind(key) == symbolic.Variable && !a.mayHold(sp.succeeds, shown, a.isNew(key), a.s.UsesSecret.Not()) || a.t.Kind(key) != symbolic.Variable {
				signers.Keys = append(signers.Keys, a.valueOf(key, witness))
			} else {
				signers.Quorum--
			}
		}
		if signers.Quorum > 0 {
			w.Signers = append(w.Signers, signers)
		}
	}}
}

func (a *auditor) secretNeed(hash, digest term, shown smt.Cond) need {
	return need{shown, func(w *safety.Way, witness names) {
		secret := safety.Secret{Function: hashNames[a.t.Kind(hash)], Digest: a.valueOf(digest, nil)}
		secret.Public = !a.s.IsSecret(hash, secret.Digest.Bytes)
		a.t.Walk(hash, func(x term) bool {
			if name := witness[x]; name != "" && !slices.Contains(secret.Params, name) {
				secret.Params = append(secret.Params, name)
			}
			return true
		})
		w.Secrets = append(w.Secrets, secret)
	}}
}
