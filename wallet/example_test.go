package wallet_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/node/simnode"
	"github.com/equity-lang/equity/wallet"
)

// From a mnemonic to a submitted spend that two parties sign.
func Example() {
	chain := simnode.New(bvm.Bytom1) // or node.Connect(ctx, url)
	alice := must(chainkd.FromMnemonic(strings.Repeat("zoo ", 11) + "wrong"))
	bob := must(chainkd.FromMnemonic(strings.Repeat("abandon ", 11) + "about"))
	templates := must(equity.Compile(`contract Joint(a, b: PublicKey) locks funds {
	  clause spend(sigA, sigB: Signature) { verify checkTxSig(a, sigA) && checkTxSig(b, sigB) unlock funds }
	}`))
	w := must(wallet.Open(ctx, chain, wallet.Account{Keys: []chainkd.XPub{alice.XPub()}}, templates))
	own := must(w.NewAddress(ctx))
	chain.Grant(own.Program, 900_000_000, bvm.BTM())
	chain.Mine(1)
	check(w.Sync(ctx))

	joint := must(templates[0].Instantiate(equity.Args{"a": own.Key, "b": bob.XPub().PublicKey()}))
	funding := must(w.Build(ctx, wallet.Lock(joint, 500_000_000, bvm.BTM())))
	check(funding.Sign(alice))
	must(w.Submit(ctx, funding))
	chain.Mine(1)
	check(w.Sync(ctx))

	spend := must(w.Build(ctx, wallet.Spend(must(w.Contracts(ctx))[0], "spend", nil)))
	check(spend.Sign(alice))
	check(spend.SignWith(bob.Signer(nil)))
	id := must(w.Submit(ctx, spend))
	fmt.Println(must(w.Transaction(ctx, id)).Status)
	// Output: pending
}

// exampleWallet returns a wallet that has been paid 5 BTM, and its key.
func exampleWallet() (*wallet.Wallet, chainkd.XPrv) {
	p := newWorld(nil, bvm.Bytom1, database{}).party("alice").fund(btm, 5*oneBTM)
	return p.Wallet, p.root
}

func ExampleWallet_Events() {
	w, _ := exampleWallet()
	var last uint64 // stored with the effects of the events
	for e, err := range w.Events(ctx, last) {
		check(err)
		switch {
		case e.Kind == wallet.Received:
			fmt.Println("credit", e.Output.Amount)
		case e.Kind == wallet.Undone && e.UndoneKind == wallet.Received:
			fmt.Println("take back", e.Output.Amount)
		}
		last = e.Number
	}
	fmt.Println("the last event is", last)
	// Output:
	// credit 500000000
	// the last event is 1
}

func ExampleWallet_Submit() {
	w, root := exampleWallet()
	partial := must(w.Build(ctx, wallet.Pay(elsewhere, oneBTM, bvm.BTM())))
	check(partial.Sign(root))
	id, err := w.Submit(ctx, partial)
	switch {
	case err == nil || errors.Is(err, wallet.ErrPending):
		fmt.Println("wait for its event, and do not pay again")
	default:
		check(w.Release(ctx, id))
	}
	// Output: wait for its event, and do not pay again
}

func ExampleWallet_Summarize() {
	w, root := exampleWallet()
	request := must(json.Marshal(must(w.Build(ctx, wallet.Pay(elsewhere, oneBTM, bvm.BTM())))))

	var partial wallet.Partial
	check(json.Unmarshal(request, &partial))
	summary := must(w.Summarize(ctx, &partial))
	// Judge the summary here.
	check(w.AddPaths(ctx, &partial))
	check(partial.Sign(root))
	reply := must(json.Marshal(partial))

	fmt.Println(summary.Net[0].Amount.Int64()+int64(summary.Fee), len(partial.Missing()), json.Valid(reply))
	// Output: -100000000 0 true
}
