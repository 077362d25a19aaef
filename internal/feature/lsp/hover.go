package lsp

import (
	"regexp"
	"slices"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

type hover struct {
	Contents markup    `json:"contents"`
	Range    textRange `json:"range"`
}

func (s *server) hover(v *view, params documentParams) (found *hover, _ error) {
	m, ok := v.mentionAt(params.Position)
	if !ok {
		return found, nil
	}
	signature, doc := signatureOf(m.object), v.docOf(m.object)
	if typ, isType := findBuiltIn(builtInTypes, m.Name); isType && m.object == nil {
		signature, doc = typ.signature, typ.doc
	}
	if signature != "" {
		found = &hover{markup{"markdown", strings.TrimSpace("```equity\n" + signature + "\n```\n\n" + doc)}, v.root.rangeOf(m.Span)}
	}
	return found, nil
}

// signatureOf returns one line that shows an object's types, or "" for no object.
func signatureOf(object types.Object) string {
	switch object := object.(type) {
	case *types.Var:
		if object.Type == 0 {
			return object.Name
		}
		return object.Name + ": " + object.Type.String()
	case *types.Clause:
		return "clause " + object.Name + paramList(object.Params)
	case *types.Contract:
		locks := object.Amount.Name + " of " + object.Asset.Name
		if value := object.Syntax.Value; value != nil {
			locks = value.Name
		}
		return "contract " + object.Name + paramList(object.Params) + " locks " + locks
	case *types.Function:
		b, _ := findBuiltIn(builtInFunctions, object.Name)
		return b.signature
	case types.Foreign:
		return printable.Line(strings.Join(strings.Fields(object.Header), " "))
	}
	return ""
}

func paramList(params []*types.Var) string {
	texts := make([]string, len(params))
	for i, p := range params {
		texts[i] = signatureOf(p)
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

var roleDocs = [...]string{
	types.ContractParam: "A contract parameter. Whoever locks the value gives it.",
	types.ClauseParam:   "A clause parameter. Whoever spends the value chooses it.",
	types.Local:         "A variable.",
	types.LockedPart:    "A part of the locked value.",
	types.NamedValue:    "The locked value as a whole, which only `lock` and `unlock` take.",
	types.Payment:       "A payment that the clause requires, which only `lock` takes.",
}

// docOf returns an object's documentation, in Markdown.
func (v *view) docOf(object types.Object) string {
	switch object := object.(type) {
	case *types.Var:
		return roleDocs[object.Role]
	case *types.Function:
		b, _ := findBuiltIn(builtInFunctions, object.Name)
		return b.doc
	case nil:
		return ""
	}
	return commentAbove(types.Definition(object))
}

var markdownSyntax = regexp.MustCompile("[\\\\`*_<>\\[\\]#!|~&]")

// commentAbove returns the // comments on the lines just above a declaration.
// They are the author's text, so nothing in them acts as Markdown.
func commentAbove(f *diag.File, name diag.Span) string {
	var lines []string
	above := f.Text()[:max(0, strings.LastIndexByte(f.Text()[:name.Start], '\n'))]
	for above != "" {
		start := strings.LastIndexByte(above, '\n') + 1
		text, isComment := strings.CutPrefix(strings.TrimSpace(above[start:]), "//")
		if !isComment {
			break
		}
		if text = strings.TrimSpace(text); !strings.HasPrefix(text, "equity:") {
			lines = append(lines, markdownSyntax.ReplaceAllString(printable.Line(text), `\$0`))
		}
		above = above[:max(0, start-1)]
	}
	slices.Reverse(lines)
	return strings.Join(lines, "\n")
}
