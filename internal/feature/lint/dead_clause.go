package lint

import (
	"sort"
	"strconv"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// deadClause warns of a clause that is proved never to succeed.
func deadClause(p *pass) {
	if !p.Possible(p.Succeeds, logic.True) {
		culprit := p.firstImpossibleCheck()
		// No other rule has anything to say about paths that do not exist.
		p.Succeeds = logic.False
		why, hint := p.explain(culprit)
		p.warn(culprit.At, p.clauseName()+" can never succeed: "+why, hint, Fix{})
		return
	}
	if tooMuch := p.gasAbove(p.Rules.MaxGas); tooMuch != logic.False && !p.Possible(p.Succeeds, tooMuch.Not()) {
		p.warn(p.Syntax.Name.Span, p.clauseName()+" can never succeed: it needs more than the "+
			strconv.FormatInt(p.Rules.MaxGas, 10)+" gas that a transaction can have", "check fewer keys, compute less, or split the contract", Fix{})
	}
}

// firstImpossibleCheck returns the check that ends the last of the paths.
func (p *pass) firstImpossibleCheck() paths.Check {
	passed, passedUpTo := p.Definitions, make([]logic.Cond, len(p.Checks))
	for i, c := range p.Checks {
		passed = p.And(passed, p.Implies(c.When, c.Holds))
		passedUpTo[i] = passed
	}
	return p.Checks[sort.Search(len(p.Checks)-1, func(i int) bool { return !p.Possible(passedUpTo[i], logic.True) })]
}

// explain returns why a check always fails, and the cure.
func (p *pass) explain(c paths.Check) (why, hint string) {
	text := p.excerpt(c.At)
	switch c.Kind {
	case paths.NonzeroDivisor:
		return text + " divides by 0", "divide by a number that can be other than 0"
	case paths.NoUnderflow:
		return text + " is below 0", "subtract the smaller number from the larger, since " + p.Rules.Name + " has no negative numbers"
	case paths.LockableAmount:
		return "the amount of this lock is below 0", "lock an amount that can be above 0"
	case paths.InRange:
		return "an operand of " + text + " is out of range", "use operands for which the result exists and fits"
	case paths.ImportedRange:
		return text + " is too large for the parameter's type", "pass a smaller number, or give the Olang parameter a wider type"
	}
	hint = "correct this check, or an earlier one that contradicts it"
	if len(p.Heights) > 0 {
		hint += "; neither above(h) nor below(h) holds at height h"
	}
	return text + " is false on every path that gets this far", hint
}
