package syntax

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// otherChar stands for every character outside ASCII. Both grammars allow
// those only in comments and strings, and ANTLR's lexer caches its steps only
// for ASCII, which makes any other character a hundred times slower.
const otherChar = 0x7f

// chars feeds a generated lexer. Its indexes are byte offsets, so spans need
// no conversion and bytes that are not UTF-8 survive.
type chars struct {
	antlr.CharStream // the methods that a lexer's automaton never calls
	text             string
	offset           int
}

func (c *chars) LA(int) int {
	if c.offset >= len(c.text) {
		return antlr.TokenEOF
	}
	return int(min(c.text[c.offset], otherChar))
}

func (c *chars) Consume()        { c.offset++ }
func (c *chars) Index() int      { return c.offset }
func (c *chars) Seek(offset int) { c.offset = offset }
func (c *chars) Mark() int       { return -1 }
func (c *chars) Release(int)     {}

// skipSpace passes white space of any script, and the byte-order marks that
// joining files leaves behind.
func (c *chars) skipSpace() {
	for c.offset < len(c.text) {
		r, size := rune(c.text[c.offset]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(c.text[c.offset:])
		}
		if r != ' ' && !unicode.IsSpace(r) && r != '\ufeff' {
			return
		}
		c.offset += size
	}
}
