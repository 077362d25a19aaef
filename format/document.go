package format

import (
	"strings"

	"github.com/equity-lang/equity/diag"
)

// A document is a file without syntax errors, as the formatter sees it.
type document struct {
	file     *diag.File
	tokens   []token
	comments []diag.Span
	// pinned holds the lines that are neither split nor joined to another.
	pinned map[int]bool
}

// A token is a word or sign, with the part that it plays.
type token struct {
	text string
	at   diag.Span
	role role
	// startsItem is set for the first token of a statement or a declaration.
	startsItem bool
}

// comment returns the text of a comment, without the blanks at the end of its line.
func (d *document) comment(at diag.Span) string { return strings.TrimRight(d.file.Slice(at), " \t") }

func (d *document) lineOf(at diag.Span) int { return d.file.Position(at.Start).Line }

func (d *document) isPinned(t token) bool { return d.pinned != nil && d.pinned[d.lineOf(t.at)] }

// pinAllowedLines pins each line that an "equity:allow" comment may apply to:
// its own, or the next with code if it stands alone. Moving code to or from
// such a line would change which warnings are silenced.
func (d *document) pinAllowedLines() {
	next := 0
	for _, comment := range d.comments {
		if !strings.Contains(d.file.Slice(comment), "equity:allow") {
			continue
		}
		for next < len(d.tokens) && d.tokens[next].at.Start < comment.End {
			next++
		}
		line := d.lineOf(comment)
		if next < len(d.tokens) && (next == 0 || d.lineOf(d.tokens[next-1].at) < line) {
			line = d.lineOf(d.tokens[next].at)
		}
		if d.pinned == nil {
			d.pinned = map[int]bool{}
		}
		d.pinned[line] = true
	}
}
