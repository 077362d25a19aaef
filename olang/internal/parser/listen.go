package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/olang/internal/ast"
	gen "github.com/equity-lang/equity/olang/internal/parser/generated"
)

// The builder listens to the parser, and builds each statement and declaration
// as it ends. The contexts, which take far more memory than the nodes, can then
// be collected at once.

// EnterEveryRule is called as a rule starts.
func (b *builder) EnterEveryRule(rule antlr.ParserRuleContext) {
	if _, ok := rule.(*gen.BlockContext); ok {
		if len(b.openBlocks) == limit.Depth {
			b.err = syntax.TooDeep(b.file, syntax.SpanOf(rule.GetStart()))
			panic(stopParsing{})
		}
		b.openBlocks = append(b.openBlocks, new(ast.Block))
	}
}

// ExitEveryRule is called as a rule ends.
func (b *builder) ExitEveryRule(rule antlr.ParserRuleContext) {
	switch c := rule.(type) {
	case *gen.BlockContext:
		last := len(b.openBlocks) - 1
		b.openBlocks[last].Node = nodeOf(c)
		b.blocks[c], b.openBlocks = b.openBlocks[last], b.openBlocks[:last]
	case *gen.StatementContext:
		block := b.openBlocks[len(b.openBlocks)-1]
		block.Stmts = append(block.Stmts, b.statement(c))
		b.chains = b.chains[:0]
	case *gen.DeclarationContext:
		b.declaration(c)
	case *gen.ExprContext:
		if c.GetLeft() != nil {
			b.lengthenChain(c)
		}
	}
	if b.err != nil {
		panic(stopParsing{})
	}
}

// stopParsing unwinds the parser once the builder has an error.
type stopParsing struct{}

// A chain is an expression such as a+b+c or a[i][j], which nests to the left.
// The parser reads one in a loop, and would not notice its depth.
type chain struct{ start, length int }

func (b *builder) lengthenChain(c *gen.ExprContext) {
	start := c.GetStart().GetTokenIndex()
	for len(b.chains) > 0 && b.chains[len(b.chains)-1].start > start {
		b.chains = b.chains[:len(b.chains)-1]
	}
	if len(b.chains) == 0 || b.chains[len(b.chains)-1].start < start {
		b.chains = append(b.chains, chain{start: start})
	}
	innermost := &b.chains[len(b.chains)-1]
	if innermost.length++; innermost.length > limit.Depth {
		b.err = syntax.TooDeep(b.file, syntax.SpanOf(c.GetStart()))
	}
}

// VisitTerminal completes antlr.ParseTreeListener.
func (*builder) VisitTerminal(antlr.TerminalNode) {}

// VisitErrorNode completes antlr.ParseTreeListener.
func (*builder) VisitErrorNode(antlr.ErrorNode) {}

// block hands over a block that is built already, or nil if it is absent.
func (b *builder) block(c gen.IBlockContext) *ast.Block {
	block := b.blocks[c]
	delete(b.blocks, c)
	return block
}
