// Package diag holds source text, positions in it, and the errors and warnings
// that the Equity and Olang compilers report.
//
// A compile error is a [List]. Its Error method gives one line for each entry,
// and [List.Render] adds the source line.
package diag

import (
	"fmt"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
)

// A Diagnostic is one error or warning.
type Diagnostic struct {
	Position
	// End is the place just after the text at fault. It is not part of the JSON
	// form, and is zero where only the start is known.
	End Position `json:"-"`
	// Warning is set when the source compiles all the same.
	Warning bool   `json:"warning,omitempty"`
	Code    Code   `json:"code"`
	Message string `json:"message"`
	// Hint is the likely fix, if there is one.
	Hint    string  `json:"hint,omitempty"`
	Excerpt Excerpt `json:"excerpt,omitzero"`
}

// Diagnose returns an error about a span of f.
func (f *File) Diagnose(at Span, code Code, message, hint string) Diagnostic {
	return Diagnostic{
		Position: f.Position(at.Start),
		End:      f.Position(max(at.Start, at.End)),
		Code:     code,
		Message:  printable.Line(message),
		Hint:     printable.Line(hint),
		Excerpt:  f.excerpt(at),
	}
}

// Error returns "file:line:column: message [code]" and, if there is a hint,
// "; hint: " and that. It is always one line.
func (d Diagnostic) Error() string {
	if d.Hint == "" {
		return d.headline()
	}
	return d.headline() + "; hint: " + printable.Line(d.Hint)
}

func (d Diagnostic) headline() string {
	severity := ""
	if d.Warning {
		severity = "warning: "
	}
	return printable.Line(fmt.Sprintf("%s: %s%s [%s]", d.Position, severity, d.Message, d.Code))
}

// String is the same as Error.
func (d Diagnostic) String() string { return d.Error() }

// A List holds diagnostics in the order of the source.
type List []Diagnostic

// Error returns one line for each diagnostic.
func (l List) Error() string {
	lines := make([]string, len(l))
	for i, d := range l {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}
