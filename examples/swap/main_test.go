package main

func Example() {
	main()
	// Output:
	// Alice locks 500000000 on Bytom 1
	// Bob locks 500000000 on Bytom 2
	// Alice claims on Bytom 2
	// Bob reads the secret "thirty-two bytes that Alice hid."
	// Bob claims on Bytom 1
}
