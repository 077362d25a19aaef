// Package block decodes the blocks of Bytom 1 and Bytom 2.
//
// It does not check proofs of work or validators' signatures. Which chain is the
// best one is for a node to say.
package block

import (
	"bytes"
	"errors"
	"fmt"
	"time"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/wire"
)

// ErrMalformed is matched by the errors of [Decode] and [Block.CheckRoot].
var ErrMalformed = errors.New("malformed block")

// Block is a block. Its first transaction is the coinbase.
type Block struct {
	Height         uint64
	Hash, Previous [32]byte
	Time           time.Time
	Txs            []*tx.Tx

	// Failed says which of Txs were mined as failed, and so moved only BTM. A raw
	// block does not say, so Decode leaves all false, and a node fills them in.
	Failed []bool

	// Root is the Merkle root of the transactions' ids, as the header states it.
	Root [32]byte
}

// Decode reads a block of a chain. The result shares no memory with raw. It hashes
// only the header: ask a transaction for its id, or call [Block.CheckRoot].
func Decode(v bvm.Version, raw []byte) (*Block, error) {
	if !v.Valid() {
		return nil, fmt.Errorf("cannot decode a block of the unknown chain %v", v)
	}
	b, err := decode(v, raw)
	if err == nil {
		return b, nil
	}
	if bytes.HasPrefix(raw, []byte("03")) {
		return nil, fmt.Errorf("%w: this is hex text, and Decode takes the bytes", ErrMalformed)
	}
	for other := range bvm.Version(chain.Count) {
		if _, otherErr := decode(other, raw); otherErr == nil {
			return nil, fmt.Errorf("%w: it is a block of %v, not of %v", ErrMalformed, other, v)
		}
	}
	return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
}

func decode(v bvm.Version, raw []byte) (*Block, error) {
	const smallestTx = 5
	r, rules := wire.NewReader(raw), chain.Of(v)
	b := readHeader(&r, rules)
	b.Txs = make([]*tx.Tx, r.Count("the list of transactions", smallestTx))
	b.Failed = make([]bool, len(b.Txs))
	for i := range b.Txs {
		start, rawTx := r.Pos(), r.SkipTx(rules.Votes)
		err := r.Err
		if err == nil {
			b.Txs[i], err = tx.Decode(v, rawTx)
		}
		if err != nil {
			return nil, fmt.Errorf("transaction %d, which starts at byte %d: %w", i, start, err)
		}
	}
	if r.Left() > 0 {
		r.Failf(r.Pos(), "%d more bytes follow the last transaction", r.Left())
	}
	return b, r.Err
}

func readHeader(r *wire.Reader, rules *chain.Rules) *Block {
	if flags := r.Byte("the flags byte"); flags != wire.BlockFlags {
		r.Failf(0, "the flags are %02x, not the %02x of a whole block", flags, wire.BlockFlags)
	}
	version := r.Int("the version")
	b := &Block{Height: r.Int("the height"), Previous: r.Hash("the previous block's hash")}
	stamp := r.Int("the time")
	if rules.MillisecondTime {
		b.Time = time.UnixMilli(int64(stamp)).UTC()
	} else {
		b.Time = time.Unix(int64(stamp), 0).UTC()
	}

	outer := r.Enter("the commitment")
	b.Root = r.Hash("the Merkle root")
	var space wire.Scratch
	header := wire.Body(space[:0]).Number(version).Number(b.Height).Hash(b.Previous).Number(stamp).Hash(b.Root)
	if rules.ProofOfWork {
		statusRoot := r.Hash("the status root")
		r.Leave(outer)
		nonce, difficulty := r.Int("the nonce"), r.Int("the difficulty")
		header = header.Hash(statusRoot).Number(difficulty).Number(nonce)
	} else {
		r.Leave(outer)
		r.Bytes("the signature")
		r.Bytes("the votes")
	}
	b.Hash = header.ID("blockheader")
	return b
}

// CheckRoot returns an error unless Txs are the transactions that the header
// commits to. It works out every id, which takes several times as long as
// decoding. Ids do not cover witnesses, so neither does the root.
func (b *Block) CheckRoot() error {
	ids := make([][]byte, len(b.Txs))
	for i, t := range b.Txs {
		if t == nil {
			return fmt.Errorf("%w: transaction %d is nil", ErrMalformed, i)
		}
		id := t.ID()
		ids[i] = id[:]
	}
	if root := wire.MerkleRoot(ids); root != b.Root {
		return fmt.Errorf("%w: the transactions of block %d have the Merkle root %x, and its header says %x", ErrMalformed, b.Height, root, b.Root)
	}
	return nil
}
