package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"
)

// A Builder makes a language's tree while the parser runs. The parser's contexts
// are several times the size of the nodes, and this way few of them exist at once.
type Builder interface {
	// Ended is called at the end of each rule that the grammar marks with
	// [Ended]. An error is a [diag.List], and stops the parse.
	Ended(rule antlr.ParserRuleContext) error
}

// Ended hands the current rule to the [Builder]. A grammar calls it in the
// @after action of its blocks, statements and declarations.
func Ended(p antlr.Parser) { p.GetTokenStream().(*stream).ended(p.GetParserRuleContext()) }

// Enclosing returns rule and the rules around it that have the type C, outermost first.
func Enclosing[C antlr.Tree](rule antlr.Tree) (found []C) {
	for ; rule != nil; rule = rule.GetParent() {
		if c, ok := rule.(C); ok {
			found = append(found, c)
		}
	}
	slices.Reverse(found)
	return found
}

// Blocks holds statements of the type S from when they are built until the
// node of their block is. The zero value is ready to use.
type Blocks[S any] struct {
	open   []S   // the statements of all blocks that have not ended
	starts []int // the index of the first token of each
	ended  map[antlr.ParserRuleContext][]S
}

// Add puts the statement that a rule matched in the innermost open block.
func (b *Blocks[S]) Add(rule antlr.ParserRuleContext, statement S) {
	b.open, b.starts = append(b.open, statement), append(b.starts, rule.GetStart().GetTokenIndex())
}

// End closes the innermost open block.
func (b *Blocks[S]) End(block antlr.ParserRuleContext) {
	first, _ := slices.BinarySearch(b.starts, block.GetStart().GetTokenIndex())
	if b.ended == nil {
		b.ended = map[antlr.ParserRuleContext][]S{}
	}
	b.ended[block] = append([]S(nil), b.open[first:]...)
	b.open, b.starts = b.open[:first], b.starts[:first]
}

// Take returns the statements of a block that has ended, and forgets them.
func (b *Blocks[S]) Take(block antlr.ParserRuleContext) []S {
	statements := b.ended[block]
	delete(b.ended, block)
	return statements
}
