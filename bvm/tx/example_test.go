package tx_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
)

func Example() {
	key := chainkd.Root([]byte("an example, not a secret")).Derive(chainkd.WalletPath(1, false, 1))
	mine, err := address.P2WPKH(key.XPub().PublicKey())
	if err != nil {
		log.Fatal(err)
	}
	theirs, err := address.Decode(bvm.Bytom1, address.Mainnet, "bm1qyh43dtkp3c0c3v5z9yngerpcgadqsspdtpm2ag")
	if err != nil {
		log.Fatal(err)
	}
	const height = 1000

	payment := &tx.Tx{
		Chain:   bvm.Bytom1,
		Inputs:  []tx.Input{{Source: [32]byte{1}, Position: 0, Asset: bvm.BTM(), Amount: 50_000_000, Program: mine}},
		Outputs: []tx.Output{{Asset: bvm.BTM(), Amount: 20_000_000, Program: theirs}},
	}
	fee, err := payment.PayFee(height, mine)
	if err != nil {
		log.Fatal(err)
	}
	if err := payment.Sign(key.Signer(nil)); err != nil {
		log.Fatal(err)
	}
	gas, err := payment.Validate(height)
	fmt.Println(fee, gas, err, len(payment.Encode()))
	// Output: 347400 1737 <nil> 328
}

func ExampleError() {
	asset := [32]byte{0xa1}
	spend := &tx.Tx{
		Inputs: []tx.Input{
			{Asset: bvm.BTM(), Amount: 1_000_000, Program: []byte{byte(bvm.OpTrue)}},
			{Asset: asset, Amount: 5, Program: []byte{byte(bvm.OpFalse)}},
		},
		Outputs: []tx.Output{{Asset: asset, Amount: 5, Program: []byte{byte(bvm.OpTrue)}}},
	}
	_, err := spend.Validate(1000)
	if failure, ok := errors.AsType[*tx.Error](err); ok {
		fmt.Println(failure.Input, failure.Mined, errors.Is(err, bvm.ErrFalse))
		fmt.Println(err)
	}
	// Output:
	// 1 true true
	// input 1: false result (FALSE at offset 0) (a node would still mine the transaction: the fee and all its BTM outputs would be paid, and no other asset would move)
}
