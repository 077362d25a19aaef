package parser

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/syntax"
	gen "github.com/equity-lang/equity/internal/base/syntax/equitygen"
)

// A recovery gets the parser past syntax errors. It skips to an anchor, which
// is a token whose place in the grammar is plain, such as "verify" or "}". It
// then supplies what is missing before the anchor can stand.
type recovery struct {
	*builder
	steps   int
	resumed int // the index of the token after the latest repair
	// clauseHasError is set from an error until the next clause starts.
	clauseHasError bool
}

// mostSteps bounds the work. After that many repairs, the rest of the file is left out.
const mostSteps = 100 * limit.Diagnostics

func (r *recovery) repair(f *syntax.Failure) syntax.Repair {
	if !r.followsFromEarlier(f) {
		r.reportOnce(explain(f))
	}
	repair := r.choose(f)
	r.steps, r.resumed = r.steps+1, f.Index+repair.Skip
	r.repairs = append(r.repairs, f.Index)
	return repair
}

func (r *recovery) choose(f *syntax.Failure) syntax.Repair {
	kind := f.Kind(f.Index)
	switch {
	case kind != antlr.TokenEOF && (r.steps > mostSteps || len(r.errors) > limit.Diagnostics):
		return syntax.Repair{Skip: f.Len()}
	case f.Expects(gen.EquityLexerNAME) && isKeywordAsName(f.Tokens, f.Index):
		return syntax.Repair{Skip: 1, Supply: gen.EquityLexerNAME, At: f.Span(f.Index)}
	case lacksComma(f):
		return supply(f, gen.EquityLexerCOMMA)
	}
	if keyword := misspeltKeyword(f); keyword != 0 && (kind == gen.EquityLexerNAME || !f.StartsLine(f.Index)) {
		return syntax.Repair{Skip: 1, Supply: keyword, At: f.Span(f.Index)}
	}
	inList := slices.ContainsFunc(f.Rules(), func(rule int) bool {
		return rule == gen.EquityParserRULE_params || rule == gen.EquityParserRULE_exprs
	})
	if isAnchor(f.Tokens, f.Index, inList) {
		if missing := missingBefore(f); missing != 0 {
			return supply(f, missing)
		}
	}
	return syntax.Repair{Skip: nextAnchor(f.Tokens, f.Index, inList) - f.Index}
}

// followsFromEarlier reports whether a failure most likely follows from an earlier one. It
// does if no statement, clause or contract has started since. The end of the
// file, and a brace that a faulty clause lacks, are put down to earlier errors too.
func (r *recovery) followsFromEarlier(f *syntax.Failure) bool {
	if r.steps == 0 {
		return false
	}
	hasResumed := false
	for i := r.resumed; i < f.Index; i++ {
		started := levelStartedAt(f.Tokens, i)
		hasResumed = hasResumed || started != noLevel
		r.clauseHasError = r.clauseHasError && started != clauses && started != contracts
	}
	found := levelOf(f.Kind(f.Index))
	return !hasResumed || found == endOfFile || r.clauseHasError && (found == clauses || found == contracts)
}

// reportOnce records an error, unless it is about the second fence of a pair.
func (r *recovery) reportOnce(err error) {
	isFence := func(d diag.Diagnostic) bool { return d.Code == diag.MarkdownFence }
	earlier := r.errors
	if r.report(err); slices.ContainsFunc(earlier, isFence) && isFence(r.errors[len(r.errors)-1]) {
		r.errors = earlier
	}
	r.clauseHasError = true
}

// isKeywordAsName reports whether token i is a keyword that its neighbours show to be meant as a name.
func isKeywordAsName(t *syntax.Tokens, i int) bool {
	if !t.IsKeyword(t.Kind(i)) {
		return false
	}
	switch t.Text(i + 1) {
	case ":", ",", ")", "]", "=":
		return true
	}
	switch t.Text(i - 1) {
	case "contract", "clause", "define", "assign", "(", ",":
		return !t.StartsLine(i)
	}
	return false
}

// levelStartedAt returns the level of the statement, clause or contract that starts at token i.
func levelStartedAt(t *syntax.Tokens, i int) level {
	if isKeywordAsName(t, i) {
		return noLevel
	}
	return levelOf(t.Kind(i))
}

// isAnchor reports whether the parser should resume at token i. Inside a list
// of parameters or arguments, it can do so at the next item.
func isAnchor(t *syntax.Tokens, i int, inList bool) bool {
	switch t.Kind(i) {
	case gen.EquityLexerLBRACE, gen.EquityLexerRBRACE, gen.EquityLexerIMPORT,
		gen.EquityLexerLOCKS, gen.EquityLexerREQUIRES, gen.EquityLexerWITH:
		return true
	case gen.EquityLexerCOMMA, gen.EquityLexerRPAREN, gen.EquityLexerRBRACKET:
		return inList
	}
	return levelStartedAt(t, i) != noLevel
}

// nextAnchor returns the index of the first anchor after token i. It passes
// over the items of a list that opens on the way.
func nextAnchor(t *syntax.Tokens, i int, inList bool) int {
	for brackets := 0; ; {
		switch t.Kind(i) {
		case gen.EquityLexerLPAREN, gen.EquityLexerLBRACKET:
			brackets++
		case gen.EquityLexerRPAREN, gen.EquityLexerRBRACKET:
			brackets = max(brackets-1, 0)
		}
		if i++; isAnchor(t, i, inList && brackets == 0) {
			return i
		}
	}
}

// completions are the tokens that bring a statement or a header to its end.
// Where several can stand, the first leads there soonest.
var completions = []int{
	gen.EquityLexerRPAREN, gen.EquityLexerRBRACKET, gen.EquityLexerNAME, gen.EquityLexerSTRING,
	gen.EquityLexerCOLON, gen.EquityLexerLOCKS, gen.EquityLexerWITH, gen.EquityLexerLBRACE,
	gen.EquityLexerOF, gen.EquityLexerBECOMES, gen.EquityLexerLPAREN,
}

// firstWords has the keyword that starts the shortest item of each level.
var firstWords = [...]int{contracts: gen.EquityLexerCONTRACT, clauses: gen.EquityLexerCLAUSE, statements: gen.EquityLexerVERIFY}

// missingBefore returns the next token to supply so that the anchor at the
// failure can stand, or 0 if no tokens can make it fit.
func missingBefore(f *syntax.Failure) int {
	here := statements
	for here >= contracts && !f.Expects(firstWords[here]) {
		here--
	}
	if here < contracts {
		return completions[slices.IndexFunc(completions, f.Expects)]
	}
	kind := f.Kind(f.Index)
	switch wanted := levelOf(kind); {
	case kind == gen.EquityLexerLBRACE && here == statements:
		return gen.EquityLexerIF
	case kind == gen.EquityLexerLBRACE, wanted > here: // It lacks a header.
		return firstWords[here]
	case wanted != noLevel && f.Expects(gen.EquityLexerRBRACE):
		return gen.EquityLexerRBRACE
	case wanted != noLevel, kind == gen.EquityLexerRBRACE && here != contracts: // A list cannot be empty.
		return firstWords[here]
	}
	return 0
}

// supply returns the repair that puts a token before the failure. The token has
// no width, and stands as late as it can, so that an unclosed block or call
// covers the place where its author is typing.
func supply(f *syntax.Failure, kind int) syntax.Repair {
	offset := f.Span(f.Index).Start
	if f.Kind(f.Index) == antlr.TokenEOF {
		offset = len(f.File.Text())
	}
	return syntax.Repair{Supply: kind, At: diag.Span{Start: offset, End: offset}}
}
