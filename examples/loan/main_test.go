package main

func Example() {
	main()
	// Output:
	// compiled Loan: 5 ROLL JUMPIF:$L30 INDEX 0 EQUALVERIFY 0 ROT ROT 1 5 ROLL CHECKOUTPUT VERIFY 1 AMOUNT ASSET 1 5 ROLL CHECKOUTPUT JUMP:$L44 $L30 ROT BLOCKHEIGHT LESSTHAN VERIFY INDEX 0 EQUALVERIFY 0 AMOUNT ASSET 1 6 ROLL CHECKOUTPUT $L44
	// instantiated it: a program of 133 bytes locks 10 gold against 500 usd, due at height 1000
	// repay at height 900: granted
	// default at height 900: refused
	//   loan.equity:10:5: default: verify above(due) is false: the block height is 900 and due is 1000
	// default at height 1001: granted
}
