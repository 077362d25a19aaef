package lint

import (
	"slices"
	"strconv"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/standard"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// frozenBTM warns of a path that the chain refuses if an asset is BTM.
func frozenBTM(p *pass) {
	// Most clauses pay only to parameters, and saying so here saves setting up the tests.
	mayBeBare := func(t paths.Transfer) bool { return t.IsLock() && p.Op(t.Program) != paths.Parameter }
	if p.Rules.StandardBTM && slices.ContainsFunc(p.Transfers, mayBeBare) {
		warnOfBareContracts(p)
	}
	limit := p.Rules.BTMInputGas
	if limit == 0 {
		return
	}
	// A path that is above the limit for every asset is left to dead-clause.
	if tooMuch := p.gasAbove(limit); tooMuch != logic.False &&
		p.Possible(p.Succeeds, p.All(p.Equal(p.Asset, p.BTM()), tooMuch, p.gasAbove(p.Rules.MaxGas).Not())) {
		p.warn(p.Syntax.Name.Span, p.clauseName()+" can need more than the "+strconv.FormatInt(limit, 10)+
			" gas that inputs of BTM may use on "+p.Rules.Name+", so BTM would be frozen",
			"check fewer keys, or state that it is for other assets: verify <asset> != BTM", Fix{})
	}
}

// warnOfBareContracts warns of each contract or script that may have to receive BTM unwrapped.
func warnOfBareContracts(p *pass) {
	hasInstance := p.NewTest(func(hasInstance logic.Test, t logic.Term) logic.Cond {
		if op := p.Op(t); op == paths.Concat || op == paths.ConcatPush {
			return hasInstance.OfAnyOperand(t)
		}
		return logic.Bool(p.Op(t) == paths.Instance)
	})
	bare := p.NewTest(func(_ logic.Test, t logic.Term) logic.Cond {
		if p.Op(t) != paths.Literal {
			return hasInstance.Of(t)
		}
		// What is no script at all is left to bad-program.
		output := bvm.Output{Asset: bvm.BTM(), Program: []byte(p.Bytes(t))}
		return logic.Bool(!standard.Allows(p.Checked.Target(), output) && p.faultOf(t) == nil)
	})
	warn := func(at diag.Span, program ast.Expr, value logic.Term) {
		var fix Fix
		if p.Op(value) == paths.Instance || p.Op(value) == paths.Literal {
			fix = p.surround("Wrap the contract", "wrap(", program.Base().Span, ")")
		}
		p.warn(at, "on "+p.Rules.Name+" a contract can receive BTM only if it is wrapped, so BTM that must go to this one is frozen",
			"write: wrap("+p.excerpt(program.Base().Span)+")", fix)
	}
	findEach(p, p.Transfers, p.Succeeds, func(t *paths.Transfer) logic.Cond {
		if !t.IsLock() {
			return logic.False
		}
		return p.And(p.itOrItsEqual(t.Program, bare), p.Equal(t.Asset, p.BTM()))
	}, func(t *paths.Transfer) { warn(t.At, t.Stmt.Program, t.Program) })

	// The contract that gets the value may have to pass it on.
	findEach(p, p.Arguments, p.Succeeds, func(arg *paths.Argument) logic.Cond {
		if arg.Param().Type != types.Program || bare.Of(arg.Value) == logic.False || !p.hasRole(arg.Callee, arg.Index, isPaid) {
			return logic.False
		}
		return p.And(bare.Of(arg.Value), p.Equal(p.Asset, p.BTM()))
	}, func(arg *paths.Argument) { warn(arg.At, arg.Expr, arg.Value) })
}

// gasAbove returns the condition under which a spend needs more gas than a limit.
// Each byte of the instance costs one gas, to hash it or to store it.
func (p *pass) gasAbove(limit int64) logic.Cond {
	const callGas = 64 // for CHECKPREDICATE, in the instance and in its wrapper
	limit -= 2*callGas + int64(p.bodySize)
	for _, param := range p.Checked.Params {
		limit -= 2 + int64(param.Type.Size()) // a push takes a byte, and costs one gas
	}
	p.Spend(len(p.Checked.Params) / 16)
	return p.GasAbove(limit)
}
