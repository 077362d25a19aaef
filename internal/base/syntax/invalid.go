package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/report"
)

// explainInvalid words the error for text that is no token.
func explainInvalid(f *diag.File, start int) error {
	rest := f.Text()[start:]
	r, size := utf8.DecodeRuneInString(rest)
	at := diag.Span{Start: start, End: start + size}
	switch {
	case strings.HasPrefix(rest, "```"):
		return fenceError(f, at.Start)
	case strings.HasPrefix(rest, "/*"):
		at.End++
		return report.One(f, at, diag.Unterminated, "this comment is never closed", "add: */")
	case r == '"' || r == '\'':
		if i := strings.IndexFunc(firstLine(rest), func(c rune) bool { return asciiFor(c) == string(r) }); i >= 0 {
			return explainInvalid(f, start+i)
		}
		return report.One(f, at, diag.Unterminated, "this string is not closed on its line", "add: "+string(r))
	case r == utf8.RuneError && size == 1:
		return report.One(f, at, diag.BadEncoding, fmt.Sprintf("the byte 0x%02x is not UTF-8", rest[0]),
			"outside comments, type ASCII only; save the file as UTF-8 to see the character")
	case !unicode.IsGraphic(r):
		return report.One(f, at, diag.BadCharacter, fmt.Sprintf("unexpected invisible character %U", r), "delete it")
	case asciiFor(r) != "":
		return report.One(f, at, diag.BadCharacter,
			fmt.Sprintf("unexpected character %c (%U), which only looks like %s", r, r, asciiFor(r)), "type: "+asciiFor(r))
	case r == '#':
		return report.One(f, at, diag.BadCharacter, "unexpected character #", "a comment starts with //")
	case r >= utf8.RuneSelf:
		return report.One(f, at, diag.BadCharacter, fmt.Sprintf("unexpected character %c (%U)", r, r),
			"names have only ASCII letters, digits and _")
	}
	return report.One(f, at, diag.BadCharacter, fmt.Sprintf("unexpected character %c", r), "")
}

// explainTildeFence returns nil unless at starts Markdown's other kind of fence.
func explainTildeFence(f *diag.File, at diag.Span) error {
	lineStart := strings.LastIndexByte(f.Text()[:at.Start], '\n') + 1
	if !strings.HasPrefix(f.Text()[lineStart:], "~~~") {
		return nil
	}
	return fenceError(f, lineStart)
}

func fenceError(f *diag.File, start int) error {
	at := diag.Span{Start: start, End: start + len("```")}
	return report.One(f, at, diag.MarkdownFence, f.Slice(at)+" is a Markdown fence, not code", "delete this line, and the one that matches it")
}

// asciiFor returns what to type for a character that input methods and word
// processors put in place of ASCII, or "".
func asciiFor(r rune) string {
	if r >= '！' && r <= '～' {
		return string(r - '！' + '!')
	}
	switch r {
	case '“', '”', '„', '「', '」', '『', '』', '«', '»', '″':
		return `"`
	case '‘', '’', '‚', '′', '´':
		return "'"
	case '、', '﹐', '､':
		return ","
	case '。', '｡':
		return "."
	case '【', '〔':
		return "["
	case '】', '〕':
		return "]"
	case '《', '〈':
		return "<"
	case '》', '〉':
		return ">"
	case '‐', '‑', '–', '—', '−':
		return "-"
	case '×':
		return "*"
	case '÷':
		return "/"
	case '≤':
		return "<="
	case '≥':
		return ">="
	case '≠':
		return "!="
	case '→':
		return "->"
	case '…':
		return ".."
	}
	return ""
}
