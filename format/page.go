package format

import (
	"strings"

	"github.com/rivo/uniseg"

	"github.com/equity-lang/equity/internal/base/limit"
)

// A page collects lines of output, and aligns the comments at their ends.
type page struct {
	unit   string // one level of indentation
	indent int    // of the last line
	text   []byte
	lines  []line
}

// A line holds offsets into the text of its page.
type line struct {
	start, indent int
	// comment is where a comment follows code, or 0.
	comment int
}

func (p *page) lineCount() int { return len(p.lines) }
func (p *page) isFull() bool   { return len(p.text) > limit.FileBytes }
func (p *page) write(s string) { p.text = append(p.text, s...) }

// lastLine returns the line that is being written, without its indentation.
func (p *page) lastLine() []byte {
	last := p.lines[len(p.lines)-1]
	return p.text[last.start+last.indent*len(p.unit):]
}

func (p *page) startLine(indent int, afterBlank bool) {
	if len(p.lines) > 0 {
		p.write("\n")
		if afterBlank {
			p.lines = append(p.lines, line{start: len(p.text)})
			p.write("\n")
		}
	}
	p.indent, p.lines = indent, append(p.lines, line{start: len(p.text), indent: indent})
	for range indent {
		p.write(p.unit)
	}
}

func (p *page) startTrailingComment() {
	p.lines[len(p.lines)-1].comment = len(p.text)
	p.write(" ")
}

// widestAligned keeps one long line from pushing its neighbours' comments out of sight.
const widestAligned = 80

// codeWidth returns the columns before the trailing comment of line i, or 0 if that is not to be aligned.
func (p *page) codeWidth(i int) int {
	if p.lines[i].comment == 0 {
		return 0
	}
	code := string(p.text[p.lines[i].start:p.lines[i].comment])
	if width := uniseg.StringWidth(code); width <= widestAligned && !strings.Contains(code, "\n") {
		return width
	}
	return 0
}

// String returns the text. Trailing comments on neighbouring lines of the same
// indentation start in the same column.
func (p *page) String() string {
	if len(p.lines) == 0 {
		return ""
	}
	var out strings.Builder
	written := 0
	for first, end := 0, 0; first < len(p.lines); first = max(end, first+1) {
		widest := 0
		for end = first; end < len(p.lines) && p.lines[end].indent == p.lines[first].indent && p.codeWidth(end) > 0; end++ {
			widest = max(widest, p.codeWidth(end))
		}
		for i := first; i < end; i++ {
			out.Write(p.text[written:p.lines[i].comment])
			out.WriteString(strings.Repeat(" ", widest-p.codeWidth(i)))
			written = p.lines[i].comment
		}
	}
	out.Write(p.text[written:])
	out.WriteByte('\n')
	return out.String()
}
