package equity

import (
	"bytes"
	"errors"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

// An Instance is a contract with values for its parameters. To store one, store
// its program and match that again.
type Instance struct {
	template *Template
	program  []byte // holds the arguments too
}

// Instantiate binds the contract's parameters. See [Args] for the values that
// each type takes.
func (t *Template) Instantiate(args Args) (*Instance, error) {
	if t == nil {
		return nil, errors.New("cannot instantiate a nil template: no contract has the name that was looked up")
	}
	var space [8]bvm.Arg // usual contracts fit, which keeps this off the heap
	encoded := space[:0]
	b := binding{target: t.Target, contract: t.Name, params: t.Params, args: args}
	for i := range t.Params {
		p := &t.Params[i]
		value, given := args[p.Name]
		if !given {
			return nil, b.missing(*p)
		}
		item, err := encodeArg(p.Type, value, t.Target)
		if err != nil {
			return nil, b.misfit(*p, err)
		}
		encoded = append(encoded, bvm.Arg{Item: item, Number: !p.Type.IsBytes()})
	}
	if len(args) != len(t.Params) {
		return nil, b.unknown()
	}
	return &Instance{t, bvm.Instantiate(t.Body, encoded, t.Recursive)}, nil
}

// Template returns the instance's contract.
func (i *Instance) Template() *Template { return i.template }

// Args returns the arguments: a number as an int64, or a *big.Int if it is too
// large for that, a Boolean as a bool, and anything else as a []byte.
func (i *Instance) Args() Args {
	return decodeArgs(i.template.Params, i.frame().items(), i.template.Target)
}

func (i *Instance) frame() frame {
	f, _ := frameOf(i.program) // it was built or matched as one
	return f
}

// Program returns the program that locks value in the instance, spelt as
// wallets spell it. For an instance that was matched, it is the bytes matched.
func (i *Instance) Program() []byte { return bytes.Clone(i.program) }

// NestedProgram returns the spelling that `lock … with Name(args)` demands. It
// differs from Program when a number is 1 to 16 or a Boolean is true.
func (i *Instance) NestedProgram() []byte { return i.frame().nested() }

// WrappedProgram returns the P2WSH program of [Instance.Program]. On Bytom 1 a
// contract can hold BTM only in this form. Keep the instance: the chain shows
// only its hash until it is spent.
func (i *Instance) WrappedProgram() []byte { return address.P2WSH(i.program) }

// Address returns the address of [Instance.WrappedProgram] on a network of the
// template's chain.
func (i *Instance) Address(network address.Network) (string, error) {
	return address.Encode(i.template.Target, network, i.WrappedProgram())
}
