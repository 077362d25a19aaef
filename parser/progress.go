package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/parser/internal/generated"
)

// progress builds whatever the parser has finished. Its contexts are several
// times the size of the nodes, and this way few of them exist at once.
func (b *builder) progress(innermost antlr.Tree) error {
	b.catchUp(innermost)
	return b.err
}

// catchUp goes through the open rules, outermost first, and returns how many are ifs.
func (b *builder) catchUp(rule antlr.Tree) (depth int) {
	if parent := rule.GetParent(); parent != nil {
		depth = b.catchUp(parent)
	}
	switch c := rule.(type) {
	case *generated.FileContext:
		b.takeContracts(c)
	case *generated.ContractContext:
		b.takeClauses(c)
	case *generated.ConditionalContext:
		depth++
	case *generated.BlockContext:
		if b.blocks == nil {
			b.blocks = map[generated.IBlockContext][]ast.Stmt{}
		}
		b.blocks[c] = b.block(c, depth)
	case *generated.ExprContext:
		// The parser reads a+b+c in a loop, so its own depth does not show this one.
		chain := 0
		for left := c.GetLeft(); left != nil && chain <= limit.Depth; left = left.GetLeft() {
			chain++
		}
		b.allows(chain, syntax.SpanOf(c.GetStart()))
	}
	return depth
}

func (b *builder) takeContracts(c generated.IFileContext) {
	for _, contract := range c.GetContracts() {
		b.contracts = append(b.contracts, b.contract(contract))
	}
	c.SetContracts(nil)
}

func (b *builder) takeClauses(c generated.IContractContext) {
	for _, clause := range c.GetClauses() {
		b.clauses = append(b.clauses, b.clause(clause))
	}
	c.SetClauses(nil)
}
