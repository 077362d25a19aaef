package argument

import (
	"cmp"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/equity-lang/equity/internal/base/integer"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/safejson"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

// In JSON, bytes are an object with one of these keys and their hex. A bare
// string would not do, since for a String parameter it is the text itself.
const (
	hexKey       = "hex"
	uncheckedKey = "unchecked"
	willSignKey  = "will_sign"
)

func toJSONObject(key string, data []byte) map[string]any {
	return map[string]any{key: hex.EncodeToString(data)}
}

// fromJSONObject returns the bytes that an object stands for, and any other value as it is.
func fromJSONObject(value any) any {
	if object, _ := value.(map[string]any); len(object) == 1 {
		for key, text := range object {
			text, isText := text.(string)
			switch data, err := hex.DecodeString(text); {
			case !isText || err != nil:
			case key == hexKey:
				return data
			case key == uncheckedKey:
				return Unchecked(data)
			case key == willSignKey:
				return WillSign(data)
			}
		}
	}
	return value
}

// Marshal writes arguments as a JSON object, in a way that needs no types.
func Marshal(args map[string]any) ([]byte, error) {
	if args == nil {
		return []byte("null"), nil
	}
	object := make(map[string]any, len(args))
	for _, name := range slices.Sorted(maps.Keys(args)) {
		var err error
		if object[name], err = toJSON(args[name]); err != nil {
			return nil, fmt.Errorf("argument %s: %w", printable.Quote(name), err)
		}
	}
	return safejson.Marshal(object)
}

// toJSON returns what package json writes without loss in place of a value.
func toJSON(value any) (any, error) {
	switch value := fromJSONObject(value).(type) {
	case Unchecked:
		return toJSONObject(uncheckedKey, value), nil
	case WillSign:
		return toJSONObject(willSignKey, value), nil
	case Instance:
		return toJSONObject(hexKey, value.Program), nil
	case json.Number, *big.Int, big.Int:
		return numberToJSON(value)
	}
	switch v := reflect.ValueOf(value); {
	case v.CanInt() || v.CanUint() || v.CanFloat():
		return numberToJSON(value)
	case v.Kind() == reflect.Bool:
		return v.Bool(), nil
	case v.Kind() == reflect.String && utf8.ValidString(v.String()):
		return v.String(), nil
	}
	data, err := encodeBytes(types.String, fromJSONObject(value), 0)
	return toJSONObject(hexKey, data), err
}

func numberToJSON(value any) (any, error) {
	n, err := integer.Of(value)
	// Most readers of JSON round a number that has more than 53 bits.
	if n.Big().BitLen() > 53 {
		return n.Big().String(), err
	}
	return n.Big(), err
}

// Read reads a JSON object of arguments for b's parameters, in place of b.Args.
// It gives each as [contract.Decode] does. Bytes that the JSON marks as bytes
// come back whatever their type, since a witness on the chain can hold any.
func (b Binding) Read(data []byte) (map[string]any, error) {
	var err error
	if b.Args, err = readObject[any](data); err != nil {
		return nil, fmt.Errorf("%s: cannot read the arguments: %w", b.Owner, err)
	}
	if err := b.Unknown(); err != nil {
		return nil, err
	}
	for _, p := range b.Params {
		value, given := b.Args[p.Name]
		if !given {
			continue
		}
		switch value := fromJSONObject(value).(type) {
		case []byte, Unchecked, WillSign:
			b.Args[p.Name] = value
		default:
			item, err := Encode(p.Type, value, b.Target)
			if err != nil {
				return nil, b.Misfit(p, err)
			}
			b.Args[p.Name] = contract.Decode(p.Type, item, b.Target)
		}
	}
	return b.Args, nil
}

// readObject reads a JSON object or null, however the file was saved. Unlike
// package json, it refuses a key that appears twice.
func readObject[Value any](data []byte) (map[string]Value, error) {
	text, err := source.Decode(string(data))
	if err != nil {
		return nil, err
	}
	if !json.Valid([]byte(text)) {
		return nil, errors.New("the text is not JSON")
	}
	object, decoder := map[string]Value{}, json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if first, _ := decoder.Token(); first != nil && first != json.Delim('{') {
		return nil, errors.New("the JSON is not an object")
	}
	for decoder.More() {
		var value Value
		key, err := decoder.Token()
		if err = cmp.Or(err, decoder.Decode(&value)); err != nil {
			return nil, err
		}
		name, _ := key.(string)
		if _, twice := object[name]; twice {
			return nil, fmt.Errorf("the key %s appears twice", printable.Quote(name))
		}
		object[name] = value
	}
	return object, nil
}
