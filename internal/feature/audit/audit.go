// Package audit finds out how one instance of a contract could lose money.
//
// It executes the body on an unknown witness, and asks package solve about the
// result. Each search looks twice. A generous model of the spender rules a loss
// out, and a strict one finds transactions, which are then validated. What falls
// between the two is undecided.
package audit

import (
	"maps"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/safety"
)

// Each check has a budget of its own, so that a hard one cannot starve the others.
const (
	stepsPerQuestion linear.Budget = 4_000_000
	stepsPerCheck    linear.Budget = 20_000_000
)

type term = symbolic.Term

// An auditor holds the state of one audit.
type auditor struct {
	Request
	public map[string][][]byte // the items of Public
	rules  *chain.Rules
	t      *symbolic.Table
	s      *solve.Solver
	report *safety.Report

	// first is the spend of the audited output, which every check starts from.
	first *spend
	// starts holds what eachStart has found, and expanded counts those whose successors are among them.
	starts   []start
	expanded int
	// isRobbed is set once a theft of the audited output is shown. Its value can then leave.
	isRobbed bool
	// usesOldSignature must hold if a stranger shows a signature that was made for something else.
	usesOldSignature smt.Cond
	// usesSlowRefund must hold if a stranger gets a payment back in a way that the evidence cannot show.
	usesSlowRefund smt.Cond
	// robbing holds the payments that mayBeRobbed is in the middle of.
	robbing []*holding
	// ids are the keys and assets that belong to others.
	ids []term
	// comparedWith lists, for an item, the others that some contract compares it with.
	comparedWith map[term][]term
	// ours holds the variables that already belong to a spend or to an invariant.
	ours map[term]bool
}

// Run audits an instance. It fails only if the request is wrong.
func Run(r Request) (*safety.Report, error) {
	if err := r.check(); err != nil {
		return nil, err
	}
	public, err := r.publicItems()
	if err != nil {
		return nil, err
	}
	a := newAuditor(r, public)
	checks := []struct {
		kind safety.Kind
		run  func()
	}{
		{safety.Theft, func() { a.findLoss(a.theft()) }},
		{safety.Underpayment, func() { a.findLoss(a.underpayment()) }},
		{safety.Frozen, a.findFrozen},
		{safety.WeakKeys, a.findWeakKeys},
		{safety.NotAtomic, a.findNotAtomic},
	}
	a.noteStops()
	for _, check := range checks {
		if len(r.Only) == 0 || slices.Contains(r.Only, check.kind) {
			a.s.Refill(stepsPerCheck)
			check.run()
		}
	}
	if len(r.Only) == 0 {
		a.s.Refill(stepsPerCheck)
		a.summarize()
	}
	return a.report, nil
}

func newAuditor(r Request, public map[string][][]byte) *auditor {
	t := symbolic.NewTable(r.Target)
	a := &auditor{
		Request: r, public: public, rules: chain.Of(r.Target), t: t, s: solve.New(t, stepsPerQuestion, stepsPerCheck),
		comparedWith: map[term][]term{}, ours: map[term]bool{},
	}
	var known [][]byte
	for _, name := range slices.Sorted(maps.Keys(public)) {
		known = append(known, public[name]...)
	}
	for _, item := range slices.Concat(known, r.Shape().Items(), [][]byte{r.Asset[:]}) {
		a.s.Publish(item)
		a.noteID(t.Bytes(item))
	}
	a.noteID(a.btm())
	a.usesOldSignature, a.usesSlowRefund = a.s.Flag(), a.s.Flag()
	a.report = &safety.Report{Contract: r.Name, Chain: r.Target, Amount: r.Amount, Asset: a.valueOf(t.Bytes(r.Asset[:]), nil), Height: r.Height}

	root := a.holdingOf(t.Bytes(r.Program), r.Asset == bvm.BTM() && a.rules.StandardBTM)
	root.amount, root.asset = t.Int(int64(r.Amount)), t.Bytes(r.Asset[:])
	a.first = a.newSpend(root, 0)
	a.starts = []start{{position: a.startAt(a.first)}}
	return a
}

func (a *auditor) btm() term { return a.t.Bytes(new(bvm.BTM())[:]) }

func (a *auditor) add(f safety.Finding) { a.report.Findings = append(a.report.Findings, f) }

func (a *auditor) leaveOpen(q safety.Question) {
	if !slices.Contains(a.report.Undecided, q) {
		a.report.Undecided = append(a.report.Undecided, q)
	}
}

// isExhausted reports whether the current check has used up its budget. Work may
// then have been skipped, so nothing counts as ruled out.
func (a *auditor) isExhausted() bool { return !a.s.Spend(1) }

// tooHard is the reason for an answer of unknown.
const tooHard = "the search could not settle its conditions"

// noteStops lists the clauses that the run could not follow to their end.
func (a *auditor) noteStops() {
	for i, clause := range a.Clauses {
		if reason := a.stopReason(a.first, a.first.calls(i)); reason != "" {
			a.leaveOpen(safety.Question{Clause: clause.Name, Reason: reason})
		}
	}
}
