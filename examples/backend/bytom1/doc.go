// Package bytom1 holds the bindings of the budget contract for Bytom 1.
package bytom1

//go:generate go run github.com/equity-lang/equity/cmd/equity bind ../budget.equity --target bytom1 -o bindings.go
