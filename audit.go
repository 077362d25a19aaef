package equity

import (
	"fmt"

	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/feature/audit"
	"github.com/equity-lang/equity/safety"
)

// Audit says who can spend the instance while it holds an output, and looks for
// ways in which it could lose that value. It considers every height from
// at.BlockHeight on. It needs only the body, is deterministic, and has a budget.
//
// public holds arguments of any of the clauses that count as known to everybody,
// such as a secret that is already in the pool. It may be nil.
//
// If kinds are given, it looks only for those, and leaves out the summary of the
// clauses, which is quicker.
//
// An error means that the arguments are wrong. What the audit could not settle
// is in the report, so ask [safety.Report.Clean] before you trust it with value.
func (i *Instance) Audit(at Situation, public Args, only ...safety.Kind) (*safety.Report, error) {
	if i.isNil() {
		return nil, errNilInstance
	}
	report, err := audit.Run(audit.Request{
		Instance: i.model(), Amount: at.Amount, Asset: at.Asset, Height: at.BlockHeight,
		Public: public.model(), Others: lists.Map(i.template.Callees(), (*Template).model), Only: only,
	})
	if err != nil {
		return nil, fmt.Errorf("cannot audit %s: %w", i.template.Name, err)
	}
	return report, nil
}
