package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// unsignedUnlock warns of a path on which a stranger takes value and pays nothing.
func unsignedUnlock(p *pass) {
	theft := p.And(p.byStranger(), p.pays().Not())
	if theft == logic.False {
		return
	}
	theft = p.And(theft, p.Positive(p.amountLess(p.keepsOwnAsset)))
	if !p.Possible(p.Succeeds, theft) {
		return
	}
	theft = p.All(p.Succeeds, theft, p.ProductRules())

	const sign = "add: verify checkTxSig(<key>, <signature>) with a key that the contract fixes, or "
	releases := func(t *paths.Transfer) logic.Cond {
		if !t.IsLock() {
			return logic.True
		}
		return p.And(p.ofOwnAsset(t), p.toFixedProgram(t).Not())
	}
	if t := find(p, p.Transfers, theft, releases); t != nil {
		how := " releases value"
		if t.IsLock() {
			how = " lets the witness choose who gets the value,"
		}
		p.warn(t.At, p.clauseName()+how+" with no signature that binds it, so anyone who sees the spend can redirect it",
			sign+"lock the value with a contract parameter", Fix{})
		return
	}
	for i := range p.Transfers {
		theft = p.And(theft, p.And(p.Transfers[i].When, releases(&p.Transfers[i])).Not())
	}
	if p.Possible(theft, logic.True) {
		p.warn(p.Syntax.Name.Span, p.clauseName()+" can lock less than the whole amount, with no signature that binds it, so anyone can take the rest",
			sign+"lock the rest as well", Fix{})
	}
}

// pays returns the condition under which the path demands another asset, of a
// kind and for a program that the spender cannot choose.
func (p *pass) pays() logic.Cond {
	pays, isZero := logic.False, func(t logic.Term) bool { return t == logic.Zero }
	for i := range p.Transfers {
		t := &p.Transfers[i]
		if other := p.ofOwnAsset(t).Not(); t.IsLock() && other != logic.False {
			pays = p.Or(pays, p.All(t.When, other, p.fixed(t.Asset), p.toFixedProgram(t), p.Matches(t.Amount, isZero).Not()))
		}
	}
	return pays
}
