package types_test

import (
	"fmt"
	"log"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

func Example() {
	file, err := parser.Parse(diag.NewFile("hash.equity", `
contract HashLock(digest: Hash) locks value {
  clause reveal(secret: String) {
    verify sha3(secret) == digest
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

	contract := contracts[0]
	verify := contract.Clauses[0].Syntax.Body[0].(*ast.Verify)
	ast.Walk(verify.Cond, func(e ast.Expr) {
		fmt.Printf("%s: %s\n", file.Source.Slice(e.Base().Span), contract.TypeOf(e))
	})
	// Output:
	// sha3(secret) == digest: Boolean
	// sha3(secret): Hash
	// secret: String
	// digest: Hash
}
