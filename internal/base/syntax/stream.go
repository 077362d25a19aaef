package syntax

import "github.com/antlr4-go/antlr/v4"

// stream feeds tokens to a generated parser.
type stream struct {
	antlr.TokenStream // It is nil: only ANTLR's own error handling calls the other methods.
	list              []token
	position
	marked   position // where the latest look-ahead started
	furthest int      // the last token that the latest look-ahead reached

	// watch is called every watchInterval tokens.
	watch func()
	// ended is called for each rule that the grammar marks with [Ended].
	ended func(antlr.ParserRuleContext)
}

// A position is how far a stream has been read.
type position struct {
	next     int    // the index of the next token of the file
	supplied *token // a token that recovery has put before that one
	previous *token
}

const watchInterval = 512

func (s *stream) current() *token {
	if s.supplied != nil {
		return s.supplied
	}
	return &s.list[min(s.next, len(s.list)-1)]
}

func (s *stream) Consume() {
	s.previous = s.current()
	if s.supplied != nil {
		s.supplied = nil
	} else if s.next++; s.next%watchInterval == 0 {
		s.watch()
	}
}

// LT returns the current token for a k of 1, and the one before it for -1.
// Generated parsers ask for no others.
func (s *stream) LT(k int) antlr.Token {
	switch {
	case k > 0:
		return s.current()
	case s.previous != nil:
		return s.previous
	}
	return nil
}

func (s *stream) LA(int) int            { return int(s.current().kind) }
func (s *stream) Get(i int) antlr.Token { return &s.list[min(i, len(s.list)-1)] }
func (s *stream) Index() int            { return s.next }
func (s *stream) Size() int             { return len(s.list) }
func (s *stream) Release(int)           {}

// Mark starts a look-ahead.
func (s *stream) Mark() int {
	s.marked, s.furthest = s.position, s.next
	return -1
}

// Seek ends a look-ahead. Generated parsers only ever go back to its start.
func (s *stream) Seek(int) {
	s.furthest = max(s.furthest, s.next)
	s.position = s.marked
}
