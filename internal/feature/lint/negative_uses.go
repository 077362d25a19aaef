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

	// An upper limit, as in n <= cap, is meant for small amounts but lets negative ones pass too.
	// A condition relies on that if it holds, and stops holding once they are refused.
	refuseAll, refuseUnlikeZero := p.refuseNegatives(amounts, false), p.refuseNegatives(amounts, true)
	reliesOn := func(refuse logic.Rewriter, c logic.Cond) logic.Cond { return p.And(c, refuse.Of(c).Not()) }
	for _, c := range p.Checks {
		if c.Kind == paths.Verified {
			add(c.Site, reliesOn(refuseAll, c.Holds))
		}
	}
	for _, b := range p.Branches {
		arms, conds := [2]paths.Arm{b.Then, b.Else}, [2]logic.Cond{b.Cond, b.Cond.Not()}
		for i, c := range conds {
			switch other := arms[1-i]; {
			case other.Fails: // The if is a verify in other words.
				add(b.Site, reliesOn(refuseAll, c))
			case other.Acts == logic.False: // The condition lets a block run.
				add(b.Site, p.And(reliesOn(refuseAll, c), arms[i].Acts))
			default: // Some arm has to run, so the one that 0 takes is no surprise.
				add(b.Site, reliesOn(refuseUnlikeZero, c))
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
// one that the spender chose. onlyAmounts restricts that to the type Amount.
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
		case op == paths.Absolute && p.Op(p.Operand(t, 0)) == paths.Witness: // abs is a cure.
		case op == logic.Sum, op == logic.LargeSum, op == paths.Absolute, op == paths.Product, op == paths.Quotient, op == paths.Division, op == paths.OtherOperation:
			return negative.OfAnyOperand(t)
		}
		return logic.False
	})
}

// refuseNegatives returns a rewriter that makes an upper limit false where it is
// applied to a negative amount. It leaves tests of the sign alone. If unlikeZero
// is set, it also leaves alone a comparison that an amount of 0 would pass.
func (p *pass) refuseNegatives(negative logic.Test, unlikeZero bool) logic.Rewriter {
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
