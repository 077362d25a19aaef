package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// eagerOperand warns of a division that && or || is meant to skip.
func eagerOperand(p *pass) {
	if len(p.Guards) == 0 {
		return
	}
	given := p.And(p.Definitions, p.ProductRules())
	guardsInVain := func(g *paths.Guard) logic.Cond {
		// The guard may test the whole divisor, or one factor of it.
		byZero, factors := logic.False, p.Factors(g.Divisor)
		if factors[0] != g.Divisor {
			factors = append(factors, g.Divisor)
		}
		for _, factor := range factors {
			if p.testsForZero(g, factor) || p.Op(factor) == paths.Absolute && p.testsForZero(g, p.Operand(factor, 0)) {
				byZero = p.Or(byZero, p.Equal(factor, logic.Zero))
			}
		}
		return p.And(g.Before, byZero)
	}
	findEach(p, p.Guards, given, guardsInVain, func(g *paths.Guard) {
		p.warn(g.At, g.Operator+" evaluates both sides, so the spend fails if the divisor is 0",
			"test the divisor in a statement of its own, and divide inside: if <divisor> != 0 { … }", Fix{})
	})
}

// testsForZero reports whether the other operand of a guard is there to keep a
// number from being 0.
func (p *pass) testsForZero(g *paths.Guard, n logic.Term) bool {
	// Where both operands must hold, a range check that happens to exclude 0 is no guard.
	if g.Required {
		return p.AnyComparison(g.Needed, func(c logic.Cond) bool { return c == p.Positive(n) || c == p.Negative(n) })
	}
	excludesZero := func(c logic.Cond) bool { return !p.Possible(c, p.Equal(n, logic.Zero)) }
	return n != logic.Zero && (excludesZero(p.And(g.When, g.Needed)) || p.AnyComparison(g.Needed, excludesZero))
}
