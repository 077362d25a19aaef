// Package lint finds valid contracts that can lose or freeze money.
//
// Package paths walks each clause once, and says under which condition it does
// what. A rule then states its hazard as a condition too, and package logic
// decides whether a path that succeeds can meet it.
package lint

import (
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/lint/meter"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// A rule gives the warnings of one code about one clause.
type rule struct {
	code  diag.Code
	check func(*pass)
}

// rules holds every rule. Each is in the file that is named after its code.
var rules = [...]rule{
	{diag.DeadClause, deadClause},
	{diag.UnsignedUnlock, unsignedUnlock},
	{diag.UnlockTakesAll, unlockTakesAll},
	{diag.SharedPayment, sharedPayment},
	{diag.SharedOutput, sharedOutput},
	{diag.FrozenBTM, frozenBTM},
	{diag.EagerOperand, eagerOperand},
	{diag.NegativeAmount, negativeAmount},
	{diag.SecretSize, secretSize},
	{diag.AmbiguousConcat, ambiguousConcat},
	{diag.PaddedArgument, paddedArgument},
	{diag.RepeatedKey, repeatedKey},
	{diag.BadProgram, badProgram},
}

// Codes returns the codes of the warnings that [Linter.Check] gives.
func Codes() []diag.Code {
	codes := []diag.Code{diag.TooComplex}
	for _, r := range rules {
		codes = append(codes, r.code)
	}
	return codes
}

// A Warning is a warning with its cure. The Fix is zero unless one edit is the cure.
type Warning struct {
	types.Warning
	Fix Fix
}

// The budget of a compilation, in the steps of package logic. Each clause adds
// its share, so the work is linear in the source and no clause starves the next.
const (
	initialSteps = 3_000_000
	stepsPerByte = 12
)

// A Linter checks the contracts of one compilation.
type Linter struct {
	// Linker has the code of imported functions. Without it their gas is not counted.
	Linker foreign.Linker

	budget int
	meter  *meter.Meter
	roles  map[*types.Contract][]role
	pass   pass
}

// New returns a linter with a full budget.
func New() *Linter { return &Linter{budget: initialSteps} }

// A Filter reports whether the author has allowed a warning at a place.
type Filter interface {
	Allows(code diag.Code, at diag.Span) bool
}

// Check appends the warnings about a contract whose body has that many bytes.
// A rule that gives one warning for a clause passes over the places where it is allowed.
func (l *Linter) Check(warnings []Warning, checked *types.Contract, bodySize int, filter Filter) []Warning {
	contract := paths.New(checked, l.budget)
	defer contract.Release()
	if l.meter == nil && l.Linker != nil {
		l.meter = meter.New(l.Linker, checked.Target())
	}
	contract.Meter = l.meter
	p := &l.pass
	*p = pass{linter: l, filter: filter, bodySize: bodySize, warnings: warnings}
	for i, clause := range checked.Clauses {
		contract.Budget += stepsPerByte * (clause.Syntax.Span.End - clause.Syntax.Span.Start)
		if unfinished := p.checkClause(contract, i); unfinished != nil {
			p.warnings = append(p.warnings, Warning{Warning: types.Warning{
				At: clause.Syntax.Name.Span, Code: diag.TooComplex,
				Message: "clause " + printable.Quote(clause.Name) + " is too complex to be checked for " + printable.List(unfinished, "and"),
				Hint:    "split it into simpler clauses, or audit each instance before you fund it",
			}})
		}
	}
	l.budget = contract.Budget
	return p.warnings
}

// checkClause runs the rules, and returns the codes of those that ran out of budget.
func (p *pass) checkClause(contract *paths.Contract, index int) (unfinished []string) {
	if !contract.Try(func() { p.Clause, p.clauseFacts = contract.Walk(index, paths.First), clauseFacts{} }) {
		return []string{"any hazard"}
	}
	for _, r := range rules {
		if p.code, contract.Unsure = r.code, false; !contract.Try(func() { r.check(p) }) {
			unfinished = append(unfinished, string(r.code))
		}
	}
	return unfinished
}
