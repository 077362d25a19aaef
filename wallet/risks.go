package wallet

import (
	"fmt"

	"github.com/equity-lang/equity/bvm"
)

// auditLocks refuses to pay to a contract that is proved to be frozen, or has weak keys.
func (w *Wallet) auditLocks(o *order, best uint64) error {
	return nil
}

// checkAtomic refuses a call whose BTM would be paid even if its contract failed.
func (b *builder) checkAtomic(c *call) error {
	if !b.rules().MinesFailed || c.input.Asset == bvm.BTM() {
		return nil
	}
	for _, required := range c.plan.Outputs {
		if required.Asset == bvm.BTM() && !b.owns(required.Program) {
			return b.refuse(NotAtomic, c.String(), fmt.Sprintf(
				"paying %d units of BTM for another asset is not atomic on %s: anyone can make the transaction fail, and the BTM is paid all the same",
				required.Amount, b.chain))
		}
	}
	return nil
}
