package chainkd

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"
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

// ParsePath reads a path as a wallet's API writes it: each selector in hex. A lone
// selector such as "m/44/153/1/0/1" is read by [ParsePathText].
func ParsePath(selectors []string) ([][]byte, error) {
	if len(selectors) == 1 && strings.Contains(selectors[0], "/") {
		return ParsePathText(selectors[0])
	}
	path := make([][]byte, len(selectors))
	for i, selector := range selectors {
		var err error
		if path[i], err = hex.DecodeString(selector); err != nil {
			return nil, fmt.Errorf("selector %d of the path is not pairs of hex digits, as in 2c000000", i)
		}
	}
	return path, nil
}

// ParsePathText reads a path as people write it, such as "m/44/153/1/0/1". Each
// number becomes a selector of four bytes, as in [WalletPath].
func ParsePathText(text string) ([][]byte, error) {
	steps := strings.Split(strings.TrimSpace(text), "/")
	if !strings.EqualFold(steps[0], "m") {
		return nil, errors.New("a path starts with m, as in m/44/153/1/0/1")
	}
	path := make([][]byte, len(steps)-1)
	for i, step := range steps[1:] {
		number := strings.TrimRight(step, "'’hH")
		n, err := strconv.ParseUint(number, 10, 32)
		switch {
		case err != nil:
			return nil, fmt.Errorf("step %d of the path is not a number from 0 to 2^32-1", i+1)
		case number != step:
			return nil, fmt.Errorf("step %d of the path is marked as hardened, but Bytom wallets harden none: write it as in m/44/153/1/0/1", i+1)
		}
		path[i] = binary.LittleEndian.AppendUint32(nil, uint32(n))
	}
	return path, nil
}
