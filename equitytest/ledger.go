// Package equitytest tests contracts with "go test", on a ledger in memory.
//
// Every step is a real transaction that passes through [tx.Tx.Validate]. The
// ledger adds what a node would: it knows which outputs exist and are unspent,
// and the block height. It pays all fees itself, so balances show only what
// the contracts did.
//
// A step that goes wrong ends the test at the caller's line. A ledger is not
// safe for concurrent use.
package equitytest

import (
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/balance"
	"github.com/equity-lang/equity/internal/base/chain"
)

// A Ledger is a chain's unspent outputs, at a block height.
type Ledger struct {
	tb     testing.TB
	chain  bvm.Version
	height uint64
	// accepted counts the transactions, and keeps the ledger's own inputs distinct.
	accepted uint64

	unspent map[[32]byte]*Output
	purses  map[purseID]*purse
	keys    map[string]*Key  // by program
	assets  map[Asset]string // their names

	templates equity.Templates
	// wrapped holds the instances whose P2WSH programs may turn up, by those programs.
	wrapped   map[string]*equity.Instance
	reached   map[*equity.Template]map[equity.Statement]bool
	succeeded map[clauseID]bool
}

// New returns an empty ledger of a chain, at height 1.
func New(tb testing.TB, chain bvm.Version) *Ledger {
	tb.Helper()
	if !chain.Valid() {
		tb.Fatalf("unknown chain %d", int(chain))
	}
	return &Ledger{
		tb: tb, chain: chain, height: 1,
		unspent: map[[32]byte]*Output{}, purses: map[purseID]*purse{},
		keys: map[string]*Key{}, assets: map[Asset]string{BTM(): "BTM"},
		wrapped: map[string]*equity.Instance{}, reached: map[*equity.Template]map[equity.Statement]bool{},
		succeeded: map[clauseID]bool{},
	}
}

// Height returns the height of the block that the next spend goes into.
func (l *Ledger) Height() uint64 { return l.height }

// SetHeight moves to another block height. Nothing else does.
func (l *Ledger) SetHeight(height uint64) { l.height = height }

// Issue makes an amount of an asset, and gives it to a key.
func (l *Ledger) Issue(to *Key, amount uint64, asset Asset) {
	l.tb.Helper()
	l.needKeys(to)
	name, known := l.assets[asset]
	if !known {
		l.tb.Fatalf("cannot issue %x: it is not from this ledger's Asset", asset)
	}
	t := &tx.Tx{Chain: l.chain, Outputs: []tx.Output{{Asset: asset, Amount: amount, Program: to.program}}}
	if asset == BTM() {
		t.Inputs = []tx.Input{l.minted(l.fullFee() + amount)}
	} else {
		issuance := tx.Input{Kind: tx.Issuance, Nonce: l.serial(), Program: anyone(), Definition: []byte(name), Amount: amount}
		t.Inputs = []tx.Input{issuance, l.minted(l.fullFee())}
	}
	l.mustAccept("issue "+name, t)
}

// Lock moves an amount of an asset from a key into an instance. On Bytom 1 it
// wraps an instance that is to hold BTM, as that chain demands.
func (l *Ledger) Lock(from *Key, amount uint64, asset Asset, instance *equity.Instance) *Output {
	l.tb.Helper()
	return l.lock(from, amount, asset, instance, chain.Of(l.chain).StandardBTM && asset == BTM())
}

// LockWrapped is like [Ledger.Lock], but always pays to the instance's address.
func (l *Ledger) LockWrapped(from *Key, amount uint64, asset Asset, instance *equity.Instance) *Output {
	l.tb.Helper()
	return l.lock(from, amount, asset, instance, true)
}

func (l *Ledger) lock(from *Key, amount uint64, asset Asset, instance *equity.Instance, wrap bool) *Output {
	l.tb.Helper()
	l.needKeys(from)
	l.learn(instance)
	if amount == 0 {
		l.tb.Fatal("cannot lock an amount of 0: nodes do not relay that")
	}
	program := instance.Program()
	if wrap {
		program = instance.WrappedProgram()
	}
	t := l.balanced(balance.Request{Payments: []tx.Output{{Asset: asset, Amount: amount, Program: program}}}, from, l.fullFee())
	l.signKeyInputs(t)
	locked := l.mustAccept("lock value in "+instance.Template().Name, t)[0]
	locked.Instance = instance
	return locked
}

// Balance returns how much of an asset a key holds.
func (l *Ledger) Balance(key *Key, asset Asset) uint64 {
	l.tb.Helper()
	l.needKeys(key)
	if p := l.purses[purseID{key.name, asset}]; p != nil {
		return p.total
	}
	return 0
}

// WantBalance fails the test unless a key holds exactly that amount of an asset.
func (l *Ledger) WantBalance(key *Key, amount uint64, asset Asset) {
	l.tb.Helper()
	if got := l.Balance(key, asset); got != amount {
		l.tb.Errorf("%s holds %d of %s, want %d", key, got, l.assetName(asset), amount)
	}
}
