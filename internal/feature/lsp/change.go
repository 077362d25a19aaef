package lsp

import (
	"slices"
	"strings"
)

// A change is one edit from the editor. Without a range it replaces the whole text.
type change struct {
	Range *textRange
	Text  string
}

// applyChanges applies each change to the result of the one before. It works on
// lines, since a rename can come back as thousands of changes.
func applyChanges(text string, changes []change) string {
	lines := splitLines(text)
	for _, c := range changes {
		if c.Range == nil {
			lines = splitLines(c.Text)
			continue
		}
		from, to := c.Range.Start, c.Range.End
		within := func(line int) int { return min(max(line, 0), len(lines)-1) }
		// The line above is included, since a new "\n" may complete its "\r".
		first, last := within(within(min(from.Line, to.Line))-1), within(max(from.Line, to.Line))
		old := strings.Join(lines[first:last+1], "")
		start, end := offsetIn(old, position{from.Line - first, from.Character}), offsetIn(old, position{to.Line - first, to.Character})
		edited := splitLines(old[:min(start, end)] + c.Text + old[max(start, end):])
		if last < len(lines)-1 {
			edited = edited[:len(edited)-1] // That is only the start of the next line.
		}
		lines = slices.Replace(lines, first, last+1, edited...)
	}
	return strings.Join(lines, "")
}

// splitLines returns lines with their ends. The last has none, and may be empty.
func splitLines(text string) (lines []string) {
	for {
		n := lineLength(text)
		if n < 0 {
			return append(lines, text)
		}
		lines, text = append(lines, text[:n]), text[n:]
	}
}
