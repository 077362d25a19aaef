package diag

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/equity-lang/equity/internal/base/printable"
)

// A Span is the bytes from Start up to End in a File's text.
type Span struct{ Start, End int }

// A Position is a place in a source file. Lines and columns count from 1, and
// a column counts characters.
type Position struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

// String returns "file:line:column".
func (p Position) String() string {
	return fmt.Sprintf("%s:%d:%d", printable.Line(p.File), p.Line, p.Column)
}

// A File is source text with its name. It never changes.
type File struct {
	name, text string
	lineStarts []int
	// trailBytes holds the offset of every byte that continues a character,
	// so that a column costs no scan even on a very long line.
	trailBytes []int32
}

// NewFile returns the file with that name and text, whose lines end in "\n".
func NewFile(name, text string) *File {
	f := &File{name: name, text: text, lineStarts: make([]int, 1, strings.Count(text, "\n")+1)}
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\n':
			f.lineStarts = append(f.lineStarts, i+1)
		case c >= utf8.RuneSelf:
			_, size := utf8.DecodeRuneInString(text[i:])
			for range size - 1 {
				i++
				f.trailBytes = append(f.trailBytes, int32(i))
			}
		}
	}
	return f
}

// Name returns the name under which the file is reported.
func (f *File) Name() string { return f.name }

// Text returns the whole text.
func (f *File) Text() string { return f.text }

// Slice returns the text of a span.
func (f *File) Slice(s Span) string { return f.text[s.Start:s.End] }

// Position returns the line and column of a byte offset.
func (f *File) Position(offset int) Position {
	line, _ := slices.BinarySearch(f.lineStarts, offset+1)
	start := f.lineStarts[line-1]
	before, _ := slices.BinarySearch(f.trailBytes, int32(start))
	through, _ := slices.BinarySearch(f.trailBytes, int32(offset))
	return Position{File: f.name, Line: line, Column: offset - start - (through - before) + 1}
}

// lineAround returns the line that holds offset, without its line end.
func (f *File) lineAround(offset int) Span {
	next, _ := slices.BinarySearch(f.lineStarts, offset+1)
	if next == len(f.lineStarts) {
		return Span{f.lineStarts[next-1], len(f.text)}
	}
	return Span{f.lineStarts[next-1], f.lineStarts[next] - 1}
}
