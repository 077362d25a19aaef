package parser

import (
	"encoding/hex"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// expr returns nil for an optional expression that is absent. It releases c, so
// nothing can be read from that afterwards.
func (b *builder) expr(c gen.IExprContext, depth int) ast.Expr {
	if c == nil {
		return nil
	}
	defer c.(*gen.ExprContext).Release()
	at := syntax.SpanOfRule(c)
	if !b.allows(depth, at) {
		return nil
	}
	if c.GetOp() != nil {
		return b.operation(c, at, depth)
	}
	switch first := c.GetStart().GetTokenType(); first {
	case gen.EquityLexerLPAREN:
		return b.expr(c.GetRight(), depth+1)
	case gen.EquityLexerLBRACKET:
		return &ast.List{Node: b.node(at), Items: b.exprs(c.GetList(), depth+1)}
	case gen.EquityLexerINTEGER:
		return b.integer(at)
	case gen.EquityLexerTRUE, gen.EquityLexerFALSE:
		return &ast.Boolean{Node: b.node(at), Value: first == gen.EquityLexerTRUE}
	case gen.EquityLexerSTRING:
		return &ast.Bytes{Node: b.node(at), Value: []byte(b.unquote(at))}
	case gen.EquityLexerBYTES:
		value, _ := hex.DecodeString(b.file.Source.Slice(at)[len("0x"):]) // The lexer takes only whole bytes.
		return &ast.Bytes{Node: b.node(at), Value: value}
	}
	switch {
	case c.GetList() != nil:
		return &ast.Call{Node: b.node(at), Name: b.ident(c.GetStart()), Args: b.exprs(c.GetList(), depth+1)}
	case syntax.IsMissing(c.GetStart()):
		return &ast.Bad{Node: b.node(at)}
	}
	return b.ident(c.GetStart())
}

func (b *builder) integer(at diag.Span) *ast.Integer {
	return &ast.Integer{Node: b.node(at), Text: strings.ReplaceAll(b.file.Source.Slice(at), "_", "")}
}

func (b *builder) operation(c gen.IExprContext, at diag.Span, depth int) ast.Expr {
	operatorAt, right := syntax.SpanOf(c.GetOp()), c.GetRight()
	operator := b.file.Source.Slice(operatorAt)
	if c.GetLeft() != nil {
		return &ast.Operation{Node: b.node(at), Operator: operator, Operands: []ast.Expr{b.expr(c.GetLeft(), depth+1), b.expr(right, depth+1)}}
	}
	if next := right.GetStart(); operator == "-" && next.GetTokenType() == gen.EquityLexerINTEGER && next.GetStart() == operatorAt.End {
		return b.integer(at)
	}
	return &ast.Operation{Node: b.node(at), Operator: operator, Operands: []ast.Expr{b.expr(right, depth+1)}}
}

func (b *builder) exprs(c gen.IExprsContext, depth int) []ast.Expr {
	exprs := make([]ast.Expr, len(c.GetItems()))
	for i, item := range c.GetItems() {
		exprs[i] = b.expr(item, depth)
	}
	return exprs
}
