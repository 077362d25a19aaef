// Package source reads the files of both languages, however they were saved,
// from the one place that a compilation may read from.
package source

import (
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode returns saved text as UTF-8 with "\n" line ends and no byte-order
// mark. It reads UTF-8, and UTF-16 of either order with or without a mark.
// Bytes of other encodings pass through, since they do no harm in a comment.
func Decode(saved string) (string, error) {
	if strings.HasPrefix(saved, "\xff\xfe\x00\x00") || strings.HasPrefix(saved, "\x00\x00\xfe\xff") {
		return "", errors.New("the file is saved as UTF-32")
	}
	text := saved
	if order := utf16Order(saved); order != nil {
		if len(saved)%2 != 0 {
			return "", errors.New("the file is saved as UTF-16, but ends in half a character")
		}
		text = fromUTF16([]byte(saved), order)
	}
	text = strings.TrimPrefix(text, "\ufeff")
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return text, nil
}

// EncodeLike returns text in the encoding that [Decode] finds in saved, and with
// a byte-order mark if that has one.
func EncodeLike(saved, text string) (string, error) {
	order := utf16Order(saved)
	if strings.HasPrefix(saved, "\ufeff") || strings.HasPrefix(saved, "\xff\xfe") || strings.HasPrefix(saved, "\xfe\xff") {
		text = "\ufeff" + text
	}
	if order == nil {
		return text, nil
	}
	if !utf8.ValidString(text) {
		return "", errors.New("the file is saved as UTF-16, but holds half of a surrogate pair")
	}
	units := utf16.Encode([]rune(text))
	encoded := make([]byte, 2*len(units))
	for i, unit := range units {
		order.PutUint16(encoded[2*i:], unit)
	}
	return string(encoded), nil
}

// utf16Order returns nil unless the text is UTF-16. Without a mark, the zero
// half of its first character tells, which is ASCII in any source or artifact.
func utf16Order(saved string) binary.ByteOrder {
	switch {
	case len(saved) < 2:
		return nil
	case saved[:2] == "\xff\xfe", saved[0] != 0 && saved[1] == 0:
		return binary.LittleEndian
	case saved[:2] == "\xfe\xff", saved[0] == 0 && saved[1] != 0:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(saved []byte, order binary.ByteOrder) string {
	text := make([]byte, 0, len(saved))
	for i := 0; i < len(saved); i += 2 {
		r := rune(order.Uint16(saved[i:]))
		if utf16.IsSurrogate(r) {
			low := rune(0)
			if i+2 < len(saved) {
				low = rune(order.Uint16(saved[i+2:]))
			}
			if r = utf16.DecodeRune(r, low); r == utf8.RuneError {
				// Half a pair stays invalid, so that a string literal cannot change unseen.
				text = append(text, 0xff)
				continue
			}
			i += 2
		}
		text = utf8.AppendRune(text, r)
	}
	return string(text)
}
