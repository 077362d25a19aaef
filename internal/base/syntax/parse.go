package syntax

import (
	"cmp"

	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
)

// A Parser is a generated parser.
type Parser interface {
	antlr.Parser
	IsExpectedToken(kind int) bool
}

// An Expression is the context of a generated rule for expressions, whose left
// operand has the label "left".
type Expression[E any] interface {
	comparable
	antlr.ParserRuleContext
	GetLeft() E
}

// A Grammar runs a generated parser P, whose expressions have contexts of the type E.
type Grammar[P Parser, E Expression[E]] struct {
	New   func(antlr.TokenStream) P
	Start func(P)
}

// Parse runs the start rule at full speed. At a syntax error it stops, and
// returns the index of the token at fault for [Grammar.Reparse]; otherwise
// that is -1. The error is the builder's, or says that the nesting is too deep.
func (g Grammar[P, E]) Parse(tokens *Tokens, b Builder) (failsAt int, err error) {
	failsAt = -1
	err = g.run(b, &strategy{tokens: tokens, checkFrom: tokens.Len(), repair: func(f *Failure) Repair {
		failsAt = f.Index
		return Repair{}
	}})
	return failsAt, err
}

// Reparse runs the start rule again after a syntax error. From that token on,
// it checks each before any choice depends on it, which is slower but tells all
// that could stand there. It calls repair for each token that cannot.
func (g Grammar[P, E]) Reparse(tokens *Tokens, b Builder, failsAt int, repair func(*Failure) Repair) error {
	return g.run(b, &strategy{tokens: tokens, checkFrom: failsAt, repair: repair})
}

// Explain is [Grammar.Reparse] for a language that reports only its first error.
func (g Grammar[P, E]) Explain(tokens *Tokens, failsAt int, explain func(*Failure) error) (explained error) {
	err := g.Reparse(tokens, nil, failsAt, func(f *Failure) Repair {
		explained = explain(f)
		return Repair{}
	})
	return cmp.Or(explained, err)
}

// stop is the value of the panic that unwinds a parser, as in go/parser.
type stop struct{ err error }

func (g Grammar[P, E]) run(b Builder, s *strategy) (err error) {
	s.input = &stream{list: s.tokens.list}
	p := g.New(s.input)
	s.parser = p
	s.input.watch = func() { checkDepth[E](s.tokens.File, p.GetParserRuleContext(), s.input.current().span()) }
	s.input.ended = func(rule antlr.ParserRuleContext) {
		if b == nil {
			return
		}
		if err := b.Ended(rule); err != nil {
			panic(stop{err})
		}
	}
	p.RemoveErrorListeners()
	p.SetErrorHandler(s)
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)

	defer func() {
		switch r := recover().(type) {
		case nil:
		case stop:
			err = r.err
		default:
			panic(r)
		}
	}()
	g.Start(p)
	return nil
}

// mostRules is far more open rules than nesting within the limit needs, and far
// fewer than overflow the goroutine's stack.
const mostRules = 32 * limit.Depth

// checkDepth stops a parser that is plainly past the limit on depth, so that it
// does not fill the memory before the builder can apply the exact limit.
func checkDepth[E Expression[E]](f *diag.File, innermost antlr.Tree, at diag.Span) {
	var none E
	for rule, open := innermost, 1; rule != nil; rule, open = rule.GetParent(), open+1 {
		if open > mostRules {
			panic(stop{TooDeep(f, at)})
		}
		// The parser reads a+b+c in a loop, so the open rules do not show that depth.
		e, _ := rule.(E)
		for depth := 0; e != none; e, depth = e.GetLeft(), depth+1 {
			if depth > limit.Depth {
				panic(stop{TooDeep(f, SpanOf(e.GetStart()))})
			}
		}
	}
}
