package types

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
)

// transfer checks a lock or an unlock, and lowers it to the split dialect.
func (c *checker) transfer(s *ast.Transfer) {
	c.contract.facts[s.ID].detail = int32(len(c.contract.transfers))
	c.contract.transfers = append(c.contract.transfers, Transfer{Amount: s.Value, Asset: s.Asset, Index: c.takeOutput(s)})

	c.unevaluated = s.IsUnlock()
	if s.Asset == nil {
		c.namedTransfer(s, c.contract.TransferOf(s))
	} else {
		c.splitTransfer(s)
	}
	c.unevaluated = false
	if !s.IsUnlock() {
		c.require(s.Program, Program, "what follows with")
	}
}

func (c *checker) takeOutput(s *ast.Transfer) (index int) {
	p := &c.path
	index = p.most
	if p.fewest != p.most {
		index = -1
		if !s.IsUnlock() {
			c.errorf(s.Span, diag.OutputIndex, "give the branches above the same number of locks and unlocks, or move this lock before them",
				"this lock is output %d on one path and output %d on another", p.fewest, p.most)
			p.fewest = p.most
		}
	}
	p.fewest++
	p.most++
	return index
}

func (c *checker) namedTransfer(s *ast.Transfer, t *Transfer) {
	var object Object
	name, isName := s.Value.(*ast.Ident)
	if isName {
		object = c.names.lookup(name.Name)
	}
	v, _ := object.(*Var)
	if v == nil || v.Role != NamedValue && v.Role != Payment {
		c.notNamed(s, object)
		return
	}
	t.Named = v
	c.contract.facts[name.ID].object = v
	if v.Role == NamedValue {
		t.Amount, t.Asset = c.lockedParts()
	} else {
		t.Amount, t.Asset = v.payment.Amount, v.payment.Asset
	}
	switch {
	case v.Role == Payment && s.IsUnlock():
		c.errorf(s.Span, diag.BadUnlock, "write: lock "+c.text(name)+" with <program>", "payment %s cannot be unlocked", quoted(v.Name))
	case c.path.ever(v):
		c.errorf(s.Span, diag.DisposedTwice, "", "%s is already disposed of on a path to here", quoted(v.Name))
	}
	c.path.mark(v)
}

// notNamed reports a transfer without "of" that names no value or payment.
func (c *checker) notNamed(s *ast.Transfer, object Object) {
	c.path.uncertain = true
	name, isName := s.Value.(*ast.Ident)
	misspelt := isName && object == nil
	if split := c.contract.Syntax.Value == nil; split && (!misspelt || s.IsUnlock() || len(c.disposables) == 1) {
		c.markAllUsed(s.Value)
		c.errorf(s.Span, diag.WrongDialect, c.rewrite(s, c.contract.Amount.Name+" of "+c.contract.Asset.Name),
			"the contract locks an amount of an asset, so %s needs both", verb(s))
	} else if misspelt {
		c.undefined(name)
	} else {
		c.markAllUsed(s.Value)
		c.errorf(s.Value.Base().Span, diag.TypeMismatch, "name the value or a payment, or write: <amount> of <asset>",
			"%s is not the locked value or a payment", c.text(s.Value))
	}
}

func (c *checker) splitTransfer(s *ast.Transfer) {
	if value := c.contract.Syntax.Value; value != nil && (s.IsUnlock() || c.meansLockedValue(s)) {
		c.path.uncertain = true
		c.markAllUsed(s.Value)
		c.markAllUsed(s.Asset)
		c.errorf(s.Span, diag.WrongDialect, c.rewrite(s, value.Name),
			"the contract locks %s as a whole, so %s takes that name alone", quoted(value.Name), verb(s))
		return
	}
	c.require(s.Value, aNumber, "the amount")
	asset := c.expr(s.Asset)
	switch {
	case c.contract.VarOf(s.Asset) == c.contract.Asset:
		c.path.mark(c.contract.Asset)
	case asset.typ == invalid:
		c.path.uncertain = true
	case !asset.fits(Asset):
		c.path.uncertain = true
		c.mismatch(s.Asset, asset, Asset, "the asset")
	case s.IsUnlock():
		c.path.uncertain = true
		c.errorf(s.Asset.Base().Span, diag.BadUnlock, "", "unlock takes only the contract's asset, %s", quoted(c.contract.Asset.Name))
	}
}

// meansLockedValue reports whether a lock in a named contract is written as if
// the header were split.
func (c *checker) meansLockedValue(s *ast.Transfer) bool {
	unusable := func(e ast.Expr) bool {
		name, ok := e.(*ast.Ident)
		return ok && (c.names.lookup(name.Name) == nil || name.Name == c.contract.Syntax.Value.Name)
	}
	return unusable(s.Value) && unusable(s.Asset)
}

func (c *checker) markAllUsed(e ast.Expr) {
	ast.Walk(e, func(e ast.Expr) {
		if name, ok := e.(*ast.Ident); ok {
			markUsed(c.names.lookup(name.Name))
		}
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
	return "write: lock " + value + " with " + c.text(s.Program)
}

// checkDisposed checks, at the end of a clause, that every path has disposed
// of the contract's value and of each payment.
func (c *checker) checkDisposed() {
	for _, v := range c.disposables {
		if c.path.uncertain || c.log.Full() {
			return
		}
		if !c.path.always(v) {
			c.undisposed(v)
		}
	}
}

func (c *checker) undisposed(v *Var) {
	if v.Role == Payment {
		problem := "is never locked"
		if c.path.ever(v) {
			problem = "is not locked on every path"
		}
		c.errorf(v.at, diag.UndisposedPayment, "add: lock "+v.Name+" with <program>", "payment %s %s", quoted(v.Name), problem)
		return
	}
	value, problem := v.Name, "never locks or unlocks %s"
	if v.Role == LockedPart {
		value = c.contract.Amount.Name + " of " + v.Name
	}
	if c.path.ever(v) {
		problem = "does not lock or unlock %s on every path"
	}
	report := c.errorf
	if v.Role == LockedPart && c.AllowUndisposed {
		report = c.warnf
	}
	report(c.clause.Syntax.Name.Span, diag.UndisposedValue, "add: unlock "+value+", or lock it with a program",
		"clause %s "+problem, quoted(c.clause.Name), quoted(v.Name))
}
