package equity_test

import (
	"context"
	"fmt"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/node/simnode"
	"github.com/equity-lang/equity/wallet"
)

func Example() {
	templates, err := equity.Compile(`
contract TimeLock(height: Integer, heir: Program) locks funds {
  clause inherit() {
    verify above(height)
    verify inputIndex() == 0
    lock funds with heir
  }
}`)
	check(err)
	heir := "00145e356333fdd47b49574fb4088a8e41633c892391" // the program of an address
	instance, err := templates.Lookup("TimeLock").Instantiate(equity.Args{"height": 1000, "heir": heir})
	check(err)

	_, err = instance.Plan("inherit", nil, equity.Situation{Amount: 5, Asset: bvm.BTM(), BlockHeight: 900})
	fmt.Println(err)
	// Output:
	// <input>:4:5: inherit: verify above(height) is false: the block height is 900 and height is 1000
}

// timeLock returns an instance of the first example's contract, with another statement in place of its check of the position.
func timeLock(position string) *equity.Instance {
	templates := must(equity.Compile(`
contract TimeLock(height: Integer, heir: Program) locks funds {
  clause inherit() {
    verify above(height)
    ` + position + `
    lock funds with heir
  }
}`))
	return must(templates.Lookup("TimeLock").Instantiate(equity.Args{"height": 1000, "heir": "00145e356333fdd47b49574fb4088a8e41633c892391"}))
}

// The contract here does not check its position among the inputs.
func Example_audit() {
	instance := timeLock("")

	report, err := instance.Audit(equity.Situation{Amount: 500, Asset: bvm.BTM()}, nil)
	check(err)
	fmt.Println(report.Findings[0].Message)
	// Output:
	// with two equal deposits, anyone can take 500 through clause inherit at height 1001; one output counts for both
}

func Example_wallet() {
	ctx, chain, root := context.Background(), simnode.New(bvm.Bytom1), chainkd.Root([]byte("an example's seed"))
	instance := timeLock("verify inputIndex() == 0")
	chain.Grant(instance.WrappedProgram(), 500_000_000, bvm.BTM())
	chain.Grant(firstAddress(ctx, chain, root), 100_000_000, bvm.BTM())
	chain.Mine(1001)

	w := must(wallet.Open(ctx, chain, wallet.Account{Keys: []chainkd.XPub{root.XPub()}}, nil))
	check(w.Watch(ctx, instance))
	check(w.Sync(ctx))
	deposit := must(w.Contracts(ctx))[0]

	partial := must(w.Build(ctx, wallet.Spend(deposit, "inherit", nil)))
	check(partial.Sign(root))
	id := must(w.Submit(ctx, partial))

	chain.Mine(1)
	check(w.Sync(ctx))
	fmt.Println(must(w.Transaction(ctx, id)).Status)
	// Output:
	// mined
}

func firstAddress(ctx context.Context, chain *simnode.Node, root chainkd.XPrv) (program []byte) {
	w := must(wallet.Open(ctx, chain, wallet.Account{Keys: []chainkd.XPub{root.XPub()}}, nil))
	return must(w.NewAddress(ctx)).Program
}
