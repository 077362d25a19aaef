// Package argument turns the Go values that callers pass into stack items, and
// writes them as JSON. Its errors never show a value, which may be a secret.
package argument

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/integer"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/types"
)

// These stand for the root package's types of argument.
type (
	// Unchecked is a program or a signature that is taken as it is.
	Unchecked []byte
	// WillSign is the key that is going to make a signature.
	WillSign ed25519.PublicKey
	// An Instance is the program of a contract's instance.
	Instance struct {
		Target  bvm.Version
		Program []byte
	}
)

// Encode returns the stack item for a value of a type. It may share memory with the value.
func Encode(t types.Type, value any, target bvm.Version) ([]byte, error) {
	switch {
	case t.IsNumber():
		return encodeNumber(t, value, target)
	case t == types.Boolean:
		return encodeBoolean(value)
	case t == types.Program:
		return encodeProgram(fromJSONObject(value), target)
	}
	item, err := encodeBytes(t, fromJSONObject(value), target)
	if size := t.Size(); err == nil && size != 0 && size != len(item) {
		return nil, fmt.Errorf("it has %s", printable.Count(len(item), "byte"))
	}
	return item, err
}

var errPrivateKey = errors.New("it is a private key")

func wrongKind(value any) error {
	if value == nil {
		return errors.New("it is nil")
	}
	return fmt.Errorf("it is a Go %T", value)
}

func encodeNumber(t types.Type, value any, target bvm.Version) (item []byte, err error) {
	n, err := integer.Of(value)
	switch {
	case err != nil:
		return nil, err
	case n.IsNegative() && (t == types.Amount || chain.Of(target).WideNumbers):
		return nil, errors.New("it is below zero")
	case n.Large != nil:
		item, err = target.AppendBig(nil, n.Large)
	default:
		item, err = target.AppendInt(nil, n.Small)
	}
	if err != nil {
		return nil, errors.New("it is out of range")
	}
	return item, nil
}

func encodeBoolean(value any) ([]byte, error) {
	var truth bool
	switch v := reflect.ValueOf(value); v.Kind() {
	case reflect.Bool:
		truth = v.Bool()
	case reflect.String:
		text := v.String()
		if truth = text == "true" || text == "1"; !truth && text != "false" && text != "0" {
			return nil, errors.New(`the text is none of "true", "false", "1" and "0"`)
		}
	default:
		return nil, wrongKind(value)
	}
	if truth {
		return []byte{1}, nil
	}
	return nil, nil
}

func encodeProgram(value any, target bvm.Version) ([]byte, error) {
	switch value := value.(type) {
	case Unchecked:
		return value, nil
	case Instance:
		if value.Target != target {
			return nil, fmt.Errorf("it is an instance for %s", value.Target)
		}
		return value.Program, nil
	case ed25519.PublicKey, WillSign, chainkd.XPub, *chainkd.XPub:
		return nil, errors.New("it is a public key; pass its address, or the program that address.P2WPKH gives")
	}
	item, err := encodeBytes(types.Program, value, target)
	if err != nil {
		return nil, err
	}
	switch err := program.Check(target, item); {
	case errors.Is(err, program.ErrAddressText):
		return nil, fmt.Errorf("%w; pass the address as a string", err)
	case err != nil:
		return nil, fmt.Errorf("%w; if those bytes are meant, pass them as equity.Unchecked", err)
	}
	return item, nil
}

func encodeBytes(t types.Type, value any, target bvm.Version) ([]byte, error) {
	switch value := value.(type) {
	case []byte:
		return value, nil
	case [32]byte:
		return bytes.Clone(value[:]), nil
	case chainkd.XPrv, *chainkd.XPrv, crypto.Signer:
		// Some of these are byte arrays, and would be published on the chain.
		return nil, errPrivateKey
	case chainkd.XPub:
		if t == types.PublicKey {
			return nil, errors.New("it is an extended key; derive the child key, and pass its PublicKey()")
		}
	case json.Number:
		return nil, errors.New("it is a number")
	case Instance:
		return nil, errors.New("it is an instance")
	}
	switch v := reflect.ValueOf(value); v.Kind() {
	case reflect.String:
		return encodeText(t, v.String(), target)
	case reflect.Slice, reflect.Array:
		if v.Type().Elem().Kind() != reflect.Uint8 {
			break
		}
		if v.Kind() == reflect.Slice {
			return v.Bytes(), nil
		}
		item := make([]byte, v.Len())
		for i := range item {
			item[i] = byte(v.Index(i).Uint())
		}
		return item, nil
	}
	return nil, wrongKind(value)
}

func encodeText(t types.Type, text string, target bvm.Version) ([]byte, error) {
	if t == types.String {
		return []byte(text), nil
	}
	text = strings.TrimSpace(text)
	digits := text
	if strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0X") {
		digits = text[len("0x"):]
	}
	item, err := hex.DecodeString(digits)
	if err == nil {
		return item, nil
	}
	if errors.Is(err, hex.ErrLength) {
		return nil, errors.New("the hex has an odd number of digits")
	}
	if t != types.Program {
		return nil, errors.New("the text is not hex")
	}
	item, err = address.Program(target, text)
	if errors.Is(err, address.ErrNotAddress) {
		return nil, fmt.Errorf("the text is not hex, and %w", err)
	}
	return item, err
}
