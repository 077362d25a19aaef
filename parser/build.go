package parser

import (
	"errors"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// A builder makes the tree as the generated parser finishes each part of it.
type builder struct {
	file   *ast.File
	errors diag.List
	// tooDeep is set once the nesting is past the limit, which ends the parse.
	tooDeep error
	// Names are the commonest nodes, so they are allocated in batches.
	spareIdents []ast.Ident
	// lastStatement is released when the next one ends, since the parser still
	// writes to a context as it leaves the rule.
	lastStatement *gen.StatementContext

	// The rest belongs to the contract that is being parsed.
	clauses []*ast.Clause
	blocks  syntax.Blocks[ast.Stmt]
	nodes   int
	repairs []int // the indexes of the tokens at which recovery changed the input
}

func newBuilder(f *diag.File) *builder { return &builder{file: &ast.File{Source: f}} }

// report records an error that is a [diag.List], and ignores nil.
func (b *builder) report(err error) {
	if list, ok := errors.AsType[diag.List](err); ok && len(b.errors) <= limit.Diagnostics {
		b.errors = append(b.errors, list...)
	}
}

// Ended builds the node of a rule. It leaves out a rule that recovery supplied
// entirely, to fill an empty block, contract or file.
func (b *builder) Ended(rule antlr.ParserRuleContext) error {
	isReal := !syntax.IsMissing(rule.GetStart())
	switch c := rule.(type) {
	case *gen.StatementContext:
		if isReal || c.GetBranch() != nil {
			b.blocks.Add(c, b.statement(c))
		}
		b.lastStatement.Release()
		b.lastStatement = c
	case *gen.BlockContext:
		b.blocks.End(c)
	case *gen.ClauseContext:
		if body := b.blocks.Take(c.GetBody()); isReal || body != nil {
			b.clauses = append(b.clauses, b.clause(c, body))
		}
	case *gen.ContractContext:
		if isReal || b.clauses != nil {
			b.file.Contracts = append(b.file.Contracts, b.contract(c))
		}
	case *gen.ImportLineContext:
		if at := syntax.SpanOf(c.GetPath()); !syntax.IsMissing(c.GetPath()) {
			b.file.Imports = append(b.file.Imports, ast.Import{Span: at, Path: b.unquote(at)})
		}
	}
	return b.tooDeep
}

// takeRepairs reports whether recovery changed a rule that has just ended. A
// change that a clause has taken does not count for its contract.
func (b *builder) takeRepairs(rule antlr.ParserRuleContext) bool {
	first, _ := slices.BinarySearch(b.repairs, rule.GetStart().GetTokenIndex()+1)
	repaired := first < len(b.repairs) || syntax.IsMissing(rule.GetStart())
	b.repairs = b.repairs[:first]
	return repaired
}

func (b *builder) node(at diag.Span) ast.Node {
	b.nodes++
	return ast.Node{ID: b.nodes - 1, Span: at}
}

func (b *builder) ident(name antlr.Token) *ast.Ident {
	if len(b.spareIdents) == 0 {
		b.spareIdents = make([]ast.Ident, 12)
	}
	at, ident := syntax.SpanOf(name), &b.spareIdents[0]
	*ident, b.spareIdents = ast.Ident{Node: b.node(at), Name: b.file.Source.Slice(at)}, b.spareIdents[1:]
	return ident
}

func (b *builder) unquote(at diag.Span) string {
	text, err := syntax.Unquote(b.file.Source, at)
	b.report(err)
	return text
}

func (b *builder) contract(c gen.IContractContext) *ast.Contract {
	contract := &ast.Contract{
		Span: syntax.SpanOfRule(c), Name: b.ident(c.GetName()), Params: b.params(c.GetParameters()),
		Clauses: b.clauses, Incomplete: b.takeRepairs(c),
	}
	if c.GetAsset() == nil {
		contract.Value = b.ident(c.GetLocked())
	} else {
		contract.Amount, contract.Asset = b.ident(c.GetLocked()), b.ident(c.GetAsset())
	}
	contract.Braces = diag.Span{Start: syntax.SpanOf(c.GetOpen()).Start, End: contract.Span.End}
	contract.Nodes = b.nodes
	b.clauses, b.nodes = nil, 0
	return contract
}

func (b *builder) params(c gen.IParamsContext) []ast.Param {
	params := make([]ast.Param, 0, len(c.GetGroups()))
	for _, group := range c.GetGroups() {
		typeName := b.ident(group.GetTypeName())
		for _, name := range group.GetNames() {
			params = append(params, ast.Param{Name: b.ident(name), Type: typeName})
		}
	}
	return params
}

func (b *builder) clause(c gen.IClauseContext, body []ast.Stmt) *ast.Clause {
	clause := &ast.Clause{
		Span: syntax.SpanOfRule(c), Name: b.ident(c.GetName()), Params: b.params(c.GetParameters()),
		Body: body, Braces: syntax.SpanOfRule(c.GetBody()), Incomplete: b.takeRepairs(c),
	}
	for _, p := range c.GetPayments() {
		clause.Payments = append(clause.Payments, ast.Payment{
			Name:   b.ident(p.GetName()),
			Amount: b.expr(p.GetAmount(), 0),
			Asset:  b.expr(p.GetAsset(), 0),
		})
	}
	return clause
}

func (b *builder) statement(c gen.IStatementContext) ast.Stmt {
	if c.GetBranch() != nil {
		return b.conditional(c.GetBranch(), len(syntax.Enclosing[*gen.ConditionalContext](c))+1)
	}
	node, value := b.node(syntax.SpanOfRule(c)), b.expr(c.GetValue(), 0)
	switch c.GetStart().GetTokenType() {
	case gen.EquityLexerVERIFY:
		return &ast.Verify{Node: node, Cond: value}
	case gen.EquityLexerDEFINE:
		return &ast.Define{Node: node, Name: b.ident(c.GetName()), Type: b.ident(c.GetTypeName()), Value: value}
	case gen.EquityLexerASSIGN:
		return &ast.Assign{Node: node, Name: b.ident(c.GetName()), Value: value}
	}
	return &ast.Transfer{Node: node, Value: value, Asset: b.expr(c.GetAsset(), 0), Program: b.expr(c.GetProgram(), 0)}
}

func (b *builder) conditional(c gen.IConditionalContext, depth int) ast.Stmt {
	header := diag.Span{Start: syntax.SpanOf(c.GetStart()).Start, End: syntax.SpanOfRule(c.GetCondition()).End}
	if !b.allows(depth, header) {
		return nil
	}
	s := &ast.If{
		Node: b.node(header), Cond: b.expr(c.GetCondition(), 0),
		Then: b.blocks.Take(c.GetThen()), ThenBraces: syntax.SpanOfRule(c.GetThen()),
	}
	if c.GetOtherwise() != nil {
		s.Else, s.ElseBraces = b.blocks.Take(c.GetOtherwise()), syntax.SpanOfRule(c.GetOtherwise())
	} else if c.GetChained() != nil {
		s.Else = []ast.Stmt{b.conditional(c.GetChained(), depth+1)}
	}
	return s
}

// allows reports whether to go on at this depth. Later passes recurse over the
// tree, and a long chain of operators is as deep as nested brackets are.
func (b *builder) allows(depth int, at diag.Span) bool {
	if depth > limit.Depth && b.tooDeep == nil {
		b.tooDeep = syntax.TooDeep(b.file.Source, at)
	}
	return b.tooDeep == nil
}
