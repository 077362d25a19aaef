// Command swap plays one side of an atomic swap. Bob locks BTM at an address,
// Alice claims it with her secret, and Bob reads the secret from her claim, which
// lets him claim what she has locked on the other chain.
package main

import (
	"crypto/sha256"
	"fmt"
	"log"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/examples/contracts"
)

const (
	chain  = bvm.Bytom1
	height = 900
)

func main() {
	alice, bob := chainkd.Root([]byte("alice")), chainkd.Root([]byte("bob"))
	secret := []byte("thirty-two bytes that Alice hid.")

	templates := must(equity.CompileFS(contracts.FS, "atomic_swap.equity", equity.WithTarget(chain)))
	swap := must(templates.Lookup("AtomicSwap").Instantiate(equity.Args{
		"digest":    sha256.Sum256(secret),
		"recipient": alice.XPub().PublicKey(),
		"sender":    bob.XPub().PublicKey(),
		"timeout":   1000,
	}))
	swapAddress := must(swap.Address(address.Testnet))
	fmt.Println("the swap's address is", swapAddress)

	funding := fund(bob, swapAddress)
	fmt.Printf("Bob funds it in %x\n", funding.ID())

	raw := claim(alice, swap, must(funding.Spend(0)), secret)

	// Bob knows only the contract's source, and what he sees on the chain.
	seen := must(tx.Decode(chain, raw))
	fmt.Printf("Alice claims it in %x\n", seen.ID())
	call := must(templates.ReadCall(seen.Inputs[0].Program, seen.Inputs[0].Witness))
	fmt.Printf("Bob sees a call of %s, and reads the secret %q\n", call.Clause, call.Args["secret"])
}

// fund pays 5 BTM to an address, as any wallet can.
func fund(payer chainkd.XPrv, to string) *tx.Tx {
	own := must(address.P2WPKH(payer.XPub().PublicKey()))
	t := &tx.Tx{
		Chain:   chain,
		Inputs:  []tx.Input{{Source: [32]byte{1}, Asset: bvm.BTM(), Amount: 8e8, Program: own}},
		Outputs: []tx.Output{{Asset: bvm.BTM(), Amount: 5e8, Program: must(address.Decode(chain, address.Testnet, to))}},
	}
	must(t.PayFee(height, own))
	check(t.Sign(payer.Signer(nil)))
	must(t.Validate(height))
	return t
}

// claim spends the swap to the claimant, who pays the fee out of it.
func claim(claimant chainkd.XPrv, swap *equity.Instance, locked tx.Input, secret []byte) []byte {
	args := equity.Args{"secret": secret, "sig": claimant}
	t := &tx.Tx{Chain: chain, Inputs: []tx.Input{locked}}
	check(swap.Draft(t, 0, "claim", args))
	must(t.PayFee(height, must(address.P2WPKH(claimant.XPub().PublicKey()))))
	check(swap.Sign(t, 0, "claim", args))
	must(t.Validate(height))
	return t.Encode()
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
