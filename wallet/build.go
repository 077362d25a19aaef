package wallet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/balance"
	"github.com/equity-lang/equity/internal/base/cosign"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// Build returns a transaction that does the actions, for the smallest fee. It
// adds the account's coins where they are needed, and returns the change to the
// account. If a contract's spend stops holding at some height, the transaction
// expires there.
//
// The inputs are reserved until the transaction is mined, replaced or expired.
// Until it is submitted, [Wallet.Release] or the end of the reservation time
// frees them too.
func (w *Wallet) Build(ctx context.Context, actions ...Action) (*Partial, error) {
	p, err := w.build(ctx, actions)
	if err != nil {
		return nil, fmt.Errorf("cannot build the transaction: %w", err)
	}
	return p, nil
}

func (w *Wallet) build(ctx context.Context, actions []Action) (*Partial, error) {
	o, err := w.readOrder(actions)
	if err != nil {
		return nil, err
	}
	best, err := w.node.Height(ctx)
	if err != nil {
		return nil, err
	}
	if err := o.auditLocks(best); err != nil {
		return nil, err
	}
	var b *builder
	var template *cosign.Template
	err = w.update(ctx, func(s *session) (err error) {
		b = &builder{session: s, order: o, best: best, change: s.nextChange()}
		template, err = b.build()
		return err
	})
	if err != nil {
		return nil, err
	}

	// A signer may be slow, so it signs outside the session.
	for _, c := range b.calls {
		for _, signer := range c.signers {
			if err := template.SignWith(signer); err != nil {
				return nil, errors.Join(err, w.Release(context.WithoutCancel(ctx), template.Tx().ID()))
			}
		}
	}
	return &Partial{template}, nil
}

// A builder makes one transaction.
type builder struct {
	*session
	*order
	best   uint64
	change *store.Address

	// replaced is the transaction that this one is a rival of, or nil.
	replaced *transaction
	// calls holds the contracts' inputs, in the order of their positions.
	calls []*call
}

func (b *builder) build() (*cosign.Template, error) {
	for _, step := range []func() error{b.findReplaced, b.auditPays, b.planCalls} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	t, fee, err := b.fund()
	if err != nil {
		return nil, err
	}
	if fee > b.maxFee {
		return nil, &FeeError{fee, b.maxFee}
	}
	if err := t.CheckRelay(); err != nil {
		return nil, err
	}
	built, err := decodeTx(b.chain, &store.Tx{
		ID: t.ID(), Raw: t.Encode(), Status: store.Reserved, Deadline: b.now().Add(b.reservation).UnixMilli(),
	})
	if err != nil {
		return nil, err
	}
	if b.replaced != nil {
		if built.Replaces = b.replaced.ID; !built.excludes(b.replaced) {
			return nil, fmt.Errorf("cannot replace transaction %x: the account has none of its BTM to spend", b.replaced.ID)
		}
	}
	template, err := cosign.New(t, b.witnesses(t))
	if err != nil {
		return nil, err
	}
	return template, b.reserve(built)
}

// request returns the transaction to balance, without the account's coins.
func (b *builder) request() balance.Request {
	r := balance.Request{Chain: b.chain, Change: b.change.Program}
	for _, p := range b.payments {
		r.Payments = append(r.Payments, p.Output)
	}
	for _, c := range b.calls {
		for _, required := range c.plan.Outputs {
			r.Demands = append(r.Demands, balance.Demand{Input: c.position, Index: required.Index, Output: tx.OutputOf(required.Output)})
		}
		if c.lastHeight != 0 && (r.TimeRange == 0 || c.lastHeight < r.TimeRange) {
			r.TimeRange = c.lastHeight
		}
	}
	return r
}

// balance returns the cheapest transaction with coins from a picker.
func (b *builder) balance(p *picker) (*tx.Tx, uint64, error) {
	r := b.request()
	coins, err := p.required()
	if err != nil {
		return nil, 0, err
	}
	for _, c := range b.calls {
		// A contract that must stand further back has coins put before it.
		for len(r.Inputs) < c.position {
			if len(coins) == 0 {
				if coins, err = p.fund(bvm.BTM(), 1); err != nil {
					return nil, 0, fmt.Errorf("%s must be input %d, so it needs coins before it: %w", c, c.position, err)
				}
			}
			r.Inputs, coins = append(r.Inputs, coins[0]), coins[1:]
		}
		r.Inputs = append(r.Inputs, c.input)
	}
	r.Inputs, r.Fund = append(r.Inputs, coins...), p.fund

	t, fee, err := balance.Cheapest(r, b.price)
	if conflict, ok := errors.AsType[*balance.ConflictError](err); ok {
		return nil, 0, fmt.Errorf("%s and %s both demand output %d; spend them in separate transactions",
			b.callAt(conflict.First), b.callAt(conflict.Second), conflict.Index)
	}
	return t, fee, err
}

// price returns the fee with which a transaction holds for the pool, and in every block that can take it.
func (b *builder) price(t *tx.Tx) (fee uint64, err error) {
	heights := []uint64{b.best + 1}
	for _, c := range b.calls {
		for _, height := range c.pricedAt {
			heights = append(heights, min(height, cmp.Or(t.TimeRange, height)))
		}
	}
	slices.Sort(heights)
	for _, height := range slices.Compact(heights) {
		needed, err := t.MinFee(height)
		if err != nil {
			return 0, err
		}
		fee = max(fee, needed)
	}
	return fee, nil
}

func (b *builder) callAt(position int) *call {
	if i := slices.IndexFunc(b.calls, func(c *call) bool { return c.position == position }); i >= 0 {
		return b.calls[i]
	}
	return nil
}

func (b *builder) witnesses(t *tx.Tx) [][]cosign.Component {
	witnesses := make([][]cosign.Component, len(t.Inputs))
	for i, in := range t.Inputs {
		if c := b.callAt(i); c != nil {
			witnesses[i] = c.components
		} else {
			witnesses[i] = b.account.witness(b.addressOf(in.Program))
		}
	}
	return witnesses
}

// watchContracts follows what the transaction spends and makes, where the chain alone would not show it.
func (b *builder) watchContracts() error {
	var made []*equity.Instance
	for _, p := range b.payments {
		if p.lock != nil {
			made = append(made, p.lock.instance)
		}
	}
	for _, c := range b.calls {
		if _, followed := b.recognise(c.input.Program, b.best+1); !followed {
			if err := b.watchFromStart(c.output.Instance); err != nil {
				return err
			}
		}
		// Sync finds the successors that a contract builds, but not one that it is handed as an argument.
		spent := c.output.Instance.Template()
		for _, next := range c.plan.Successors {
			if t := next.Instance.Template(); t != nil && t != spent && !slices.Contains(spent.Callees(), t) {
				made = append(made, next.Instance)
			}
		}
	}
	for _, i := range made {
		if _, err := b.watch(i); err != nil {
			return err
		}
	}
	return nil
}

// reserve stores the transaction.
func (b *builder) reserve(t *transaction) error {
	if err := b.watchContracts(); err != nil {
		return err
	}
	b.issue(changeBranch, b.change.Index)
	// A replacement can turn out to be the very transaction that it replaces.
	if b.live[t.ID] == nil {
		b.saveTx(t)
	}
	return nil
}
