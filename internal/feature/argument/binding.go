package argument

import (
	"fmt"
	"maps"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/integer"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

// A Binding is arguments that are being matched with parameters. Its methods
// word what is wrong with them.
type Binding struct {
	Target bvm.Version
	// Owner is "Contract" or "Contract.clause".
	Owner  string
	Params []contract.Param
	Args   map[string]any
}

// ForContract returns the binding of a contract's arguments.
func ForContract(t *contract.Template, args map[string]any) Binding {
	return Binding{t.Target, t.Name, t.Params, args}
}

// ForClause returns the binding of a clause's arguments.
func ForClause(t *contract.Template, clause int, args map[string]any) Binding {
	return Binding{t.Target, t.Name + "." + t.Clauses[clause].Name, t.Clauses[clause].Params, args}
}

// Missing returns the error for a parameter that has no argument.
func (b Binding) Missing(p contract.Param) error {
	err := fmt.Errorf("%s: missing argument %q, which takes %s", b.Owner, p.Name, takes(p.Type, b.Target))
	if unknown := b.firstUnknown(); unknown != nil {
		return fmt.Errorf("%w; there is no parameter %s", err, printable.Quote(*unknown))
	}
	return err
}

// Misfit returns the error for an argument that was refused for that reason.
func (b Binding) Misfit(p contract.Param, err error) error {
	return fmt.Errorf("%s: argument %q takes %s: %w", b.Owner, p.Name, takes(p.Type, b.Target), err)
}

// Unknown returns the error for an argument that has no parameter, or nil.
func (b Binding) Unknown() error {
	name := b.firstUnknown()
	if name == nil {
		return nil
	}
	names := contract.Names(b.Params)
	hint := report.DidYouMean(*name, slices.Values(names))
	switch {
	case len(names) == 0:
		hint = "it takes none"
	case hint == "":
		hint = "it takes " + printable.List(names, "and")
	}
	return fmt.Errorf("%s: unknown argument %s; %s", b.Owner, printable.Quote(*name), hint)
}

func (b Binding) firstUnknown() *string {
	unknown := maps.Clone(b.Args)
	for _, p := range b.Params {
		delete(unknown, p.Name)
	}
	if len(unknown) == 0 {
		return nil
	}
	return new(slices.Min(slices.Collect(maps.Keys(unknown))))
}

// takes describes the values of a type.
func takes(t types.Type, target bvm.Version) string {
	switch {
	case t.IsNumber():
		return fmt.Sprintf("an %s (a whole number %s)", t, integer.Range(target, t == types.Integer))
	case t == types.Boolean:
		return "a Boolean (true or false)"
	case t == types.String:
		return "a String (bytes or text)"
	case t == types.Program:
		return fmt.Sprintf("a Program (bytes, hex, an address of %s or an instance)", target)
	case t == types.Signature:
		return "a Signature (bytes, hex or a signer)"
	case t == types.Asset:
		return "an Asset (32 bytes, or their hex)"
	}
	return fmt.Sprintf("a %s (%d bytes, or their hex)", t, t.Size())
}
