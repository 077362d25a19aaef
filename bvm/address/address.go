// Package address converts between Bytom addresses and the standard programs
// that they stand for: P2WPKH, which pays to a key, and P2WSH, which pays to a
// script.
//
// An error never repeats the text that it was given, which may be a secret
// pasted in the wrong place.
package address

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
)

// The reasons why text is refused, for use with [errors.Is].
var (
	ErrNotAddress   = errors.New("not an address")
	ErrMistyped     = errors.New("mistyped address")
	ErrOtherChain   = errors.New("address of another chain")
	ErrOtherNetwork = errors.New("address of another network")
)

// Network is one of the three networks that each chain has.
type Network int

// The networks.
const (
	Mainnet Network = iota
	Testnet
	Solonet
)

var networkNames = [...]string{Mainnet: "mainnet", Testnet: "testnet", Solonet: "solonet"}

func (n Network) valid() bool { return Mainnet <= n && n <= Solonet }

// String returns "mainnet", "testnet" or "solonet".
func (n Network) String() string {
	if !n.valid() {
		return "Network(" + strconv.Itoa(int(n)) + ")"
	}
	return networkNames[n]
}

// MarshalText returns the network's name.
func (n Network) MarshalText() ([]byte, error) {
	if !n.valid() {
		return nil, fmt.Errorf("unknown network %d", int(n))
	}
	return []byte(n.String()), nil
}

// UnmarshalText reads a network's name.
func (n *Network) UnmarshalText(text []byte) error {
	i := slices.Index(networkNames[:], string(text))
	if i < 0 {
		return fmt.Errorf("unknown network %.40q: want mainnet, testnet or solonet", text)
	}
	*n = Network(i)
	return nil
}

// Encode returns the address of a P2WPKH or P2WSH program.
func Encode(v bvm.Version, network Network, program []byte) (string, error) {
	if !v.Valid() || !network.valid() {
		return "", fmt.Errorf("no addresses exist for %v on %v", network, v)
	}
	if !IsP2WPKH(program) && !IsP2WSH(program) {
		return "", errors.New("only a P2WPKH or P2WSH program has an address: wrap any other in P2WSH")
	}
	const witnessVersion = 0
	groups, _ := regroup([]byte{witnessVersion}, program[2:], 8, 5)
	return encodeBech32(chain.Of(v).AddressPrefixes[network], groups), nil
}

// Decode returns the program of an address that must belong to this network.
func Decode(v bvm.Version, network Network, address string) ([]byte, error) {
	program, found, err := decodeOn(v, address)
	if err == nil && found != network {
		return nil, fmt.Errorf("%w: it is for %v, not %v", ErrOtherNetwork, found, network)
	}
	return program, err
}

// Program returns the program of an address on any network of a chain.
func Program(v bvm.Version, address string) ([]byte, error) {
	program, _, err := decodeOn(v, address)
	return program, err
}

func decodeOn(v bvm.Version, address string) ([]byte, Network, error) {
	found, network, program, err := Parse(address)
	if err == nil && found != v {
		return nil, 0, fmt.Errorf("%w: it is for %v, not %v", ErrOtherChain, found, v)
	}
	return program, network, err
}

// Parse returns the chain, the network and the program of any Bytom address.
func Parse(address string) (v bvm.Version, network Network, program []byte, err error) {
	v, network, ok := findPrefix(address)
	if !ok {
		return 0, 0, nil, whyForeign(address)
	}
	var buffer [maxBech32Len]byte
	groups, err := decodeBech32(buffer[:0], address, prefixLen)
	if err != nil {
		return 0, 0, nil, fmt.Errorf("%w: %w", ErrMistyped, err)
	}
	if len(groups) == 0 || groups[0] != 0 {
		return 0, 0, nil, fmt.Errorf("%w: its witness version is not 0", ErrNotAddress)
	}
	program, exact := regroup(make([]byte, 2, 2+len(groups)*5/8), groups[1:], 5, 8)
	program[1] = byte(len(program) - 2)
	if !exact || !IsP2WPKH(program) && !IsP2WSH(program) {
		return 0, 0, nil, fmt.Errorf("%w: it does not hold a hash of exactly 20 or 32 bytes", ErrNotAddress)
	}
	return v, network, program, nil
}

const prefixLen = 2

func findPrefix(address string) (bvm.Version, Network, bool) {
	if len(address) > prefixLen && address[prefixLen] == separator {
		for v := range chain.Count {
			for network, prefix := range chain.Of(v).AddressPrefixes {
				if strings.EqualFold(address[:prefixLen], prefix) {
					return bvm.Version(v), Network(network), true
				}
			}
		}
	}
	return 0, 0, false
}

// whyForeign explains text that does not start as a Bytom address does.
func whyForeign(text string) error {
	if at := strings.LastIndexByte(text, separator); at > 0 {
		if _, err := decodeBech32(nil, text, at); err == nil {
			return fmt.Errorf("%w: its prefix %q is not one of Bytom's", ErrOtherChain, text[:at])
		}
	}
	if _, _, ok := findPrefix(strings.TrimSpace(text)); ok {
		return fmt.Errorf("%w: it starts with white space", ErrMistyped)
	}
	if prefixLen < len(text) && len(text) <= maxBech32Len {
		rest := string(separator) + strings.ToLower(text[prefixLen+1:])
		for v := range chain.Count {
			for _, prefix := range chain.Of(v).AddressPrefixes {
				if _, err := decodeBech32(nil, prefix+rest, prefixLen); err == nil {
					return fmt.Errorf("%w: the rest of it belongs after %s1", ErrMistyped, prefix)
				}
			}
		}
	}
	return fmt.Errorf("%w: an address starts with bm1, tm1, sm1, bn1, tn1 or sn1", ErrNotAddress)
}
