package equitytest

import (
	"strings"

	"github.com/equity-lang/equity"
)

// A clauseID names a clause of one template.
type clauseID struct {
	template *equity.Template
	name     string
}

// Unreached returns the statements that no spend has got to, whether it was
// refused or not, of all the contracts that the ledger knows.
func (l *Ledger) Unreached() []equity.Statement {
	var unreached []equity.Statement
	for _, t := range l.templates {
		for _, s := range t.SourceMap() {
			if !l.reached[t][s] {
				unreached = append(unreached, s)
			}
		}
	}
	return unreached
}

// WantAllReached fails the test if [Ledger.Unreached] has any statement. A
// clause that always fails at its last statement passes this check, and not
// [Ledger.WantAllSucceeded].
func (l *Ledger) WantAllReached() {
	l.tb.Helper()
	var lines strings.Builder
	for _, s := range l.Unreached() {
		lines.WriteString("\n" + s.String())
	}
	if lines.Len() > 0 {
		l.tb.Errorf("no spend has reached:%s", &lines)
	}
}

// NeverSucceeded returns, as "Contract.clause", the clauses that no accepted
// spend has called, of all the contracts that the ledger knows.
func (l *Ledger) NeverSucceeded() []string {
	var names []string
	for _, t := range l.templates {
		for _, c := range t.Clauses {
			if !l.succeeded[clauseID{t, c.Name}] {
				names = append(names, t.Name+"."+c.Name)
			}
		}
	}
	return names
}

// WantAllSucceeded is [Ledger.WantAllReached], and also fails the test if
// [Ledger.NeverSucceeded] has any clause.
func (l *Ledger) WantAllSucceeded() {
	l.tb.Helper()
	if names := l.NeverSucceeded(); len(names) > 0 {
		l.tb.Errorf("no spend has succeeded by:\n%s", strings.Join(names, "\n"))
	}
	l.WantAllReached()
}

// noteSuccess records the clause that an accepted witness calls. It reads the
// witness, since an edit may have made it call another than the test named.
func (l *Ledger) noteSuccess(instance *equity.Instance, witness [][]byte) {
	if call, err := instance.ReadCall(witness); err == nil {
		l.succeeded[clauseID{instance.Template(), call.Clause}] = true
	}
}
