package wallet

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/safety"
)

// A Risk is a way to lose money that [Wallet.Build] refuses, unless [Allow] is among the actions.
type Risk string

// The risks.
const (
	// Frozen is paying to a contract that can never release the value.
	Frozen Risk = "Frozen"
	// WeakKeys is paying to a contract that fewer keys can spend than it says.
	WeakKeys Risk = "WeakKeys"
	// NotAtomic is paying BTM for another asset through a contract, on Bytom 1.
	// Anyone can make that transaction fail, and its BTM is paid all the same.
	NotAtomic Risk = "NotAtomic"
)

// findingKinds holds what the audit calls each risk.
var findingKinds = map[Risk]safety.Kind{Frozen: safety.Frozen, WeakKeys: safety.WeakKeys, NotAtomic: safety.NotAtomic}

// A RiskError says that a transaction could lose money.
type RiskError struct {
	Risk     Risk
	Contract string
	Reason   string
}

func (e *RiskError) Error() string {
	return fmt.Sprintf("%s: %s; to go ahead all the same, add wallet.Allow(wallet.%s)", e.Contract, e.Reason, e.Risk)
}

// A deposit is an output of the transaction that a known contract will hold.
type deposit struct {
	instance *equity.Instance
	amount   uint64
	asset    [32]byte
}

// audit returns a [*RiskError] for the first of the risks that the audit proves
// and the order does not allow.
func (o *order) audit(d deposit, best uint64, risks ...Risk) error {
	var kinds []safety.Kind
	for _, risk := range risks {
		if !slices.Contains(o.allowed, risk) {
			kinds = append(kinds, findingKinds[risk])
		}
	}
	if len(kinds) == 0 {
		return nil
	}
	// The deposit is in the next block at the earliest, and a wallet spends it in the one after.
	report, err := d.instance.Audit(equity.Situation{Amount: d.amount, Asset: d.asset, BlockHeight: best + 2}, nil, kinds...)
	if err != nil {
		return err
	}
	for _, risk := range risks {
		if finding := report.Find(findingKinds[risk]); finding != nil && !slices.Contains(o.allowed, risk) {
			return &RiskError{risk, d.instance.Template().Name, describeFinding(finding)}
		}
	}
	return nil
}

func describeFinding(f *safety.Finding) string {
	if len(f.Reasons) == 0 {
		return f.Message
	}
	var reasons []string
	for _, r := range f.Reasons {
		reasons = append(reasons, r.Clause+": "+r.Text)
	}
	return fmt.Sprintf("%s (%s)", f.Message, strings.Join(reasons, "; "))
}

// auditPayment refuses a payment to a contract that could lose it.
func (o *order) auditPayment(i *equity.Instance, paid tx.Output, best uint64) error {
	risks := []Risk{Frozen, WeakKeys}
	// Whoever offers another asset for BTM cannot lose by a failure, so only a deposit of BTM is at risk.
	if paid.Asset == bvm.BTM() {
		risks = append(risks, NotAtomic)
	}
	return o.audit(deposit{i, paid.Amount, paid.Asset}, best, risks...)
}

// auditLocks needs no session, so other builders do not wait for it.
func (o *order) auditLocks(best uint64) error {
	for _, p := range o.payments {
		if p.lock != nil {
			if err := o.auditPayment(p.lock.instance, p.Output, best); err != nil {
				return err
			}
		}
	}
	return nil
}

// auditPays audits the payments whose programs turn out to be followed contracts.
func (b *builder) auditPays() error {
	for _, p := range b.payments {
		if p.lock != nil {
			continue
		}
		contract, _ := b.recognise(p.Program, b.best+1)
		instance, err := b.catalog.instance(contract)
		if instance != nil {
			err = b.auditPayment(instance, p.Output, b.best)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// auditSuccessors refuses a call that moves value into a contract that could lose it.
func (b *builder) auditSuccessors(c *call) error {
	for _, next := range c.plan.Successors {
		if next.Instance == nil {
			continue
		}
		paid := c.requiredAt(uint64(next.Index))
		err := b.audit(deposit{next.Instance, paid.Amount, paid.Asset}, b.best, Frozen, WeakKeys)
		// Keys that are weak already get no weaker by moving on.
		if risk, ok := errors.AsType[*RiskError](err); ok && risk.Risk == WeakKeys &&
			b.audit(deposit{c.output.Instance, c.input.Amount, c.input.Asset}, b.best, WeakKeys) != nil {
			continue
		}
		if err != nil {
			return fmt.Errorf("%s pays to %w", c, err)
		}
	}
	return nil
}

// checkAtomic refuses a call whose price in BTM would be paid even if its contract failed.
func (b *builder) checkAtomic(c *call) error {
	if !b.rules().MinesFailed || c.input.Asset == bvm.BTM() || slices.Contains(b.allowed, NotAtomic) {
		return nil
	}
	var prices []bvm.Output
	for _, required := range c.plan.Outputs {
		prices = append(prices, required.Output)
	}
	// A payment beside the call can be the price of another party's signature.
	if b.needsAnotherParty(c) {
		for _, p := range b.payments {
			prices = append(prices, p.ToVM())
		}
	}
	for _, price := range prices {
		if price.Asset == bvm.BTM() && !b.owns(price.Program) {
			return &RiskError{NotAtomic, c.String(), fmt.Sprintf(
				"paying %d units of BTM for another asset is not atomic on %s: anyone can make the transaction fail, and the BTM is paid all the same",
				price.Amount, b.chain)}
		}
	}
	return nil
}

func (b *builder) needsAnotherParty(c *call) bool {
	return slices.ContainsFunc(c.plan.Signatures, func(required equity.RequiredSignature) bool {
		_, own := b.ownKey(required.Key)
		return !own && signerOf(c.args[required.Param]) == nil
	})
}
