package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
)

// A Repair says how a parser gets past a [Failure]. The zero value stops it.
type Repair struct {
	// Skip is how many tokens to leave out, starting with the one at fault.
	Skip int
	// Supply, unless it is 0, is the kind of a token to put in, at the span At.
	// It must be a kind that the failure expects.
	Supply int
	At     diag.Span
}

// strategy takes the place of ANTLR's error handling. It repairs the input
// rather than the parser's state, so that every rule still matches in full and
// a builder never meets a context with a part missing.
type strategy struct {
	antlr.DefaultErrorStrategy
	tokens    *Tokens
	input     *stream
	parser    Parser
	repair    func(*Failure) Repair
	checkFrom int // the index of the first token that is yet to be checked
}

// Sync is called before each choice. The first one at a token has every way still open.
func (s *strategy) Sync(antlr.Parser) {
	for in := s.input; in.next >= s.checkFrom && in.supplied == nil; {
		if s.parser.IsExpectedToken(s.tokens.Kind(in.next)) {
			s.checkFrom = in.next + 1
			return
		}
		r := s.repair(&Failure{Tokens: s.tokens, Index: in.next, parser: s.parser})
		if r == (Repair{}) {
			panic(stop{})
		}
		faulty := antlr.Token(in.current())
		if r.Supply != 0 {
			in.supplied = new(newToken(r.Supply, r.At, in.next))
		}
		in.next = min(in.next+r.Skip, s.tokens.Len()-1)
		// Rules that were entered at the faulty token start with what replaces it.
		for rule := s.parser.GetParserRuleContext(); rule != nil && rule.GetStart() == faulty; rule, _ = rule.GetParent().(antlr.ParserRuleContext) {
			rule.SetStart(in.current())
		}
	}
}

// RecoverInline is called when the one token that can come next does not.
func (s *strategy) RecoverInline(p antlr.Parser) antlr.Token {
	if s.input.next < s.checkFrom {
		s.giveUp(s.input.next)
	}
	s.Sync(p)
	return p.Consume()
}

// ReportError is called when no alternative fits, perhaps by a later token.
func (s *strategy) ReportError(antlr.Parser, antlr.RecognitionException) {
	s.giveUp(max(s.input.next, s.input.furthest))
}

// giveUp reports a failure that was found too late for a repair.
func (s *strategy) giveUp(index int) {
	s.repair(&Failure{Tokens: s.tokens, Index: index, parser: s.parser, isAhead: index != s.input.next})
	panic(stop{})
}
