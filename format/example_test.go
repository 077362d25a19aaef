package format_test

import (
	"fmt"
	"log"

	"github.com/equity-lang/equity/format"
)

func ExampleEquity() {
	src := []byte("contract Key(k:PublicKey)locks v{clause spend(s:Signature){verify checkTxSig(k,s) unlock v}}")
	formatted, err := format.Equity("key.equity", src)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", formatted)
	// Output:
	// contract Key(k: PublicKey) locks v {
	//   clause spend(s: Signature) {
	//     verify checkTxSig(k, s)
	//     unlock v
	//   }
	// }
}
