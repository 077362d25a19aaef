package parser

import (
	"encoding/hex"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/parser/internal/generated"
)

// A builder makes the tree from the generated parser's result. Once it has an
// error, the tree has gaps and is thrown away.
type builder struct {
	source *diag.File
	err    error

	// What is built already, of the rules that are not.
	contracts []*ast.Contract
	clauses   []*ast.Clause
	blocks    map[generated.IBlockContext][]ast.Stmt
	nodes     int // of the current contract
}

func (b *builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

func (b *builder) node(at diag.Span) ast.Node {
	b.nodes++
	return ast.Node{ID: b.nodes - 1, Span: at}
}

func (b *builder) ident(name antlr.Token) *ast.Ident {
	at := syntax.SpanOf(name)
	return &ast.Ident{Node: b.node(at), Name: b.source.Slice(at)}
}

func (b *builder) unquote(at diag.Span) string {
	text, err := syntax.Unquote(b.source, at)
	if err != nil {
		b.fail(err)
	}
	return text
}

func (b *builder) file(c generated.IFileContext) *ast.File {
	f := &ast.File{Source: b.source}
	for _, path := range c.GetImports() {
		at := syntax.SpanOf(path)
		f.Imports = append(f.Imports, ast.Import{Span: at, Path: b.unquote(at)})
	}
	b.takeContracts(c)
	f.Contracts = b.contracts
	return f
}

func (b *builder) contract(c generated.IContractContext) *ast.Contract {
	contract := &ast.Contract{Span: syntax.SpanOfRule(c), Name: b.ident(c.GetName()), Params: b.params(c.GetParameters())}
	if c.GetAsset() == nil {
		contract.Value = b.ident(c.GetLocked())
	} else {
		contract.Amount, contract.Asset = b.ident(c.GetLocked()), b.ident(c.GetAsset())
	}
	contract.Braces = diag.Span{Start: syntax.SpanOf(c.GetOpen()).Start, End: contract.Span.End}
	b.takeClauses(c)
	contract.Clauses, contract.Nodes = b.clauses, b.nodes
	b.clauses, b.nodes = nil, 0
	return contract
}

func (b *builder) params(c generated.IParamsContext) []ast.Param {
	params := make([]ast.Param, 0, len(c.GetGroups()))
	for _, group := range c.GetGroups() {
		typeName := b.ident(group.GetTypeName())
		for _, name := range group.GetNames() {
			params = append(params, ast.Param{Name: b.ident(name), Type: typeName})
		}
	}
	return params
}

func (b *builder) clause(c generated.IClauseContext) *ast.Clause {
	clause := &ast.Clause{Span: syntax.SpanOfRule(c), Name: b.ident(c.GetName()), Params: b.params(c.GetParameters())}
	for _, p := range c.GetPayments() {
		clause.Payments = append(clause.Payments, ast.Payment{
			Name:   b.ident(p.GetName()),
			Amount: b.expr(p.GetAmount(), 0),
			Asset:  b.expr(p.GetAsset(), 0),
		})
	}
	clause.Body, clause.Braces = b.block(c.GetBody(), 0), syntax.SpanOfRule(c.GetBody())
	return clause
}

// block returns the statements of a block, or of as much as is parsed, and
// takes them from its context.
func (b *builder) block(c generated.IBlockContext, depth int) []ast.Stmt {
	statements := slices.Grow(b.blocks[c], len(c.GetStatements()))
	for _, s := range c.GetStatements() {
		statements = append(statements, b.statement(s, depth))
	}
	c.SetStatements(c.GetStatements()[:0])
	return statements
}

func (b *builder) statement(c generated.IStatementContext, depth int) ast.Stmt {
	defer c.(*generated.StatementContext).Release()
	if c.GetBranch() != nil {
		return b.conditional(c.GetBranch(), depth+1)
	}
	node, value := b.node(syntax.SpanOfRule(c)), b.expr(c.GetValue(), 0)
	switch c.GetStart().GetTokenType() {
	case generated.EquityLexerVERIFY:
		return &ast.Verify{Node: node, Cond: value}
	case generated.EquityLexerDEFINE:
		return &ast.Define{Node: node, Name: b.ident(c.GetName()), Type: b.ident(c.GetTypeName()), Value: value}
	case generated.EquityLexerASSIGN:
		return &ast.Assign{Node: node, Name: b.ident(c.GetName()), Value: value}
	}
	return &ast.Transfer{Node: node, Value: value, Asset: b.expr(c.GetAsset(), 0), Program: b.expr(c.GetProgram(), 0)}
}

func (b *builder) conditional(c generated.IConditionalContext, depth int) ast.Stmt {
	header := diag.Span{Start: syntax.SpanOf(c.GetStart()).Start, End: syntax.SpanOfRule(c.GetCondition()).End}
	if !b.allows(depth, header) {
		return nil
	}
	s := &ast.If{Node: b.node(header), Cond: b.expr(c.GetCondition(), 0), Then: b.block(c.GetThen(), depth)}
	s.ThenBraces = syntax.SpanOfRule(c.GetThen())
	if c.GetOtherwise() != nil {
		s.Else, s.ElseBraces = b.block(c.GetOtherwise(), depth), syntax.SpanOfRule(c.GetOtherwise())
	} else if c.GetChained() != nil {
		s.Else = []ast.Stmt{b.conditional(c.GetChained(), depth+1)}
	}
	return s
}

// allows reports whether to go on at this depth. Later passes recurse over the
// tree, and a long chain of operators is as deep as nested brackets are.
func (b *builder) allows(depth int, at diag.Span) bool {
	if depth > limit.Depth && b.err == nil {
		b.err = syntax.TooDeep(b.source, at)
	}
	return b.err == nil
}

// expr returns nil for an optional expression that is absent.
func (b *builder) expr(c generated.IExprContext, depth int) ast.Expr {
	if c == nil {
		return nil
	}
	defer c.(*generated.ExprContext).Release()
	at := syntax.SpanOfRule(c)
	if !b.allows(depth, at) {
		return nil
	}
	if c.GetOp() != nil {
		return b.operation(c, at, depth)
	}
	switch first := c.GetStart().GetTokenType(); first {
	case generated.EquityLexerLPAREN:
		return b.expr(c.GetRight(), depth+1)
	case generated.EquityLexerLBRACKET:
		return &ast.List{Node: b.node(at), Items: b.exprs(c.GetList(), depth+1)}
	case generated.EquityLexerINTEGER:
		return b.integer(at)
	case generated.EquityLexerTRUE, generated.EquityLexerFALSE:
		return &ast.Boolean{Node: b.node(at), Value: first == generated.EquityLexerTRUE}
	case generated.EquityLexerSTRING:
		return &ast.Bytes{Node: b.node(at), Value: []byte(b.unquote(at))}
	case generated.EquityLexerBYTES:
		value, _ := hex.DecodeString(b.source.Slice(at)[len("0x"):]) // the lexer takes only whole bytes
		return &ast.Bytes{Node: b.node(at), Value: value}
	}
	if c.GetList() == nil {
		return b.ident(c.GetStart())
	}
	return &ast.Call{Node: b.node(at), Name: b.ident(c.GetStart()), Args: b.exprs(c.GetList(), depth+1)}
}

func (b *builder) operation(c generated.IExprContext, at diag.Span, depth int) ast.Expr {
	operatorAt, right := syntax.SpanOf(c.GetOp()), c.GetRight()
	operator := b.source.Slice(operatorAt)
	if c.GetLeft() != nil {
		return &ast.Operation{Node: b.node(at), Operator: operator, Operands: []ast.Expr{b.expr(c.GetLeft(), depth+1), b.expr(right, depth+1)}}
	}
	if next := right.GetStart(); operator == "-" && next.GetTokenType() == generated.EquityLexerINTEGER && next.GetStart() == operatorAt.End {
		return b.integer(at)
	}
	return &ast.Operation{Node: b.node(at), Operator: operator, Operands: []ast.Expr{b.expr(right, depth+1)}}
}

func (b *builder) exprs(c generated.IExprsContext, depth int) []ast.Expr {
	exprs := make([]ast.Expr, len(c.GetItems()))
	for i, item := range c.GetItems() {
		exprs[i] = b.expr(item, depth)
	}
	return exprs
}

func (b *builder) integer(at diag.Span) *ast.Integer {
	return &ast.Integer{Node: b.node(at), Text: strings.ReplaceAll(b.source.Slice(at), "_", "")}
}
