package simnode

import (
	"encoding/binary"
	"time"

	"github.com/equity-lang/equity/bvm/block"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/wire"
)

// Block 0 is dated at the start of 2024, and each block a minute after the last.
const (
	firstBlockTime = 1_704_067_200
	blockSeconds   = 60
)

// encodeBlock returns the next block, and its hash. It has no proof of work, status
// root, signature or votes.
func (n *Node) encodeBlock(txs []*tx.Tx) (raw []byte, hash id) {
	const version = 1
	rules, height := chain.Of(n.chain), n.nextHeight()
	var previous id
	if height > 0 {
		previous = n.blocks[height-1].hash
	}
	stamp := firstBlockTime + height*blockSeconds
	if rules.MillisecondTime {
		stamp *= uint64(time.Second / time.Millisecond)
	}
	ids := make([][]byte, len(txs))
	for i, t := range txs {
		ids[i] = new(t.ID())[:]
	}
	root := wire.MerkleRoot(ids)

	raw = binary.AppendUvarint([]byte{wire.BlockFlags, version}, height)
	raw = binary.AppendUvarint(append(raw, previous[:]...), stamp)
	if rules.ProofOfWork {
		const statusRootSize, nonceSize, difficultySize = 32, 1, 1 // All three are written as zeros.
		raw = append(append(raw, byte(len(root)+statusRootSize)), root[:]...)
		raw = append(raw, make([]byte, statusRootSize+nonceSize+difficultySize)...)
	} else {
		raw = append(append(raw, byte(len(root))), root[:]...)
		raw = append(raw, 1, 0, 1, 0) // The signature and the votes are wrapped, and empty.
	}
	// The hash covers only the header, so that of a block without transactions is the same.
	empty, _ := block.Decode(n.chain, append(raw, 0))

	raw = binary.AppendUvarint(raw, uint64(len(txs)))
	for _, t := range txs {
		raw = append(raw, t.Encode()...)
	}
	return raw, empty.Hash
}
