package chainkd

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
)

// WalletPath returns the path of a wallet's address: 44, 153, the account, 1 for
// a change address or else 0, and the index.
func WalletPath(account uint32, change bool, index uint32) [][]byte {
	const purpose, coin = 44, 153
	var branch uint32
	if change {
		branch = 1
	}
	var path [][]byte
	for _, n := range [...]uint32{purpose, coin, account, branch, index} {
		path = append(path, binary.LittleEndian.AppendUint32(nil, n))
	}
	return path
}

// ParsePath reads a path as a wallet's API writes it: each selector in hex.
func ParsePath(selectors []string) ([][]byte, error) {
	path := make([][]byte, len(selectors))
	for i, selector := range selectors {
		var err error
		if path[i], err = hex.DecodeString(selector); err != nil {
			return nil, fmt.Errorf("selector %d of the path is not pairs of hex digits, as in 2c000000", i)
		}
	}
	return path, nil
}
