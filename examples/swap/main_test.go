package main

func Example() {
	main()
	// Output:
	// the swap's address is tm1q6mk2lysslxxw5car4wealpla8phguntxam29fde5zyclkdq5mg4qzztqt6
	// Bob funds it in 8ba77730f46a46fe7479c259cfb8708f5d585eb28f85d5852bcefcea09ae560e
	// Alice claims it in 0644a2307c77c1b39901e7352668a47e0aad23073ce0c2e81a3a412b56959414
	// Bob sees a call of claim, and reads the secret "thirty-two bytes that Alice hid."
}
