// Package differential holds the tests that compare compiled contracts with a
// direct evaluation of their source, on random contracts and random spends.
//
// The evaluator reads the parser's tree, and shares no code with the checker,
// the generator or the VM. For a longer run:
//
//	go test ./internal/testkit/differential -spends 1000000 -seed 2
package differential
