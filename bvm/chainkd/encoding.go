package chainkd

import (
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// toUTF8 returns the text of a file, and whether it is text. Editors and shells on
// Windows add a byte-order mark, and may save as UTF-16.
func toUTF8(file []byte) (text []byte, ok bool) {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), file)
	return text, err == nil && utf8.Valid(text) && !slices.Contains(text, 0)
}
