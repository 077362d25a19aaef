package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// unlockTakesAll warns of an unlock whose amount suggests a limit that nothing enforces.
func unlockTakesAll(p *pass) {
	isUnlock := func(t *paths.Transfer) logic.Cond { return logic.Bool(!t.IsLock()) }
	if p.Checked.Syntax.Value != nil {
		return // The unlock of a named value states no amount.
	}
	stated := p.total(isUnlock)
	differs := func(counts func(*paths.Transfer) logic.Cond) logic.Cond {
		remainder := p.amountLess(counts)
		if remainder == stated {
			return logic.False
		}
		nothingLeft := p.And(p.Negative(remainder), p.Equal(stated, logic.Zero))
		return p.Or(p.Equal(stated, remainder), nothingLeft).Not()
	}
	if !slices.ContainsFunc(p.Transfers, func(t paths.Transfer) bool { return !t.IsLock() }) {
		return
	}
	// The author may or may not count a required payment, or what the spender
	// directs elsewhere. The amount is wrong only if it fits no such reading.
	wrong := differs(p.ofOwnAsset)
	if wrong == logic.False {
		return
	}
	notRequired := func(t *paths.Transfer) logic.Cond { return p.And(p.ofOwnAsset(t), logic.Bool(!p.isRequired(t))) }
	wrong = p.All(wrong, differs(notRequired), differs(p.keepsOwnAsset))
	if t := find(p, p.Transfers, p.And(p.Succeeds, wrong), isUnlock); t != nil {
		p.warn(t.At, "unlock does not check its amount: the spender takes all that the path does not lock, which need not be "+p.excerpt(t.Stmt.Value.Base().Span),
			"lock the rest with a program, or unlock the amount that really is left", Fix{})
	}
}
