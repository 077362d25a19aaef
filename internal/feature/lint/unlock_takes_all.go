package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// unlockTakesAll warns of an unlock whose amount suggests a limit that nothing enforces.
func unlockTakesAll(p *pass) {
	// The unlock of a named value states no amount.
	if p.Checked.Syntax.Value != nil || !slices.ContainsFunc(p.Transfers, func(t paths.Transfer) bool { return !t.IsLock() }) {
		return
	}
	isUnlock := func(t *paths.Transfer) logic.Cond { return logic.Bool(!t.IsLock()) }
	stated := p.total(isUnlock)
	differs := func(counts func(*paths.Transfer) logic.Cond) logic.Cond {
		remainder := p.amountLess(counts)
		if remainder == stated {
			return logic.False
		}
		nothingLeft := p.And(p.Negative(remainder), p.Equal(stated, logic.Zero))
		return p.Or(p.Equal(stated, remainder), nothingLeft).Not()
	}
	wrong := differs(p.keepsOwnAsset)
	if wrong == logic.False {
		return
	}

	// An author may well count a spender's own payout, and leave out a required
	// payment. The amount is wrong only if it fits no such reading.
	counts := p.keepsOwnAsset
	if p.splitsFreely(stated) {
		counts = func(t *paths.Transfer) logic.Cond { return p.Or(p.keepsOwnAsset(t), p.isPayout(t)) }
	}
	notRequired := func(t *paths.Transfer) logic.Cond { return p.And(counts(t), logic.Bool(!p.isRequired(t))) }
	wrong = p.All(wrong, differs(counts), differs(notRequired))

	if t := find(p, p.Transfers, p.All(p.Succeeds, p.ProductRules(), wrong), isUnlock); t != nil {
		p.warn(t.At, "unlock does not check its amount: the spender takes all that the path does not lock to a fixed program, which need not be "+
			p.excerpt(t.Stmt.Value.Base().Span), "lock the rest with a program that the contract fixes, or unlock the amount that really is left", Fix{})
	}
}

// isPayout returns the condition under which a transfer locks as much of the
// contract's asset as the spender likes, to whom they like.
func (p *pass) isPayout(t *paths.Transfer) logic.Cond {
	return p.All(logic.Bool(p.Chosen(t.Amount)), p.ofOwnAsset(t), p.toFixedProgram(t).Not())
}

// splitsFreely reports whether the clause has a payout, and sets no limit on the
// amount that it unlocks beside that. Such a clause does not pretend to hold anything back.
func (p *pass) splitsFreely(unlocked logic.Term) bool {
	paysOut := logic.False
	for i := range p.Transfers {
		paysOut = p.Or(paysOut, p.And(p.Transfers[i].When, p.isPayout(&p.Transfers[i])))
	}
	return paysOut != logic.False && p.Possible(p.And(p.Succeeds, p.modestParameters()), p.And(paysOut, p.isVast(unlocked)))
}
