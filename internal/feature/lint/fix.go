package lint

import "github.com/equity-lang/equity/diag"

// A Fix is an edit that cures a warning. It replaces At, which may be empty, by Text.
type Fix struct {
	Title string
	At    diag.Span
	Text  string
}
