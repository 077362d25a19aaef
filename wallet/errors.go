package wallet

import (
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
)

var (
	// ErrReserved is the error for an output that another of the wallet's transactions holds.
	ErrReserved = errors.New("another transaction has reserved it")
	// ErrSpent is the error for an output that is spent, or that has left the chain.
	ErrSpent = errors.New("it is no longer unspent on the chain")
	// ErrUnsigned is the error for submitting a [Partial] that lacks signatures.
	ErrUnsigned = errors.New("it lacks signatures")
	// ErrPending means that a transaction may still be mined. Do not pay again:
	// submit the same one again, wait for [Wallet.Sync], or use [Replace].
	ErrPending = errors.New("the transaction may still be mined")
	// ErrUnknownTx is the error for an id that the wallet has no record of.
	ErrUnknownTx = errors.New("the wallet has not built or submitted it")
)

// A ShortageError says that the account has too little of an asset.
type ShortageError struct {
	Asset [32]byte
	// Needed is what the account's coins must bring. For BTM it
	// includes the fee, which rises with each further coin.
	Needed uint64
	Balance
}

func (e *ShortageError) Error() string {
	text := fmt.Sprintf("too little %s: %d is needed, and %d is spendable, %d reserved and %d immature",
		ofAsset(e.Asset), e.Needed, e.Spendable, e.Reserved, e.Immature)
	if e.Pending > 0 {
		text += fmt.Sprintf("; %d more is in pending transactions", e.Pending)
	}
	if e.Voted > 0 {
		text += fmt.Sprintf("; %d more is in votes", e.Voted)
	}
	if e.Oversized > 0 {
		text += fmt.Sprintf("; %d more is in coins with too much state", e.Oversized)
	}
	if cappedSum(e.Spendable, e.Pending) >= e.Needed && e.Asset == bvm.BTM() {
		text += "; some coins hold less than the fee for spending them"
	}
	return text
}

func ofAsset(asset [32]byte) string {
	if asset == bvm.BTM() {
		return "of BTM"
	}
	return fmt.Sprintf("of asset %x", asset)
}

// A TooManyCoinsError says that the account has enough of an asset, but in more
// coins than one transaction has gas for. [Merge] cures that.
type TooManyCoinsError struct{ Asset [32]byte }

func (e *TooManyCoinsError) Error() string {
	return fmt.Sprintf("there is enough %s, but in more coins than one transaction has gas for; join them first with wallet.Merge", ofAsset(e.Asset))
}

// A FeeError says that a fee is above the limit of [WithMaxFee].
type FeeError struct{ Fee, Limit uint64 }

func (e *FeeError) Error() string {
	return fmt.Sprintf("the fee of %d is above the limit of %d, which wallet.WithMaxFee sets", e.Fee, e.Limit)
}

// A SettledError says that the chain has decided against a transaction.
type SettledError struct {
	// Status is [StatusFailed], [StatusReplaced] or [StatusExpired].
	Status Status
	Height uint64
}

func (e *SettledError) Error() string {
	switch e.Status {
	case StatusFailed:
		return fmt.Sprintf("it was mined as failed in block %d, which moved its BTM and nothing else", e.Height)
	case StatusReplaced:
		return fmt.Sprintf("a rival spend in block %d has replaced it", e.Height)
	}
	return fmt.Sprintf("it expired with block %d", e.Height)
}
