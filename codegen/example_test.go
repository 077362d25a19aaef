package codegen_test

import (
	"fmt"
	"log"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

func Example() {
	file, err := parser.Parse(diag.NewFile("delay.equity", `
contract Delay(due: Integer, owner: PublicKey) locks value {
  clause spend(sig: Signature) {
    verify above(due)
    verify checkTxSig(owner, sig)
    unlock value
  }
}`))
	if err != nil {
		log.Fatal(err)
	}
	contracts, err := types.Check([]*ast.File{file}, types.Config{})
	if err != nil {
		log.Fatal(err)
	}
	bodies, err := codegen.Generate(contracts, codegen.Config{})
	if err != nil {
		log.Fatal(err)
	}

	for _, s := range bodies[0].Map.Statements {
		fmt.Printf("%s: [%x]\n", s.Text, bodies[0].Code[s.Start:s.End])
	}
	// Output:
	// verify above(due): [cd9f69]
	// verify checkTxSig(owner, sig): [ae7cac]
	// unlock value: []
}
