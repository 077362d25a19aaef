package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// fixed returns the condition under which the contract, and not the spender,
// decides a value. A value from the witness is fixed if the path compares it, or
// its hash, with a fixed one. An instance is fixed if its keys are.
func (p *pass) fixed(t logic.Term) logic.Cond {
	if !p.Chosen(t) {
		return logic.True
	}
	if p.fixedTest == nil {
		test := p.newFixedTest(true)
		p.fixedTest = &test
	}
	return p.fixedTest.Of(t)
}

// newFixedTest returns the test behind [pass.fixed]. intoConcats says whether
// fixing a concatenation fixes its parts.
func (p *pass) newFixedTest(intoConcats bool) logic.Test {
	// One value from the witness can fix another. Each round follows one such step.
	const mostRounds = 4
	rounds := 0
	for _, e := range p.Equalities {
		if x, y := p.Chosen(e.Sides[0]), p.Chosen(e.Sides[1]); x && y {
			rounds = max(rounds, 1) + 1
		} else if x || y {
			rounds = max(rounds, 1)
		}
	}
	test := p.fixedGiven(nil)
	for range min(rounds, mostRounds) {
		test = p.fixedGiven(p.fixedByEqualities(test, intoConcats))
	}
	return test
}

// termConditions gives some terms a condition. That of any other term is False.
type termConditions map[logic.Term]logic.Cond

func (all termConditions) of(t logic.Term) logic.Cond {
	if c, has := all[t]; has {
		return c
	}
	return logic.False
}

// fixedByEqualities returns when each term is fixed because it equals a fixed one,
// or because a hash, an instance or a concatenation that it is a part of does.
func (p *pass) fixedByEqualities(fixed logic.Test, intoConcats bool) termConditions {
	all := termConditions{}
	fix := func(t logic.Term, when logic.Cond) {
		if p.Chosen(t) {
			all[t] = p.Or(all.of(t), when)
		}
	}
	for _, e := range p.Equalities {
		fix(e.Sides[0], p.And(e.Equal, fixed.Of(e.Sides[1])))
		fix(e.Sides[1], p.And(e.Equal, fixed.Of(e.Sides[0])))
	}
	p.Spend(int(p.EndTerm - p.FirstTerm))
	for t := p.EndTerm - 1; t >= p.FirstTerm; t-- {
		switch when, op := all.of(t), p.Op(t); {
		case when == logic.False:
		case op == logic.Choice:
			c, x, y := p.Arms(t)
			fix(x, p.And(when, c))
			fix(y, p.And(when, c.Not()))
		case p.isShortenedHash(t):
			fix(p.Operand(t, 0), when)
		case op == paths.Hash, op == paths.Wrap, op == paths.Instance, op == paths.ToBytes, op == paths.ConcatPush && intoConcats, op == paths.Concat && intoConcats:
			for _, operand := range p.Parts(t) {
				fix(operand.Term, when)
			}
		}
	}
	return all
}

// isShortenedHash reports whether a term is a slice of a hash that is long enough to do its job.
func (p *pass) isShortenedHash(t logic.Term) bool {
	const shortestHash = 16
	return p.Op(t) == paths.Slice && p.Op(p.Operand(t, 0)) == paths.Hash && p.Interval(p.SizeOf(t)).Min >= shortestHash
}

// fixedGiven returns the test of whether a term is among those known to be fixed,
// or is computed only from such terms.
func (p *pass) fixedGiven(fixedWhen termConditions) logic.Test {
	return p.NewTest(func(fixed logic.Test, t logic.Term) logic.Cond {
		if !p.Chosen(t) {
			return logic.True
		}
		op := p.Op(t)
		byOperands := logic.Bool(op != paths.Witness)
		for i, operand := range p.Parts(t) {
			isOffset := op == paths.Slice && i == 1 && p.picksAnEntry(t)
			if !isOffset && p.Chosen(operand.Term) && (op != paths.Instance || p.hasRole(p.Callee(t), i, givesControl)) {
				byOperands = p.And(byOperands, fixed.Of(operand.Term))
			}
		}
		return p.Or(fixedWhen.of(t), byOperands)
	})
}

// picksAnEntry reports whether a slice is harmless at any offset that it can have.
// Bytes that straddle two keys are nobody's key, but those that straddle two
// programs can be one that anyone can spend.
func (p *pass) picksAnEntry(slice logic.Term) bool {
	var buffer [1]logic.Part
	size := p.Interval(p.SizeOf(slice))
	_, offset := p.Linear(p.Operand(slice, 1), &buffer)
	straddles := func(part logic.Part) bool { return p.Chosen(part.Term) && part.Factor%size.Min != 0 }
	return size.Min == size.Max && size.Min > 0 && (size.Min == int64(types.PublicKey.Size()) || !slices.ContainsFunc(offset, straddles))
}

// byStranger returns the condition that the spender holds none of the keys that
// the contract fixes. It is false on a path that a signature binds.
func (p *pass) byStranger() logic.Cond {
	stranger := logic.True
	for _, s := range p.Signatures {
		if s.OfMessage {
			continue
		}
		stranger = p.And(stranger, p.Implies(s.Valid, p.choosesKeys(s.Keys, s.Needed)))
	}
	return stranger
}

// choosesKeys returns the condition under which the spender chooses at least n of some keys.
func (p *pass) choosesKeys(keys []logic.Part, n int) logic.Cond {
	if n == 1 && len(keys) == 1 {
		return p.fixed(keys[0].Term).Not()
	}
	count := logic.Zero
	for _, key := range keys {
		count = p.Add(count, p.Choose(p.fixed(key.Term), logic.Zero, p.Number(1)))
	}
	return p.AtMost(p.Number(int64(n)), count)
}
