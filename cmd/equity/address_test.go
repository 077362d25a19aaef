package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestAddress(t *testing.T) {
	key := strings.Repeat("ab", 32)
	want, err := address.Encode(bvm.Bytom2, address.Testnet, address.P2WSH(vectors.Unhex(fmt.Sprintf("20%s7403ae7cac00c0", key))))
	if err != nil {
		t.Fatal(err)
	}
	run(t, released, "", "address", "single_key.equity", "owner="+key, "--target", "bytom2", "--network", "testnet").want(t, outcome{stdout: want + "\n"})
	run(t, released, "", "address", "single_key.equity", "owner="+key).want(t, outcome{stdout: "bm1q"})
	run(t, released, "", "address", "single_key.equity", "onwer="+key).want(t, outcome{stderr: `did you mean "owner"?`, failed: true})
	run(t, released, "", "address", "vault.equity", "--contract", "Safe").want(t, outcome{stderr: `no contract "Safe", only Vault and Withdrawal`, failed: true})
}
