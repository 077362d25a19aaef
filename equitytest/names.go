package equitytest

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
)

// A Key is a party to a test. As an argument it stands for whatever the
// parameter takes: its PublicKey, the Program that pays it, or its Signature.
type Key struct {
	name    string
	signer  crypto.Signer
	private *chainkd.XPrv
	public  ed25519.PublicKey
	program []byte
}

// Key returns the key of that name, which is the same on every run. Anyone can
// work it out, so it must never hold real funds.
func (l *Ledger) Key(name string) *Key {
	private := chainkd.Root([]byte("equitytest key " + name))
	k := &Key{name: name, signer: private.Signer(nil), private: &private, public: private.XPub().PublicKey()}
	k.program, _ = address.P2WPKH(k.public) // the key has the right length
	l.keys[string(k.program)] = k
	return k
}

// needKeys ends the test if any of the keys is nil.
func (l *Ledger) needKeys(keys ...*Key) {
	l.tb.Helper()
	if slices.ContainsFunc(keys, func(k *Key) bool { return k == nil || k.signer == nil }) {
		l.tb.Fatal("a key is nil: get one from Ledger.Key")
	}
}

// String returns the key's name.
func (k *Key) String() string { return k.name }

// PublicKey returns the key's public half.
func (k *Key) PublicKey() ed25519.PublicKey { return bytes.Clone(k.public) }

// Program returns the P2WPKH program that pays the key.
func (k *Key) Program() []byte { return bytes.Clone(k.program) }

// SignMessage returns the Sign that checkMsgSig accepts for a hash.
func (k *Key) SignMessage(hash [32]byte) []byte { return k.private.Sign(hash[:]) }

// An Asset is an asset's id.
type Asset = [32]byte

// BTM returns the asset that pays fees.
func BTM() Asset { return bvm.BTM() }

// Asset returns the asset of that name, which is the same on every run. The
// name "BTM" gives [BTM].
func (l *Ledger) Asset(name string) Asset {
	if name == l.assets[BTM()] {
		return BTM()
	}
	asset := tx.IssuedAsset(anyone(), []byte(name))
	l.assets[asset] = name
	return asset
}

func (l *Ledger) assetName(asset Asset) string {
	if name, ok := l.assets[asset]; ok {
		return name
	}
	return fmt.Sprintf("%x", asset)
}

// anyone returns the program that needs no witness.
func anyone() []byte { return []byte{byte(bvm.OpTrue)} }
