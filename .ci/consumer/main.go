// Command consumer uses the library as a new user's module would.
package main

import (
	"fmt"
	"log"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/olang"
)

const source = `contract Safe(owner: PublicKey) locks funds {
  clause open(sig: Signature) {
    verify checkTxSig(owner, sig)
    unlock funds
  }
}`

func main() {
	key, ctx := chainkd.Root([]byte("seed")), &bvm.Context{SigHash: [32]byte{1}}
	safe := must(must(equity.Compile(source)).Lookup("Safe").Instantiate(equity.Args{"owner": key.XPub().PublicKey()}))
	witness := must(safe.Witness("open", equity.Args{"sig": key.Sign(ctx.SigHash[:])}))
	must(bvm.Execute(safe.Program(), witness, ctx))
	if _, err := bvm.Execute(safe.Program(), witness, nil); err == nil {
		log.Fatal("the signature of another transaction passes")
	}

	// This needs the embedded library to be in the module.
	program := must(olang.Compile(`import "math/uint256.ola"; fn root(u256 n) -> u256 { return sqrt(n); }`))
	fmt.Println("spent, and the root is", must(program.Eval("root(49)")))
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
