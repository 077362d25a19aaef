// Package report collects a compiler pass's diagnostics, within the limit on
// their number, and finds likely fixes for misspelt names.
package report

import (
	"cmp"
	"slices"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
)

// A Log collects errors and warnings. The zero value is ready to use.
type Log struct {
	errors, warnings diag.List
}

// Error records an error. The hint may be empty.
func (l *Log) Error(f *diag.File, at diag.Span, code diag.Code, message, hint string) {
	if !l.Full() {
		l.errors = append(l.errors, f.Diagnose(at, code, message, hint))
	}
}

// Warn records a warning. The hint may be empty.
func (l *Log) Warn(f *diag.File, at diag.Span, code diag.Code, message, hint string) {
	if len(l.warnings) <= limit.Diagnostics {
		d := f.Diagnose(at, code, message, hint)
		d.Warning = true
		l.warnings = append(l.warnings, d)
	}
}

// Failed reports whether there is an error.
func (l *Log) Failed() bool { return len(l.errors) > 0 }

// Full reports whether further errors are dropped, so that a pass may stop.
func (l *Log) Full() bool { return len(l.errors) > limit.Diagnostics }

// Err returns the errors as a [diag.List], or nil if there are none.
func (l *Log) Err() error {
	if !l.Failed() {
		return nil
	}
	return Arrange(l.errors)
}

// Warnings returns the warnings.
func (l *Log) Warnings() diag.List { return Arrange(l.warnings) }

// Arrange returns the diagnostics by file, in order of first mention, and then
// by position. It applies [Cap].
func Arrange(list diag.List) diag.List {
	if len(list) == 0 {
		return nil
	}
	firstMention := map[string]int{}
	for i, d := range slices.Backward(list) {
		firstMention[d.File] = i
	}
	list = slices.Clone(list)
	slices.SortStableFunc(list, func(a, b diag.Diagnostic) int {
		return cmp.Or(firstMention[a.File]-firstMention[b.File], a.Line-b.Line, a.Column-b.Column)
	})
	return Cap(list)
}

// Cap shortens a list that is past the limit. The last entry kept then says so.
func Cap(list diag.List) diag.List {
	if len(list) <= limit.Diagnostics {
		return list
	}
	last := &list[limit.Diagnostics-1]
	*last = diag.Diagnostic{Position: last.Position, Warning: last.Warning, Code: diag.Limit, Message: limit.TooManyReports}
	return list[:limit.Diagnostics]
}

// Merge adds to list those of more that it does not have, until it is past the limit.
func Merge(list, more diag.List) diag.List {
	for _, d := range more {
		if len(list) <= limit.Diagnostics && !slices.Contains(list, d) {
			list = append(list, d)
		}
	}
	return list
}

// One returns a single error as a [diag.List].
func One(f *diag.File, at diag.Span, code diag.Code, message, hint string) error {
	return diag.List{f.Diagnose(at, code, message, hint)}
}
