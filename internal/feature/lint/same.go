package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// same returns the condition under which the clause makes two values the same,
// or finds them equal. Values that merely could be equal do not count.
func (p *pass) same(x, y logic.Term) logic.Cond {
	switch {
	case x == y:
		return logic.True
	case p.Op(x) == logic.Choice:
		return p.NewTest(func(_ logic.Test, arm logic.Term) logic.Cond { return p.same(y, arm) }).Of(x)
	case p.Op(y) == logic.Choice:
		return p.same(y, x)
	}
	// They count if they are compared with each other, or both verified to equal a third value.
	throughThird := logic.False
	for _, e := range p.equalitiesOf(x) {
		third := e.Other(x)
		if third == y {
			return e.Equal
		}
		for _, f := range p.equalitiesOf(y) {
			if p.Spend(1); e.Required && f.Required && slices.Contains(f.Sides[:], third) {
				throughThird = p.Or(throughThird, p.And(e.When, f.When))
			}
		}
	}
	return throughThird
}

// itOrItsEqual returns the condition under which a value passes a test, or comes
// from the witness and is found equal to one that does.
func (p *pass) itOrItsEqual(t logic.Term, test logic.Test) logic.Cond {
	passes := test.Of(t)
	if p.Op(t) == paths.Witness {
		for _, e := range p.equalitiesOf(t) {
			passes = p.Or(passes, p.All(e.When, e.Equal, test.Of(e.Other(t))))
		}
	}
	return passes
}

// equalitiesOf returns the clause's equalities that have a value as a side.
func (p *pass) equalitiesOf(t logic.Term) []*paths.Equality {
	if p.equalities == nil && len(p.Equalities) > 0 {
		p.equalities = map[logic.Term][]*paths.Equality{}
		for i, e := range p.Equalities {
			for _, side := range e.Sides {
				p.equalities[side] = append(p.equalities[side], &p.Equalities[i])
			}
		}
	}
	p.Spend(len(p.equalities[t]))
	return p.equalities[t]
}
