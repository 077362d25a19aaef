package ast

import "github.com/equity-lang/equity/diag"

// An Element is any part of a tree: a [File], [Contract], [Clause], [Stmt] or [Expr].
type Element interface{ Base() *Node }

// Base returns the span of the whole text. A file has no ID, so that is -1.
func (f *File) Base() *Node { return &Node{ID: -1, Span: diag.Span{End: len(f.Source.Text())}} }

// Base returns the span. A contract has no ID, so that is -1.
func (c *Contract) Base() *Node { return &Node{ID: -1, Span: c.Span} }

// Base returns the span. A clause has no ID, so that is -1.
func (c *Clause) Base() *Node { return &Node{ID: -1, Span: c.Span} }

// Inspect calls visit for e and, if that returns true, inspects each element
// inside e in source order. Unlike [Walk], it also reaches the names that are
// declared, assigned or called, and the names of types. A nil e is skipped.
func Inspect(e Element, visit func(Element) bool) {
	if e == nil || !visit(e) {
		return
	}
	switch e := e.(type) {
	case *File:
		inspectEach(visit, e.Contracts...)
	case *Contract:
		Inspect(e.Name, visit)
		inspectParams(visit, e.Params)
		if e.Value != nil {
			Inspect(e.Value, visit)
		} else {
			inspectEach(visit, e.Amount, e.Asset)
		}
		inspectEach(visit, e.Clauses...)
	case *Clause:
		Inspect(e.Name, visit)
		inspectParams(visit, e.Params)
		for _, p := range e.Payments {
			inspectEach[Expr](visit, p.Name, p.Amount, p.Asset)
		}
		inspectEach(visit, e.Body...)
	case *Verify:
		Inspect(e.Cond, visit)
	case *Transfer:
		inspectEach(visit, e.Value, e.Asset, e.Program)
	case *Define:
		inspectEach[Expr](visit, e.Name, e.Type, e.Value)
	case *Assign:
		inspectEach[Expr](visit, e.Name, e.Value)
	case *If:
		Inspect(e.Cond, visit)
		inspectEach(visit, e.Then...)
		inspectEach(visit, e.Else...)
	case *Call:
		Inspect(e.Name, visit)
		inspectEach(visit, e.Args...)
	case Expr:
		inspectEach(visit, Children(e)...)
	}
}

func inspectEach[E Element](visit func(Element) bool, elements ...E) {
	for _, e := range elements {
		Inspect(e, visit)
	}
}

// inspectParams visits the type of a group once, after the group's last name.
func inspectParams(visit func(Element) bool, params []Param) {
	for i, p := range params {
		Inspect(p.Name, visit)
		if i+1 == len(params) || params[i+1].Type != p.Type {
			Inspect(p.Type, visit)
		}
	}
}
