package wire

import (
	"crypto/sha3"
	"math/bits"
)

// MerkleRoot returns the root of the tree that RFC 6962 describes, with SHA3-256
// as its hash.
func MerkleRoot(leaves [][]byte) [32]byte {
	const leafPrefix, branchPrefix = 0, 1
	var space Scratch
	switch len(leaves) {
	case 0:
		return sha3.Sum256(nil)
	case 1:
		return sha3.Sum256(append(append(space[:0], leafPrefix), leaves[0]...))
	}
	// The left side takes the largest power of two that leaves some for the right.
	left := 1 << (bits.Len(uint(len(leaves)-1)) - 1)
	return sha3.Sum256(Body(append(space[:0], branchPrefix)).Hash(MerkleRoot(leaves[:left])).Hash(MerkleRoot(leaves[left:])))
}
