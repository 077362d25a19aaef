package check

import (
	"fmt"
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A declaration is a top-level constant or type that is not yet resolved.
type declaration struct {
	node    ast.Decl
	object  Object
	started bool
}

// declarations checks the whole file, given the file for each of its imports.
func (c *checker) declarations(imported []*Module) {
	c.collect()
	c.bindImports(imported)
	if c.log.Failed() {
		return // with two meanings for a name, its uses would only add errors
	}
	for _, name := range c.module.names {
		if d := c.unresolved[name]; d != nil {
			c.resolve(d)
		}
	}
	for _, f := range c.module.Funcs {
		c.signature(f)
	}
	for _, f := range c.module.Funcs {
		c.body(f)
	}
}

// collect enters the file's own names, as objects that are filled in later.
func (c *checker) collect() {
	m := c.module
	m.own = make(map[string]Object, len(m.File.Decls))
	m.visible = make(map[string]Object, len(m.File.Decls))
	c.unresolved = map[string]*declaration{}
	for _, node := range m.File.Decls {
		name := node.Head().Name
		if existing := c.lookup(name.Text); existing != nil {
			c.redeclared(name, existing)
			continue
		}
		var o Object
		switch node := node.(type) {
		case *ast.Func:
			f := &Func{Name: name.Text, Decl: node, Module: m}
			o, m.Funcs = f, append(m.Funcs, f)
		case *ast.Const:
			o = &Const{Type: types.Invalid}
		default:
			o = &TypeName{Type: types.Invalid}
		}
		if _, isFunc := o.(*Func); !isFunc {
			c.unresolved[name.Text] = &declaration{node: node, object: o}
		}
		m.names = append(m.names, name.Text)
		m.own[name.Text], m.visible[name.Text] = o, o
	}
}

func (c *checker) bindImports(imported []*Module) {
	bound := map[*Module]bool{}
	for i, spec := range c.module.File.Imports {
		switch m := imported[i]; {
		case c.log.Full():
			return
		case spec.Alias != nil:
			c.bindImport(spec.Alias.At, spec.Alias.Text, m, "choose another alias")
		case !bound[m]:
			bound[m] = true
			if c.totals.importedNames += len(m.names); c.totals.importedNames > maxImportedNames {
				c.fail(spec.At, diag.Limit, tooManyNames, "import large files under an alias")
				return
			}
			for _, name := range m.names {
				if !c.bindImport(spec.At, name, m.own[name], "import the file under an alias: import \"…\" as name;") {
					break
				}
			}
		}
	}
}

// bindImport makes a name visible, unless it clashes. A clash is reported at
// whichever comes later: the import, or the file's own declaration.
func (c *checker) bindImport(at diag.Span, name string, o Object, hint string) bool {
	existing := c.module.visible[name]
	if existing == nil || existing == o {
		c.module.visible[name] = o
		return true
	}
	message := fmt.Sprintf("this import brings in %s, which is already the name of %s", printable.Quote(name), existing.describe())
	if own := c.declaredAt(name); own.Start > at.Start {
		message = fmt.Sprintf("%s is already the name of %s, through the import on line %d", printable.Quote(name), o.describe(), c.file.Position(at.Start).Line)
		at = own
	}
	c.fail(at, diag.ImportClash, message, hint)
	return false
}

// declaredAt returns where the file itself declares a name, or the zero span.
func (c *checker) declaredAt(name string) diag.Span {
	if f, ok := c.module.own[name].(*Func); ok {
		return f.Decl.Name.At
	}
	if d := c.unresolved[name]; d != nil {
		return d.node.Head().Name.At
	}
	return diag.Span{}
}

// resolve checks a constant or a type, after those that it mentions. Taking
// them first keeps a long chain of declarations from recursing as deep as it is long.
func (c *checker) resolve(d *declaration) {
	d.started = true
	head, cyclic := d.node.Head(), false
	for i := range head.Mentions {
		switch needed := c.unresolved[head.Mentions[i].Text]; {
		case needed == nil:
		case !needed.started:
			c.resolve(needed)
		case !cyclic:
			cyclic = true
			c.cycle(head.Mentions[i])
		}
	}
	if !cyclic {
		c.define(d)
	}
	delete(c.unresolved, head.Name.Text)
}

func (c *checker) cycle(name ast.Ident) {
	c.fail(name.At, diag.DeclarationCycle, printable.Quote(name.Text)+" is defined in terms of itself", "only functions can be recursive")
}

func (c *checker) define(d *declaration) {
	switch node := d.node.(type) {
	case *ast.Const:
		*d.object.(*Const) = c.constant(node.Name, node.Type, node.Value)
	case *ast.Alias:
		d.object.(*TypeName).Type = c.typeExpr(node.Type)
	case *ast.Struct:
		d.object.(*TypeName).Type = c.structType(node)
	}
}

func (c *checker) constant(name ast.Ident, written ast.Type, value ast.Expr) Const {
	t := c.typeExpr(written)
	return Const{Type: t, Value: c.constantValue(value, "the value of a constant", func() {
		c.expect(value, t, role{"the value of", name.Text})
	})}
}

func (c *checker) structType(node *ast.Struct) *types.Type {
	names, parts := make([]string, len(node.Members)), make([]*types.Type, len(node.Members))
	seen := map[string]bool{}
	for i, member := range node.Members {
		names[i], parts[i] = member.Name.Text, c.typeExpr(member.Type)
		if seen[names[i]] {
			parts[i] = c.fail(member.Name.At, diag.Redeclared, "there is already a member "+printable.Quote(names[i]), "choose another name")
		}
		seen[names[i]] = true
	}
	if hasInvalid(parts) {
		return types.Invalid
	}
	c.totals.structs++
	return c.withinLimits(node.Name.At, types.NewStruct(node.Name.Text, c.totals.structs, names, parts))
}

func (c *checker) signature(f *Func) {
	for _, param := range f.Decl.Params {
		f.Params = append(f.Params, c.newVar(param))
	}
	if f.Result = types.Void; f.Decl.Result != nil {
		f.Result = c.typeExpr(f.Decl.Result)
	}
}

func (c *checker) newVar(b *ast.Binding) *Var {
	v := &Var{Name: b.Name.Text, Type: c.typeExpr(b.Type), Mutable: b.Mutable}
	c.vars[b] = v
	return v
}

func (c *checker) body(f *Func) {
	c.function = f
	c.scoped(func() {
		for i, param := range f.Decl.Params {
			c.declare(param.Name, f.Params[i])
		}
		c.block(f.Decl.Body)
	})
	if f.Result == types.Void || returns(f.Decl.Body) {
		return
	}
	hint := "end every path with: return value"
	if stmts := f.Decl.Body.Stmts; len(stmts) > 0 {
		if _, ok := stmts[len(stmts)-1].(*ast.Discard); ok {
			hint = "a last expression is not the result; write return before it"
		}
	}
	c.fail(f.Decl.Header, diag.MissingReturn, printable.Quote(f.Name)+" has a result, but can reach its end without a return", hint)
}

// returns reports whether every path through s meets a return. The values of
// conditions do not count, so a loop never does.
func returns(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.Return:
		return true
	case *ast.Block:
		return s != nil && slices.ContainsFunc(s.Stmts, returns)
	case *ast.If:
		return returns(s.Else) && !slices.ContainsFunc(s.Branches, func(b ast.Branch) bool { return !returns(b.Body) })
	}
	return false
}
