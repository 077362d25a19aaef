package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// A number has no limit if it can be vast while every parameter is at most large.
const large, vast = 1 << 32, 1 << 56

// isVast returns the condition that a number is far above the modest parameters.
func (p *pass) isVast(n logic.Term) logic.Cond { return p.Less(p.Number(vast), n) }

// modestParameters returns the condition that no number or size among the
// contract's parameters is anywhere near vast.
func (p *pass) modestParameters() logic.Cond {
	all := logic.True
	for _, param := range p.Checked.Params {
		p.Spend(1)
		t := p.TermOf(param, paths.First)
		if param.Type.IsBytes() {
			t = p.SizeOf(t)
		}
		all = p.All(all, p.AtMost(p.Number(-large), t), p.AtMost(t, p.Number(large)))
	}
	return all
}

// noNegativeParameter returns the condition that none of the contract's numbers
// is negative. The contract's author and its funder choose those, so they are trusted.
func (p *pass) noNegativeParameter() logic.Cond {
	all := logic.True
	for _, param := range p.Checked.Params {
		if p.Spend(1); param.Type.IsNumber() {
			all = p.And(all, p.Negative(p.TermOf(param, paths.First)).Not())
		}
	}
	return all
}
