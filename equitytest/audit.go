package equitytest

import (
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/safety"
)

// WantSafe audits the contract that holds an output, from the ledger's height on.
// It fails the test on any finding, and on anything undecided. See
// [equity.Instance.Audit] for public, which may be nil.
//
// A risk that has no cure, such as [safety.NotAtomic], can be listed as expected.
// The test then fails if it is not found.
func (l *Ledger) WantSafe(o *Output, public equity.Args, expected ...safety.Kind) *safety.Report {
	l.tb.Helper()
	if o == nil || o.Instance == nil {
		l.tb.Fatal("cannot audit an output that no known contract holds")
	}
	var params []equity.Param
	for _, clause := range o.Instance.Template().Clauses {
		params = append(params, clause.Params...)
	}
	report, err := o.Instance.Audit(equity.Situation{Amount: o.Amount, Asset: o.Asset, BlockHeight: l.height}, l.withKeys(params, public))
	if err != nil {
		l.tb.Fatal(err)
	}
	isNews := func(f safety.Finding) bool { return !slices.Contains(expected, f.Kind) }
	if len(report.Undecided) > 0 || slices.ContainsFunc(report.Findings, isNews) {
		l.tb.Errorf("%s does not pass its audit:\n%s", report.Contract, report)
	}
	for _, kind := range expected {
		if report.Find(kind) == nil {
			l.tb.Errorf("the audit of %s has no finding of the kind %s", report.Contract, kind)
		}
	}
	return report
}
