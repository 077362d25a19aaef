package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// secretSize warns of a secret of any size in what may be one side of a swap.
func secretSize(p *pass) {
	isSecret := func(e paths.Equality) bool { return p.secretOf(&e) != logic.Zero }
	if !slices.ContainsFunc(p.Equalities, isSecret) || !p.hasTimeout() {
		return
	}
	given := p.And(p.Succeeds, p.modestParameters())
	unbounded := func(e *paths.Equality) logic.Cond {
		if !isSecret(*e) {
			return logic.False
		}
		return p.And(e.Equal, p.isVast(p.SizeOf(p.secretOf(e))))
	}
	// Finding out what a path relies on takes a pass over the clause, so that comes last.
	e := find(p, p.Equalities, given, unbounded)
	if e != nil && !e.Required {
		e = find(p, p.Equalities, p.And(given, p.reliesOn(unbounded)), unbounded)
	}
	if e != nil {
		name := p.Var(p.secretOf(e)).Name
		cure := "verify size(" + name + ") == 32"
		p.warn(e.At, "nothing limits the size of "+printable.Quote(name)+", so it can be too long for the other chain of a swap to accept",
			"add: "+cure, p.verifyFirst(cure))
	}
}

// reliesOn returns the condition under which the path would fail, make other
// transfers or check other keys, if the equalities that count did not hold.
func (p *pass) reliesOn(counts func(*paths.Equality) logic.Cond) logic.Cond {
	// An equality is two comparisons, and to make one of them false is enough.
	failsIf := map[logic.Cond]logic.Cond{}
	for i := range p.Equalities {
		if e := &p.Equalities[i]; counts(e) != logic.False {
			failsIf[p.AtMost(e.Sides[0], e.Sides[1])] = counts(e)
		}
	}
	otherwise := p.NewRewriter(func(c logic.Comparison) logic.Cond {
		if fails, isHalf := failsIf[c.Cond]; isHalf {
			return p.And(c.Cond, fails.Not())
		}
		if fails, isOpposite := failsIf[c.Cond.Not()]; isOpposite {
			return p.Or(c.Cond, fails)
		}
		return c.Cond
	})
	differs := otherwise.Of(p.Succeeds).Not()
	changes := func(when logic.Cond, t logic.Term) {
		differs = p.Or(differs, p.And(when, p.Equal(t, otherwise.OfChoices(t)).Not()))
	}
	for _, t := range p.Transfers {
		differs = p.Or(differs, p.And(t.When, otherwise.Of(t.When).Not()))
		changes(t.When, t.Program)
		changes(t.When, t.Amount)
	}
	for _, s := range p.Signatures {
		for _, key := range s.Keys {
			changes(s.When, key.Term)
		}
	}
	return differs
}

// secretOf returns the parameter whose hash an equality compares with a fixed value, or Zero.
func (p *pass) secretOf(e *paths.Equality) logic.Term {
	t, other := e.Sides[0], e.Sides[1]
	if p.Chosen(other) {
		t, other = other, t
	}
	hashed := false
	for !p.Chosen(other) && p.Chosen(t) {
		p.Spend(1)
		switch op, parts := p.Op(t), p.Parts(t); {
		case op == paths.Witness && hashed && (p.Var(t).Type == types.String || p.Var(t).Type == types.Hash):
			return t
		case op == paths.Hash, p.isShortenedHash(t):
			t, hashed = parts[0].Term, true
		// A message of several parts from the witness is not the secret of a swap.
		case op == paths.Concat && !p.Chosen(parts[0].Term), op == logic.Choice && !p.Chosen(parts[0].Term):
			t = parts[1].Term
		case op == paths.Concat && !p.Chosen(parts[1].Term), op == logic.Choice:
			t = parts[0].Term
		default:
			return logic.Zero
		}
	}
	return logic.Zero
}

// hasTimeout reports whether any clause of the contract looks at the block height.
func (p *pass) hasTimeout() bool {
	for ; p.clausesWithoutHeight < len(p.Checked.Clauses); p.clausesWithoutHeight++ {
		if len(p.Walk(p.clausesWithoutHeight, paths.First).Heights) > 0 {
			return true
		}
	}
	return false
}
