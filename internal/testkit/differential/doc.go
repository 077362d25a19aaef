// Package differential holds the tests that compare compiled contracts with a
// direct evaluation of their source, on random contracts and random spends.
//
// Package random makes those, and package evaluate runs the source. For a longer run:
//
//	go test ./internal/testkit/differential -spends 1000000 -seed 2
package differential
