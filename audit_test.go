package equity_test

import (
	"fmt"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
)

func ExampleInstance_Audit() {
	templates, err := equity.Compile(`
contract Window(closes: Integer, owner: PublicKey) locks value {
  clause spend(sig: Signature) {
    verify below(closes) && checkTxSig(owner, sig)
    unlock value
  }
}`)
	check(err)
	instance, err := templates[0].Instantiate(equity.Args{"closes": 1000, "owner": "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"})
	check(err)

	report, err := instance.Audit(equity.Situation{Amount: 500, Asset: bvm.BTM(), BlockHeight: 2000}, nil)
	check(err)
	if !report.Clean() {
		fmt.Print(report)
	}
	// Output:
	// Window holds 500 of BTM on Bytom 1, from height 2000 on.
	//
	// clause spend
	//   never   it can be spent only up to height 999
	//
	// frozen: nobody can ever get the value out
	//   spend: it can be spent only up to height 999
	//
	// Not safe: 1 finding.
}
