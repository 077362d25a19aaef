package equity

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/argument"
	"github.com/equity-lang/equity/internal/feature/contract"
)

// An Instance is a contract with values for its parameters. To store one, write
// it as JSON and read that with [Templates.ReadInstance], or store its program
// and match that again.
//
// On a nil Instance, a method returns an error if it can, and otherwise nil.
type Instance struct {
	template *Template
	program  []byte // holds the arguments too
}

var (
	errNilTemplate = errors.New("a nil template: no contract has the name that was looked up")
	errNilInstance = errors.New("the instance is nil or empty: get one from Instantiate, Match or ReadInstance")
)

// Instantiate binds the contract's parameters. See [Args] for the values that
// each type takes.
func (t *Template) Instantiate(args Args) (*Instance, error) {
	if t == nil {
		return nil, fmt.Errorf("cannot instantiate %w", errNilTemplate)
	}
	binding := func() argument.Binding { return argument.ForContract(t.model(), args) }
	var space [8]bvm.Arg // usual contracts fit, which keeps this off the heap
	encoded := space[:0]
	for i := range t.Params {
		p := &t.Params[i]
		value, given := args[p.Name]
		if !given {
			return nil, binding().Missing(contract.Param(*p))
		}
		item, err := argument.Encode(p.Type, modelArg(value), t.Target)
		if err != nil {
			return nil, binding().Misfit(contract.Param(*p), err)
		}
		encoded = append(encoded, bvm.Arg{Item: item, Number: !p.Type.IsBytes()})
	}
	if len(args) != len(t.Params) {
		return nil, binding().Unknown()
	}
	return &Instance{t, bvm.Instantiate(t.Body, encoded, t.Recursive)}, nil
}

func (i *Instance) isNil() bool { return i == nil || i.template == nil }

// Template returns the instance's contract.
func (i *Instance) Template() *Template {
	if i.isNil() {
		return nil
	}
	return i.template
}

// Args returns the arguments: a number as an int64, or a *big.Int if it is too
// large for that, a Boolean as a bool, and anything else as a []byte. A number or
// a Boolean that is among the [Instance.Oddities] stays a []byte too.
func (i *Instance) Args() Args {
	if i.isNil() {
		return nil
	}
	return i.model().Args()
}

// Oddities says what sets an instance from [Templates.Find] or a [Call] apart
// from any that Instantiate gives, such as a padded number or a Boolean of 2. It
// may behave differently from what its arguments suggest, so do not trust it with
// value. An instance from Instantiate or Match has none.
func (i *Instance) Oddities() []string {
	if i.isNil() {
		return nil
	}
	return i.model().Oddities()
}

// Program returns the program that locks value in the instance, spelt as
// wallets spell it. For an instance that was matched, it is the bytes matched.
func (i *Instance) Program() []byte {
	if i.isNil() {
		return nil
	}
	return bytes.Clone(i.program)
}

// NestedProgram returns the spelling that `lock … with Name(args)` demands. It
// differs from Program when a number is 1 to 16 or a Boolean is true.
func (i *Instance) NestedProgram() []byte {
	if i.isNil() {
		return nil
	}
	return i.model().Shape().Nested()
}

// WrappedProgram returns the P2WSH program of [Instance.Program]. On Bytom 1 a
// contract can hold BTM only in this form. Keep the instance: the chain shows
// only its hash until it is spent.
func (i *Instance) WrappedProgram() []byte {
	if i.isNil() {
		return nil
	}
	return address.P2WSH(i.program)
}

// Address returns the address of [Instance.WrappedProgram] on a network of the
// template's chain.
func (i *Instance) Address(network address.Network) (string, error) {
	if i.isNil() {
		return "", errNilInstance
	}
	return address.Encode(i.template.Target, network, i.WrappedProgram())
}

// MarshalJSON writes the contract's name, its target, the arguments and the
// program. [Templates.ReadInstance] reads that back.
func (i Instance) MarshalJSON() ([]byte, error) {
	if i.isNil() {
		return nil, errNilInstance
	}
	return argument.MarshalInstance(i.model())
}

// UnmarshalJSON always fails, because the JSON of an instance does not hold its
// template. Decode it as a json.RawMessage, and give that to [Templates.ReadInstance].
func (*Instance) UnmarshalJSON([]byte) error {
	return errors.New("an instance needs its template: read it with Templates.ReadInstance")
}

// ReadInstance reads an instance from its JSON. The result has the very bytes of
// the one that was written, or there is an error, as when the template has changed.
func (ts Templates) ReadInstance(data []byte) (*Instance, error) {
	stored, err := argument.ReadStoredInstance(data)
	if err != nil {
		return nil, fmt.Errorf("cannot read the instance: %w", err)
	}
	err = fmt.Errorf("no template is named %s", printable.Quote(stored.Contract))
	for _, t := range ts {
		if t != nil && t.Name == stored.Contract {
			var code []byte
			if code, err = stored.ProgramOf(t.model()); err == nil {
				return &Instance{t, code}, nil
			}
		}
	}
	return nil, fmt.Errorf("cannot read the instance: %w", err)
}
