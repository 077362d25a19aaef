package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/equity-lang/equity/diag"
)

const byteOrderMark = "\ufeff"

// lineLength returns the bytes of the first line with its end, or -1 if it has no end.
func lineLength(text string) int {
	switch end := strings.IndexAny(text, "\r\n"); {
	case end < 0:
		return -1
	case strings.HasPrefix(text[end:], "\r\n"):
		return end + 2
	default:
		return end + 1
	}
}

// offsetIn returns the byte offset of a position in text with any line ends. A
// position past the end of its line, or of the text, means that end.
func offsetIn(text string, p position) (offset int) {
	for range p.Line {
		n := lineLength(text[offset:])
		if n < 0 {
			return len(text)
		}
		offset += n
	}
	for units := 0; units < p.Character && offset < len(text) && text[offset] != '\r' && text[offset] != '\n'; {
		r, size := utf8.DecodeRuneInString(text[offset:])
		offset, units = offset+size, units+utf16.RuneLen(r)
	}
	return offset
}

// A sourceFile converts between the compiler's places in a file and the editor's.
type sourceFile struct {
	*diag.File
	// uri is empty for a file of Olang's library, which is on no disk.
	uri string
	// markUnits is 1 if the editor's text starts with a byte-order mark, which the
	// compiler's lacks.
	markUnits  int
	lineStarts []int
	// pairs holds the offsets of the characters that take two UTF-16 units.
	pairs []int
}

func newSourceFile(f *diag.File, uri string) *sourceFile {
	s := &sourceFile{File: f, uri: uri, lineStarts: []int{0}}
	for offset, r := range f.Text() {
		if r == '\n' {
			s.lineStarts = append(s.lineStarts, offset+1)
		} else if utf16.RuneLen(r) == 2 {
			s.pairs = append(s.pairs, offset)
		}
	}
	return s
}

func (s *sourceFile) position(offset int) position {
	p := s.Position(offset)
	pairsAbove, _ := slices.BinarySearch(s.pairs, s.lineStarts[p.Line-1])
	pairsBefore, _ := slices.BinarySearch(s.pairs, offset)
	character := p.Column - 1 + pairsBefore - pairsAbove
	if p.Line == 1 {
		character += s.markUnits
	}
	return position{p.Line - 1, character}
}

func (s *sourceFile) rangeOf(at diag.Span) textRange {
	return textRange{s.position(at.Start), s.position(max(at.Start, at.End))}
}

func (s *sourceFile) locationOf(at diag.Span) location { return location{s.uri, s.rangeOf(at)} }

func (s *sourceFile) offset(p position) int {
	if p.Line == 0 {
		p.Character -= s.markUnits
	}
	return offsetIn(s.Text(), p)
}

// spanOf returns the text that a diagnostic of this file is about.
func (s *sourceFile) spanOf(d diag.Diagnostic) diag.Span {
	start := s.offsetOfColumn(d.Position)
	return diag.Span{Start: start, End: max(start, s.offsetOfColumn(d.End))}
}

func (s *sourceFile) offsetOfColumn(p diag.Position) int {
	if p.Line < 1 || p.Line > len(s.lineStarts) {
		return 0
	}
	offset := s.lineStarts[p.Line-1]
	for range p.Column - 1 {
		_, size := utf8.DecodeRuneInString(s.Text()[offset:])
		offset += size
	}
	return offset
}

// touches reports whether a cursor at the offset is in a span, or at either end.
func touches(at diag.Span, offset int) bool { return at.Start <= offset && offset <= at.End }
