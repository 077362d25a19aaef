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

func (p *pass) total(counts func(*paths.Transfer) logic.Cond) logic.Term {
	return p.SumOfTransfers(func(t *paths.Transfer) logic.Term { return p.Choose(counts(t), t.Amount, logic.Zero) })
}

const fixPosition = "verify inputIndex() == 0"

// warnOfSharing warns if a lock that counts can be met by an output that also
// serves another input. loss is the message after the clause's name.
func (p *pass) warnOfSharing(counts func(*paths.Transfer) logic.Cond, loss string) {
	matters := func(t *paths.Transfer) logic.Cond {
		if c := counts(t); c != logic.False {
			return p.And(c, p.Positive(t.Amount))
		}
		return logic.False
	}
	if p.Position == logic.Zero {
		if t := find(p, p.Transfers, p.Succeeds, matters); t != nil {
			p.warn(t.At, p.clauseName()+loss, "add: "+fixPosition, p.verifyFirst(fixPosition))
		}
		return
	}
	// Position 0 is the usual cure, and is quicker to prove than any other.
	if find(p, p.Transfers, p.And(p.Succeeds, p.Positive(p.Position)), matters) == nil {
		return
	}
	for i := range p.Checked.Clauses {
		if t := p.sharedWith(p.Walk(i, paths.Second), matters); t != nil {
			p.warn(t.At, p.clauseName()+loss, "allow one position only, on every path and in every clause that demands this output: "+fixPosition, Fix{})
			return
		}
	}
}

// sharedWith returns a lock whose output can also serve a second spend, at another position.
func (p *pass) sharedWith(other *paths.Clause, matters func(*paths.Transfer) logic.Cond) *paths.Transfer {
	if p.Spend(1); other.Position == logic.Zero {
		return nil // That clause gets the warning itself.
	}
	outputOf := func(t *paths.Transfer) int { return p.Checked.TransferOf(t.Stmt).Index }
	locksOf := map[int][]*paths.Transfer{}
	for i := range other.Transfers {
		if t := &other.Transfers[i]; t.IsLock() {
			locksOf[outputOf(t)] = append(locksOf[outputOf(t)], t)
		}
	}
	alike := func(x, y logic.Term) logic.Cond {
		if p.Chosen(x) || p.Chosen(y) {
			return logic.True
		}
		return p.same(x, y)
	}
	both := p.All(p.Succeeds, other.Succeeds, p.Equal(p.Position, other.Position).Not())
	return find(p, p.Transfers, both, func(t *paths.Transfer) logic.Cond {
		shared := logic.False
		for _, twin := range locksOf[outputOf(t)] {
			p.Spend(1)
			shared = p.Or(shared, p.All(twin.When, alike(t.Program, twin.Program), alike(t.Asset, twin.Asset)))
		}
		return p.And(matters(t), shared)
	})
}
