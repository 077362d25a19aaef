package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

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
