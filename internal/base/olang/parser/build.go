package parser

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/olanggen"
)

// A builder turns the generated parser's contexts into nodes. After an error
// it ends the rule at hand, but its tree has holes and must not be used.
type builder struct {
	file *diag.File
	log  *report.Log
	err  error // the first

	tree     ast.File
	loneExpr ast.Expr
	blocks   syntax.Blocks[ast.Stmt]
	depth    int // of the expression or type at hand
	// mentions holds the names that the declaration at hand uses outside a function's body.
	mentions []ast.Ident
	inBody   bool
	// opensBlock is filled in if it is not nil; see [Outline].
	opensBlock map[int]bool
}

// Ended builds the node of a rule.
func (b *builder) Ended(rule antlr.ParserRuleContext) error {
	_, b.inBody = rule.(*gen.StatementContext)
	switch c := rule.(type) {
	case *gen.StatementContext:
		b.blocks.Add(c, b.statement(c))
	case *gen.BlockContext:
		if open := syntax.Enclosing[*gen.BlockContext](c); len(open) > limit.Depth {
			return syntax.TooDeep(b.file, syntax.SpanOf(open[limit.Depth].GetStart()))
		}
		b.blocks.End(c)
		if b.opensBlock != nil {
			b.opensBlock[c.GetStart().GetTokenIndex()] = true
		}
	case *gen.DeclarationContext:
		b.declaration(c)
	case *gen.LoneExprContext:
		b.loneExpr = b.expr(c.GetValue())
	}
	return b.err
}

// block returns nil for a block that is absent.
func (b *builder) block(c gen.IBlockContext) *ast.Block {
	if c == nil {
		return nil
	}
	return &ast.Block{Node: nodeOf(c), Stmts: b.blocks.Take(c)}
}

func (b *builder) fail(at diag.Span, code diag.Code, message, hint string) {
	if b.err == nil {
		b.err = report.One(b.file, at, code, message, hint)
	}
}

// descend counts a level of nesting, and reports whether to build what is in
// it. If so, the caller takes the level off again.
func (b *builder) descend(rule antlr.ParserRuleContext) bool {
	if b.err == nil && b.depth == limit.Depth {
		b.err = syntax.TooDeep(b.file, syntax.SpanOfRule(rule))
	}
	if b.err != nil {
		return false
	}
	b.depth++
	return true
}

func nodeOf(rule antlr.ParserRuleContext) ast.Node { return ast.Node{At: syntax.SpanOfRule(rule)} }

func (b *builder) ident(t antlr.Token) ast.Ident {
	at := syntax.SpanOf(t)
	return ast.Ident{Node: ast.Node{At: at}, Text: b.file.Slice(at)}
}

func (b *builder) mention(name ast.Ident) {
	if !b.inBody {
		b.mentions = append(b.mentions, name)
	}
}

func (b *builder) unquote(t antlr.Token) string {
	text, err := syntax.Unquote(b.file, syntax.SpanOf(t))
	if b.err == nil {
		b.err = err
	}
	return text
}

// each builds a node from every context.
func each[C, N any](contexts []C, build func(C) N) []N {
	nodes := make([]N, len(contexts))
	for i, c := range contexts {
		nodes[i] = build(c)
	}
	return nodes
}

func (b *builder) declaration(c gen.IDeclarationContext) {
	if c.GetPath() != nil {
		b.tree.Imports = append(b.tree.Imports, b.importDecl(c))
		return
	}
	decl := b.decl(c)
	decl.Head().Mentions, b.mentions = b.mentions, nil
	b.tree.Decls = append(b.tree.Decls, decl)
}

func (b *builder) importDecl(c gen.IDeclarationContext) *ast.Import {
	imported := &ast.Import{Node: ast.Node{At: syntax.SpanOf(c.GetPath())}, Path: b.unquote(c.GetPath())}
	if c.GetName() != nil {
		imported.Alias = new(b.ident(c.GetName()))
	}
	return imported
}

func (b *builder) decl(c gen.IDeclarationContext) ast.Decl {
	keyword := c.GetStart().GetTokenType()
	if keyword == gen.OlangParserCONST {
		declared := b.constant(c.GetConstant())
		return &ast.Const{DeclHead: ast.DeclHead{Name: declared.Name}, Type: declared.Type, Value: b.expr(c.GetValue())}
	}
	head := ast.DeclHead{Name: b.ident(c.GetName())}
	switch keyword {
	case gen.OlangParserTYPE:
		return &ast.Alias{DeclHead: head, Type: b.typeExpr(c.GetTyp())}
	case gen.OlangParserSTRUCT:
		return &ast.Struct{DeclHead: head, Members: each(c.GetMembers(), b.member)}
	}
	f := &ast.Func{DeclHead: head, Params: each(c.GetParams(), b.binding)}
	f.Header = diag.Span{Start: syntax.SpanOf(c.GetStart()).Start, End: syntax.SpanOf(c.GetCloser()).End}
	if result := c.GetTyp(); result != nil {
		f.Result, f.Header.End = b.typeExpr(result), syntax.SpanOfRule(result).End
	}
	f.Body = b.block(c.GetBody())
	return f
}

