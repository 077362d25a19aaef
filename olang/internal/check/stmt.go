package check

import (
	"fmt"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/types"
)

func (c *checker) block(b *ast.Block) {
	c.scoped(func() {
		for _, s := range b.Stmts {
			if !c.log.Full() {
				c.stmt(s)
			}
		}
	})
}

func (c *checker) stmt(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Block:
		c.block(s)
	case *ast.Declare:
		c.declareLocal(s)
	case *ast.Assign:
		c.assign(s)
	case *ast.Discard:
		c.discard(s.Value)
	case *ast.Return:
		c.returnStmt(s)
	case *ast.If:
		for _, branch := range s.Branches {
			c.fullExpr(branch.Condition, func() { c.condition(branch.Condition) })
			c.block(branch.Body)
		}
		if s.Else != nil {
			c.block(s.Else)
		}
	case *ast.Range:
		c.scoped(func() { c.rangeLoop(s) })
	case *ast.Loop:
		c.scoped(func() { c.loop(s) })
	}
}

// operand checks a full expression that must have the type want.
func (c *checker) operand(e ast.Expr, want *types.Type, r role) {
	c.fullExpr(e, func() { c.expect(e, want, r) })
}

func (c *checker) declareLocal(s *ast.Declare) {
	if s.Constant {
		c.declare(s.Name, new(c.constant(s.Name, s.Type, s.Value)))
		return
	}
	v := c.newVar(s.Binding)
	c.operand(s.Value, v.Type, role{"the value of", v.Name})
	c.declare(s.Name, v)
}

func (c *checker) assign(s *ast.Assign) {
	t := types.Invalid
	c.fullExpr(s.Target, func() {
		if t = c.withoutContext(s.Target); t != types.Invalid && !c.isAssignable(s.Target) {
			t = types.Invalid
		}
	})
	if s.Op != ast.NoOp && t != types.Invalid && !t.IsNumber() {
		t = c.fail(s.OpAt, diag.TypeMismatch, fmt.Sprintf("%s needs a number, but this is %v", c.file.Slice(s.OpAt), t), "")
	}
	if s.Op.IsShift() {
		c.fullExpr(s.Value, func() { c.number(s.Value, "a shift count") })
	} else {
		c.operand(s.Value, t, role{what: "the assigned value"})
	}
}

// isAssignable reports an error unless e is a mutable variable or a part of one.
func (c *checker) isAssignable(e ast.Expr) bool {
	refuse := func(message, hint string) bool {
		c.fail(e.Span(), diag.NotAssignable, message, hint)
		return false
	}
	switch o := c.Of(e).Object.(type) {
	case *Var:
		return o.Mutable || o == c.counter ||
			refuse(printable.Quote(o.Name)+" is immutable", fmt.Sprintf("declare it as: %v mut %s", o.Type, printable.Shorten(o.Name, 80)))
	case *Const:
		return refuse(printable.Quote(c.file.Slice(e.Span()))+" is a constant", "copy it into a mut variable")
	}
	switch e := e.(type) {
	case *ast.Index:
		return c.isAssignable(e.Of)
	case *ast.Member:
		return c.isAssignable(e.Of)
	case *ast.Slice:
		return refuse("a slice is a copy, and cannot be assigned", "assign the elements of the array one by one")
	}
	return refuse("only a variable, an element or a member can be assigned", "")
}

func (c *checker) discard(e ast.Expr) {
	call, isCall := e.(*ast.Call)
	if isCall && isName(call.Callee, Log) && c.lookup(string(Log)) == Log {
		c.logCall(call)
		return
	}
	c.fullExpr(e, func() {
		c.giveType(e, c.defaulted(e.Span(), c.inferOrVoid(e)))
		if isCall || c.broken {
			return
		}
		hint := ""
		if strings.ContainsAny(c.file.Slice(e.Span())[:1], "([-") {
			hint = "a line that starts with (, [ or - is a new statement; to continue the line above, break it elsewhere"
		} else if b, ok := e.(*ast.Binary); ok && b.Op == ast.Equal {
			hint = "assign with =, or check with assert(…)"
		}
		c.log.Warn(c.file, e.Span(), diag.UnusedValue, "this value is not used", hint)
	})
}

func isName(e ast.Expr, b Builtin) bool {
	name, ok := e.(*ast.Name)
	return ok && name.Text == string(b)
}

// Placeholder is what log replaces by an argument.
const Placeholder = "{}"

func (c *checker) logCall(call *ast.Call) {
	c.Of(call.Callee).Object = Log
	var format *ast.String
	if len(call.Args) > 0 {
		format, _ = call.Args[0].(*ast.String)
	}
	if format == nil {
		c.fail(call.At, diag.BadLog, "the first argument of log is a string in quotes", `for example: log("a is {}", a)`)
		return
	}
	values := call.Args[1:]
	if wanted := strings.Count(format.Value, Placeholder); wanted != len(values) {
		c.fail(call.At, diag.BadLog, fmt.Sprintf("the text has %s, but %s",
			printable.Count(wanted, "placeholder"), printable.Count(len(values), "argument")), "give one argument for each {}")
	}
	for _, e := range values {
		c.fullExpr(e, func() { c.withoutContext(e) })
	}
}

func (c *checker) returnStmt(s *ast.Return) {
	switch f := c.function; {
	case s.Value == nil && f.Result != types.Void && f.Result != types.Invalid:
		c.fail(s.At, diag.TypeMismatch, fmt.Sprintf("%s returns %v, but this return has no value", printable.Quote(f.Name), f.Result), "")
	case s.Value == nil:
	case f.Result == types.Void:
		c.fail(s.Value.Span(), diag.TypeMismatch, printable.Quote(f.Name)+" has no result, but this return has a value", "give the function a result type: -> Type")
	default:
		c.operand(s.Value, f.Result, role{"the result of", f.Name})
	}
}

func (c *checker) rangeLoop(s *ast.Range) {
	counter := c.newVar(s.Counter)
	if t := counter.Type; t != types.Invalid && !t.IsNumber() {
		counter.Type = c.fail(s.Counter.Type.Span(), diag.TypeMismatch, fmt.Sprintf("the counter of a range must be a number, but this is %v", t), "")
	}
	c.operand(s.From, counter.Type, role{what: "the start of the range"})
	c.operand(s.To, counter.Type, role{what: "the end of the range"})
	c.declare(s.Counter.Name, counter)
	c.block(s.Body)
}

func (c *checker) loop(s *ast.Loop) {
	c.stmt(s.Start)
	c.fullExpr(s.Condition, func() { c.condition(s.Condition) })
	if counter, ok := s.Start.(*ast.Declare); ok {
		c.counter = c.Var(counter.Binding)
	}
	c.stmt(s.Step)
	c.counter = nil
	c.block(s.Body)
}
