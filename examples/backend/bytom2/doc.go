// Package bytom2 holds the bindings of the budget contract for Bytom 2.
package bytom2

//go:generate go run github.com/equity-lang/equity/cmd/equity bind ../budget.equity --target bytom2 -o bindings.go
