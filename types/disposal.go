package types

import "github.com/equity-lang/equity/diag"

// checkDisposed checks, at the end of a clause, that every path has disposed
// of the contract's value and of each payment.
func (c *checker) checkDisposed() {
	for _, v := range c.disposables {
		if c.path.uncertain || c.log.Full() {
			return
		}
		if !c.path.always(v) {
			c.reportUndisposed(v)
		}
	}
}

func (c *checker) reportUndisposed(v *Var) {
	if v.Role == Payment {
		problem := "is never locked"
		if c.path.ever(v) {
			problem = "is not locked on every path"
		}
		c.errorf(v.at, diag.UndisposedPayment, "add: lock "+forHint(v.Name)+" with <program>", "payment %s %s", quoted(v.Name), problem)
		return
	}
	value, problem := forHint(v.Name), "never locks or unlocks %s"
	if v.Role == LockedPart {
		value = forHint(c.contract.Amount.Name) + " of " + value
	}
	if c.path.ever(v) {
		problem = "does not lock or unlock %s on every path"
	}
	report := c.errorf
	if v.Role == LockedPart && c.AllowUndisposed {
		report = c.warnf
	}
	report(c.clause.Syntax.Name.Span, diag.UndisposedValue, "add: unlock "+value+", or lock it with a program",
		"clause %s "+problem, quoted(c.clause.Name), quoted(v.Name))
}
