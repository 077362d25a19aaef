package types

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
)

// transfer checks a lock or an unlock, and lowers it to the split dialect.
func (c *checker) transfer(s *ast.Transfer) {
	c.contract.nodes[s.ID].detail = int32(len(c.contract.transfers))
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

// takeOutput returns the index of the output that s takes, or -1 if that depends on the path.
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
		object = c.resolve(name)
	}
	v, _ := object.(*Var)
	if v == nil || !v.isDisposable() {
		c.reportNotNamed(s, object)
		return
	}
	t.Named = v
	if v.Role == NamedValue {
		t.Amount, t.Asset = c.lockedParts()
	} else {
		t.Amount, t.Asset = v.payment.Amount, v.payment.Asset
		c.countLock(s, v)
	}
	switch {
	case v.Role == Payment && s.IsUnlock():
		c.errorf(s.Span, diag.BadUnlock, "write: lock "+c.text(name)+" with <program>", "payment %s cannot be unlocked", quoted(v.Name))
	case c.path.ever(v):
		c.errorf(s.Span, diag.DisposedTwice, "", "%s is already disposed of on a path to here", quoted(v.Name))
	}
	c.path.mark(v)
}

// countLock bounds the work that payments cause. Every later pass goes through a
// payment's expressions at each of its locks, so a short source could take gigabytes.
func (c *checker) countLock(s *ast.Transfer, v *Var) {
	if !v.lockedBefore {
		v.lockedBefore = true
		return
	}
	wasWithin := c.repeatedBytes <= limit.FileBytes
	if wasWithin {
		c.repeatedBytes += len(c.source.Slice(v.payment.Amount.Base().Span)) + len(c.source.Slice(v.payment.Asset.Base().Span))
	}
	if c.repeatedBytes <= limit.FileBytes {
		return
	}
	if c.contract.valid = false; wasWithin {
		c.errorf(s.Span, diag.Limit, "lock the payment once, before the branches",
			"the payments, repeated for each branch that locks them, are larger than the limit of 1 MiB")
	}
}

func (c *checker) splitTransfer(s *ast.Transfer) {
	if value := c.contract.Syntax.Value; value != nil && (s.IsUnlock() || c.meansLockedValue(s)) {
		c.path.uncertain = true
		c.markAllUsed(s.Value)
		c.markAllUsed(s.Asset)
		hint := c.rewrite(s, forHint(value.Name))
		if _, isName := s.Value.(*ast.Ident); !isName {
			hint = c.splitHint(s)
		}
		c.errorf(s.Span, diag.WrongDialect, hint,
			"the contract locks %s as a whole, so %s takes that name alone", quoted(value.Name), verb(s))
		return
	}
	if c.declaredType(s.Value) == Asset && c.declaredType(s.Asset).IsNumber() {
		c.path.uncertain = true
		c.checkAnyway([]ast.Expr{s.Value, s.Asset})
		c.errorf(s.Span, diag.TypeMismatch, c.rewrite(s, c.code(s.Asset)+" of "+c.code(s.Value)), "the amount comes before the asset, but %s is an Asset", c.text(s.Value))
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
		c.mismatch(s.Asset, asset, Asset, "the asset", "")
	case s.IsUnlock():
		c.path.uncertain = true
		c.errorf(s.Asset.Base().Span, diag.BadUnlock, "", "unlock takes only the contract's asset, %s", quoted(c.contract.Asset.Name))
	}
}
