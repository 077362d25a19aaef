package wallet

import (
	"context"
	"crypto/ed25519"
	"slices"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/cosign"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// An Address is an address of the account.
type Address struct {
	Text    string
	Program []byte
	// Key can be a contract's argument, and [Partial.Sign] then signs for it. It
	// is nil in an account of several keys, where no one key stands for the quorum.
	Key ed25519.PublicKey
	// Path leads from each root key to its key of this address.
	Path [][]byte
}

// NewAddress returns an address that the wallet has neither handed out nor seen paid.
func (w *Wallet) NewAddress(ctx context.Context) (Address, error) {
	var next *store.Address
	err := w.update(ctx, func(s *session) error {
		next = s.issue(receiveBranch, max(s.header.Issued[receiveBranch], s.header.Used[receiveBranch])+1)
		return nil
	})
	if err != nil {
		return Address{}, err
	}
	a := Address{Program: slices.Clone(next.Program), Path: w.account.path(next.AddressID)}
	if len(w.account.Keys) == 1 {
		a.Key = slices.Clone(next.Keys)
	}
	a.Text, err = address.Encode(w.chain, w.network, a.Program)
	return a, err
}

func (s *session) issue(branch, index uint32) *store.Address {
	s.header.Issued[branch] = index
	s.fillGap(branch)
	return s.branches[branch][index-1]
}

// nextChange returns the address for a transaction's change. It takes turns
// among the few after the last that was paid, so that transactions which are
// never mined cannot open a gap that hides change from a restored wallet.
func (s *session) nextChange() *store.Address {
	const turns = 20
	used := s.header.Used[changeBranch]
	index := max(s.header.Issued[changeBranch], used) + 1
	if index > used+min(turns, s.gap) {
		index = used + 1
	}
	// Another process may keep a smaller gap, so the address may not be stored yet.
	if int(index) > len(s.branches[changeBranch]) {
		return s.account.derive(store.AddressID{Branch: changeBranch, Index: index})
	}
	return s.branches[changeBranch][index-1]
}

// markUsed notes that the chain has paid an address.
func (s *session) markUsed(a *store.Address) {
	if a.Index <= s.header.Used[a.Branch] {
		return
	}
	s.header.Used[a.Branch] = a.Index
	if s.fillGap(a.Branch) {
		// Someone else hands out the addresses, and may have handed out these long ago.
		s.header.Search = true
	}
}

// fillGap derives addresses up to the gap limit. It reports whether it added
// any that blocks have been read without.
func (s *session) fillGap(branch uint32) (unsearched bool) {
	last := max(s.header.Issued[branch], s.header.Used[branch]) + s.gap
	for index := uint32(len(s.branches[branch])) + 1; index <= last; index++ {
		a := s.account.derive(store.AddressID{Branch: branch, Index: index})
		a.Unsearched = s.readSoFar()
		s.saveAddress(a)
		unsearched = a.Unsearched > 0
	}
	return unsearched
}

// owns reports whether a program is one of the account's addresses.
func (s *session) owns(program []byte) bool { return s.addressOf(program) != nil }

// keyOf returns a public key with its root and path, if it is the account's.
func (s *session) keyOf(public ed25519.PublicKey) cosign.Key {
	if key, ok := s.ownKey(public); ok {
		return key
	}
	return cosign.BareKey(public)
}

func (s *session) ownKey(public ed25519.PublicKey) (cosign.Key, bool) {
	if len(public) != ed25519.PublicKeySize {
		return cosign.Key{}, false
	}
	if a := s.addressWith([ed25519.PublicKeySize]byte(public)); a != nil {
		keys := s.account.signers(a)
		return keys[slices.IndexFunc(keys, func(k cosign.Key) bool { return k.Public.Equal(public) })], true
	}
	for _, root := range s.account.Keys {
		if root.PublicKey().Equal(public) {
			return cosign.Key{Root: root, Public: slices.Clone(public)}, true
		}
	}
	return cosign.Key{}, false
}
