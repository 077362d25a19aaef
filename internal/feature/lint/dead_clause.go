package lint

import (
	"sort"
	"strconv"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// deadClause warns of a clause that is proved never to succeed.
func deadClause(p *pass) {
	const hint = "correct the clause, or delete it"
	if !p.Possible(p.Succeeds, logic.True) {
		culprit := p.firstImpossibleCheck()
		// No other rule has anything to say about paths that do not exist.
		p.Succeeds = logic.False
		p.warn(culprit.At, p.clauseName()+" can never succeed: "+p.whyImpossible(culprit), hint, Fix{})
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

func (p *pass) whyImpossible(c paths.Check) string {
	text := p.excerpt(c.At)
	switch c.Kind {
	case paths.NonzeroDivisor:
		return text + " divides by 0"
	case paths.NoUnderflow:
		return text + " is below 0"
	case paths.LockableAmount:
		return "the amount of this lock is below 0"
	case paths.InRange:
		return "an operand of " + text + " is out of range"
	case paths.ImportedRange:
		return text + " is too large for the parameter's type"
	}
	return text + " is false on every path that gets this far"
}
