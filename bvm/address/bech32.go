package address

import (
	"errors"
	"fmt"
	"strings"
)

// This is the bech32 of BIP-173. The maintained Go packages for it are modules
// that require a whole Bitcoin node.

const (
	alphabet     = "qpzry9x8gf2tvdw0s3jn54khce6mua7l"
	separator    = '1'
	checksumLen  = 6
	maxBech32Len = 90
)

// A checksum is the remainder of a polynomial whose terms are 5-bit groups.
type checksum uint32

func (c checksum) add(group byte) checksum {
	overflow := c >> 25
	c = c&(1<<25-1)<<5 ^ checksum(group)
	for i, generator := range [...]checksum{0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3} {
		c ^= generator * (overflow >> i & 1)
	}
	return c
}

func checksumOf(prefix string, groups []byte) checksum {
	c := checksum(1)
	for i := range len(prefix) {
		c = c.add(prefix[i] >> 5)
	}
	c = c.add(0)
	for i := range len(prefix) {
		c = c.add(prefix[i] & 31)
	}
	for _, group := range groups {
		c = c.add(group)
	}
	return c
}

func encodeBech32(prefix string, groups []byte) string {
	text := append([]byte(prefix), separator)
	for _, group := range groups {
		text = append(text, alphabet[group])
	}
	c := checksumOf(prefix, groups)
	for range checksumLen {
		c = c.add(0)
	}
	for i := checksumLen - 1; i >= 0; i-- {
		text = append(text, alphabet[(c^1)>>(5*i)&31])
	}
	return string(text)
}

// decodeBech32 appends the groups of text, whose separator is at that index.
func decodeBech32(groups []byte, text string, at int) ([]byte, error) {
	if len(text) > maxBech32Len {
		return nil, errors.New("it is too long")
	}
	if at < 1 || len(text)-at-1 < checksumLen {
		return nil, errors.New("it is too short")
	}
	if i := strings.IndexFunc(text, func(r rune) bool { return r <= ' ' || r > '~' }); i >= 0 {
		return nil, fmt.Errorf("character %d is white space or not printable ASCII", i+1)
	}
	lower := strings.ToLower(text)
	if text != lower && text != strings.ToUpper(text) {
		return nil, errors.New("it mixes upper and lower case")
	}
	for i := at + 1; i < len(lower); i++ {
		group := strings.IndexByte(alphabet, lower[i])
		if group < 0 {
			return nil, fmt.Errorf("character %d is %q, which no address has there", i+1, text[i])
		}
		groups = append(groups, byte(group))
	}
	if checksumOf(lower[:at], groups) != 1 {
		return nil, errors.New("its checksum does not match")
	}
	return groups[:len(groups)-checksumLen], nil
}

// regroup appends src's bits in groups of another width. Narrowing pads the last
// group with zeros; widening reports whether no more than such padding was left.
func regroup(dst, src []byte, from, to uint) (_ []byte, exact bool) {
	var pending, count uint
	for _, group := range src {
		pending, count = pending<<from|uint(group), count+from
		for count >= to {
			count -= to
			dst = append(dst, byte(pending>>count))
			pending &= 1<<count - 1
		}
	}
	if to < from && count > 0 {
		return append(dst, byte(pending<<(to-count))), true
	}
	return dst, count < from && pending == 0
}
