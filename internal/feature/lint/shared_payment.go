package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// sharedPayment warns of a payment that can count for two instances.
func sharedPayment(p *pass) {
	p.warnOfSharing(func(t *paths.Transfer) logic.Cond {
		if p.isRequired(t) || t.IsLock() && p.topsUp(t.Amount) {
			return logic.True
		}
		return p.And(logic.Bool(t.IsLock()), p.ofOwnAsset(t).Not())
	}, " does not fix its position, so one transaction can spend two outputs of this contract and make this payment once")
}

// topsUp reports whether an amount is the locked amount plus something, which
// the spender has to bring.
func (p *pass) topsUp(amount logic.Term) bool {
	return p.Op(amount) == logic.Sum && p.Tag(amount) >= 0 &&
		slices.ContainsFunc(p.Parts(amount), func(part logic.Part) bool { return part.Term == p.Amount }) &&
		!slices.ContainsFunc(p.Parts(amount), func(part logic.Part) bool { return part.Factor < 0 })
}
