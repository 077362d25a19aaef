// Package lint finds valid contracts that can lose money.
//
// Each check follows the paths through a clause, and gives the contract the
// benefit of the doubt wherever it cannot tell.
package lint

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/types"
)

// Check returns the warnings about a contract.
func Check(contract *types.Contract, target bvm.Version) []types.Warning {
	var warnings []types.Warning
	for _, clause := range contract.Clauses {
		warnings = append(warnings, checkUnsigned(contract, clause)...)
		if !chain.Of(target).WideNumbers {
			warnings = append(warnings, checkNegative(contract, clause)...)
		}
	}
	return warnings
}

// implies reports whether a fact must hold when cond has the given truth. It
// sees through &&, || and !, and asks leaf about everything else.
func implies(c *types.Contract, cond ast.Expr, truth bool, leaf func(ast.Expr, bool) bool) bool {
	if literal, ok := cond.(*ast.Boolean); ok {
		return literal.Value != truth // no path comes this way
	}
	switch form, operands := c.FormOf(cond), ast.Children(cond); form {
	case types.Not:
		return implies(c, operands[0], !truth, leaf)
	case types.And, types.Or:
		x, y := implies(c, operands[0], truth, leaf), implies(c, operands[1], truth, leaf)
		if bothHaveThatTruth := (form == types.And) == truth; bothHaveThatTruth {
			return x || y
		}
		return x && y
	}
	return leaf(cond, truth)
}
