package lint

import (
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// A pass is one rule's view of one clause.
type pass struct {
	*paths.Clause
	clauseFacts
	code     diag.Code
	linter   *Linter
	filter   Filter
	bodySize int
	warnings []Warning
	hazards  []logic.Cond
	// clausesWithoutHeight counts the first clauses that are known not to look at the height.
	clausesWithoutHeight int
}

// clauseFacts holds what several rules need, from when the first one asks for it.
type clauseFacts struct {
	fixedTest  *logic.Test
	equalities map[logic.Term][]*paths.Equality
}

// An event is something that a path does.
type event interface{ Where() paths.Site }

// find returns an event that a path reaches while both given and the event's
// hazard hold, or nil if there is none. It asks one question for all the events.
func find[E event](p *pass, events []E, given logic.Cond, hazard func(*E) logic.Cond) *E {
	listHazards(p, events, hazard)
	if i := p.takeHazard(given); i >= 0 {
		return &events[i]
	}
	return nil
}

// findEach is like find, but calls report for every such event.
func findEach[E event](p *pass, events []E, given logic.Cond, hazard func(*E) logic.Cond, report func(*E)) {
	listHazards(p, events, hazard)
	for i := p.takeHazard(given); i >= 0; i = p.takeHazard(given) {
		report(&events[i])
	}
}

// listHazards fills p.hazards, with False where the author has allowed the warning.
func listHazards[E event](p *pass, events []E, hazard func(*E) logic.Cond) {
	p.hazards = p.hazards[:0]
	p.Spend(len(events))
	for i := range events {
		site := events[i].Where()
		h := p.And(site.When, hazard(&events[i]))
		if h != logic.False && p.filter.Allows(p.code, site.At) {
			h = logic.False
		}
		p.hazards = append(p.hazards, h)
	}
}

// mostWarnings is where the rules stop, since the compiler reports no more.
const mostWarnings = limit.Diagnostics + 1

// takeHazard removes one of the hazards that can hold, and returns its index or -1.
func (p *pass) takeHazard(given logic.Cond) int {
	some := logic.False
	for _, h := range p.hazards {
		some = p.Or(some, h)
	}
	if p.Spend(len(p.hazards)); len(p.warnings) >= mostWarnings || !p.Possible(given, some) {
		return -1
	}
	i := slices.IndexFunc(p.hazards, p.Holds)
	if i < 0 {
		// The hazards cover every path between them, so the search needed none.
		i = slices.IndexFunc(p.hazards, func(h logic.Cond) bool { return p.Possible(given, h) })
	}
	if i >= 0 {
		p.hazards[i] = logic.False
	}
	return i
}

func (p *pass) warn(at diag.Span, message, hint string, fix Fix) {
	if p.Unsure && p.code != diag.DeadClause {
		message += " (unless values that are too complex to follow rule that out)"
	}
	p.warnings = append(p.warnings, Warning{types.Warning{At: at, Code: p.code, Message: message, Hint: hint}, fix})
}

// clauseName returns the start of a message about the clause.
func (p *pass) clauseName() string { return "clause " + printable.Quote(p.Name) }

func (p *pass) source(at diag.Span) string { return p.Checked.File.Source.Slice(at) }

// excerpt returns source text at a length that suits a message.
func (p *pass) excerpt(at diag.Span) string { return printable.Shorten(p.source(at), 60) }
