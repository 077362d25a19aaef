package check

import (
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/olang/internal/types"
)

// These limit the work that a small source can cause.
const (
	maxLocals        = 4096     // in scope at once
	maxImportedNames = 1 << 20  // over all files
	maxFoldedBytes   = 64 << 20 // of constant arrays, tuples and structs, built or compared

	tooManyLocals = "more variables and constants are in scope than the limit of 4096"
	tooManyNames  = "the imports bring in more names than the limit of 1,048,576"
	tooMuchFolded = "the constants take more than the limit of 64 MiB in all"
	valueTooLarge = "a value of this type is larger than the limit of 256 KiB"
)

// totals holds the counts that are limited over all the files of a compilation.
type totals struct{ structs, importedNames, foldedBytes int }

// A checker checks one file, or one call that is given as text.
type checker struct {
	*Info
	file   *diag.File
	module *Module
	log    *report.Log
	totals *totals

	unresolved map[string]*declaration // top-level constants and types
	function   *Func
	locals     map[string]Object
	declared   []local // oldest first
	counter    *Var    // of the loop whose step is being checked

	fieldConstants []fieldConstant // in the full expression that is being folded

	// mustBeConstant names the expression at hand, if it may use only constants.
	mustBeConstant string
	// broken is set once the expression at hand has an error, or uses a name that has one.
	broken bool
	// isText is set for a call given as text, whose struct literals may name
	// types that the file does not see.
	isText bool
}

func newChecker(f *diag.File, m *Module, info *Info, log *report.Log, t *totals) *checker {
	return &checker{Info: info, file: f, module: m, log: log, totals: t, locals: map[string]Object{}}
}

// fail reports an error, and returns types.Invalid.
func (c *checker) fail(at diag.Span, code diag.Code, message, hint string) *types.Type {
	c.log.Error(c.file, at, code, message, hint)
	c.broken = true
	return types.Invalid
}

func (c *checker) lookup(name string) Object {
	if o := c.locals[name]; o != nil {
		return o
	}
	if o := universe[name]; o != nil {
		return o
	}
	return c.module.visible[name]
}

// importedAs returns the file that has that alias, or nil. An alias may be the
// name of a basic type, as in `import "math/field.ola" as field`.
func (c *checker) importedAs(name string) *Module {
	m, _ := c.module.visible[name].(*Module)
	return m
}

// suggest returns a hint that names the closest name in scope, of the sort wanted.
func (c *checker) suggest(name string, wantType bool) string {
	return c.closest(name, func(yield func(string) bool) {
		for _, scope := range []map[string]Object{c.locals, universe, c.module.visible} {
			for candidate, o := range scope {
				if _, isType := o.(*TypeName); isType == wantType && !yield(candidate) {
					return
				}
			}
		}
	})
}

func (c *checker) closest(name string, candidates iter.Seq[string]) string {
	if c.log.Full() {
		return ""
	}
	return report.DidYouMean(name, candidates)
}

// inModule finds a name that an imported file declares, or reports that it does not.
func (c *checker) inModule(m *Module, name ast.Ident, code diag.Code) Object {
	o := m.own[name.Text]
	if o == nil {
		c.fail(name.At, code, fmt.Sprintf("%s declares no %s", printable.Quote(m.File.Source.Name()), printable.Quote(name.Text)),
			c.closest(name.Text, maps.Keys(m.own)))
	}
	return o
}

func (c *checker) redeclared(name ast.Ident, existing Object) {
	hint := "choose another name"
	if _, ok := existing.(*Var); ok {
		hint = "there is no shadowing: choose another name, or assign to a mut variable"
	}
	c.fail(name.At, diag.Redeclared, printable.Quote(name.Text)+" is already the name of "+existing.describe(), hint)
}

// declare adds a name to the innermost scope of a function.
func (c *checker) declare(name ast.Ident, o Object) {
	if existing := c.lookup(name.Text); existing != nil {
		c.redeclared(name, existing)
		o = ambiguous
	}
	if len(c.declared) == maxLocals && !c.log.Failed() {
		c.fail(name.At, diag.Limit, tooManyLocals, "split the function, or use arrays")
	}
	c.declared = append(c.declared, local{name.Text, c.locals[name.Text]})
	c.locals[name.Text] = o
}

// ambiguous stands for a name that is declared twice. Any use of it passes,
// since it may mean either.
var ambiguous = &Var{Type: types.Invalid, Mutable: true}

// A local is a name that a function declares. If it was wrongly declared twice, it keeps the object that it hides.
type local struct {
	name   string
	hidden Object
}

// scoped runs check, and then forgets the names that it declared.
func (c *checker) scoped(check func()) {
	outer := len(c.declared)
	check()
	for _, l := range slices.Backward(c.declared[outer:]) {
		if c.locals[l.name] = l.hidden; l.hidden == nil {
			delete(c.locals, l.name)
		}
	}
	c.declared = c.declared[:outer]
}
