// Command loan compiles a collateral loan, instantiates it, and spends it in
// three ways on the embedded VM.
package main

import (
	"errors"
	"fmt"
	"log"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/examples/contracts"
)

func main() {
	templates, err := equity.CompileFS(contracts.FS, "loan.equity")
	check(err)
	template := templates.Lookup("Loan")
	fmt.Printf("compiled %s: %s\n", template.Name, template.Assembly())

	gold, usd := [32]byte{0x90, 0x1d}, [32]byte{0x05, 0xd0}
	lender, borrower := programOf("lender"), programOf("borrower")
	loan, err := template.Instantiate(equity.Args{"coin": usd, "debt": 500, "due": 1000, "lender": lender, "borrower": borrower})
	check(err)
	fmt.Printf("instantiated it: a program of %d bytes locks 10 gold against 500 usd, due at height 1000\n", len(loan.Program()))

	spend := func(clause string, height uint64, outputs ...bvm.Output) error {
		witness, err := loan.Witness(clause, nil)
		check(err)
		_, err = bvm.Execute(loan.Program(), witness, &bvm.Context{BlockHeight: height, Amount: 10, Asset: gold, Outputs: outputs})
		return err
	}

	check(spend("repay", 900, bvm.Output{Amount: 500, Asset: usd, Program: lender}, bvm.Output{Amount: 10, Asset: gold, Program: borrower}))
	fmt.Println("repay at height 900: granted")

	seizure := bvm.Output{Amount: 10, Asset: gold, Program: lender}
	why, refused := template.Explain(spend("default", 900, seizure))
	if !refused {
		check(errors.New("an early default was granted"))
	}
	fmt.Printf("default at height 900: refused\n  %v\n", why)

	check(spend("default", 1001, seizure))
	fmt.Println("default at height 1001: granted")
}

// programOf returns the program that pays a party, whose name is their seed.
func programOf(name string) []byte {
	program, err := address.P2WPKH(chainkd.Root([]byte(name)).XPub().PublicKey())
	check(err)
	return program
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
