package node

import (
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
)

// The kinds of failure, for use with [errors.Is]. An error matches at most one.
var (
	// ErrRefused means that the node said no, and kept nothing.
	ErrRefused = errors.New("the node refused the request")

	// ErrUnknownInput is the code BTM712: an input of the transaction is spent or
	// unknown. The transaction itself may be what spent it. The node keeps the
	// transaction for ten minutes and mines it if its parent arrives, so its money
	// may still move.
	ErrUnknownInput = errors.New("an input is spent, or unknown to the node")

	// ErrNoBlock means that the best chain is not that high.
	ErrNoBlock = errors.New("the node has no such block")

	// ErrUnauthorized means that the access token is missing or wrong.
	ErrUnauthorized = errors.New("the node wants a valid access token")

	// ErrUnavailable means that the node is down, slow or busy, or that its reply was
	// cut short. It may have acted on the request all the same.
	ErrUnavailable = errors.New("the node is unavailable")

	// ErrBadReply means that the reply is too large, or is not what a node answers.
	// The node may have acted on the request all the same.
	ErrBadReply = errors.New("bad reply")

	// ErrNotSigned comes from [Client.Sign].
	ErrNotSigned = errors.New("the node added no signature: the password is wrong, or it holds none of the missing keys")
)

// Error is a failure that the node itself reported.
type Error struct {
	// Err is one of this package's kinds of failure.
	Err error
	// Code is such as "BTM712". Nodes give "BTM000" to every error without a code of its own.
	Code string
	// Message and Detail are the node's words.
	Message, Detail string
}

// Error returns one line, in which the node's words are escaped and shortened.
func (e *Error) Error() string {
	words := strings.TrimSpace(e.Code + " " + e.Message)
	if e.Detail != "" {
		words += ": " + e.Detail
	}
	return fmt.Sprintf("%v (%s)", e.Err, printable.Line(printable.Shorten(words, 500)))
}

// Unwrap returns e.Err.
func (e *Error) Unwrap() error { return e.Err }
