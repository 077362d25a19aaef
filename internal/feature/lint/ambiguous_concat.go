package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// ambiguousConcat warns of a hashed concatenation that two witnesses can split in
// different places. It compares the clause with a second spend of itself.
func ambiguousConcat(p *pass) {
	bothChosen := func(c paths.Concatenation) bool { return p.Chosen(c.Left) && p.Chosen(c.Right) }
	if len(p.Hashed) == 0 || !slices.ContainsFunc(p.Concats, bothChosen) {
		return
	}
	hashed := logic.TermSet{}
	for _, h := range p.Hashed {
		p.AddWithin(hashed, h.Value, func(t logic.Term) bool {
			return p.Op(t) == paths.Concat || p.Op(t) == paths.ConcatPush || p.Op(t) == logic.Choice
		})
	}

	// The boundary has moved if the whole has one size in both spends, and its left part has not.
	other := p.Walk(p.Index, paths.Second)
	given := p.All(p.Succeeds, other.Succeeds, p.signedSizes(p.Clause), p.signedSizes(other))
	fixed, loose := p.newFixedTest(false), map[logic.Term]logic.Term{}
	moved := map[*paths.Concatenation]logic.Cond{}
	for i := range p.Concats {
		c, twin := &p.Concats[i], other.Concats[i]
		if !hashed[c.Result] {
			continue
		}
		given = p.All(given, p.sameInBoth(fixed, c.Left, twin.Left), p.sameInBoth(fixed, c.Right, twin.Right))
		if bothChosen(*c) {
			sameSize := p.Equal(p.SizeOf(c.Result), p.SizeOf(twin.Result))
			moved[c] = p.All(twin.When, sameSize, p.Equal(p.looseSize(c.Left, loose), p.looseSize(twin.Left, loose)).Not())
		}
	}
	if c := find(p, p.Concats, given, func(c *paths.Concatenation) logic.Cond {
		if hazard, isHashed := moved[c]; isHashed {
			return hazard
		}
		return logic.False
	}); c != nil {
		p.warn(c.At, "the witness can move the boundary in this concatenation, so different arguments have the same hash",
			"give all parts but one a fixed size: toBytes(<number>, 8), sha3(<bytes>), or verify size(<bytes>) == 32", Fix{})
	}
}

// signedSizes returns the sizes that the keys of a clause's valid signatures must have.
func (p *pass) signedSizes(clause *paths.Clause) logic.Cond {
	all, size := logic.True, p.Number(int64(types.PublicKey.Size()))
	for _, s := range clause.Signatures {
		for _, key := range s.Keys {
			all = p.And(all, p.Implies(s.Valid, p.Equal(p.SizeOf(key.Term), size)))
		}
	}
	return all
}

// sameInBoth returns what two spends with one message must agree on about a part of it.
func (p *pass) sameInBoth(fixed logic.Test, part, twin logic.Term) logic.Cond {
	if p.Op(part) == paths.ToBytes && p.Op(twin) == paths.ToBytes {
		return p.Equal(p.Operand(part, 0), p.Operand(twin, 0)) // It may be the size of another part.
	}
	return p.Implies(fixed.Of(part), p.Equal(p.SizeOf(part), p.SizeOf(twin)))
}

// looseSize returns the size of a concatenation without what concatpush added.
// A push starts with its own size, so no byte can move across its end.
func (p *pass) looseSize(t logic.Term, known map[logic.Term]logic.Term) logic.Term {
	size, isKnown := known[t]
	if isKnown {
		return size
	}
	switch p.Op(t) {
	case paths.ConcatPush:
		size = p.looseSize(p.Operand(t, 0), known)
	case paths.Concat:
		size = p.Add(p.looseSize(p.Operand(t, 0), known), p.looseSize(p.Operand(t, 1), known))
	case logic.Choice:
		c, x, y := p.Arms(t)
		size = p.Choose(c, p.looseSize(x, known), p.looseSize(y, known))
	default:
		size = p.SizeOf(t)
	}
	known[t] = size
	return size
}
