package equity_test

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"log"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/examples/contracts"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func ExampleCompile_errors() {
	_, err := equity.Compile(`contract Loan(coin: Asset, debt: Amount) locks pledge {
  clause repay() requires repayment: debt of coin {
    unlock pledge
  }
}`, equity.WithFileName("loan.equity"))
	if list, ok := errors.AsType[diag.List](err); ok {
		fmt.Print(list.Render(false))
	}
	// Output:
	// loan.equity:2:27: payment "repayment" is never locked [undisposed-payment]
	//     clause repay() requires repayment: debt of coin {
	//                             ^^^^^^^^^
	//     add: lock repayment with <program>
}

// This goes from a contract's output and a fee output to a signed transaction.
func ExampleInstance_Sign() {
	const height = 900
	root, path := chainkd.Root([]byte("the arbiter's seed")), chainkd.WalletPath(1, false, 1)
	key := root.Derive(path).XPub().PublicKey()
	wallet := must(address.P2WPKH(key))
	templates := must(equity.CompileFS(contracts.FS, "escrow.equity"))
	program := must(templates[0].Instantiate(equity.Args{"arbiter": key, "buyer": "51", "seller": "52"})).Program()

	// Two unspent outputs, as a node reports them.
	locked := tx.Input{Source: [32]byte{1}, Asset: [32]byte{0xa1}, Amount: 40, Program: program}
	fees := tx.Input{Source: [32]byte{2}, Asset: bvm.BTM(), Amount: 1e8, Program: wallet}

	escrow, ok := templates.Match(locked.Program)
	if !ok {
		log.Fatal("not one of our contracts")
	}
	args := equity.Args{"sig": root.Signer(path)}
	plan := must(escrow.Plan("release", args, equity.Situation{Amount: locked.Amount, Asset: locked.Asset, BlockHeight: height}))

	t := &tx.Tx{Chain: bvm.Bytom1, Inputs: []tx.Input{locked, fees}, Outputs: must(plan.Arrange())}
	check(escrow.Draft(t, 0, "release", args))
	fee := must(t.PayFee(height, wallet))
	check(escrow.Sign(t, 0, "release", args))
	check(t.Sign(root.Signer(path)))

	gas := must(t.Validate(height))
	raw := t.Encode()
	fmt.Printf("%d bytes, %d gas, a fee of %d\n", len(raw), gas, fee)
	// Output: 533 bytes, 3338 gas, a fee of 746800
}

func ExampleInstance_Plan() {
	templates := must(equity.CompileFS(contracts.FS, "partial_order.equity"))
	order := must(templates[0].Instantiate(equity.Args{"unitPrice": 7, "currency": bvm.BTM(), "till": "51", "seller": [32]byte{}}))

	plan := must(order.Plan("buy", equity.Args{"units": 4}, equity.Situation{Amount: 10, Asset: [32]byte{0xa1}}))
	fmt.Println("pay", plan.Payments[0].Amount, "and take", plan.Remainder)
	for _, next := range plan.Successors {
		fmt.Println("output", next.Index, "is still on offer at", next.Instance.Args()["unitPrice"])
	}
	// Output:
	// pay 28 and take 4
	// output 1 is still on offer at 7
}

func ExampleIndex() {
	templates := must(equity.CompileFS(contracts.FS, "preimage.equity"))
	prize := must(templates[0].Instantiate(equity.Args{"digest": sha256.Sum256([]byte("swordfish")), "winner": "51"}))
	output := tx.Output{Program: prize.Program()}
	input := tx.Input{Program: prize.WrappedProgram(), Witness: must(prize.WrappedWitness("reveal", equity.Args{"secret": "swordfish"}))}

	index := equity.NewIndex(templates)
	for _, instance := range index.Match(output.Program) {
		fmt.Printf("%s for %x\n", instance.Template().Name, instance.Args()["winner"])
	}
	if call, err := index.ReadCall(input.Program, input.Witness); err == nil {
		fmt.Printf("%s(%s)\n", call.Clause, call.Args["secret"])
	}
	// Output:
	// Preimage for 51
	// reveal(swordfish)
}

func ExampleTemplate_Explain() {
	templates := must(equity.CompileFS(contracts.FS, "loan.equity"))
	loan := must(templates[0].Instantiate(equity.Args{"coin": bvm.BTM(), "debt": 40, "due": 1000, "lender": "51", "borrower": "52"}))
	ctx := &bvm.Context{Outputs: []bvm.Output{{Amount: 39, Asset: bvm.BTM(), Program: []byte{0x51}}}}

	_, err := bvm.Execute(loan.Program(), must(loan.Witness("repay", nil)), ctx)
	if explanation, ok := templates.Explain(err); ok {
		fmt.Println(explanation)
	}
	// Output: loan.equity:6:5: repay: output 0 must be 40 of BTM to lender (51), but its amount is 39
}

func ExampleReadArtifact() {
	templates := must(equity.CompileFS(contracts.FS, "vault.equity"))

	stored := must(json.Marshal(templates))
	templates = must(equity.ReadArtifact(stored))

	for _, t := range templates {
		fmt.Println(t.Name, t.Params[2].Name, t.Params[2].Type)
	}
	// Output:
	// Vault delay Integer
	// Withdrawal ready Integer
}