func (b *builder) member(c gen.IMemberContext) *ast.Binding {
	return &ast.Binding{Name: b.ident(c.GetName()), Type: b.typeExpr(c.GetTyp())}
}

func (b *builder) binding(c gen.IBindingContext) *ast.Binding {
	return &ast.Binding{Type: b.typeExpr(c.GetTyp()), Mutable: c.GetMutable() != nil, Name: b.ident(c.GetName())}
}

func (b *builder) constant(c gen.IBindingContext) *ast.Binding {
	if c.GetMutable() != nil {
		b.fail(syntax.SpanOf(c.GetMutable()), diag.Syntax, "a constant cannot be mutable", "delete: mut")
	}
	return b.binding(c)
}

func (b *builder) typeName(first, second antlr.Token) *ast.TypeName {
	name := b.ident(first)
	if second == nil {
		b.mention(name)
		return &ast.TypeName{Node: name.Node, Name: name}
	}
	t := &ast.TypeName{Module: &name, Name: b.ident(second)}
	t.At = diag.Span{Start: name.At.Start, End: t.Name.At.End}
	return t
}

func (b *builder) typeExpr(c gen.ITypeExprContext) ast.Type {
	if !b.descend(c) {
		return nil
	}
	defer func() { b.depth-- }()

	var t ast.Type
	switch parts := c.GetParts(); len(parts) {
	case 0:
		t = b.typeName(c.GetFirst(), c.GetSecond())
	case 1:
		if t = b.typeExpr(parts[0]); c.GetComma() != nil {
			b.fail(syntax.SpanOfRule(c), diag.Syntax, "a tuple has two or more members", "delete the comma")
		}
	default:
		t = &ast.TupleType{Node: nodeOf(c), Parts: each(parts, b.typeExpr)}
	}
	if b.err == nil && b.depth+len(c.GetLengths()) > limit.Depth+1 {
		b.err = syntax.TooDeep(b.file, syntax.SpanOfRule(c))
	}
	for _, length := range slices.Backward(each(c.GetLengths(), b.expr)) {
		t = &ast.ArrayType{Node: nodeOf(c), Element: t, Length: length}
	}
	return t
}

func (b *builder) statement(c gen.IStatementContext) ast.Stmt {
	node := nodeOf(c)
	switch c.GetStart().GetTokenType() {
	case gen.OlangParserVARIABLE:
		return &ast.Declare{Node: node, Binding: b.binding(c.GetDeclared()), Value: b.expr(c.GetValue())}
	case gen.OlangParserCONST:
		return &ast.Declare{Node: node, Binding: b.constant(c.GetDeclared()), Constant: true, Value: b.expr(c.GetValue())}
	case gen.OlangParserRETURN:
		return &ast.Return{Node: node, Value: b.expr(c.GetValue())}
	case gen.OlangParserIF:
		s := &ast.If{Node: node}
		for i, condition := range c.GetConditions() {
			s.Branches = append(s.Branches, ast.Branch{Condition: b.expr(condition), Body: b.block(c.GetBranches()[i])})
		}
		s.Else = b.block(c.GetBody())
		return s
	case gen.OlangParserFOR:
		return b.loop(c)
	case gen.OlangParserLBRACE:
		return b.block(c.GetBody())
	}
	return b.action(c.GetStep())
}

func (b *builder) loop(c gen.IStatementContext) ast.Stmt {
	if c.GetCounter() == nil {
		return &ast.Loop{Node: nodeOf(c), Start: b.loopStart(c), Condition: b.expr(c.GetLimit()), Step: b.action(c.GetStep()), Body: b.block(c.GetBody())}
	}
	counter := &ast.Binding{Name: b.ident(c.GetCounter()), Type: b.typeName(c.GetFirst(), c.GetSecond()), Mutable: c.GetMutable() != nil}
	return &ast.Range{Node: nodeOf(c), Counter: counter, From: b.expr(c.GetValue()), To: b.expr(c.GetLimit()), Body: b.block(c.GetBody())}
}

func (b *builder) loopStart(c gen.IStatementContext) ast.Stmt {
	if c.GetBegin() != nil {
		return b.action(c.GetBegin())
	}
	return &ast.Declare{Node: nodeOf(c.GetDeclared()), Binding: b.binding(c.GetDeclared()), Value: b.expr(c.GetValue())}
}

func (b *builder) action(c gen.IActionContext) ast.Stmt {
	target := b.expr(c.GetTarget())
	if c.GetOp() == nil {
		return &ast.Discard{Node: nodeOf(c), Value: target}
	}
	s := &ast.Assign{Node: nodeOf(c), Target: target, OpAt: syntax.SpanOf(c.GetOp())}
	if written := b.file.Slice(s.OpAt); c.GetValue() != nil {
		s.Op, s.Value = ast.Op(strings.TrimSuffix(written, "=")), b.expr(c.GetValue())
	} else {
		s.Op, s.Value = ast.Op(written[:1]), &ast.Number{ExprNode: b.exprNode(s.OpAt), Value: smallNumbers[1]}
	}
	return s
}
