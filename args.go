package equity

import (
	"fmt"
	"maps"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/integer"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// Args gives parameters their values, by name.
//
//	Integer, Amount  any Go integer, *big.Int, json.Number, a decimal string,
//	                 or a whole float64 up to 2^53
//	Boolean          bool, "true", "false", "1" or "0"
//	String           bytes; a string is its own bytes, and is never read as hex
//	other bytes      a byte slice or array, or hex with or without 0x
//	Program          also an address of the target's chain, or an *Instance
//	Signature        also a crypto.Signer or a chainkd.XPrv; see [Instance.Sign]
//
// Args does not survive JSON, which turns bytes into base64 text.
type Args map[string]any

// A binding is arguments that are being matched with parameters. Its methods
// word what is wrong with them. They never show a value, which may be a secret.
type binding struct {
	target           bvm.Version
	contract, clause string
	params           []Param
	args             Args
}

func (b binding) owner() string {
	if b.clause == "" {
		return b.contract
	}
	return b.contract + "." + b.clause
}

func (b binding) missing(p Param) error {
	err := fmt.Errorf("%s: missing argument %q, which takes %s", b.owner(), p.Name, takes(p.Type, b.target))
	if unknown := b.firstUnknown(); unknown != nil {
		return fmt.Errorf("%w; there is no parameter %s", err, printable.Quote(*unknown))
	}
	return err
}

func (b binding) misfit(p Param, err error) error {
	return fmt.Errorf("%s: argument %q takes %s: %w", b.owner(), p.Name, takes(p.Type, b.target), err)
}

// unknown returns nil if every argument has a parameter.
func (b binding) unknown() error {
	name := b.firstUnknown()
	if name == nil {
		return nil
	}
	names := make([]string, len(b.params))
	for i, p := range b.params {
		names[i] = p.Name
	}
	hint := report.DidYouMean(*name, slices.Values(names))
	switch {
	case len(names) == 0:
		hint = "it takes none"
	case hint == "":
		hint = "it takes " + printable.List(names, "and")
	}
	return fmt.Errorf("%s: unknown argument %s; %s", b.owner(), printable.Quote(*name), hint)
}

func (b binding) firstUnknown() *string {
	unknown := maps.Clone(b.args)
	for _, p := range b.params {
		delete(unknown, p.Name)
	}
	if len(unknown) == 0 {
		return nil
	}
	return new(slices.Min(slices.Collect(maps.Keys(unknown))))
}

// takes describes the values of a type.
func takes(t Type, target bvm.Version) string {
	switch {
	case t.IsNumber():
		return fmt.Sprintf("an %s (a whole number %s)", t, integer.Range(target, t == Integer))
	case t == Boolean:
		return "a Boolean (true or false)"
	case t == String:
		return "a String (bytes or text)"
	case t == Program:
		return fmt.Sprintf("a Program (bytes, hex, an address of %s or an instance)", target)
	case t == Signature:
		return "a Signature (bytes, hex or a signer)"
	case t == Asset:
		return "an Asset (32 bytes, or their hex)"
	}
	return fmt.Sprintf("a %s (%d bytes, or their hex)", t, t.Size())
}

func decodeArgs(params []Param, items [][]byte, target bvm.Version) Args {
	args := make(Args, len(params))
	for i, p := range params {
		args[p.Name] = decodeArg(p.Type, items[i], target)
	}
	return args
}

// decodeArg returns an item that is no number as its bytes, whatever its type.
func decodeArg(t Type, item []byte, target bvm.Version) any {
	if t == Boolean {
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

// fits reports whether an item of a program is a value of the type. Numbers and
// Booleans may be padded with zeros, as far as the chain reads them.
func fits(t Type, item []byte, target bvm.Version) bool {
	if t.IsBytes() {
		return t.Size() == 0 || t.Size() == len(item)
	}
	n, err := target.Int(item)
	if err != nil {
		_, err = target.Big(item)
		return err == nil && t != Boolean
	}
	return t == Integer || n >= 0 && (t == Amount || n <= 1)
}
