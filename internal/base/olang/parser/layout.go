package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/olanggen"
)

// A regionKind says what a pair of brackets, or the file, holds.
type regionKind uint8

const (
	brackets     regionKind = iota // no statements, so line ends mean nothing
	statements                     // a block
	declarations                   // the file
)

// A region is a pair of brackets that is still open.
type region struct {
	kind regionKind
	// atStart is set when the next token starts a statement.
	atStart bool
	// inHeader is set while a block must follow, as in `if a` or `fn f()`.
	inHeader bool
	// owedBraces counts the branches of `if` expressions that are yet to open,
	// and owedColons the `?` that wait for their `:`.
	owedBraces, owedColons int
	// declaredName is the index of the name that the statement declares.
	declaredName int
}

// layout decides in one pass what would take a parser unbounded look-ahead, or
// knowledge of line ends: where a statement ends without its `;`, which
// statements declare a variable, and which `if` and `{` belong to expressions.
type layout struct {
	*syntax.Tokens
	emit      func(kind int, at diag.Span)
	closer    []int32 // for an opening bracket, the index of its match, or 0
	open      []region
	hasResult bool // of the function at hand
}

func layOut(tokens *syntax.Tokens, outermost regionKind) *syntax.Tokens {
	return tokens.Rewrite(func(emit func(int, diag.Span)) {
		l := layout{Tokens: tokens, emit: emit, closer: matchBrackets(tokens)}
		l.enter(outermost)
		for i := range tokens.Len() {
			l.token(i)
		}
	})
}

func matchBrackets(tokens *syntax.Tokens) []int32 {
	closer := make([]int32, tokens.Len())
	var open []int
	for i := range closer {
		switch tokens.Kind(i) {
		case gen.OlangParserLPAREN, gen.OlangParserLBRACKET, gen.OlangParserLBRACE:
			open = append(open, i)
		case gen.OlangParserRPAREN, gen.OlangParserRBRACKET, gen.OlangParserRBRACE:
			if last := len(open) - 1; last >= 0 {
				closer[open[last]], open = int32(i), open[:last]
			}
		}
	}
	return closer
}

func (l *layout) enter(kind regionKind) {
	l.open = append(l.open, region{kind: kind, atStart: kind != brackets})
}

func (l *layout) token(i int) {
	r := &l.open[len(l.open)-1]
	kind, at := l.Kind(i), l.Span(i)
	if kind == gen.OlangParserLBRACE && l.Kind(i+2) == gen.OlangParserCOLON {
		kind = gen.OlangParserMEMBERS
	}
	if l.endsBefore(r, i, kind) {
		end := l.Span(i - 1).End
		l.emit(gen.OlangParserSEMICOLON, diag.Span{Start: end, End: end})
		*r = region{kind: r.kind, atStart: true}
	}
	first := r.atStart
	r.atStart = false
	if first || l.Kind(i-2) == gen.OlangParserFOR && l.Kind(i-1) == gen.OlangParserLPAREN {
		if r.declaredName = l.nameAfterType(i); r.declaredName > 0 {
			l.emit(gen.OlangParserVARIABLE, diag.Span{Start: at.Start, End: at.Start})
		}
	}

	switch kind {
	case gen.OlangParserSEMICOLON:
		*r = region{kind: r.kind, atStart: r.kind != brackets}
	case gen.OlangParserCONST:
		r.declaredName = l.nameAfterType(i + 1)
	case gen.OlangParserFN:
		r.inHeader, l.hasResult = true, false
	case gen.OlangParserARROW:
		l.hasResult = true
	case gen.OlangParserFOR, gen.OlangParserSTRUCT:
		r.inHeader = true
	case gen.OlangParserIF:
		if first || r.inHeader && r.owedBraces == 0 && l.Kind(i-1) == gen.OlangParserELSE {
			r.inHeader = true
		} else {
			kind = gen.OlangParserCHOOSE
			if l.Kind(i-1) != gen.OlangParserELSE {
				r.owedBraces++
			}
		}
	case gen.OlangParserELSE:
		if first {
			r.inHeader = true
		} else {
			r.owedBraces++
		}
	case gen.OlangParserQUESTION:
		r.owedColons++
	case gen.OlangParserCOLON:
		r.owedColons = max(r.owedColons-1, 0)
	case gen.OlangParserLPAREN, gen.OlangParserLBRACKET:
		l.enter(brackets)
	case gen.OlangParserMEMBERS:
		if r.kind == declarations && r.inHeader { // a struct's declaration ends with its members
			*r = region{kind: r.kind, atStart: true}
		}
		l.enter(brackets)
	case gen.OlangParserLBRACE:
		if r.owedBraces > 0 || r.kind == brackets {
			r.owedBraces = max(r.owedBraces-1, 0)
			l.enter(brackets)
		} else {
			*r = region{kind: r.kind, atStart: true}
			l.enter(statements)
		}
	case gen.OlangParserRPAREN, gen.OlangParserRBRACKET, gen.OlangParserRBRACE:
		l.open = l.open[:max(len(l.open)-1, 1)]
	}
	l.emit(kind, at)
}

// endsBefore reports whether a `;` is left out before token i, of that kind.
func (l *layout) endsBefore(r *region, i, kind int) bool {
	if r.kind == brackets || r.atStart || r.inHeader || r.owedBraces+r.owedColons > 0 || i <= r.declaredName {
		return false
	}
	previous := l.Kind(i - 1)
	if !endsStatement(previous) {
		return false
	}
	if kind == gen.OlangParserRBRACE || kind == antlr.TokenEOF {
		return true
	}
	if previous == gen.OlangParserRETURN && l.hasResult {
		return false
	}
	return startsStatement(kind) && l.StartsLine(i)
}

// nameAfterType returns the index of the name in `Type name` or
// `Type mut name` at token i, or 0 if the tokens there are something else.
func (l *layout) nameAfterType(i int) int {
	switch {
	case l.Kind(i) == gen.OlangParserLPAREN && l.closer[i] > 0:
		i = int(l.closer[i]) + 1
	case l.Kind(i) != gen.OlangParserNAME:
		return 0
	case l.Kind(i+1) == gen.OlangParserDOT && l.Kind(i+2) == gen.OlangParserNAME:
		i += 3
	default:
		i++
	}
	for l.Kind(i) == gen.OlangParserLBRACKET && l.closer[i] > 0 {
		i = int(l.closer[i]) + 1
	}
	switch {
	case l.Kind(i) == gen.OlangParserMUT:
		return i + 1
	case l.Kind(i) == gen.OlangParserNAME && !l.StartsLine(i):
		return i
	case isWord(l.Kind(i)) && l.Kind(i+1) == gen.OlangParserBECOMES:
		return i
	}
	return 0
}
