package codegen

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

const (
	none = -1 // as an index
	// unobserved is the offset or the depth of a term whose value no instruction shows.
	unobserved = -1
)

// An origin is what the source map needs to know of an instruction.
type origin struct {
	statement int32 // indexes mapper.statements, or is none
	consumed  int32 // indexes mapper.consumed, or is none
}

var noOrigin = origin{none, none}

// A guard is the outcome of the JUMPIF to a label that leads into a block.
type guard struct {
	label bvm.Label
	taken bool
}

// A mapper gathers the source map while offsets are still unknown.
type mapper struct {
	statements []Statement
	guards     []bvm.Label // of each statement
	// consumed holds the terms that single instructions take from the stack.
	consumed [][]Term
	spare    []Term
	next     origin // of the next instruction
}

func (m *mapper) takeOrigin() origin {
	o := m.next
	m.next.consumed = none
	return o
}

func (g *generator) beginStatement(s ast.Stmt, entered guard) {
	source, at := g.contract.File.Source, s.Base().Span
	g.next.statement = int32(len(g.statements))
	g.guards = append(g.guards, entered.label)
	g.statements = append(g.statements, Statement{
		Clause:   g.clause.Name,
		Position: source.Position(at.Start),
		Text:     source.Slice(at),
		Taken:    entered.taken,
	})
}

func (m *mapper) endStatement() { m.next.statement = none }

func (g *generator) newTerms(n int) []Term {
	if n == 0 {
		return nil
	}
	if len(g.spare) < n {
		g.spare = make([]Term, max(n, min(g.contract.Syntax.Nodes/2, 256)))
	}
	terms := g.spare[:n:n]
	g.spare = g.spare[n:]
	return terms
}

func (g *generator) statementTerms(n int) []Term {
	terms := g.newTerms(n)
	g.statements[g.next.statement].Terms = terms
	return terms
}

// consume says that the next instruction finds these terms at their depths.
func (m *mapper) consume(terms []Term) {
	m.next.consumed = int32(len(m.consumed))
	m.consumed = append(m.consumed, terms)
}

// merge returns the origin of what a peephole rule makes of some instructions.
func (m *mapper) merge(matched []instruction, moves []int32) origin {
	merged := matched[len(matched)-1].origin
	if merged.consumed == none {
		merged.consumed = matched[0].consumed
	}
	if merged.consumed != none && moves != nil {
		terms := m.consumed[merged.consumed]
		for i := range terms {
			terms[i].Depth = moves[terms[i].Depth]
		}
	}
	return merged
}

func (g *generator) describe(term *Term, e ast.Expr) {
	// Every term repeats its operands' text, so a long one is cut.
	const longestText = 120
	*term = Term{
		Text:   printable.Shorten(g.contract.File.Source.Slice(e.Base().Span), longestText),
		Kind:   kindOf(g.contract.ObjectOf(e)),
		Type:   g.contract.TypeOf(e),
		Offset: unobserved,
	}
}

func kindOf(object types.Object) TermKind {
	switch object := object.(type) {
	case nil:
		return Literal
	case *types.Var:
		return Variable
	case *types.Contract:
		return ContractCall
	case types.Foreign:
		return ImportedCall
	case *types.Function:
		switch object.Form {
		case types.And:
			return And
		case types.Or:
			return Or
		case types.Not:
			return Not
		case types.Height:
			return HeightCheck
		case types.Sig:
			return SignatureCheck
		case types.MultiSig:
			return MultiSigCheck
		case types.Constant:
			return Literal
		case types.Slice:
			return SliceCall
		case types.ToBytes:
			return ToBytesCall
		case types.ToNumber:
			return ToNumberCall
		}
	}
	return Computed
}
