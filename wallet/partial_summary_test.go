package wallet

import (
	"bytes"
	"crypto/ed25519"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/cosign"
	"github.com/equity-lang/equity/node/simnode"
)

const jointSource = `contract Joint(a, b: PublicKey) locks funds {
  clause pay(memo: String, sigA, sigB: Signature) {
    verify size(memo) > 0 && checkTxSig(a, sigA) && checkTxSig(b, sigB)
    unlock funds
  }
}`

var silver = [32]byte{7}

type cosigner struct {
	*Wallet
	root    chainkd.XPrv
	address Address
}

// newCosigners returns two parties who each hold BTM, and share 10 silver in a contract.
func newCosigners(t *testing.T, v bvm.Version) (alice, bob cosigner) {
	templates, err := equity.Compile(jointSource, equity.WithTarget(v))
	if err != nil {
		t.Fatal(err)
	}
	n := simnode.New(v)
	open := func(name string) cosigner {
		c := cosigner{root: chainkd.Root([]byte(name))}
		if c.Wallet, err = Open(t.Context(), n, Account{Keys: []chainkd.XPub{c.root.XPub()}}, templates); err == nil {
			c.address, err = c.NewAddress(t.Context())
		}
		if err != nil {
			t.Fatal(err)
		}
		n.Grant(c.address.Program, 1e9, bvm.BTM())
		return c
	}
	alice, bob = open("alice"), open("bob")
	joint, err := templates[0].Instantiate(equity.Args{"a": alice.address.Key, "b": bob.address.Key})
	n.Grant(joint.Program(), 10, silver)
	n.Mine(1)
	if err = errors.Join(err, alice.Sync(t.Context()), bob.Sync(t.Context())); err != nil {
		t.Fatal(err)
	}
	return alice, bob
}

func TestACosignerSeesWhatATransactionDoesAndSignsIt(t *testing.T) {
	for _, v := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		alice, bob := newCosigners(t, v)
		held, _ := alice.Contracts(t.Context())
		built, err := alice.Build(t.Context(), Spend(held[0], "pay", equity.Args{"memo": "rent\x1b[2J"}), Pay(bob.address.Program, 4, silver))
		if err != nil {
			t.Fatal(err)
		}
		sent, err := json.Marshal(built)
		if err != nil {
			t.Fatal(err)
		}

		p := partialOf(t, sent)
		summary, err := bob.Summarize(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		asJSON, _ := json.Marshal(summary)
		fee, _ := p.Tx().Fee()
		for _, want := range []string{
			"  contract Joint\n", "  clause pay\n    memo: String = 72656e741b5b324a\n    sigA: Signature = (not signed yet)\n",
			"  address " + bob.address.Text + " (this account)\n", fmt.Sprintf("fee: %d of BTM\nthis account gains 4 of %x\nlacks", fee, silver),
			fmt.Sprintf("lacks a signature: input 0 (sigB) by key %x\n", bob.address.Key), `"clause":"pay"`, `"amount":4}]`,
		} {
			if got := summary.String() + string(asJSON); !strings.Contains(got, want) {
				t.Errorf("%q is not in\n%s", want, got)
			}
		}

		if !bytes.Contains(sent, fmt.Appendf(nil, `{"xpub":"%x%064d","derivation_path":[]}`, bob.address.Key, 0)) {
			t.Errorf("the key without a path is not bare in %s", sent)
		}
		if err := p.Sign(bob.root); !errors.Is(err, ErrNoSlot) {
			t.Error(err)
		}
		if err := errors.Join(bob.AddPaths(t.Context(), p), p.Sign(bob.root), built.Sign(alice.root), built.Merge(p)); err != nil {
			t.Fatal(err)
		}
		if _, err := alice.Submit(t.Context(), built); err != nil {
			t.Error(err)
		}

		other, _ := newCosigners(t, 1-v)
		if _, err := other.Summarize(t.Context(), p); err == nil || !strings.Contains(err.Error(), "the transaction is for "+v.String()) {
			t.Error(err)
		}
	}
}

func TestASummaryCountsEveryCoinThatTheRootWouldSignFor(t *testing.T) {
	_, bob := newCosigners(t, bvm.Bytom1)
	// The coin is of another account of the same root, which the wallet does not follow.
	path := chainkd.WalletPath(9, false, 1)
	key := cosign.Key{Root: bob.root.XPub(), Path: path, Public: bob.root.Signer(path).Public().(ed25519.PublicKey)}
	coin, _ := address.P2WPKH(key.Public)
	anyone := []byte{byte(bvm.OpTrue)}
	template, err := cosign.New(&tx.Tx{
		Inputs:  []tx.Input{{Asset: bvm.BTM(), Amount: 5e8, Program: coin}, {Asset: silver, Amount: 1, Program: anyone}},
		Outputs: []tx.Output{{Asset: bvm.BTM(), Amount: 4e8, Program: anyone}, {Asset: silver, Amount: 1, Program: bob.address.Program}},
	}, [][]cosign.Component{{{Keys: []cosign.Key{key}, Quorum: 1, Param: "harmless"}, {Data: key.Public}}, nil})
	if err != nil {
		t.Fatal(err)
	}
	summary, err := bob.Summarize(t.Context(), &Partial{template})
	if err != nil || !summary.NotAtomic || !strings.Contains(summary.String(), "this account loses 500000000 of BTM\n") {
		t.Error(summary, err)
	}
}
