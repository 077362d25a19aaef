package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
)

// stream feeds a generated parser, and watches how deep it has gone.
type stream struct {
	antlr.TokenStream // the methods that only ANTLR's own error handling calls
	list              []antlrToken
	next              int
	furthest          int // the last token that the latest look-ahead reached
	parser            antlr.Parser
	file              *diag.File
	progress          func(antlr.Tree) error
}

const (
	// mostRules is far more rule invocations than nesting within the limit
	// needs, and far fewer than overflow the goroutine's stack.
	mostRules = 32 * limit.Depth
	// watchInterval is how many tokens pass between two looks at the parser.
	watchInterval = 512
)

// stopped unwinds a parser with an error that is not one of syntax.
type stopped struct{ err error }

func (s *stream) Consume() {
	if s.next++; s.next%watchInterval == 0 {
		s.watch()
	}
}

func (s *stream) watch() {
	innermost, depth := s.parser.GetParserRuleContext(), 0
	for rule := antlr.Tree(innermost); rule != nil; rule = rule.GetParent() {
		if depth++; depth > mostRules {
			panic(stopped{TooDeep(s.file, SpanOf(s.Get(s.next)))})
		}
	}
	if s.progress != nil {
		if err := s.progress(innermost); err != nil {
			panic(stopped{err})
		}
	}
}

func (s *stream) LT(k int) antlr.Token {
	if k > 0 {
		k--
	}
	if s.next+k < 0 {
		return nil
	}
	return s.Get(s.next + k)
}

func (s *stream) LA(k int) int {
	if k == 1 && s.next < len(s.list) {
		return int(s.list[s.next].kind)
	}
	if t := s.LT(k); t != nil {
		return t.GetTokenType()
	}
	return antlr.TokenInvalidType
}

func (s *stream) Get(i int) antlr.Token { return &s.list[min(i, len(s.list)-1)] }
func (s *stream) Index() int            { return s.next }
func (s *stream) Size() int             { return len(s.list) }
func (s *stream) Release(int)           {}

// Mark starts a look-ahead.
func (s *stream) Mark() int {
	s.furthest = s.next
	return -1
}

// Seek ends a look-ahead.
func (s *stream) Seek(i int) {
	s.furthest = max(s.furthest, s.next)
	s.next = i
}
