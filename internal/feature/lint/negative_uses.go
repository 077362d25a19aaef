package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// A riskyUse is a place where a negative number from the witness does harm.
type riskyUse struct {
	paths.Site
	// negative holds if such a number gets there.
	negative logic.Cond
}

// riskyUses returns where any number reaches a height or an amount, and where an
// Amount is compared or passed to a contract.
func (p *pass) riskyUses() (uses []riskyUse) {
	add := func(site paths.Site, negative logic.Cond) {
		if negative != logic.False {
			uses = append(uses, riskyUse{site, negative})
		}
	}
	amounts, numbers := p.negativeTest(true), p.negativeTest(false)

	// A cap lets a negative amount pass a check, or run a block, that is meant for small ones.
	uncapped, unlikeZero := p.withoutCaps(amounts, false), p.withoutCaps(amounts, true)
	needs := func(r logic.Rewriter, c logic.Cond) logic.Cond { return p.And(c, r.Of(c).Not()) }
	for _, c := range p.Checks {
		if c.Kind == paths.Verified {
			add(c.Site, needs(uncapped, c.Holds))
		}
	}
	for _, b := range p.Branches {
		arms, conds := [2]paths.Arm{b.Then, b.Else}, [2]logic.Cond{b.Cond, b.Cond.Not()}
		for i, c := range conds {
			switch other := arms[1-i]; {
			case other.Fails:
				add(b.Site, needs(uncapped, c))
			case other.Acts == logic.False:
				add(b.Site, p.And(needs(uncapped, c), arms[i].Acts))
			default:
				add(b.Site, needs(unlikeZero, c))
			}
		}
	}

	for _, h := range p.Heights {
		add(h.Site, numbers.Of(h.Value))
	}
	for _, t := range p.Transfers {
		if t.IsLock() {
			add(paths.Site{At: p.Checked.TransferOf(t.Stmt).Amount.Base().Span, When: t.When}, numbers.Of(t.Amount))
		}
	}
	for _, arg := range p.Arguments {
		negative := amounts.Of(arg.Value)
		if ofAnyType := numbers.Of(arg.Value); ofAnyType != negative && p.hasRole(arg.Callee, arg.Index, isQuantity) {
			negative = ofAnyType
		}
		add(arg.Site, negative)
	}
	slices.SortStableFunc(uses, func(a, b riskyUse) int { return a.At.Start - b.At.Start })
	return uses
}

// negativeTest returns the test of whether a number is computed from a negative
// one that the spender chose.
func (p *pass) negativeTest(onlyAmounts bool) logic.Test {
	return p.NewTest(func(negative logic.Test, t logic.Term) logic.Cond {
		switch op := p.Op(t); {
		case !p.Chosen(t):
		case op == paths.Witness:
			if typ := p.Var(t).Type; typ == types.Amount || typ == types.Integer && !onlyAmounts {
				return p.Negative(t)
			}
		case op == paths.ToNumber && !onlyAmounts:
			return p.Negative(t)
		case op == paths.Absolute && p.Op(p.Operand(t, 0)) == paths.Witness:
		case op == logic.Sum, op == logic.LargeSum, op == paths.Absolute, op == paths.Product, op == paths.Quotient, op == paths.Division, op == paths.OtherOperation:
			return negative.OfAnyOperand(t)
		}
		return logic.False
	})
}

// withoutCaps returns a rewriter that makes a comparison false where a negative
// amount helps it to hold. A test of the sign stays as it is. If unlikeZero is
// set, so does a comparison that an amount of 0 would pass.
func (p *pass) withoutCaps(negative logic.Test, unlikeZero bool) logic.Rewriter {
	return p.NewRewriter(func(c logic.Comparison) logic.Cond {
		if op := p.Op(c.Form); (op == paths.Witness || op == logic.Choice) && (c.Bound == 0 || c.Bound == -1) {
			return c.Cond
		}
		var buffer [1]logic.Part
		_, parts := p.Linear(c.Form, &buffer)
		helped := logic.False
		for _, part := range parts {
			helps := negative.Of(part.Term)
			if p.Op(part.Term) == paths.Witness && helps != logic.False {
				if isFloor := part.Factor > 0 == c.Above; isFloor {
					continue
				}
				if unlikeZero {
					helps = p.And(helps, p.failsAtZero(c, part))
				}
			}
			helped = p.Or(helped, helps)
		}
		return p.And(c.Cond, helped.Not())
	})
}

// failsAtZero returns the condition under which a comparison is false without one
// of its parts, even if < is read as <=.
func (p *pass) failsAtZero(c logic.Comparison, part logic.Part) logic.Cond {
	rest := p.AddTimes(c.Form, -part.Factor, part.Term)
	if c.Above {
		return p.Less(rest, p.Number(c.Bound))
	}
	return p.Less(p.Add(p.Number(c.Bound), p.Number(1)), rest)
}
