package syntax

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/report"
)

// Unquote returns the bytes of the string literal at that span. A backslash
// that starts no known escape stands for itself. An error is a [diag.List].
func Unquote(f *diag.File, at diag.Span) (string, error) {
	const escapes, meanings = `'"\bfnrtv`, "'\"\\\b\f\n\r\t\v"
	text := f.Slice(diag.Span{Start: at.Start + 1, End: at.End - 1})
	var out strings.Builder
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		if r == utf8.RuneError && size == 1 {
			bad := diag.Span{Start: at.Start + 1 + i, End: at.Start + 2 + i}
			return "", report.One(f, bad, diag.BadEncoding, fmt.Sprintf("this string is not UTF-8: it holds the byte 0x%02x", text[i]),
				"save the file as UTF-8, or write the bytes in hexadecimal, as 0x…")
		}
		if r == '\\' && i+1 < len(text) {
			if which := strings.IndexByte(escapes, text[i+1]); which >= 0 {
				r, size = rune(meanings[which]), 2
			}
		}
		out.WriteRune(r)
		i += size
	}
	return out.String(), nil
}
