// Package api has the paths and the JSON of a node's API, for the client and for
// the simulated node.
package api

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// The paths. Each call is a POST of a JSON object.
const (
	PathNetInfo    = "/net-info"
	PathBlockCount = "/get-block-count"
	PathBlockHash  = "/get-block-hash"
	PathRawBlock   = "/get-raw-block"
	PathSubmit     = "/submit-transaction"
	PathPooled     = "/get-unconfirmed-transaction"
	PathPool       = "/list-unconfirmed-transactions"
	PathSign       = "/sign-transaction"
)

// The error codes that have a meaning to us.
const (
	CodeOther        = "BTM000"
	CodeUnknownInput = "BTM712"
)

// These failures have no code of their own, so the start of the detail tells them apart.
const (
	DetailNoBlock   = "can't find block in given height"
	DetailNotPooled = "transaction are not existed in the mempool"
	DetailNoPath    = "not Found"
)

// The values of Reply.Status.
const (
	Success = "success"
	Fail    = "fail"
)

// A Reply is the body of every response.
type Reply[Data any] struct {
	Status string `json:"status"`
	Data   *Data  `json:"data,omitempty"`

	Code    string `json:"code,omitempty"`
	Message string `json:"msg,omitempty"`
	// A refusal has an ErrorDetail, and a request that was not understood has a Detail.
	ErrorDetail string `json:"error_detail,omitempty"`
	Detail      string `json:"detail,omitempty"`
}

// NetInfo is the data of PathNetInfo.
type NetInfo struct {
	Network     string `json:"network_id"`
	VersionInfo struct {
		Version string `json:"version"`
	} `json:"version_info"`
}

// BlockCount is the data of PathBlockCount. The count is the best block's height.
type BlockCount struct {
	Height *uint64 `json:"block_count"`
}

// BlockQuery is the request of PathRawBlock. A hash, if there is one, wins.
type BlockQuery struct {
	Height uint64 `json:"block_height"`
	Hash   Hex    `json:"block_hash,omitempty"`
}

// RawBlock is the data of PathRawBlock.
type RawBlock struct {
	Raw      Hex `json:"raw_block"`
	Statuses struct {
		Txs []TxStatus `json:"verify_status"`
	} `json:"transaction_status,omitzero"`
}

// TxStatus says how a transaction was mined on Bytom 1.
type TxStatus struct {
	Failed bool `json:"status_fail,omitempty"`
}

// RawTx is the request of PathSubmit.
type RawTx struct {
	Raw Hex `json:"raw_transaction"`
}

// TxID is the data of PathSubmit, and the request of PathPooled.
type TxID struct {
	ID Hex `json:"tx_id"`
}

// Pooled is the part of PathPooled's data that we use.
type Pooled struct {
	ID Hex `json:"id"`
}

// Signing is the request of PathSign, with a Password, and also its data.
type Signing struct {
	Template json.RawMessage `json:"transaction"`
	Password *string         `json:"password,omitempty"`
	Complete bool            `json:"sign_complete,omitempty"`
}

// Hex is bytes that JSON spells in hex.
type Hex []byte

// MarshalText returns the hex digits.
func (h Hex) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, h), nil }

// UnmarshalText reads hex digits.
func (h *Hex) UnmarshalText(text []byte) (err error) {
	*h, err = hex.AppendDecode(nil, text)
	return err
}

// Encode returns the bytes of a transaction that is meant for a node of chain v.
func Encode(v bvm.Version, t *tx.Tx) ([]byte, error) {
	if t == nil {
		return nil, errors.New("the transaction is nil")
	}
	if t.Chain != v {
		return nil, fmt.Errorf("the transaction is of %v, and the node of %v", t.Chain, v)
	}
	return t.Encode(), nil
}
