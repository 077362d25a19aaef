package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
)

// A Grammar ties a generated parser P, whose start rule gives R, to the
// language's own wording of syntax errors.
type Grammar[P antlr.Parser, R any] struct {
	New   func(antlr.TokenStream) P
	Start func(P) R
	// Progress, if set, is given the innermost open rule every few hundred
	// tokens. An error ends the parse.
	Progress func(antlr.Tree) error
	// Explain turns the first syntax error into a [diag.List]. Stray
	// characters and unclosed strings and comments never reach it.
	Explain func(*Failure) error
}

// A Failure is the place where a parser could not go on.
type Failure struct {
	*Tokens
	// Index is that of the token at fault.
	Index int
	// Expected holds the kinds of token that could stand there. It is empty if
	// the parser came upon the token only while looking ahead.
	Expected []int
	// Rules holds the rules that were open there, innermost first.
	Rules []int
}

// Expects reports whether a token of that kind could stand at the failure.
func (f *Failure) Expects(kind int) bool { return slices.Contains(f.Expected, kind) }

// Operator returns what was written as one operator at the failure: the signs
// that touch it, or a "not" before it. isSign tells the kinds of token that are signs.
func (f *Failure) Operator(isSign func(kind int) bool) (at diag.Span, tokens int) {
	touch := func(i int) bool {
		a, b := f.At(i), f.At(i+1)
		return isSign(a.Kind()) && isSign(b.Kind()) && a.Span().End == b.Span().Start
	}
	startsOperand := func(i int) bool { return slices.Contains([]string{"-", "!", "~"}, f.Text(i)) }
	first, last := f.Index, f.Index
	for touch(first - 1) {
		first--
	}
	for touch(last) && !startsOperand(last+1) {
		last++
	}
	if f.Text(first-1) == "not" {
		first, last = first-1, first-1
	}
	return diag.Span{Start: f.At(first).Span().Start, End: f.At(last).Span().End}, last - first + 1
}

// Parse runs the start rule. It stops at the first error, since what a parser
// reports after recovering is mostly an echo of that one.
func (g Grammar[P, R]) Parse(tokens *Tokens) (R, error) {
	result, failure, err := g.run(tokens, -1)
	if failure == nil {
		return result, err
	}
	if tokens.At(failure.Index).Kind() == tokens.stray {
		return result, explainStray(tokens.File, tokens.At(failure.Index).Span())
	}
	if err := explainTildeFence(tokens.File, tokens.At(failure.Index).Span()); err != nil {
		return result, err
	}
	// Tracking what is expected would slow every parse, so a second one finds it.
	g.Progress = nil
	_, failure, _ = g.run(tokens, failure.Index)
	return result, g.Explain(failure)
}

func (g Grammar[P, R]) run(tokens *Tokens, failsAt int) (result R, failure *Failure, err error) {
	input := &stream{list: tokens.list, file: tokens.File, progress: g.Progress}
	strategy := &stopAtFirstError{input: input, failure: Failure{Tokens: tokens, Index: failsAt}}
	p := g.New(input)
	input.parser = p
	p.RemoveErrorListeners()
	p.SetErrorHandler(strategy)
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)

	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Failure:
			failure = r
		case stopped:
			err = r.err
		default:
			panic(r)
		}
	}()
	return g.Start(p), nil, nil
}

// stopAtFirstError unwinds the parser by a panic, as go/parser does.
type stopAtFirstError struct {
	antlr.DefaultErrorStrategy
	input   *stream
	failure Failure
}

// Sync is called before each decision. The first one at the failing token
// still has every choice open.
func (s *stopAtFirstError) Sync(p antlr.Parser) {
	if s.input.next != s.failure.Index || s.failure.Rules != nil {
		return
	}
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for kind := interval.Start; kind < interval.Stop; kind++ {
			s.failure.Expected = append(s.failure.Expected, kind)
		}
	}
	s.noteRules(p)
}

func (s *stopAtFirstError) noteRules(p antlr.Parser) {
	for rule := antlr.Tree(p.GetParserRuleContext()); rule != nil; rule = rule.GetParent() {
		s.failure.Rules = append(s.failure.Rules, rule.(antlr.RuleContext).GetRuleIndex())
	}
}

func (s *stopAtFirstError) RecoverInline(p antlr.Parser) antlr.Token {
	panic(s.failAt(p, s.input.next))
}

func (s *stopAtFirstError) ReportError(p antlr.Parser, _ antlr.RecognitionException) {
	panic(s.failAt(p, max(s.input.next, s.input.furthest)))
}

func (s *stopAtFirstError) failAt(p antlr.Parser, index int) *Failure {
	s.Sync(p)
	if s.failure.Rules == nil {
		s.noteRules(p)
	}
	s.failure.Index = index
	return &s.failure
}
