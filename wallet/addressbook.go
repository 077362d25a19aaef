package wallet

import (
	"bytes"
	"cmp"
	"crypto/ed25519"
	"fmt"
	"maps"
	"slices"

	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/wallet/internal/store"
)

// An addressBook finds the addresses that have been derived. Its maps hold no
// pointers, so the garbage collector passes over them.
type addressBook struct {
	branches [2][]*store.Address // by index, less one
	byHash   map[addressHash]store.AddressID
	byKey    map[[ed25519.PublicKeySize]byte]store.AddressID
}

// An addressHash is the start of the hash in an address's program.
type addressHash [16]byte

func isAddress(program []byte) bool { return address.IsP2WPKH(program) || address.IsP2WSH(program) }

func newAddressBook() addressBook {
	return addressBook{byHash: map[addressHash]store.AddressID{}, byKey: map[[ed25519.PublicKeySize]byte]store.AddressID{}}
}

func (b *addressBook) loadAddresses(records map[store.AddressID]*store.Address) error {
	byIndex := func(x, y *store.Address) int { return cmp.Compare(x.Index, y.Index) }
	for _, a := range slices.SortedFunc(maps.Values(records), byIndex) {
		wellFormed := isAddress(a.Program) && len(a.Keys)%ed25519.PublicKeySize == 0
		if a.Branch > changeBranch || a.Index == 0 || int(a.Index-1) > len(b.branches[a.Branch]) || !wellFormed {
			return fmt.Errorf("address %d of branch %d is malformed, or the one before it is missing", a.Index, a.Branch)
		}
		b.putAddress(a)
	}
	return nil
}

func (b *addressBook) putAddress(a *store.Address) {
	branch := &b.branches[a.Branch]
	if int(a.Index) > len(*branch) {
		*branch = append(*branch, nil)
	}
	(*branch)[a.Index-1], b.byHash[addressHash(a.Program[2:])] = a, a.AddressID
	for key := range slices.Chunk(a.Keys, ed25519.PublicKeySize) {
		b.byKey[[ed25519.PublicKeySize]byte(key)] = a.AddressID
	}
}

// addressOf returns the account's address that has a program, or nil.
func (b *addressBook) addressOf(program []byte) *store.Address {
	if !isAddress(program) {
		return nil
	}
	if id, ok := b.byHash[addressHash(program[2:])]; ok {
		if a := b.branches[id.Branch][id.Index-1]; bytes.Equal(a.Program, program) {
			return a
		}
	}
	return nil
}

// addressWith returns the account's address that has a public key, or nil.
func (b *addressBook) addressWith(key [ed25519.PublicKeySize]byte) *store.Address {
	if id, ok := b.byKey[key]; ok {
		return b.branches[id.Branch][id.Index-1]
	}
	return nil
}
