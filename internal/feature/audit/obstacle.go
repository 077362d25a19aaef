package audit

import (
	"errors"
	"fmt"
	"sort"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

// obstacle says why a clause of the audited instance cannot free the value, once that is proved.
func (a *auditor) obstacle(clause int) string {
	s, sp, m := a.s, a.first, a.first.single()
	given := s.And(sp.calls(clause), sp.succeeds)
	if model, _ := s.Solve(given); model != nil && !a.mayHold(given, a.inTime(sp)) {
		_, floor := s.Minimize(s.Number(sp.height).Negated(), model, given)
		return fmt.Sprintf("it can be spent only up to height %d", linear.Big(floor).Negated().Offset())
	}
	if given = s.And(given, a.inTime(sp)); !a.mayHold(given) {
		return a.failingCheck(s.And(sp.calls(clause), a.inTime(sp)))
	}
	limit := fmt.Sprintf("the %d gas that a transaction can have", a.rules.MaxGas)
	if a.Asset == bvm.BTM() && a.rules.BTMInputGas > 0 {
		limit = fmt.Sprintf("the %d gas that %s allows the BTM inputs", a.rules.BTMInputGas, a.Target)
	}
	for _, rule := range []struct {
		kept   smt.Cond
		broken string
	}{
		{m.fits, "it demands outputs that no transaction can have together"},
		{m.standard, fmt.Sprintf("it locks BTM to a bare program, which %s refuses; lock to wrap(…) of that program", a.Target)},
		{m.enoughGas, "it needs more than " + limit},
	} {
		if given = s.And(given, rule.kept); !a.mayHold(given) {
			return rule.broken
		}
	}
	var names []string
	start := &position{spend: sp, cond: given}
	for _, next := range a.successors([]*route{a.newRoute(a.escape(), start, m)}) {
		names = append(names, a.spell(next.holding, sp.witnessNames(clause)))
	}
	if len(names) == 0 {
		return "none of its spends moves any of the value"
	}
	return "it leads only to " + printable.List(names, "or") + ", which the value can never leave"
}

// failingCheck names the first check of the body that no spend gets past.
func (a *auditor) failingCheck(given smt.Cond) string {
	s, checks := a.s, a.first.Checks
	passed := make([]smt.Cond, len(checks))
	for i, check := range checks {
		given = s.And(given, s.Implies(s.Cond(check.When), s.Cond(check.Condition)))
		passed[i] = given
	}
	i := sort.Search(len(checks), func(i int) bool { return !a.mayHold(passed[i]) })
	if i == len(checks) {
		return "no witness makes it succeed"
	}
	check, place := checks[i], fmt.Sprintf("the instruction at offset %d", checks[i].Offset)
	if check.Offset >= len(a.Body) {
		// A clause leaves its last check as the result of the body.
		check.Offset, place = a.lastOffset(passed[max(i, 1)-1]), "its last check"
	}
	if n := contract.StatementAt(a.Map.Statements, check.Offset); n >= 0 {
		statement := a.Map.Statements[n]
		place = fmt.Sprintf("`%s` on line %d", printable.Shorten(strings.Join(strings.Fields(statement.Text), " "), 120), statement.Position.Line)
	}
	switch {
	case errors.Is(check.Class, bvm.ErrDivZero):
		return place + " divides by 0"
	case errors.Is(check.Class, bvm.ErrRange):
		return place + " works out a number outside the chain's range"
	}
	return place + " fails for every spend that gets there"
}

// lastOffset returns an offset in the last statement of the clause that a condition calls, or -1.
func (a *auditor) lastOffset(given smt.Cond) int {
	offset := -1
	if m, _ := a.s.Solve(given); m != nil {
		for _, statement := range a.Map.Statements {
			if statement.Final && statement.Clause == a.Clauses[a.first.clauseIn(m)].Name {
				offset = statement.Start
			}
		}
	}
	return offset
}
