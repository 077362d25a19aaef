package lint

import (
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// negativeAmount warns of a number from the witness that is used while it may be negative.
func negativeAmount(p *pass) {
	if p.Rules.WideNumbers {
		return
	}
	var suspects []suspect
	for _, param := range p.Params {
		if param.Type.IsNumber() {
			suspects = append(suspects, suspect{p.TermOf(param, paths.First), param.Name})
		}
	}
	for _, conversion := range p.Conversions {
		if p.Chosen(conversion.Value) {
			suspects = append(suspects, suspect{conversion.Value, p.excerpt(conversion.At)})
		}
	}
	if suspects == nil {
		return
	}
	// Most clauses bound their numbers, which is quicker to prove than where those go.
	someNegative := logic.False
	for _, s := range suspects {
		someNegative = p.Or(someNegative, p.Negative(s.term))
	}
	if !p.Possible(p.Succeeds, someNegative) {
		return
	}

	given, uses := p.All(p.Succeeds, p.ProductRules(), p.noNegativeParameter()), p.riskyUses()
	for len(p.warnings) < mostWarnings {
		use := find(p, uses, given, func(u *riskyUse) logic.Cond { return u.negative })
		if use == nil {
			return
		}
		s := p.culprit(suspects, use.negative)
		p.warnOfNegative(s, use.At)
		given = p.And(given, p.Negative(s.term).Not())
	}
}

// A suspect is a number that the spender chooses.
type suspect struct {
	term logic.Term
	text string
}

// culprit returns a suspect that is negative in the case just found, and that a condition is about.
func (p *pass) culprit(suspects []suspect, c logic.Cond) suspect {
	tested := map[logic.Cond]bool{}
	p.NewRewriter(func(c logic.Comparison) logic.Cond {
		tested[c.Cond] = true
		return c.Cond
	}).Of(c)
	return suspects[max(0, slices.IndexFunc(suspects, func(s suspect) bool {
		return tested[p.Negative(s.term)] && p.Holds(p.Negative(s.term))
	}))]
}

func (p *pass) warnOfNegative(s suspect, at diag.Span) {
	cure, kind := "verify "+s.text+" >= 0", "a number"
	var fix Fix
	if p.Op(s.term) == paths.Witness {
		kind, fix = "an "+p.Var(s.term).Type.String(), p.verifyFirst(cure)
	}
	p.warn(at, printable.Quote(s.text)+" comes from the witness, where "+kind+" can be negative on "+p.Rules.Name+", and nothing checks that it is not",
		"add: "+cure, fix)
}
