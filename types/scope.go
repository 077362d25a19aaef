package types

import (
	"iter"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/report"
)

// scopes holds the visible names. No name may hide another, so one map serves
// all the open scopes, and leaving one takes back its declarations.
type scopes struct {
	visible  map[string]int32 // indexes declared
	declared []declaration
}

type declaration struct {
	name   string
	object Object
	hid    int32 // the declaration that this one hides, which is an error; or -1
}

func newScopes() scopes {
	const usual = 16
	return scopes{visible: make(map[string]int32, usual), declared: make([]declaration, 0, usual)}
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
	s.declared = s.declared[:mark]
}

// nearby yields the names that a misspelt one may mean, among the built-in
// functions and a bounded number of the latest declarations.
func (s *scopes) nearby(fits func(Object) bool) iter.Seq[string] {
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

// declare makes a name visible. On a clash the new object wins, since that is
// what the code below it means.
func (c *checker) declare(name string, at diag.Span, object Object) {
	earlier := c.names.lookup(name)
	if f, builtIn := earlier.(*Function); earlier != nil && (!builtIn || f != predeclared[name]) {
		c.errorf(at, diag.Redeclared, "choose another name", "%s is already the name of %s", quoted(name), earlier.describe())
		markUsed(earlier)
		markUsed(object)
		if _, isClause := object.(*Clause); isClause {
			return // no code mentions a clause
		}
	}
	c.names.add(name, object)
}

func (c *checker) declareVar(v *Var) *Var {
	c.declare(v.Name, v.at, v)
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

// undefined reports a name that stands where a value should, and returns what
// it most likely means, or nil.
func (c *checker) undefined(name *ast.Ident) Object {
	if c.log.Full() {
		return nil
	}
	hint := report.DidYouMean(name.Name, c.names.nearby(isValue))
	if hint == "" {
		hint = report.DidYouMean(name.Name, slices.Values([]string{"true", "false"}))
	}
	c.errorf(name.Span, diag.UndefinedName, hint, "undefined name %s", quoted(name.Name))
	meant := c.names.lookup(report.Closest(name.Name, c.names.nearby(isValue)))
	markUsed(meant)
	return meant
}

// retiredFunctions has the fix for functions of Ivy, Equity's forerunner.
var retiredFunctions = map[string]string{
	"before":  "Ivy's before(time) is now below(height), with a block height",
	"after":   "Ivy's after(time) is now above(height), with a block height",
	"less":    "Ivy's less(height) is now below(height); compare numbers with <",
	"greater": "Ivy's greater(height) is now above(height); compare numbers with >",
}

func (c *checker) undefinedFunction(name *ast.Ident) {
	if c.log.Full() {
		return
	}
	if f := c.uncallable[name.Name]; f != nil {
		c.errorf(name.Span, diag.NotCallable, "it is declared as "+f.Header,
			"Equity cannot call %s: its parameters and result must be numbers or bool", quoted(name.Name))
		return
	}
	hint := retiredFunctions[name.Name]
	if hint == "" {
		hint = report.DidYouMean(name.Name, c.names.nearby(isCallable))
	}
	c.errorf(name.Span, diag.UndefinedName, hint, "undefined function or contract %s", quoted(name.Name))
}

// otherTypeNames has the fix for types of Ivy and of other languages.
var otherTypeNames = map[string]string{
	"Time":     "Ivy's Time is gone: use an Integer block height, with above and below",
	"Duration": "Ivy's Duration is gone: use an Integer number of blocks",
	"Bytes":    "use String", "bytes": "use String",
	"Bool": "use Boolean", "bool": "use Boolean",
	"Int": "use Integer", "int": "use Integer", "Number": "use Integer",
	"Address": "use Program, which also takes an address as its argument",
}

func (c *checker) resolveType(name *ast.Ident) Type {
	typ := typeNamed(name.Name)
	if typ == invalid && !c.log.Full() {
		hint := otherTypeNames[name.Name]
		if hint == "" {
			hint = report.DidYouMean(name.Name, slices.Values(typeNames[Integer:]))
		}
		c.errorf(name.Span, diag.UnknownType, hint, "unknown type %s", quoted(name.Name))
	}
	return typ
}
