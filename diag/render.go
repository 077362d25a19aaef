package diag

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/equity-lang/equity/internal/base/printable"
)

// An Excerpt is the source line of a diagnostic, cut in three around the span
// at fault. A very long line is shortened.
type Excerpt struct {
	Before string `json:"before"`
	Marked string `json:"marked"`
	After  string `json:"after"`
}

// excerptBytes bounds each part of an excerpt.
const excerptBytes = 120

func (f *File) excerpt(at Span) Excerpt {
	line := f.lineAround(at.Start)
	end := min(at.End, line.End)
	before := strings.TrimLeft(f.text[line.Start:at.Start], " \t")
	if cut := len(before) - excerptBytes; cut > 0 {
		for cut < len(before) && !utf8.RuneStart(before[cut]) {
			cut++
		}
		before = "…" + before[cut:]
	}
	return Excerpt{
		Before: printable.Line(before),
		Marked: printable.Line(printable.Shorten(f.text[at.Start:end], excerptBytes)),
		After:  printable.Line(printable.Shorten(strings.TrimRight(f.text[end:line.End], " \t"), excerptBytes)),
	}
}

// Render returns each diagnostic with its source line, a mark under the span
// at fault, and its hint. With color set, the text has ANSI colours.
func (l List) Render(color bool) string {
	const indent = "    "
	const bold, red, yellow, cyan = "1", "1;31", "1;33", "36"
	paint := func(style, text string) string {
		if !color {
			return text
		}
		return "\x1b[" + style + "m" + text + "\x1b[0m"
	}

	var out strings.Builder
	for _, d := range l {
		out.WriteString(paint(bold, d.headline()) + "\n")
		if d.Excerpt != (Excerpt{}) {
			// A diagnostic may come from a stored artifact, so its text is not trusted.
			before, marked := printable.Line(d.Excerpt.Before), printable.Line(d.Excerpt.Marked)
			style := red
			if d.Warning {
				style = yellow
			}
			out.WriteString(indent + before + marked + printable.Line(d.Excerpt.After) + "\n")
			out.WriteString(indent + strings.Repeat(" ", uniseg.StringWidth(before)))
			out.WriteString(paint(style, strings.Repeat("^", max(1, uniseg.StringWidth(marked)))) + "\n")
		}
		if d.Hint != "" {
			out.WriteString(indent + paint(cyan, printable.Line(d.Hint)) + "\n")
		}
	}
	return out.String()
}
