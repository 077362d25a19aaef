package audit

import (
	"reflect"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/safety"
)

// A need is a signature or a preimage that a spend may have to show.
type need struct {
	shown smt.Cond
	// binds is the hash or the signed message. Whoever copies the spend cannot change what is in it.
	binds term
	// addTo puts it into the summary.
	addTo func(*safety.Way, *describer)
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
	n := need{shown: shown, addTo: func(w *safety.Way, d *describer) {
		signers := safety.Signers{Quorum: len(check.signatures), Message: check.message != sp.sigHash}
		for _, key := range keys {
			if a.t.Kind(key) == symbolic.Variable && !d.bound[key] && a.mayHold(d.cond, a.isNew(key)) {
				signers.Quorum--
			} else {
				signers.Keys = append(signers.Keys, a.valueOf(key, d.names))
			}
		}
		if signers.Quorum > 0 && !slices.ContainsFunc(w.Signers, func(s safety.Signers) bool { return reflect.DeepEqual(s, signers) }) {
			w.Signers = append(w.Signers, signers)
		}
	}}
	if a.isConstant(keys...) {
		n.binds = check.message
	}
	return n
}

func (a *auditor) secretNeed(hash, digest term, shown smt.Cond) need {
	return need{shown, hash, func(w *safety.Way, d *describer) {
		secret := safety.Secret{Function: hashNames[a.t.Kind(hash)], Digest: a.valueOf(digest, nil)}
		secret.Public = !a.s.IsSecret(hash, secret.Digest.Bytes)
		a.t.Walk(hash, func(x term) bool {
			if name := d.names[x]; name != "" && !slices.Contains(secret.Params, name) {
				secret.Params = append(secret.Params, name)
			}
			return true
		})
		w.Secrets = append(w.Secrets, secret)
	}}
}
