package simnode

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/internal/api"
)

const maxRequest = 8 << 20

// A request has the fields of every path's request.
type request struct {
	api.BlockQuery
	api.RawTx
	api.TxID
}

// ServeHTTP answers the part of a node's API that concerns the chain and the pool.
// It asks for no access token. It holds no keys, so it has no wallet's paths.
func (n *Node) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var req request
	var data any
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxRequest)).Decode(&req)
	if err != nil && !errors.Is(err, io.EOF) {
		err = badRequest(err)
	} else {
		data, err = n.answer(r.Context(), r.URL.Path, &req)
	}

	status, reply := http.StatusOK, api.Reply[any]{Status: api.Success, Data: &data}
	if err != nil {
		status, reply = failureReply(err)
	}
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(reply) // It fails only if the caller has gone.
}

func failureReply(err error) (status int, reply api.Reply[any]) {
	failure, ok := errors.AsType[*node.Error](err)
	if !ok {
		failure = genericError(node.ErrUnavailable, err.Error())
	}
	reply = api.Reply[any]{Status: api.Fail, Code: failure.Code, Message: failure.Message, Detail: failure.Detail}
	switch {
	case !ok || failure.Detail == api.DetailNoPath:
		return http.StatusInternalServerError, reply
	case failure.Code == codeBadRequest:
		return http.StatusBadRequest, reply
	}
	reply.ErrorDetail, reply.Detail = reply.Detail, ""
	return http.StatusOK, reply
}

// answer returns the data of the reply to a request.
func (n *Node) answer(ctx context.Context, path string, req *request) (any, error) {
	height, err := n.Height(ctx)
	if err != nil {
		return nil, err
	}
	switch path {
	case api.PathNetInfo:
		info := api.NetInfo{Network: "solonet"}
		info.VersionInfo.Version = chain.Of(n.chain).NodeVersion + "0.0+simnode"
		return info, nil
	case api.PathBlockCount:
		return api.BlockCount{Height: &height}, nil
	case api.PathBlockHash:
		return map[string]api.Hex{"block_hash": n.bestHash()}, nil
	case api.PathRawBlock:
		return n.rawBlock(req.BlockQuery)
	case api.PathSubmit:
		submitted, err := n.submit(req.Raw)
		return api.TxID{ID: submitted[:]}, err
	case api.PathPooled:
		var wanted id
		copy(wanted[:], req.ID)
		if pooled, _ := n.InPool(ctx, wanted); !pooled {
			return nil, genericError(node.ErrRefused, api.DetailNotPooled)
		}
		return api.Pooled{ID: req.ID}, nil
	case api.PathPool:
		ids := n.pooledIDs()
		return map[string]any{"total": len(ids), "tx_ids": ids}, nil
	}
	return nil, genericError(node.ErrRefused, api.DetailNoPath)
}

func (n *Node) rawBlock(query api.BlockQuery) (data api.RawBlock, err error) {
	var b *storedBlock
	if len(query.Hash) == len(id{}) {
		b, err = n.blockWithHash(id(query.Hash))
	} else {
		b, err = n.blockAt(query.Height)
	}
	if err != nil {
		return data, err
	}
	data.Raw = b.raw
	if chain.Of(n.chain).MinesFailed {
		for _, failed := range b.failed {
			data.Statuses.Txs = append(data.Statuses.Txs, api.TxStatus{Failed: failed})
		}
	}
	return data, nil
}

func (n *Node) blockWithHash(hash id) (*storedBlock, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	for _, b := range n.blocks {
		if b.hash == hash {
			return b, nil
		}
	}
	return nil, genericError(node.ErrNoBlock, fmt.Sprintf("no block has the hash %x", hash))
}

func (n *Node) bestHash() api.Hex {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.blocks[len(n.blocks)-1].hash[:]
}

func (n *Node) pooledIDs() []api.Hex {
	n.mu.Lock()
	defer n.mu.Unlock()
	ids := make([]api.Hex, len(n.pool.queue))
	for i, e := range n.pool.queue {
		ids[i] = e.id[:]
	}
	return ids
}
