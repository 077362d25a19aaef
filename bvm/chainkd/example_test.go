package chainkd_test

import (
	"crypto/ed25519"
	"fmt"
	"log"

	"github.com/equity-lang/equity/bvm/chainkd"
)

func Example() {
	root, err := chainkd.FromMnemonic("legal winner thank year wave sausage worth useful legal winner thank yellow")
	if err != nil {
		log.Fatal(err)
	}
	path := chainkd.WalletPath(1, false, 7)
	signature := root.Derive(path).Sign([]byte("message"))

	// A server that holds only the root's public key derives the same public key.
	public, err := root.XPub().Derive(path)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(ed25519.Verify(public.PublicKey(), []byte("message"), signature), root)
	// Output: true XPrv(hidden)
}
