package parser_test

import (
	"fmt"
	"log"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
)

func ExampleParse() {
	source := diag.NewFile("key.equity", `contract Key(owner: PublicKey) locks value {
  clause spend(sig: Signature) {
    verify checkTxSig(owner, sig)
    unlock value
  }
}`)
	file, err := parser.Parse(source)
	if err != nil {
		log.Fatal(err)
	}
	ast.Inspect(file, func(e ast.Element) bool {
		if call, ok := e.(*ast.Call); ok {
			fmt.Println(source.Position(call.Span.Start), source.Slice(call.Span))
		}
		return true
	})
	// Output: key.equity:3:12 checkTxSig(owner, sig)
}

func ExampleParsePartial() {
	file, errs := parser.ParsePartial(diag.NewFile("draft.equity", `contract Draft() locks value {
  clause first() { verify 1 + }
  clause second() { unlock value; }
}`))
	for _, d := range errs {
		fmt.Println(d.Position, d.Message)
	}
	fmt.Println(len(file.Contracts[0].Clauses), "clauses")
	// Output:
	// draft.equity:2:31 expected an expression, but found "}"
	// draft.equity:3:33 a statement does not end with ";"
	// 2 clauses
}
