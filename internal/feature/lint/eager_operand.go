package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// eagerOperand warns of a division that && or || is meant to skip.
func eagerOperand(p *pass) {
	guardsInVain := func(g *paths.Guard) logic.Cond {
		if p.Possible(g.Needed, g.ByZero) {
			return logic.False
		}
		return p.And(g.Before, g.ByZero)
	}
	findEach(p, p.Guards, p.Definitions, guardsInVain, func(g *paths.Guard) {
		p.warn(g.At, g.Operator+" evaluates both sides, so the spend fails if the divisor is 0",
			"test the divisor in a statement of its own, and divide inside: if <divisor> != 0 { … }", Fix{})
	})
}
