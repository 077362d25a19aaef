package lsp

import (
	"regexp"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
)

const publishMethod = "textDocument/publishDiagnostics"

type diagnostic struct {
	Range    textRange `json:"range"`
	Severity int       `json:"severity"`
	Code     diag.Code `json:"code"`
	Source   string    `json:"source"`
	Message  string    `json:"message"`
}

// publishPending sends the diagnostics that may have changed. Those of a large
// document wait while more messages have arrived, so that typing builds no backlog.
func (s *server) publishPending() {
	const large = 64 << 10
	for _, doc := range s.sortedDocuments() {
		if !doc.unpublished || len(doc.text) > large && s.hasMore() {
			continue
		}
		doc.unpublished = false
		diagnostics := []diagnostic{}
		if err := guard(func() error { diagnostics = s.viewOf(doc).diagnostics(); return nil }); err != nil {
			s.logError("checking "+doc.uri, err)
		}
		s.send(nil, publishMethod, object{"uri": doc.uri, "version": doc.version, "diagnostics": diagnostics})
	}
}

// diagnostics returns the root's errors and warnings. The first error of each
// other file is shown at the import that leads to it.
func (v *view) diagnostics() []diagnostic {
	all, shown := []diagnostic{}, map[string]bool{}
	for _, d := range slices.Concat(v.Errors, v.warnings) {
		if d.File == v.root.Name() {
			all = append(all, v.diagnostic(d, v.root.spanOf(d)))
		} else if !d.Warning && !shown[d.File] {
			shown[d.File], d.Message = true, "in "+d.Position.String()+": "+d.Message
			all = append(all, v.diagnostic(d, v.importLeadingTo(d.File)))
		}
	}
	return all
}

func (v *view) diagnostic(d diag.Diagnostic, at diag.Span) diagnostic {
	converted := diagnostic{Range: v.root.rangeOf(at), Severity: errorMessage, Code: d.Code, Source: "equity", Message: d.Message}
	if d.Warning {
		converted.Severity = warningMessage
	}
	if d.Hint != "" {
		converted.Message += "\nhint: " + d.Hint
	}
	return converted
}

var olangImport = regexp.MustCompile(`(?m)^\s*import\s*(".*?")`)

// importLeadingTo returns the span of the root's import that most likely reaches a file.
func (v *view) importLeadingTo(name string) (likeliest diag.Span) {
	order := func(name string) int {
		return slices.IndexFunc(v.Files, func(f *ast.File) bool { return f.Source.Name() == name })
	}
	wanted := order(name)
	for _, imp := range slices.Backward(v.tree.Imports) {
		f := v.imported(imp)
		switch {
		case f != nil && f.Name() == name:
			return imp.Span
		case wanted >= 0 && f != nil && order(f.Name()) > wanted, // A file follows all that it imports.
			wanted < 0 && importsOlang(imp),
			likeliest == diag.Span{}:
			likeliest = imp.Span
		}
	}
	if v.doc.isOlang { // The view has no tree of an Olang file.
		if at := olangImport.FindStringSubmatchIndex(v.root.Text()); at != nil {
			return diag.Span{Start: at[2], End: at[3]}
		}
	}
	return likeliest
}
