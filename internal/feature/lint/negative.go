package lint

import (
	"cmp"
	"slices"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

// mostAmounts bounds the parameters followed in one clause, as each takes a pass.
const mostAmounts = 16

// risk sums up the paths so far on which an amount may be negative. A check
// that comes after a use is as good as one before, since it fails the spend.
type risk struct {
	possible bool
	use      ast.Expr // on one of those paths
}

type negativeCheck struct {
	contract *types.Contract
	// amount holds the parameter, and the variables defined as just that.
	amount map[*types.Var]bool
}

func checkNegative(contract *types.Contract, clause *types.Clause) (warnings []types.Warning) {
	followed := 0
	for _, p := range clause.Params {
		if p.Type != types.Amount || followed == mostAmounts {
			continue
		}
		followed++
		c := negativeCheck{contract, map[*types.Var]bool{p: true}}
		if end := c.block(clause.Syntax.Body, risk{possible: true}); end.use != nil {
			warnings = append(warnings, types.Warning{
				At: end.use.Base().Span, Code: diag.NegativeAmount,
				Message: printable.Quote(p.Name) + " comes from the witness, where an Amount can be negative on Bytom 1, and nothing checks that it is not",
				Hint:    "add: verify " + p.Name + " >= 0",
			})
		}
	}
	return warnings
}

func (c *negativeCheck) block(block []ast.Stmt, at risk) risk {
	for _, s := range block {
		if !at.possible {
			break
		}
		for _, e := range c.contract.Evaluated(s) {
			ast.Walk(e, func(e ast.Expr) { at.use = cmp.Or(at.use, c.riskyOperand(e)) })
		}
		switch s := s.(type) {
		case *ast.Verify:
			at = c.given(s.Cond, true, at)
		case *ast.Transfer:
			if !s.IsUnlock() && c.isAmount(c.contract.TransferOf(s).Amount) {
				at = risk{} // no output has a negative amount
			}
		case *ast.Define:
			if s.Value != nil && c.isAmount(s.Value) {
				c.amount[c.contract.VarOf(s.Name)] = true
			}
		case *ast.Assign:
			delete(c.amount, c.contract.VarOf(s.Name))
		case *ast.If:
			a, b := c.block(s.Then, c.given(s.Cond, true, at)), c.block(s.Else, c.given(s.Cond, false, at))
			at = risk{a.possible || b.possible, cmp.Or(a.use, b.use)}
		}
	}
	return at
}

func (c *negativeCheck) isAmount(e ast.Expr) bool { return c.amount[c.contract.VarOf(e)] }

// riskyOperand returns the amount if e computes or compares with it, other
// than to find out whether it is negative.
func (c *negativeCheck) riskyOperand(e ast.Expr) ast.Expr {
	form := c.contract.FormOf(e)
	if form != types.Arithmetic && form != types.Ordering && form != types.Negation && form != types.Height {
		return nil
	}
	for _, operand := range ast.Children(e) {
		if c.isAmount(operand) && !c.isSignTest(e) && !c.neverNegative(e) {
			return operand
		}
	}
	return nil
}

// isSignTest reports whether e is a comparison that only a negative amount, or
// only one that is not, can pass. `x <= limit` is none: it lets both through.
func (c *negativeCheck) isSignTest(e ast.Expr) bool {
	if c.rulesOutNegative(e, true) {
		return true
	}
	isZero := func(e ast.Expr) bool {
		n, ok := e.(*ast.Integer)
		return ok && len(c.contract.ItemOf(n)) == 0
	}
	return c.rulesOutNegative(e, false) && slices.ContainsFunc(ast.Children(e), isZero)
}

func (c *negativeCheck) given(cond ast.Expr, truth bool, at risk) risk {
	if implies(c.contract, cond, truth, c.rulesOutNegative) {
		return risk{}
	}
	return at
}

var (
	mirrored = map[string]string{"<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "==", "!=": "!="}
	negated  = map[string]string{"<": ">=", ">": "<=", "<=": ">", ">=": "<", "==": "!=", "!=": "=="}
)

// rulesOutNegative reports whether e having that truth gives the amount a floor.
func (c *negativeCheck) rulesOutNegative(e ast.Expr, truth bool) bool {
	comparison, ok := e.(*ast.Operation)
	if !ok || mirrored[comparison.Operator] == "" {
		return false
	}
	operator, amount, bound := comparison.Operator, comparison.Operands[0], comparison.Operands[1]
	if !c.isAmount(amount) {
		operator, amount, bound = mirrored[operator], bound, amount
	}
	if !truth {
		operator = negated[operator]
	}
	if n, ok := bound.(*ast.Integer); ok && operator == ">" && n.Text == "-1" {
		return c.isAmount(amount)
	}
	return c.isAmount(amount) && (operator == ">" || operator == ">=" || operator == "==") && c.neverNegative(bound)
}

// neverNegative trusts whatever does not come straight from the witness: the
// contract's author and its funder have chosen that.
func (c *negativeCheck) neverNegative(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Integer:
		return !strings.HasPrefix(e.Text, "-")
	case *ast.Ident:
		return c.contract.VarOf(e).Role != types.ClauseParam && !c.isAmount(e)
	case *ast.Call:
		switch e.Name.Name {
		case "abs", "size":
			return true
		case "max":
			return slices.ContainsFunc(e.Args, c.neverNegative)
		}
	}
	return c.contract.FormOf(e) == types.Arithmetic &&
		!slices.ContainsFunc(ast.Children(e), func(e ast.Expr) bool { return !c.neverNegative(e) })
}
