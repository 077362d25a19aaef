package simnode

import (
	"errors"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/standard"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/internal/api"
)

// The codes and messages here are those that real nodes were recorded to give. The
// details are the library's own, which say more.

const codeBadRequest = "BTM002"

// genericError has the code and the message of every failure without its own.
func genericError(kind error, detail string) *node.Error {
	return &node.Error{Err: kind, Code: api.CodeOther, Message: "Bytom API Error", Detail: detail}
}

func refusal(code, message string, cause error) *node.Error {
	return &node.Error{Err: node.ErrRefused, Code: code, Message: message, Detail: cause.Error()}
}

func badRequest(cause error) error { return refusal(codeBadRequest, "Invalid request body", cause) }

func unknownInput() error {
	return &node.Error{
		Err: node.ErrUnknownInput, Code: api.CodeUnknownInput,
		Message: "Transaction input UTXO not found", Detail: "finalize can't find transaction input utxo",
	}
}

// checkFee is the check that a node's API makes before all others.
func checkFee(t *tx.Tx) error {
	fee, err := t.Fee()
	if fee > standard.MaxFee {
		err = errors.New("the fee is above 10 BTM")
	} else if !errors.Is(err, tx.ErrFee) || !chain.Of(t.Chain).NegativeFeeWraps {
		return nil
	}
	return refusal("BTM713", "Transaction fee exceeded max limit", err)
}

// rejection returns a node's error for a transaction that is invalid or not relayed.
func rejection(t *tx.Tx, err error) error {
	_, feeErr := t.Fee()
	switch {
	case errors.Is(err, tx.ErrTimeRange):
		return refusal("BTM732", "Invalid transaction time range", err)
	case errors.Is(err, tx.ErrNotStandard):
		return refusal("BTM733", "Not standard transaction", err)
	case errors.Is(err, tx.ErrFee) && feeErr != nil:
		return refusal("BTM748", "Gas usage calculate got a math error", err)
	case errors.Is(err, bvm.ErrFalse):
		return refusal("BTM766", "False result for executing VM", err)
	case errors.Is(err, bvm.ErrGas):
		return refusal("BTM770", "Run limit exceeded because the BTM Fee is insufficient", err)
	}
	return genericError(node.ErrRefused, err.Error())
}
