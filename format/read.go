package format

import (
	"slices"

	"github.com/equity-lang/equity/diag"
	olangparser "github.com/equity-lang/equity/internal/base/olang/parser"
	"github.com/equity-lang/equity/internal/base/syntax"
	"github.com/equity-lang/equity/internal/base/syntax/equitygen"
	"github.com/equity-lang/equity/parser"
)

// A language is what differs between formatting Equity and Olang.
type language struct {
	indent string
	read   func(*diag.File) (*document, error)
}

var (
	equity = &language{indent: "  ", read: readEquity}
	olang  = &language{indent: "    ", read: readOlang}
)

// equityItemWords are the keywords that always start a statement or a declaration.
var equityItemWords = []string{"import", "contract", "clause", "verify", "lock", "unlock", "define", "assign"}

func readEquity(f *diag.File) (*document, error) {
	if _, err := parser.Parse(f); err != nil {
		return nil, err
	}
	tokens, err := equitygen.Lexer().Lex(f)
	if err != nil {
		return nil, err
	}
	c := newClassifier(tokens)
	for i := range tokens.Len() - 1 {
		text := tokens.Text(i)
		startsItem := slices.Contains(equityItemWords, text) || text == "if" && tokens.Text(i-1) != "else"
		c.add(i, startsItem, text == "{")
		// "- 1" negates a number and "-1" is one. Their code differs, so the space stays, as after a keyword.
		if n := len(c.doc.tokens); n > 1 && tokens.Kind(i) == equitygen.EquityLexerINTEGER {
			if sign := &c.doc.tokens[n-2]; sign.role == prefix && sign.text == "-" && sign.at.End < tokens.Span(i).Start {
				sign.role = keyword
			}
		}
	}
	c.doc.pinAllowedLines()
	return c.doc, nil
}

// readOlang puts one ";" directly after each statement that takes one, and leaves out all others.
func readOlang(f *diag.File) (*document, error) {
	tokens, opensBlock, err := olangparser.Outline(f)
	if err != nil {
		return nil, err
	}
	c := newClassifier(tokens)
	atStart, inStruct := true, false
	for i := range tokens.Len() - 1 {
		switch text := tokens.Text(i); {
		case tokens.Spelling(tokens.Kind(i)) == ";" && !c.inBrackets():
			if !atStart {
				c.addTerminator()
			}
			atStart = true
		case text != "": // The parser's own marks have no text.
			c.add(i, atStart && text != "else" && text != "}", opensBlock[i])
			last := c.doc.tokens[len(c.doc.tokens)-1]
			inStruct = inStruct && !last.startsItem || text == "struct"
			atStart = last.role == blockOpener || last.role == blockCloser || inStruct && text == "}" && !c.inBrackets()
		}
	}
	return c.doc, nil
}

// A classifier makes a document, and finds the role of each token from those before it.
type classifier struct {
	*syntax.Tokens
	doc  *document
	open []nesting
}

// A nesting is the file, or a block or a pair of brackets that is open.
type nesting struct {
	closer    role
	questions int // each "?" that waits for its ":"
}

func newClassifier(tokens *syntax.Tokens) *classifier {
	doc := &document{file: tokens.File, comments: tokens.Comments, tokens: make([]token, 0, tokens.Len())}
	return &classifier{Tokens: tokens, doc: doc, open: []nesting{{closer: blockCloser}}}
}

func (c *classifier) inBrackets() bool { return c.open[len(c.open)-1].closer == closer }

func (c *classifier) addTerminator() {
	end := c.doc.tokens[len(c.doc.tokens)-1].at.End
	c.doc.tokens = append(c.doc.tokens, token{text: ";", at: diag.Span{Start: end, End: end}, role: separator})
}

func (c *classifier) add(i int, startsItem, opensBlock bool) {
	afterOperand := !startsItem && c.doc.tokens[len(c.doc.tokens)-1].role.endsOperand()
	t := token{text: c.Text(i), at: c.Span(i), startsItem: startsItem}
	innermost := &c.open[len(c.open)-1]
	switch t.role = roleOf(t.text, c.IsKeyword(c.Kind(i)), afterOperand); {
	case opensBlock:
		t.role, c.open = blockOpener, append(c.open, nesting{closer: blockCloser})
	case t.role == opener || t.role == attachedOpener:
		c.open = append(c.open, nesting{closer: closer})
	case t.role == closer:
		t.role, c.open = innermost.closer, c.open[:len(c.open)-1]
	case t.text == "?":
		innermost.questions++
	case t.text == ":" && innermost.questions > 0:
		t.role = infix
		innermost.questions--
	}
	c.doc.tokens = append(c.doc.tokens, t)
}
