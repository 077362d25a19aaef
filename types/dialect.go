package types

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
)

// This file explains a lock or an unlock that mixes up the two dialects.

// reportNotNamed reports a transfer without "of" that names no value or payment.
func (c *checker) reportNotNamed(s *ast.Transfer, object Object) {
	c.path.uncertain = true
	if _, missing := s.Value.(*ast.Bad); missing {
		return
	}
	name, isName := s.Value.(*ast.Ident)
	misspelt := isName && object == nil
	if split := c.contract.Syntax.Value == nil; split && (!misspelt || s.IsUnlock() || len(c.disposables) == 1) {
		c.markAllUsed(s.Value)
		c.errorf(s.Span, diag.WrongDialect, c.rewrite(s, c.statedAmount(s.Value)+" of "+forHint(c.contract.Asset.Name)),
			"the contract locks an amount of an asset, so %s needs both", verb(s))
	} else if misspelt {
		c.undefined(name)
	} else {
		c.markAllUsed(s.Value)
		hint := "name the value or a payment, or write: <amount> of <asset>"
		if c.readsLockedValue(s.Value) {
			hint = c.splitHint(s)
		} else if c.declaredType(s.Value) == Program && c.isDisposable(s.Program) {
			hint = "the value comes first; write: lock " + c.code(s.Program) + " with " + c.code(s.Value)
		}
		c.errorf(s.Value.Base().Span, diag.TypeMismatch, hint, "%s is not the locked value or a payment", c.text(s.Value))
	}
}

// meansLockedValue reports whether a lock in a named contract is written as if
// the header were split.
func (c *checker) meansLockedValue(s *ast.Transfer) bool {
	unusable := func(e ast.Expr) bool {
		name, ok := e.(*ast.Ident)
		return ok && (c.names.lookup(name.Name) == nil || name.Name == c.contract.Syntax.Value.Name)
	}
	return (unusable(s.Value) || c.readsLockedValue(s.Value)) && unusable(s.Asset)
}

func (c *checker) markAllUsed(e ast.Expr) {
	ast.Inspect(e, func(e ast.Element) bool {
		if name, ok := e.(*ast.Ident); ok {
			markUsed(c.resolve(name))
		}
		return true
	})
}

func verb(s *ast.Transfer) string {
	if s.IsUnlock() {
		return "unlock"
	}
	return "lock"
}

// rewrite returns the hint to write s with another value.
func (c *checker) rewrite(s *ast.Transfer, value string) string {
	if s.IsUnlock() {
		return "write: unlock " + value
	}
	return "write: lock " + value + " with " + c.code(s.Program)
}

// statedAmount returns the amount that the author of a split contract means by
// a value without "of". That is the value itself if it can be a number.
func (c *checker) statedAmount(e ast.Expr) string {
	if _, isName := e.(*ast.Ident); isName && !c.declaredType(e).IsNumber() {
		return forHint(c.contract.Amount.Name)
	}
	return c.code(e)
}

// splitHint returns the hint for a named contract that moves a part of its value.
func (c *checker) splitHint(s *ast.Transfer) string {
	asset := "asset"
	if name, ok := s.Asset.(*ast.Ident); ok && name.Name != c.contract.Syntax.Value.Name && c.names.lookup(name.Name) == nil {
		asset = forHint(name.Name)
	}
	return "to move a part, the header must say: locks " + forHint(c.contract.Syntax.Value.Name) + " of " + asset + "; then " + c.rewrite(s, c.code(s.Value)+" of "+asset)
}

// readsLockedValue reports whether e computes with a contract's named value.
func (c *checker) readsLockedValue(e ast.Expr) (found bool) {
	ast.Walk(e, func(e ast.Expr) {
		name, ok := e.(*ast.Ident)
		found = found || ok && name.Name == c.contract.Syntax.Value.Name
	})
	return found
}

// isDisposable reports whether e names the locked value or a payment.
func (c *checker) isDisposable(e ast.Expr) bool {
	name, ok := e.(*ast.Ident)
	if !ok {
		return false
	}
	v, ok := c.names.lookup(name.Name).(*Var)
	return ok && v.isDisposable()
}
