package contract

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/types"
)

// Decode returns a stack item as a Go value: a Boolean as a bool, and a number
// as an int64, or a *big.Int if it is too large for that. Anything else is a
// copy of the bytes, as is an item that should be a number and is none.
func Decode(t types.Type, item []byte, target bvm.Version) any {
	if t == types.Boolean {
		return bvm.Truth(item)
	}
	if t.IsNumber() {
		if n, err := target.Int(item); err == nil {
			return n
		}
		if n, err := target.Big(item); err == nil {
			return n
		}
	}
	return append([]byte{}, item...)
}

// IsNumber reports whether the chain can compute with an item.
func IsNumber(item []byte, target bvm.Version) bool {
	_, err := target.Int(item)
	if err != nil {
		_, err = target.Big(item)
	}
	return err == nil
}

// IsPadded reports whether a number has more bytes than it needs. It then has
// the same value in arithmetic, but not where it is compared as bytes.
func IsPadded(number []byte) bool { return len(number) > 0 && number[len(number)-1] == 0 }
