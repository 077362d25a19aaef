package chainkd

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"log/slog"
)

const hidden = "XPrv(hidden)"

// String returns a placeholder, never the key.
func (XPrv) String() string { return hidden }

// Format writes a placeholder for every verb.
func (XPrv) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, hidden) }

// LogValue returns a placeholder.
func (XPrv) LogValue() slog.Value { return slog.StringValue(hidden) }

// MarshalText always fails. Writing the key could leak it, and writing a
// placeholder could lose it.
func (XPrv) MarshalText() ([]byte, error) {
	return nil, errors.New("a private key is not marshalled: to store one, encode its bytes yourself")
}

// UnmarshalText reads 128 hex digits.
func (k *XPrv) UnmarshalText(text []byte) error {
	parsed, err := ParseXPrv(string(text))
	if err == nil {
		*k = parsed
	}
	return err
}

// ParseXPrv reads 128 hex digits. Its error shows none of them.
func ParseXPrv(text string) (XPrv, error) { return parseKey("private", text) }

// String returns the key in hex.
func (k XPub) String() string { return hex.EncodeToString(k[:]) }

// Format prints the key as a string in hex, and only once in hex under %x and %X.
func (k XPub) Format(f fmt.State, verb rune) {
	if verb == 'x' || verb == 'X' {
		fmt.Fprintf(f, fmt.FormatString(f, verb), k[:])
	} else {
		fmt.Fprintf(f, fmt.FormatString(f, verb), k.String())
	}
}

// MarshalText returns the key in hex.
func (k XPub) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// UnmarshalText is [ParseXPub].
func (k *XPub) UnmarshalText(text []byte) error {
	parsed, err := ParseXPub(string(text))
	if err == nil {
		*k = parsed
	}
	return err
}

// ParseXPub reads 128 hex digits, which must start with a point on the curve.
func ParseXPub(text string) (XPub, error) {
	key, err := parseKey("public", text)
	if err != nil {
		return XPub{}, err
	}
	if _, err := XPub(key).point(); err != nil {
		return XPub{}, err
	}
	return key, nil
}

func parseKey(kind, text string) (key [64]byte, err error) {
	if want := hex.EncodedLen(len(key)); len(text) != want {
		return key, fmt.Errorf("an extended %s key has %d hex digits, not %d", kind, want, len(text))
	}
	if _, err := hex.Decode(key[:], []byte(text)); err != nil {
		return [64]byte{}, fmt.Errorf("the extended %s key has a character that is not a hex digit", kind)
	}
	return key, nil
}
