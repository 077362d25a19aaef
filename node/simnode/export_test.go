package simnode

import "github.com/equity-lang/equity/bvm/block"

// Load replaces the node's chain by one that a real node made.
func (n *Node) Load(raws [][]byte) error {
	n.blocks, n.unspent = nil, map[id]uint64{}
	for _, raw := range raws {
		b, err := block.Decode(n.chain, raw)
		if err != nil {
			return err
		}
		stored := &storedBlock{raw: raw, hash: b.Hash, spent: map[id]uint64{}}
		for _, t := range b.Txs {
			n.apply(stored, t, false)
		}
		n.blocks = append(n.blocks, stored)
	}
	return nil
}
