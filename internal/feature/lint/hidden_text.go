package lint

import (
	"fmt"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/types"
)

// HiddenText warns of each line with a character that can make the source look
// different from what is compiled. Only a comment or a string can hold one.
func HiddenText(file *ast.File) (warnings []Warning) {
	lineStart := 0
	for line := range strings.Lines(file.Source.Text()) {
		if i := strings.IndexFunc(line, hidesText); i >= 0 && len(warnings) < mostWarnings {
			r, size := utf8.DecodeRuneInString(line[i:])
			warnings = append(warnings, hiddenText(file, r, diag.Span{Start: lineStart + i, End: lineStart + i + size}))
		}
		lineStart += len(line)
	}
	return warnings
}

func hidesText(r rune) bool {
	return breaksLine(r) || r > unicode.MaxASCII && unicode.Is(unicode.Bidi_Control, r)
}

func breaksLine(r rune) bool {
	return r == '\v' || r == '\f' || r == '\u0085' || r == '\u2028' || r == '\u2029'
}

func hiddenText(file *ast.File, r rune, at diag.Span) Warning {
	effect := "changes the order in which the line is shown"
	if breaksLine(r) {
		effect = "some viewers show as the end of the line"
	}
	w := Warning{Warning: types.Warning{At: at, Code: diag.HiddenText}}
	next := sort.Search(len(file.Comments), func(i int) bool { return file.Comments[i].End > at.Start })
	place := "string"
	w.Hint = "write the string's bytes as 0x…"
	if next < len(file.Comments) && file.Comments[next].Start < at.Start {
		place, w.Hint, w.Fix = "comment", "delete the character", Fix{Title: "Delete the hidden character", At: at}
	}
	w.Message = fmt.Sprintf("this %s holds %U, which %s, so a part of the %[1]s can look like code", place, r, effect)
	return w
}
