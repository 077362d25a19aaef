package wallet

import (
	"cmp"
	"crypto/ed25519"
	"crypto/sha256"
	"fmt"
	"slices"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/internal/base/cosign"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// An Account is the public half of a node's account, and has the same addresses.
type Account struct {
	// Keys are root keys. Their order is part of the account.
	Keys []chainkd.XPub
	// Quorum is how many of them must sign. 0 means 1.
	Quorum int
	// Index tells apart the accounts of the same keys. They count from 1, and 0 means 1.
	Index uint32
}

// The branches of an account.
const (
	receiveBranch uint32 = iota
	changeBranch
)

// An account is an Account that has been checked.
type account struct {
	Account
	// parents holds, for each branch and root key, the key that addresses are children of.
	parents [2][]chainkd.XPub
}

func newAccount(given Account) (*account, error) {
	a := &account{Account: Account{slices.Clone(given.Keys), cmp.Or(given.Quorum, 1), cmp.Or(given.Index, 1)}}
	// With more keys, one coin needs more gas than Bytom 1 allows its BTM inputs.
	const mostKeys = 24
	switch {
	case len(a.Keys) == 0 || len(a.Keys) > mostKeys:
		return nil, fmt.Errorf("the account has %d keys, and must have 1 to %d", len(a.Keys), mostKeys)
	case a.Quorum < 1 || a.Quorum > len(a.Keys):
		return nil, fmt.Errorf("the account's quorum is %d, and must be from 1 to its number of keys, %d", a.Quorum, len(a.Keys))
	}
	for i, root := range a.Keys {
		if first := slices.Index(a.Keys, root); first < i {
			return nil, fmt.Errorf("the account's keys %d and %d are the same", first, i)
		}
		if hasSmallOrder(root.PublicKey()) {
			return nil, fmt.Errorf("the account's key %d is all zeros or another key that anyone can sign for", i)
		}
		for branch := range a.parents {
			path := a.path(store.AddressID{Branch: uint32(branch)})
			parent, err := root.Derive(path[:len(path)-1])
			if err != nil {
				return nil, fmt.Errorf("the account's key %d: %w", i, err)
			}
			a.parents[branch] = append(a.parents[branch], parent)
		}
	}
	return a, nil
}

func hasSmallOrder(key ed25519.PublicKey) bool {
	point, err := new(edwards25519.Point).SetBytes(key)
	return err == nil && point.MultByCofactor(point).Equal(edwards25519.NewIdentityPoint()) == 1
}

// id names the account in a store, without showing its keys.
func (a *account) id() string {
	text := fmt.Appendf(nil, "%d %d ", a.Quorum, a.Index)
	for _, key := range a.Keys {
		text = append(text, key[:]...)
	}
	return fmt.Sprintf("account-%x", sha256.Sum256(text))
}

func (a *account) path(id store.AddressID) [][]byte {
	return chainkd.WalletPath(a.Index, id.Branch == changeBranch, id.Index)
}

func (a *account) derive(id store.AddressID) *store.Address {
	derived, path := &store.Address{AddressID: id}, a.path(id)
	for _, parent := range a.parents[id.Branch] {
		child, _ := parent.Derive(path[len(path)-1:]) // A derived key is always on the curve.
		derived.Keys = append(derived.Keys, child.PublicKey()...)
	}
	if len(a.Keys) == 1 {
		derived.Program, _ = address.P2WPKH(derived.Keys) // The key has the right size.
	} else {
		derived.Program = address.P2WSH(a.multisig(derived))
	}
	return derived
}

// multisig returns the script behind an address of several keys.
func (a *account) multisig(at *store.Address) []byte {
	var b bvm.Builder
	b.Op(bvm.OpTxSigHash)
	for key := range slices.Chunk(at.Keys, ed25519.PublicKeySize) {
		b.Data(key)
	}
	b.Int(int64(a.Quorum))
	b.Int(int64(len(a.Keys)))
	b.Op(bvm.OpCheckMultiSig)
	script, _ := b.Program() // Only labels and operands can go wrong.
	return script
}

// signers returns the keys of an address, with their roots and paths.
func (a *account) signers(at *store.Address) (keys []cosign.Key) {
	for public := range slices.Chunk(at.Keys, ed25519.PublicKeySize) {
		keys = append(keys, cosign.Key{Root: a.Keys[len(keys)], Path: a.path(at.AddressID), Public: slices.Clone(public)})
	}
	return keys
}

// witness returns the parts of the witness that spends a coin of an address.
func (a *account) witness(at *store.Address) []cosign.Component {
	last := slices.Clone(at.Keys)
	if len(a.Keys) > 1 {
		last = a.multisig(at)
	}
	return []cosign.Component{{Keys: a.signers(at), Quorum: a.Quorum}, {Data: last}}
}

// signatureGas is what checking the signatures of one coin takes.
func (a *account) signatureGas() int64 {
	const perKey = 1024
	return perKey * int64(len(a.Keys))
}

// gasPerCoin is a little below the gas that spending one coin takes.
func (a *account) gasPerCoin() int64 {
	const restAndStorage = 500
	return a.signatureGas() + restAndStorage
}
