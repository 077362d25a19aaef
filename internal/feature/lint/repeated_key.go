package lint

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// repeatedKey warns of a multisig in which one key can sign twice.
func repeatedKey(p *pass) {
	type repeat struct {
		paths.Site
		same logic.Cond
	}
	var repeats []repeat
	for _, s := range p.Signatures {
		for i := 1; i < len(s.Keys); i++ {
			p.Spend(i)
			same := logic.False
			for _, earlier := range s.Keys[:i] {
				same = p.Or(same, p.same(earlier.Term, s.Keys[i].Term))
			}
			if same != logic.False {
				repeats = append(repeats, repeat{paths.Site{At: ast.Children(s.Call.Args[0])[i].Base().Span, When: s.When}, same})
			}
		}
	}
	findEach(p, repeats, p.Succeeds, func(r *repeat) logic.Cond { return r.same }, func(r *repeat) {
		p.warn(r.At, "the key "+p.excerpt(r.At)+" is already in this list, so its holder counts as two signers", "list each key once", Fix{})
	})
}
