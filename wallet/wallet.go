// Package wallet follows an account and its contracts on a chain, and builds and
// submits their transactions. It never holds a private key.
//
// [Open] a wallet on a node, and call [Wallet.Sync] whenever it should catch up.
// To spend, call [Wallet.Build], sign the [Partial], and call [Wallet.Submit].
package wallet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// A Wallet is an account on a chain. It is safe for concurrent use, and starts
// no work that outlasts a call, so there is nothing to close.
type Wallet struct {
	settings
	node    node.Node
	chain   bvm.Version
	network address.Network
	account *account
	given   []namedTemplate
	store   store.Store

	// lock guards cache. It is a channel so that waiting honours a context.
	lock  chan struct{}
	cache *cache // nil if it must be loaded afresh
}

// ErrMismatch is the error for a store that belongs to another account, chain
// or network.
var ErrMismatch = errors.New("the store belongs to another wallet")

// Open returns the wallet of an account. It does not read the chain until [Wallet.Sync].
//
// The wallet follows every bare instance of the templates. A store remembers its
// templates, and the next Sync reads the chain again for any that it had not seen.
func Open(ctx context.Context, n node.Node, a Account, templates equity.Templates, opts ...Option) (*Wallet, error) {
	w := &Wallet{settings: settingsOf(opts), node: n, lock: make(chan struct{}, 1)}
	if err := w.open(ctx, a, templates); err != nil {
		return nil, fmt.Errorf("cannot open the wallet: %w", err)
	}
	return w, nil
}

func (w *Wallet) open(ctx context.Context, a Account, templates equity.Templates) (err error) {
	if w.invalid != nil {
		return w.invalid
	}
	if isNil(w.node) {
		return errors.New("the node is nil")
	}
	if w.chain, w.network = w.node.Network(); !w.chain.Valid() {
		return fmt.Errorf("the node is of the unknown chain %v", w.chain)
	}
	if w.account, err = newAccount(a); err != nil {
		return err
	}
	for i, t := range templates {
		if t == nil {
			return fmt.Errorf("template %d is nil", i)
		}
		if err := w.checkTarget(t); err != nil {
			return err
		}
		w.given = append(w.given, namedTemplate{templateID(t), t})
	}
	if w.store, err = w.openStore(ctx); err != nil {
		return err
	}
	return w.update(ctx, (*session).setUp)
}

func (w *Wallet) openStore(ctx context.Context) (store.Store, error) {
	if w.db == nil {
		return new(store.Memory), nil
	}
	want := store.Identity{Account: w.account.id(), Chain: w.rules().ID, Network: w.network.String()}
	opened, owner, err := store.OpenSQL(ctx, w.db, cmp.Or(w.name, want.Account), want)
	switch {
	case err != nil:
		return nil, err
	case owner.Account != want.Account:
		return nil, fmt.Errorf("%w: %s is of another account, whose keys, quorum or index differ", ErrMismatch, printable.Quote(w.name))
	case owner != want:
		return nil, fmt.Errorf("%w: it follows the chain %s on the network %s, and the node is of %s on %s; use WithName to keep both in one database",
			ErrMismatch, printable.Quote(owner.Chain), printable.Quote(owner.Network), want.Chain, want.Network)
	}
	return opened, nil
}

// setUp brings a new or an existing store into line with the arguments of Open.
func (s *session) setUp() error {
	start := min(s.start, math.MaxInt64)
	switch {
	case s.header.Revision == 0:
		s.header.Position = store.Position{Start: start, End: start, Next: start}
	case s.startGiven && start < s.header.Start:
		return fmt.Errorf("its store starts at height %d, and cannot go back to %d; use another store", s.header.Start, start)
	}
	for _, t := range s.given {
		if !s.catalog.follows(t.id) {
			s.header.Next = s.header.Start
		}
		if err := s.addTemplate(t.Template, true); err != nil {
			return err
		}
	}
	for branch := range s.branches {
		if s.fillGap(uint32(branch)) {
			s.header.Search = true
		}
	}
	return nil
}

func (w *Wallet) rules() *chain.Rules { return chain.Of(w.chain) }

func (w *Wallet) checkTarget(t *equity.Template) error {
	if t.Target != w.chain {
		return fmt.Errorf("%s is compiled for %s, but the node is of %s; compile it with equity.WithTarget", t.Name, t.Target, w.chain)
	}
	return nil
}

func (w *Wallet) checkInstance(i *equity.Instance) error {
	if i == nil || i.Template() == nil {
		return errors.New("the instance is nil or empty")
	}
	return w.checkTarget(i.Template())
}

func isNil(value any) bool {
	v := reflect.ValueOf(value)
	return value == nil || v.Kind() == reflect.Pointer && v.IsNil()
}
