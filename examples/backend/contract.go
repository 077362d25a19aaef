package main

import (
	"crypto/ed25519"
	"math/big"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/examples/backend/bytom1"
	"github.com/equity-lang/equity/examples/backend/bytom2"
)

// A binding is the budget contract on one chain. Generated code is for one chain,
// since the chains' numbers differ, so a backend for just one calls it directly.
type binding struct {
	newBudget func(first, second ed25519.PublicKey) (*equity.Instance, error)
	// withdraw leaves both signatures out, so the transaction has a slot for each.
	withdraw func(amount int64) call
}

type call interface {
	Clause() string
	Args() equity.Args
}

var bindings = map[bvm.Version]binding{
	bvm.Bytom1: {
		newBudget: func(first, second ed25519.PublicKey) (*equity.Instance, error) {
			return bytom1.NewBudget(bytom1.BudgetParams{First: first, Second: second})
		},
		withdraw: func(amount int64) call { return bytom1.BudgetWithdraw{Amount: amount} },
	},
	bvm.Bytom2: {
		newBudget: func(first, second ed25519.PublicKey) (*equity.Instance, error) {
			return bytom2.NewBudget(bytom2.BudgetParams{First: first, Second: second})
		},
		withdraw: func(amount int64) call { return bytom2.BudgetWithdraw{Amount: big.NewInt(amount)} },
	},
}

func (n *network) contract() binding {
	chain, _ := n.node.Network()
	return bindings[chain]
}
