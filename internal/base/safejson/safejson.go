// Package safejson writes JSON that shows what it holds. Package json leaves
// some characters as they are that can reorder or hide text on a screen.
package safejson

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// Marshal is [json.Marshal], followed by [Escape].
func Marshal(value any) ([]byte, error) {
	data, err := json.Marshal(value)
	return Escape(data), err
}

// Escape returns the same JSON with escapes in place of line separators,
// bidirectional controls and all other characters that are not graphic.
func Escape(data []byte) []byte {
	var out []byte
	for {
		at := bytes.IndexFunc(data, isHidden)
		if at < 0 && out == nil {
			return data
		} else if at < 0 {
			return append(out, data...)
		}
		r, size := utf8.DecodeRune(data[at:])
		out, data = append(out, data[:at]...), data[at+size:]
		for _, unit := range utf16.AppendRune(nil, r) {
			out = fmt.Appendf(out, `\u%04x`, unit)
		}
	}
}

// isHidden passes over ASCII's white space, which JSON has between its values.
func isHidden(r rune) bool { return r > '~' && !unicode.IsGraphic(r) }
