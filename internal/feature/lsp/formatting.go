package lsp

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/format"
)

// formatting returns one edit, of the lines from the first that changes to the
// last. A file with a syntax error gets none, and its diagnostics say why.
func (s *server) formatting(v *view, _ documentParams) ([]textEdit, error) {
	formatter := format.Equity
	if v.doc.isOlang {
		formatter = format.Olang
	}
	before := v.root.Text()
	result, err := formatter(v.doc.name, []byte(before))
	after := string(result)
	if err != nil || before == "" || after == before {
		return []textEdit{}, nil //nolint:nilerr // Saving a half-typed file is no failure.
	}

	start, end := 0, len(before)
	for line := range strings.Lines(before) {
		if !strings.HasSuffix(line, "\n") || !strings.HasPrefix(after, line) {
			break
		}
		start, after = start+len(line), after[len(line):]
	}
	for end > start {
		// Comparing from the line end before it keeps a line from matching the tail of a longer one.
		lineStart := start + strings.LastIndexByte(before[start:end], '\n')
		if lineStart < start || !strings.HasSuffix(after, before[lineStart:end]) {
			break
		}
		end, after = lineStart, after[:len(after)-(end-lineStart)]
	}
	// JSON turns half a UTF-16 pair, or a byte of another encoding, into this character.
	if strings.ContainsRune(after, utf8.RuneError) {
		return nil, errors.New("the text may not be valid Unicode, which formatting here would damage; run equity fmt on the file")
	}
	return []textEdit{{v.root.rangeOf(diag.Span{Start: start, End: end}), strings.ReplaceAll(after, "\n", v.doc.lineEnd())}}, nil
}
