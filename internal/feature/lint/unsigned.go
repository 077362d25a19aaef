package lint

import (
	"cmp"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

// exposure sums up the paths so far on which no signature is checked.
type exposure struct {
	// idle is set if such a path has neither released value nor paid.
	idle bool
	// release lets the spender choose where value goes, on such a path that has not paid.
	release *ast.Transfer
	// payment is a lock on such a path of something that the spender must bring.
	payment *ast.Transfer
}

type unsignedCheck struct {
	contract *types.Contract
	// signing holds the variables whose value may stem from a signature check.
	signing map[*types.Var]bool
}

func checkUnsigned(contract *types.Contract, clause *types.Clause) (warnings []types.Warning) {
	c := unsignedCheck{contract: contract}
	end := c.block(clause.Syntax.Body, exposure{idle: true}, false)
	if end.release != nil {
		warnings = append(warnings, types.Warning{
			At: end.release.Span, Code: diag.UnsignedUnlock,
			Message: "clause " + printable.Quote(clause.Name) + " releases value with no signature check, so anyone who sees the spend can redirect it",
			Hint:    "add: verify checkTxSig(<key>, <signature>), or lock the value with a contract parameter",
		})
	}
	readsIndex := false
	ast.Inspect(clause.Syntax, func(e ast.Element) bool {
		call, isCall := e.(*ast.Call)
		readsIndex = readsIndex || isCall && contract.FormOf(call) == types.InputIndex
		return true
	})
	if end.payment != nil && !readsIndex {
		warnings = append(warnings, types.Warning{
			At: end.payment.Span, Code: diag.SharedPayment,
			Message: "clause " + printable.Quote(clause.Name) + " checks no signature, so one transaction can spend two outputs of this contract and make this payment once",
			Hint:    "check a signature, or give each instance a program of its own to pay to and add: // equity:allow " + string(diag.SharedPayment),
		})
	}
	return warnings
}

// block follows a block. chosen is set if a signature check decides whether it runs.
func (c *unsignedCheck) block(block []ast.Stmt, at exposure, chosen bool) exposure {
	for _, s := range block {
		switch s := s.(type) {
		case *ast.Verify:
			at = c.given(s.Cond, true, at)
		case *ast.Transfer:
			at = c.transfer(s, at)
		case *ast.Define:
			c.store(s.Name, s.Value, chosen)
		case *ast.Assign:
			c.store(s.Name, s.Value, chosen)
		case *ast.If:
			chosen := chosen || c.involvesSignature(s.Cond)
			a := c.block(s.Then, c.given(s.Cond, true, at), chosen)
			b := c.block(s.Else, c.given(s.Cond, false, at), chosen)
			at = exposure{a.idle || b.idle, cmp.Or(a.release, b.release), cmp.Or(a.payment, b.payment)}
		}
	}
	return at
}

func (c *unsignedCheck) transfer(s *ast.Transfer, at exposure) exposure {
	if !at.idle && at.release == nil {
		return at
	}
	t := c.contract.TransferOf(s)
	ownValue := c.contract.VarOf(t.Asset) == c.contract.Asset && (t.Named == nil || t.Named.Role != types.Payment)
	switch {
	case !ownValue:
		// Whoever redirects this spend has to pay as well, so it is a trade and no theft.
		return exposure{payment: cmp.Or(at.payment, s)}
	case s.IsUnlock() || c.fromWitness(s.Program):
		return exposure{release: cmp.Or(at.release, s), payment: at.payment}
	}
	return at
}

func (c *unsignedCheck) fromWitness(e ast.Expr) bool {
	v := c.contract.VarOf(e)
	return v != nil && v.Role == types.ClauseParam && v.Uses == 1
}

// given returns what is left of the paths once cond is known to have that truth.
func (c *unsignedCheck) given(cond ast.Expr, truth bool, at exposure) exposure {
	signed := implies(c.contract, cond, truth, func(e ast.Expr, truth bool) bool {
		switch c.contract.FormOf(e) {
		case types.Sig:
			// A key that the witness brings and nothing checks is anyone's.
			return truth && !c.fromWitness(ast.Children(e)[0])
		case types.MultiSig:
			return truth
		}
		return c.involvesSignature(e)
	})
	if signed {
		return exposure{}
	}
	return at
}

func (c *unsignedCheck) store(name *ast.Ident, value ast.Expr, chosen bool) {
	if chosen || c.involvesSignature(value) {
		if c.signing == nil {
			c.signing = map[*types.Var]bool{}
		}
		c.signing[c.contract.VarOf(name)] = true
	}
}

func (c *unsignedCheck) involvesSignature(e ast.Expr) (found bool) {
	ast.Walk(e, func(e ast.Expr) {
		form := c.contract.FormOf(e)
		found = found || form == types.Sig || form == types.MultiSig || c.signing[c.contract.VarOf(e)]
	})
	return found
}
