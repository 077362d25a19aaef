package wallet

import (
	"maps"
	"slices"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/tx"
)

// An Action is one thing that a transaction does. See [Wallet.Build].
type Action func(*order)

// An order is all the actions of one transaction.
type order struct {
	payments []payment
	spends   []spend
	merges   [][32]byte
	replaces [][32]byte
	allowed  []Risk
}

// A payment is an output that may stand at any index.
type payment struct {
	tx.Output
	// lock is set if the payment is to a contract, whose program depends on the chain.
	lock *lock
}

type lock struct {
	instance *equity.Instance
	wrapped  bool
}

type spend struct {
	output *Output
	clause string
	args   equity.Args
}

// Pay pays an amount of an asset to a program. [address.Decode] gives the program of an address.
func Pay(program []byte, amount uint64, asset [32]byte) Action {
	return pay(payment{Output: tx.Output{Asset: asset, Amount: amount, Program: slices.Clone(program)}})
}

// Lock pays to a contract, which the wallet then watches. The output is wrapped
// only where the chain needs that: for BTM on Bytom 1.
func Lock(i *equity.Instance, amount uint64, asset [32]byte) Action {
	return pay(payment{tx.Output{Asset: asset, Amount: amount}, &lock{instance: i}})
}

// LockWrapped is like [Lock], but always wraps. The chain then shows only a hash
// until the output is spent, so other parties must [Wallet.Watch] the instance.
func LockWrapped(i *equity.Instance, amount uint64, asset [32]byte) Action {
	return pay(payment{tx.Output{Asset: asset, Amount: amount}, &lock{instance: i, wrapped: true}})
}

func pay(p payment) Action { return func(o *order) { o.payments = append(o.payments, p) } }

// Spend calls a clause of the contract that holds an output. The account makes
// the payments that the clause demands, and gets what it unlocks.
//
// A Signature argument may be left out, or be [equity.WillSign]; both leave a
// slot in the [Partial]. For one that is left out, the account's own keys are
// preferred. An argument that is a signer signs at once, and empty bytes say
// that nobody will sign.
func Spend(o *Output, clause string, args equity.Args) Action {
	s := spend{o, clause, maps.Clone(args)}
	return func(o *order) { o.spends = append(o.spends, s) }
}

// Merge joins as many of the account's smallest coins of an asset as fit in the
// transaction. It is the cure for a [*TooManyCoinsError].
func Merge(asset [32]byte) Action { return func(o *order) { o.merges = append(o.merges, asset) } }

// Replace makes the transaction a rival of an earlier one, by spending the same
// coins. At most one of the two can be mined, and [Wallet.Sync] reports which.
// It is the safe way to pay again when a transaction is stuck. With no other
// action, it tries to cancel the earlier one.
func Replace(id [32]byte) Action { return func(o *order) { o.replaces = append(o.replaces, id) } }

// Allow lets the transaction take a risk that [Wallet.Build] would refuse with a [*RiskError].
func Allow(r Risk) Action { return func(o *order) { o.allowed = append(o.allowed, r) } }
