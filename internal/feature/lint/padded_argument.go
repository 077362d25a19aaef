package lint

import (
	"slices"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// paddedArgument warns of a number or a Boolean that goes from the witness into
// an instance with whatever bytes the spender gave it.
func paddedArgument(p *pass) {
	isRawNumber := func(arg paths.Argument) bool { return arg.Raw != logic.False && !arg.Param().Type.IsBytes() }
	if !slices.ContainsFunc(p.Arguments, isRawNumber) {
		return
	}
	// A required == compares bytes, so a number that equals a computed one has no padding.
	unpadded := termConditions{}
	for _, e := range p.Equalities {
		for _, side := range e.Sides {
			unpadded[side] = p.Or(unpadded.of(side), p.All(logic.Bool(e.Required), e.When, e.Computed))
		}
	}
	padded := p.NewTest(func(_ logic.Test, t logic.Term) logic.Cond { return unpadded.of(t).Not() })
	hazard := func(arg *paths.Argument) logic.Cond {
		if !isRawNumber(*arg) {
			return logic.False
		}
		return p.All(arg.Raw, unpadded.of(arg.Value).Not(), padded.Of(arg.Value))
	}
	findEach(p, p.Arguments, p.Succeeds, hazard, func(arg *paths.Argument) {
		cure := " + 0"
		if arg.Param().Type == types.Boolean {
			cure = " == true"
		}
		text := p.excerpt(arg.At)
		p.warn(arg.At, text+" goes from the witness into "+printable.Quote(arg.Callee.Name)+
			" byte for byte, so the spender can pad it, and make an instance that behaves differently or that no wallet recognises",
			"write: "+text+cure, p.surround("Pass its shortest form", "", arg.At, cure))
	})
}
