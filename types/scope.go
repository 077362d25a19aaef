package types

import (
	"iter"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
)

// scopes holds the names that the source declares and that are visible. None may
// hide another, so one map serves all the open scopes, and leaving a scope takes
// back its declarations.
type scopes struct {
	visible  map[string]int32 // indexes declared
	declared []declaration
}

type declaration struct {
	name   string
	object Object
	hid    int32 // the declaration that this one wrongly hides, or -1
}

func (s *scopes) lookup(name string) Object {
	if i, ok := s.visible[name]; ok {
		return s.declared[i].object
	}
	if f, ok := reserved[name]; ok {
		return f
	}
	if f, ok := predeclared[name]; ok {
		return f
	}
	return nil
}

func (s *scopes) add(name string, object Object) {
	hid, hides := s.visible[name]
	if !hides {
		hid = -1
	}
	s.visible[name] = int32(len(s.declared))
	s.declared = append(s.declared, declaration{name, object, hid})
}

func (s *scopes) enter() (mark int) { return len(s.declared) }

func (s *scopes) leave(mark int) {
	for _, d := range slices.Backward(s.declared[mark:]) {
		if d.hid >= 0 {
			s.visible[d.name] = d.hid
		} else {
			delete(s.visible, d.name)
		}
	}
	s.declared = slices.Delete(s.declared, mark, len(s.declared))
}

// candidates yields the names that a misspelt one may mean, among the built-in
// functions and a bounded number of the latest declarations.
func (s *scopes) candidates(fits func(Object) bool) iter.Seq[string] {
	const latest = 1000
	return func(yield func(string) bool) {
		for _, d := range s.declared[max(0, len(s.declared)-latest):] {
			if fits(d.object) && !yield(d.name) {
				return
			}
		}
		for _, table := range []map[string]*Function{reserved, predeclared} {
			for name, f := range table {
				if fits(f) && !yield(name) {
					return
				}
			}
		}
	}
}

const renameHint = "choose another name"

// declare makes a name visible. On a clash the new object wins, since that is
// what the code below it means.
func (c *checker) declare(name string, at diag.Span, object Object, clashHint string) {
	if name == "" {
		return // The parser has reported that it is missing.
	}
	earlier := c.names.lookup(name)
	if f, builtIn := earlier.(*Function); earlier != nil && (!builtIn || f != predeclared[name]) {
		c.errorf(at, diag.Redeclared, clashHint, "%s is already the name of %s", quoted(name), earlier.describe())
		markUsed(earlier)
		markUsed(object)
		if _, isClause := object.(*Clause); isClause {
			return // Code never mentions a clause, so it means the earlier object.
		}
	}
	c.names.add(name, object)
}

// resolve returns what a name stands for, or nil, and records that.
func (c *checker) resolve(name *ast.Ident) Object {
	object := c.names.lookup(name.Name)
	if f, ok := object.(*Function); ok {
		object = c.copyOf(f)
	}
	c.contract.nodes[name.ID].object = object
	return object
}

func (c *checker) declareVar(v *Var) *Var {
	c.declare(v.Name, v.at, v, renameHint)
	return v
}

// markUsed keeps an object that is part of one error from being reported as unused too.
func markUsed(object Object) {
	if v, ok := object.(*Var); ok {
		v.Uses++
	}
}

func isValue(object Object) bool {
	_, isVar := object.(*Var)
	return isVar || isBTM(object)
}

func isBTM(object Object) bool {
	f, ok := object.(*Function)
	return ok && f.Name == btmName
}
