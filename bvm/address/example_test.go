package address_test

import (
	"fmt"
	"log"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

func Example() {
	script := []byte{byte(bvm.OpTrue)}
	text, err := address.Encode(bvm.Bytom1, address.Testnet, address.P2WSH(script))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(text)

	_, err = address.Decode(bvm.Bytom2, address.Testnet, text)
	fmt.Println(err)
	// Output:
	// tm1qh2r29fk6cglrx635ksehad6q6sxeqrawwqal2hwdappsyz9mst5qn56qm4
	// address of another chain: it is for Bytom 1, not Bytom 2
}
