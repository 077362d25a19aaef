package tx

import (
	"errors"
	"fmt"
)

// ErrMalformed is matched by the error for bytes that [Decode] cannot read.
var ErrMalformed = errors.New("malformed transaction")

// The reasons why a transaction is refused, besides a program that fails, for use
// with [errors.Is].
var (
	// ErrInvalid is a fault of form: the version, a coinbase, no outputs, a bad
	// vote, or a field that the chain's format cannot hold.
	ErrInvalid     = errors.New("invalid transaction")
	ErrTimeRange   = errors.New("time range has passed")
	ErrDoubleSpend = errors.New("double spend")
	ErrNotStandard = errors.New("not a standard program")
	ErrUnbalanced  = errors.New("unbalanced")
	ErrFee         = errors.New("fee does not cover the transaction")

	// ErrRegistered is no verdict: the input runs a contract that is registered
	// on Bytom 2, and only a node knows its code.
	ErrRegistered = errors.New("cannot run a contract registered on the chain")

	// ErrNotRelayed comes from [Tx.CheckRelay].
	ErrNotRelayed = errors.New("nodes do not relay the transaction")
)

// Error is why a transaction is refused.
type Error struct {
	// Err is one of this package's sentinels, or the *bvm.Error of a program.
	Err error

	Input, Output int // the one at fault, or -1

	// Mined reports that a Bytom 1 node would put the transaction in a block all
	// the same, marked as failed. Its BTM inputs are then spent and its BTM outputs
	// are paid, while no other asset moves.
	Mined bool

	detail string
	// signingFault is text such as "is not signed". If set, it is shown in place of Err.
	signingFault string
}

// Error returns one line that names the input or output, the fault, and whether
// BTM would be lost.
func (e *Error) Error() string {
	text := fmt.Sprint(e.Err)
	switch {
	case e.signingFault != "":
		text = fmt.Sprintf("input %d %s", e.Input, e.signingFault)
	case e.Input >= 0:
		text = fmt.Sprintf("input %d: %s", e.Input, text)
	case e.Output >= 0:
		text = fmt.Sprintf("output %d: %s", e.Output, text)
	}
	if e.detail != "" {
		text += ": " + e.detail
	}
	if e.Mined {
		text += " (a node would still mine the transaction: the fee and all its BTM outputs would be paid, and no other asset would move)"
	}
	return text
}

// Unwrap returns e.Err.
func (e *Error) Unwrap() error { return e.Err }

func refuse(class error, format string, args ...any) *Error {
	return &Error{Err: class, Input: -1, Output: -1, detail: fmt.Sprintf(format, args...)}
}

func (e *Error) atInput(i int) *Error {
	e.Input = i
	return e
}

func (e *Error) atOutput(i int) *Error {
	e.Output = i
	return e
}
