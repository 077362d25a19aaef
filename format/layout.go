package format

import (
	"strings"

	"github.com/equity-lang/equity/diag"
)

// A layout decides what stands between the tokens of a document.
type layout struct {
	*document
	page
	pending []diag.Span // the comments that are yet to be written
	open    []scope
}

// A scope is the file, or a block or a pair of brackets that is open.
type scope struct {
	isBlock bool
	// outer is the indentation of the statement that a block belongs to, or of
	// the line on which a bracket was opened.
	outer int
	// hangs is set if the first item in the brackets starts a line.
	hangs bool
	// inHeader is set in a block while its latest statement has a block to come.
	inHeader bool
}

// layOut returns the formatted text. It stops early once that is past the limit on a file.
func layOut(doc *document, lang *language) string {
	l := layout{
		document: doc, page: page{unit: lang.indent}, pending: doc.comments,
		open: []scope{{isBlock: true, outer: -1}},
	}
	previous := token{role: blockOpener}
	for i, t := range doc.tokens {
		if l.isFull() {
			return l.String()
		}
		l.separate(previous, t, i)
		l.write(t.text)
		l.track(t, i)
		previous = t
	}
	end := len(doc.file.Text())
	l.writeComments(previous, token{at: diag.Span{Start: end, End: end}, startsItem: true})
	return l.String()
}

func (l *layout) innermost() *scope { return &l.open[len(l.open)-1] }

// lineEnds counts the line ends of the source from one offset to another.
func (l *layout) lineEnds(from, to int) int { return strings.Count(l.file.Text()[from:to], "\n") }

// separate writes the comments and the white space before token i, which is b.
func (l *layout) separate(a, b token, i int) {
	linesBefore := l.lineCount()
	end := l.writeComments(a, b)
	hasComments, breaks := end != a.at.End, l.lineEnds(end, b.at.Start)
	if a.text == "," && !hasComments && breaks == 0 {
		breaks = l.breaksBeforeComma(l.tokens[i-2], a)
	}
	switch {
	case breaks > 0 && (hasComments || mustBreak(a, b) || l.keepsBreak(a, b)):
		l.startLine(l.indentBefore(a, b), breaks > 1 && !b.role.closes() && (hasComments || !a.role.opens()))
	case l.lineCount() > linesBefore && b.role != blockCloser: // It follows a comment that starts its line.
		l.write(" ")
	case i == 0, mustBreak(a, b) && !l.isPinned(b):
		l.startLine(l.indentBefore(a, b), false)
	case hasComments && b.role != separator && b.role != closer, spaceBetween(a, b):
		l.write(" ")
	}
}

// keepsBreak reports whether the author's line break between two tokens stays.
func (l *layout) keepsBreak(a, b token) bool {
	switch {
	case l.isPinned(a), l.isPinned(b):
		return true
	case b.text == "else": // An "if" that gives a value may have a line for each branch.
		return a.role == closer && string(l.lastLine()) != "}"
	}
	return mayBreak(a, b)
}

// breaksBeforeComma counts the line ends before a comma that move behind it.
func (l *layout) breaksBeforeComma(before, comma token) int {
	gap := l.file.Text()[before.at.End:comma.at.Start]
	if strings.Contains(gap, "/") || l.keepsBreak(before, comma) { // Only a comment can hold the "/".
		return 0
	}
	return strings.Count(gap, "\n")
}

// writeComments writes those between a and b. It returns where the last ends, or else a.
func (l *layout) writeComments(a, b token) (end int) {
	end = a.at.End
	for ; len(l.pending) > 0 && l.pending[0].Start < b.at.Start && !l.isFull(); l.pending = l.pending[1:] {
		comment, isFirst := l.comment(l.pending[0]), end == a.at.End
		if breaks := l.lineEnds(end, l.pending[0].Start); breaks > 0 || l.lineCount() == 0 {
			l.startLine(l.indentOfComment(a, b), breaks > 1 && (!isFirst || !a.role.opens()))
		} else if strings.HasPrefix(comment, "//") {
			l.startTrailingComment()
		} else if !isFirst || !a.role.opens() || a.text == "{" {
			l.write(" ")
		}
		l.write(comment)
		end = l.pending[0].End
	}
	return end
}

// indentOfComment puts a comment in line with what follows it, unless that closes its scope.
func (l *layout) indentOfComment(a, b token) int {
	if b.role.closes() {
		return l.innermost().outer + 1
	}
	return l.indentBefore(a, b)
}

// indentBefore returns the indentation of a line that starts with b.
func (l *layout) indentBefore(a, b token) int {
	s := l.innermost()
	s.hangs = s.hangs || a.role.opens()
	switch {
	case b.role.closes():
		return s.outer
	case b.startsItem, b.role == blockOpener, a.role == blockCloser:
		return s.outer + 1
	case s.isBlock:
		return s.outer + 1 + s.continuation()
	case s.hangs && (a.role.opens() || a.role == separator):
		return s.outer + 1
	case s.hangs:
		return s.outer + 2
	}
	if block := l.enclosingBlock(); s.outer == block.outer+1 {
		return s.outer + block.continuation()
	}
	return s.outer + 1
}

// continuation is the indentation of a statement's further lines. A header has
// twice as much, so that it stands out from its block.
func (s *scope) continuation() int {
	if s.inHeader {
		return 2
	}
	return 1
}

func (l *layout) enclosingBlock() *scope {
	i := len(l.open) - 1
	for !l.open[i].isBlock {
		i--
	}
	return &l.open[i]
}

// track opens and closes scopes, once token i is written.
func (l *layout) track(t token, i int) {
	if t.startsItem {
		l.innermost().inHeader = l.leadsToBlock(i)
	}
	switch s := l.innermost(); {
	case t.role == blockOpener:
		l.open = append(l.open, scope{isBlock: true, outer: s.outer + 1})
	case t.role.opens():
		l.open = append(l.open, scope{outer: l.indent})
	case t.role.closes():
		// What follows continues the line on which the scope was opened.
		l.indent, l.open = s.outer, l.open[:len(l.open)-1]
	}
}

// leadsToBlock reports whether the statement or declaration at token i has a block.
func (l *layout) leadsToBlock(i int) bool {
	for _, t := range l.tokens[i+1:] {
		if t.startsItem || t.role == blockOpener {
			return !t.startsItem
		}
	}
	return false
}
