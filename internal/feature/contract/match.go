package contract

import (
	"fmt"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/types"
)

// A Fit is how well a program fits a template. A greater one is better.
type Fit int

const (
	// NoFit means that the program is not an instance.
	NoFit Fit = iota
	// OddFit means that the program runs the body, but no arguments give its bytes.
	OddFit
	// ExactFit means that a wallet or a contract could have built the program.
	ExactFit
)

// Fit compares a program with the template.
func (t *Template) Fit(s program.Shape) Fit {
	if !t.HasShape(s) {
		return NoFit
	}
	exact := !s.LongForm
	for index, push := range s.Pushes() {
		if !push.Op.Defined(t.Target) {
			return NoFit
		}
		exact = exact && pushOddity(t.Params[index].Type, push, t.Target) == ""
	}
	if exact {
		return ExactFit
	}
	return OddFit
}

// Oddities says in words why an instance is an [OddFit].
func (i Instance) Oddities() (oddities []string) {
	shape := i.Shape()
	for index, push := range shape.Pushes() {
		p := i.Params[index]
		if oddity := pushOddity(p.Type, push, i.Target); oddity != "" {
			oddities = append(oddities, p.Name+" "+oddity)
		}
	}
	slices.Reverse(oddities)
	if shape.LongForm {
		oddities = append(oddities, "the body or its gas limit has a longer push than it needs")
	}
	return oddities
}

// Args returns the arguments as [Decode] does. One that is no value of its type
// stays bytes, since a value in its place would describe another contract.
func (i Instance) Args() map[string]any {
	args := make(map[string]any, len(i.Params))
	for index, push := range i.Shape().Pushes() {
		p := i.Params[index]
		if itemOddity(p.Type, push.Data, i.Target) != "" {
			p.Type = types.String
		}
		args[p.Name] = Decode(p.Type, push.Data, i.Target)
	}
	return args
}

// pushOddity returns what is odd about an argument or the way it is pushed, or "".
func pushOddity(t types.Type, push bvm.Instruction, target bvm.Version) string {
	switch oddity := itemOddity(t, push.Data, target); {
	case oddity != "":
		return oddity
	case program.IsShortestPush(push), push.Op >= bvm.Op1 && !t.IsBytes():
		return ""
	case push.Op <= bvm.OpPushData4:
		return "has a longer push than it needs"
	}
	return fmt.Sprintf("is pushed by the opcode %s, and not as data", push.Op)
}

// itemOddity returns why no value of a type is encoded as that item, or "".
func itemOddity(t types.Type, item []byte, target bvm.Version) string {
	if t.IsBytes() {
		if t.Size() != 0 && t.Size() != len(item) {
			return fmt.Sprintf("has %s, not %d", printable.Count(len(item), "byte"), t.Size())
		}
		return ""
	}
	switch n, err := target.Int(item); {
	case t == types.Boolean && (len(item) > 1 || len(item) == 1 && item[0] != 1):
		return fmt.Sprintf("is a Boolean of %s, which is neither 01 nor empty", ShortHex(item))
	case !IsNumber(item, target):
		return fmt.Sprintf("is not a number (%s)", ShortHex(item))
	case IsPadded(item):
		return fmt.Sprintf("is %v padded with zeros (%s), which differs from it when compared as bytes", Decode(t, item, target), ShortHex(item))
	case t == types.Amount && err == nil && n < 0:
		return fmt.Sprintf("is a negative Amount (%d)", n)
	}
	return ""
}

// ShortHex returns enough of an item to know it by: "a1a1…a1".
func ShortHex(item []byte) string {
	switch {
	case len(item) == 0:
		return "empty"
	case len(item) <= 8:
		return fmt.Sprintf("%x", item)
	}
	return fmt.Sprintf("%x…%x", item[:2], item[len(item)-1:])
}
