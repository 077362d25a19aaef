package types

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
)

func (c *checker) block(statements []ast.Stmt) {
	defer c.names.leave(c.names.enter())
	for _, s := range statements {
		c.statement(s)
	}
	for _, s := range statements {
		if define, ok := s.(*ast.Define); ok {
			if v := c.contract.VarOf(define.Name); v.Uses == 0 {
				c.warnf(v.at, diag.UnusedVariable, "use it or delete it", "variable %s is never used", quoted(v.Name))
			}
		}
	}
}

func (c *checker) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Verify:
		c.require(s.Cond, Boolean, "the condition of verify")
	case *ast.Transfer:
		c.transfer(s)
	case *ast.Define:
		c.define(s)
	case *ast.Assign:
		c.assign(s)
	case *ast.If:
		c.require(s.Cond, Boolean, "the condition of if")
		c.path.branch(func() { c.block(s.Then) }, func() { c.block(s.Else) })
	}
}

func (c *checker) define(s *ast.Define) {
	v := c.newVar(s.Name, Local, c.resolveType(s.Type))
	if s.Value != nil {
		c.store(v, s.Value)
	}
	hint := renameHint
	if earlier, ok := c.names.lookup(v.Name).(*Var); ok && earlier.Role == Local && s.Value != nil {
		hint = "to change the variable, write: assign " + forHint(v.Name) + " = " + c.code(s.Value)
	}
	c.declare(v.Name, v.at, v, hint)
}

func (c *checker) assign(s *ast.Assign) {
	object := c.resolve(s.Name)
	if v, ok := object.(*Var); ok && v.Role == Local {
		c.contract.nodes[s.Name.ID].typ = v.Type
		c.store(v, s.Value)
		return
	}
	if object == nil {
		if meant, ok := c.undefined(s.Name).(*Var); ok && meant.Role == Local {
			c.path.mark(meant)
		}
	} else {
		markUsed(object)
		c.errorf(s.Name.Span, diag.NotAssignable, "define a variable, and assign that",
			"cannot assign %s: it is %s, not a variable from define", quoted(s.Name.Name), object.describe())
	}
	c.expr(s.Value)
}

func (c *checker) store(v *Var, value ast.Expr) {
	if x := c.expr(value); !x.fits(v.Type) {
		c.mismatch(value, x, v.Type, "the value of "+quoted(v.Name).String(), "")
	}
	c.path.mark(v)
}
