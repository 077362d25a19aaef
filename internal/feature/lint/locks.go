package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// ofOwnAsset returns the condition under which a transfer locks the contract's asset.
func (p *pass) ofOwnAsset(t *paths.Transfer) logic.Cond {
	if !t.IsLock() {
		return logic.False
	}
	return p.same(t.Asset, p.Asset)
}

// toFixedProgram returns the condition under which a transfer is a lock that the
// spender cannot direct.
func (p *pass) toFixedProgram(t *paths.Transfer) logic.Cond {
	if !t.IsLock() {
		return logic.False
	}
	return p.fixed(t.Program)
}

// keepsOwnAsset returns the condition under which a transfer reduces the remainder.
func (p *pass) keepsOwnAsset(t *paths.Transfer) logic.Cond {
	return p.And(p.ofOwnAsset(t), p.toFixedProgram(t))
}

// isRequired reports whether a transfer locks a payment that the clause declares.
func (p *pass) isRequired(t *paths.Transfer) bool {
	named := p.Checked.TransferOf(t.Stmt).Named
	return named != nil && named.Role == types.Payment
}

// amountLess returns the locked amount less the transfers on the path that count.
func (p *pass) amountLess(counts func(*paths.Transfer) logic.Cond) logic.Term {
	return p.Subtract(p.Amount, p.total(counts))
}

// total returns the sum of the transfers on the path that count.
func (p *pass) total(counts func(*paths.Transfer) logic.Cond) logic.Term {
	return p.SumOfTransfers(func(t *paths.Transfer) logic.Term { return p.Choose(counts(t), t.Amount, logic.Zero) })
}
