// Package format lays out Equity and Olang source in their one style.
//
// Formatting changes only white space and, in Olang, the semicolons that end
// statements. So it never changes the compiled bytes, and a second pass changes
// nothing. Every comment keeps its place and its bytes, in whatever encoding.
// Single blank lines stay, and so do the author's line breaks within lists and
// expressions.
//
// The result has "\n" line ends. It keeps the encoding and the byte-order mark
// of the source. Imports are not read, and names and types are not checked.
package format

import (
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/source"
)

// Equity formats an Equity file. The name appears only in errors. If the source
// has a syntax error, there is no result, and the error is a [diag.List].
func Equity(name string, src []byte) ([]byte, error) { return equity.format(name, src) }

// Olang is like [Equity], for an Olang file.
func Olang(name string, src []byte) ([]byte, error) { return olang.format(name, src) }

func (l *language) format(name string, src []byte) ([]byte, error) {
	f, err := new(source.Loader).Text(name, string(src))
	if err != nil {
		return nil, err
	}
	doc, err := l.read(f)
	if err != nil {
		return nil, err
	}
	refuse := func(code diag.Code, message, hint string) ([]byte, error) {
		return nil, report.One(diag.NewFile(name, ""), diag.Span{}, code, message, hint)
	}
	text := layOut(doc, l)
	saved, err := source.EncodeLike(string(src), text)
	switch {
	case err != nil:
		return refuse(diag.BadEncoding, err.Error(), "save it as UTF-8")
	case len(saved) > limit.FileBytes:
		return refuse(diag.Limit, "once formatted, "+limit.FileTooLarge, "split it into several files")
	case text != f.Text() && !l.readsAs(text, doc):
		return refuse(diag.Syntax, "formatting would change the meaning of this file, which is a fault of the formatter", "please report it")
	}
	return []byte(saved), nil
}

// readsAs reports whether text has the same tokens and comments as doc.
// Contracts hold money, so the formatter checks its own work.
func (l *language) readsAs(text string, doc *document) bool {
	again, err := l.read(diag.NewFile("", text))
	return err == nil &&
		slices.EqualFunc(again.comments, doc.comments, func(a, b diag.Span) bool { return again.comment(a) == doc.comment(b) }) &&
		slices.EqualFunc(again.tokens, doc.tokens, func(a, b token) bool {
			return a.text == b.text && a.role == b.role && a.startsItem == b.startsItem
		})
}
