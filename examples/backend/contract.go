package main

import (
	"crypto/ed25519"
	"math/big"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/examples/backend/bytom1"
	"github.com/equity-lang/equity/examples/backend/bytom2"
	"github.com/equity-lang/equity/wallet"
)

// Bindings are for one chain, since the chains' numbers differ. This program
// runs on either, so it has both. A backend for one chain needs no such file.

func newBudget(chain bvm.Version, first, second ed25519.PublicKey) (*equity.Instance, error) {
	if chain == bvm.Bytom1 {
		return bytom1.NewBudget(bytom1.BudgetParams{First: first, Second: second})
	}
	return bytom2.NewBudget(bytom2.BudgetParams{First: first, Second: second})
}

// withdraw leaves both signatures out, so the transaction has a slot for each.
func withdraw(budget *wallet.Output, amount int64) wallet.Action {
	if budget.Instance.Template().Target == bvm.Bytom1 {
		call := bytom1.BudgetWithdraw{Amount: amount}
		return wallet.Spend(budget, call.Clause(), call.Args())
	}
	call := bytom2.BudgetWithdraw{Amount: big.NewInt(amount)}
	return wallet.Spend(budget, call.Clause(), call.Args())
}
