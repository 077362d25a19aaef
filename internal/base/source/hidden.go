package source

import (
	"fmt"
	"iter"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/equity-lang/equity/diag"
)

// A Hidden is an invisible character that can make a viewer show other code
// than the compiler reads. Only a comment or a string can usefully hold one.
type Hidden struct {
	At        diag.Span
	InComment bool
	// Message says what the character is, and what it does.
	Message string
}

// HiddenCharacters yields the first line separator or bidirectional control of
// each line that has one. The comments must be in order.
func HiddenCharacters(f *diag.File, comments []diag.Span) iter.Seq[Hidden] {
	return func(yield func(Hidden) bool) {
		if !mayHoldHidden(f.Text()) {
			return
		}
		lineStart := 0
		for line := range strings.Lines(f.Text()) {
			if i := strings.IndexFunc(line, isHidden); i >= 0 && !yield(describeHidden(f, comments, lineStart+i)) {
				return
			}
			lineStart += len(line)
		}
	}
}

// mayHoldHidden is a quick test that spares most files the decoding of each character.
func mayHoldHidden(text string) bool {
	// Outside ASCII, the UTF-8 of every hidden character starts with one of three bytes.
	for _, first := range []byte{'\v', '\f', 0xc2, 0xd8, 0xe2} {
		if strings.IndexByte(text, first) >= 0 {
			return true
		}
	}
	return false
}

func isHidden(r rune) bool {
	return breaksLine(r) || r > unicode.MaxASCII && unicode.Is(unicode.Bidi_Control, r)
}

func breaksLine(r rune) bool {
	return r == '\v' || r == '\f' || r == '\u0085' || r == '\u2028' || r == '\u2029'
}

func describeHidden(f *diag.File, comments []diag.Span, offset int) Hidden {
	r, size := utf8.DecodeRuneInString(f.Text()[offset:])
	next := sort.Search(len(comments), func(i int) bool { return comments[i].End > offset })
	h := Hidden{At: diag.Span{Start: offset, End: offset + size}, InComment: next < len(comments) && comments[next].Start < offset}
	place, effect := "line", "changes the order in which the line is shown"
	if h.InComment {
		place = "comment"
	}
	if breaksLine(r) {
		effect = "some viewers show as the end of the line"
	}
	h.Message = fmt.Sprintf("this %s holds %U, which %s, so it can look like other code than it is", place, r, effect)
	return h
}
