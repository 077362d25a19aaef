package parser

import (
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/olanggen"
)

func (b *builder) exprNode(at diag.Span) ast.ExprNode {
	b.tree.Exprs++
	return ast.ExprNode{Node: ast.Node{At: at}, Serial: b.tree.Exprs - 1}
}

// expr returns nil for a context that is absent.
func (b *builder) expr(c gen.IExprContext) ast.Expr {
	if c == nil || !b.descend(c) {
		return nil
	}
	defer func() { b.depth-- }()

	at := syntax.SpanOfRule(c)
	switch {
	case c.GetLeft() != nil:
		return b.infix(c, b.exprNode(at))
	case c.GetOp() != nil:
		return &ast.Unary{ExprNode: b.exprNode(at), Op: b.operator(c), Operand: b.expr(c.GetRight())}
	case c.GetChosen() != nil:
		return b.choice(c.GetChosen())
	}
	switch kind := c.GetStart().GetTokenType(); kind {
	case gen.OlangParserNAME:
		name := b.ident(c.GetStart())
		b.mention(name)
		return &ast.Name{ExprNode: b.exprNode(at), Text: name.Text}
	case gen.OlangParserNUMBER:
		return b.number(at)
	case gen.OlangParserSTRING:
		return &ast.String{ExprNode: b.exprNode(at), Value: b.unquote(c.GetStart())}
	case gen.OlangParserLPAREN:
		return b.parenthesized(c.GetList(), at)
	case gen.OlangParserLBRACKET:
		return b.array(c, at)
	default:
		return &ast.Bool{ExprNode: b.exprNode(at), Value: kind == gen.OlangParserTRUE}
	}
}

func (b *builder) list(c gen.IExprsContext) []ast.Expr {
	if c == nil {
		return nil
	}
	return each(c.GetItems(), b.expr)
}

func (b *builder) parenthesized(c gen.IExprsContext, at diag.Span) ast.Expr {
	items := b.list(c)
	if len(items) > 1 {
		return &ast.Tuple{ExprNode: b.exprNode(at), Items: items}
	}
	if c.GetStop().GetTokenType() == gen.OlangParserCOMMA {
		b.fail(at, diag.Syntax, "a tuple has two or more members", "delete the comma")
	}
	return items[0]
}

func (b *builder) array(c gen.IExprContext, at diag.Span) ast.Expr {
	items := b.list(c.GetList())
	switch {
	case len(items) == 0:
		b.fail(at, diag.EmptyArray, "an array has at least one element", "")
	case c.GetRight() == nil:
	case len(items) > 1 || c.GetList().GetStop().GetTokenType() == gen.OlangParserCOMMA:
		b.fail(at, diag.Syntax, "an array either lists its elements or repeats one", "write [a, b, c] or [value; count]")
	default:
		return &ast.Repeat{ExprNode: b.exprNode(at), Item: items[0], Count: b.expr(c.GetRight())}
	}
	return &ast.Array{ExprNode: b.exprNode(at), Items: items}
}

func (b *builder) choice(c gen.IChoiceContext) ast.Expr {
	e := &ast.Choice{ExprNode: b.exprNode(syntax.SpanOfRule(c)), Condition: b.expr(c.GetCondition()), Then: b.expr(c.GetThen())}
	if chained := c.GetChained(); chained == nil {
		e.Else = b.expr(c.GetOtherwise())
	} else if b.descend(chained) {
		e.Else = b.choice(chained)
		b.depth--
	}
	return e
}

// infix builds an expression that starts with another.
func (b *builder) infix(c gen.IExprContext, node ast.ExprNode) ast.Expr {
	kind := c.GetOp().GetTokenType()
	if kind == gen.OlangParserMEMBERS {
		values := c.GetValues()
		return &ast.Record{ExprNode: node, Type: b.recordType(c.GetLeft()), Names: each(values.GetNames(), b.ident), Items: each(values.GetItems(), b.expr)}
	}
	left := b.expr(c.GetLeft())
	switch kind {
	case gen.OlangParserLPAREN:
		return &ast.Call{ExprNode: node, Callee: left, Args: b.list(c.GetList())}
	case gen.OlangParserDOT:
		return &ast.Member{ExprNode: node, Of: left, Name: b.ident(c.GetStop())}
	case gen.OlangParserQUESTION:
		return &ast.Choice{ExprNode: node, Condition: left, Then: b.expr(c.GetMiddle()), Else: b.expr(c.GetRight())}
	case gen.OlangParserLBRACKET:
		if c.GetRight() == nil {
			return &ast.Index{ExprNode: node, Of: left, Index: b.expr(c.GetMiddle())}
		}
		return &ast.Slice{ExprNode: node, Of: left, From: b.expr(c.GetMiddle()), To: b.expr(c.GetRight())}
	}
	e := &ast.Binary{ExprNode: node, Op: b.operator(c), OpAt: syntax.SpanOf(c.GetOp()), Left: left, Right: b.expr(c.GetRight())}
	b.checkGrouping(e, c)
	return e
}

// operator returns the outermost operator of c, which parentheses hide.
func (b *builder) operator(c gen.IExprContext) ast.Op {
	if c.GetOp() == nil {
		return ast.NoOp
	}
	return ast.Op(b.file.Slice(syntax.SpanOf(c.GetOp())))
}

// checkGrouping looks at what depends on parentheses, which the tree does not keep.
func (b *builder) checkGrouping(e *ast.Binary, c gen.IExprContext) {
	left, right := b.operator(c.GetLeft()), b.operator(c.GetRight())
	switch {
	case e.Op.IsComparison() && left.IsComparison():
		b.fail(e.OpAt, diag.ChainedComparison, "comparisons do not chain", "join two comparisons with &&, or put the first in parentheses")
	case e.Op == ast.AndThen && (left == ast.OrElse || right == ast.OrElse):
		b.log.Warn(b.file, e.OpAt, diag.MixedLogic, "|| binds tighter than && here, unlike in other languages",
			"say what you mean with parentheses: a && (b || c), or (a && b) || c")
	}
}

// recordType reads the expression before a struct literal's members as a type.
func (b *builder) recordType(c gen.IExprContext) *ast.TypeName {
	first, last := c.GetStart(), c.GetStop()
	if first.GetTokenType() == gen.OlangParserNAME && last.GetTokenType() == gen.OlangParserNAME {
		if first == last {
			return b.typeName(first, nil)
		}
		if last.GetTokenIndex() == first.GetTokenIndex()+2 && c.GetOp().GetTokenType() == gen.OlangParserDOT {
			return b.typeName(first, last)
		}
	}
	b.fail(syntax.SpanOfRule(c), diag.Syntax, "expected the name of a struct before its members", "")
	return nil
}
