package lsp

import (
	"regexp"
	"slices"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/lint"
)

const quickFix = "quickfix"

type codeAction struct {
	Title       string        `json:"title"`
	Kind        string        `json:"kind"`
	Diagnostics []diagnostic  `json:"diagnostics"`
	Edit        workspaceEdit `json:"edit"`
}

// codeActions returns the fixes for the diagnostics on the lines of a range.
func (s *server) codeActions(v *view, params documentParams) ([]codeAction, error) {
	actions := []codeAction{}
	if only := params.Context.Only; len(only) > 0 && !slices.Contains(only, quickFix) {
		return actions, nil
	}
	for _, d := range slices.Concat(v.Errors, v.warnings) {
		if d.File != v.root.Name() || d.Line-1 > params.Range.End.Line || max(d.Line, d.End.Line)-1 < params.Range.Start.Line {
			continue
		}
		fix, ok := v.fixFor(d)
		if !ok {
			continue
		}
		edit := textEdit{v.root.rangeOf(fix.At), strings.ReplaceAll(fix.Text, "\n", v.doc.lineEnd())}
		cured := v.diagnostic(d, v.root.spanOf(d))
		// One edit can cure several diagnostics, and is offered once.
		if i := slices.IndexFunc(actions, func(a codeAction) bool { return a.Edit.Changes[v.doc.uri][0] == edit }); i >= 0 {
			actions[i].Diagnostics = append(actions[i].Diagnostics, cured)
		} else {
			actions = append(actions, codeAction{fix.Title, quickFix, []diagnostic{cured}, workspaceEdit{map[string][]textEdit{v.doc.uri: {edit}}}})
		}
	}
	return actions, nil
}

// The hints of errors that spell out an edit.
var (
	replaceHint = regexp.MustCompile(`^(?:did you mean "(\w+)"\?|use (\S+))$`)
	deleteHint  = regexp.MustCompile(`^delete (?:it|the ;)$`)
	// A rewrite with a gap or an escape in it is not the source's own text.
	rewriteHint = regexp.MustCompile(`^(?:[a-z ]+[;,] )?write: ([^…\\]+)$`)
	unlockHint  = regexp.MustCompile(`^add: (unlock [\w ]+), or`)
)

// fixFor returns the edit that cures a diagnostic. A warning carries its own,
// and an error's is read from its hint.
func (v *view) fixFor(d diag.Diagnostic) (lint.Fix, bool) {
	for _, c := range v.Compiled {
		if fix, ok := c.Fixes[d]; ok {
			return fix, true
		}
	}
	at := v.root.spanOf(d)
	if m := replaceHint.FindStringSubmatch(d.Hint); m != nil && at.Start < at.End {
		return lint.Fix{Title: "Change to " + m[1] + m[2], At: at, Text: m[1] + m[2]}, true
	}
	if deleteHint.MatchString(d.Hint) {
		return lint.Fix{Title: "Delete it", At: at}, true
	}
	if m := unlockHint.FindStringSubmatch(d.Hint); m != nil && strings.Contains(d.Message, "never") {
		return v.appendToClause(at, m[1])
	}
	checkerCodes := []diag.Code{diag.TypeMismatch, diag.WrongDialect, diag.NotAValue, diag.Redeclared}
	if m := rewriteHint.FindStringSubmatch(d.Hint); m != nil && !v.doc.isOlang && slices.Contains(checkerCodes, d.Code) {
		at = v.rewritten(at, d.Hint, m[1])
		// A hint shows a tab as a space, which would change a string.
		return lint.Fix{Title: "Change to " + m[1], At: at, Text: m[1]}, !strings.Contains(v.root.Slice(at), "\t")
	}
	return lint.Fix{}, false
}

// rewritten returns the span that a hint's new text replaces: the statement or
// the call around the error, or else just the text at fault.
func (v *view) rewritten(at diag.Span, hint, text string) diag.Span {
	keyword, _, _ := strings.Cut(text, " ")
	wantsStatement := keyword == "lock" || keyword == "unlock" || keyword == "assign"
	replaced := at
	ast.Inspect(v.tree, func(e ast.Element) bool {
		span := e.Base().Span
		_, isStatement := e.(ast.Stmt)
		_, isCall := e.(*ast.Call)
		if touches(span, at.Start) && touches(span, at.End) &&
			(wantsStatement && isStatement || isCall && span != at && strings.Contains(hint, "swapped")) {
			replaced = span
		}
		return true
	})
	return replaced
}

// appendToClause returns the fix that ends the clause of that name with a statement.
func (v *view) appendToClause(name diag.Span, statement string) (lint.Fix, bool) {
	for _, clause := range v.contractAt(name.Start).Syntax.Clauses {
		if clause.Name.Span != name || len(clause.Body) == 0 {
			continue
		}
		text, first := v.root.Text(), clause.Body[0].Base().Span.Start
		separator := " "
		if lineStart := strings.LastIndexByte(text[:first], '\n'); lineStart >= 0 && strings.TrimSpace(text[lineStart:first]) == "" {
			separator = text[lineStart:first]
		}
		end := len(strings.TrimRight(text[:clause.Braces.End-len("}")], " \t\n"))
		if v.inComment(end) && separator == " " {
			separator = "\n"
		}
		return lint.Fix{Title: "Add " + statement, At: diag.Span{Start: end, End: end}, Text: separator + statement}, true
	}
	return lint.Fix{}, false
}

// inComment reports whether text typed at an offset would be part of a comment.
func (v *view) inComment(offset int) bool {
	return slices.ContainsFunc(v.tree.Comments, func(at diag.Span) bool {
		return at.Start < offset && (offset < at.End || offset == at.End && strings.HasPrefix(v.root.Slice(at), "//"))
	})
}
