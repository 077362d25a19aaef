package lsp

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/types"
)

func (s *server) prepareRename(v *view, params documentParams) (textRange, error) {
	m, err := v.renamable(params.Position)
	if err != nil {
		return textRange{}, err
	}
	return v.root.rangeOf(m.Span), nil
}

func (v *view) renamable(p position) (mention, error) {
	m, ok := v.mentionAt(p)
	if !ok {
		return m, errors.New("there is no name here to rename")
	}
	switch m.object.(type) {
	case nil, *types.Function:
		return m, fmt.Errorf("%s is not declared in the source", printable.Quote(m.Name))
	case types.Foreign:
		return m, fmt.Errorf("%s is declared in Olang, where names cannot be renamed", printable.Quote(m.Name))
	}
	return m, nil
}

var wholeName = regexp.MustCompile(`^[A-Za-z_]\w*$`)

// rename refuses a name that would change the meaning. It finds that out by
// compiling the result.
func (s *server) rename(v *view, params documentParams) (*workspaceEdit, error) {
	m, err := v.renamable(params.Position)
	if err != nil {
		return nil, err
	}
	if !wholeName.MatchString(params.NewName) {
		return nil, fmt.Errorf("%s is not a name: use letters, digits and underscores, and start with no digit", printable.Quote(params.NewName))
	}
	q := s.findReferences(v, m)
	edit := &workspaceEdit{Changes: map[string][]textEdit{}}
	for _, r := range q.found {
		edit.Changes[r.file.uri] = append(edit.Changes[r.file.uri], textEdit{r.file.rangeOf(r.at), params.NewName})
	}
	edited := replaceAll(q.found, params.NewName)
	// A file shares its names with those that import it, so the new one can clash there too.
	affected := q.roots
	for _, doc := range s.filesMentioning(params.NewName, v.doc) {
		if !slices.ContainsFunc(q.roots, func(root *document) bool { return root.uri == doc.uri }) {
			affected = append(affected, doc)
		}
	}
	for _, doc := range affected {
		if err := compareMeaning(s.analyze(doc, nil), s.analyze(doc, edited), params.NewName); err != nil {
			return nil, fmt.Errorf("cannot rename %s to %s: %w", printable.Quote(m.Name), printable.Quote(params.NewName), err)
		}
	}
	return edit, nil
}

// replaceAll returns the texts, by file name, with a new name at each reference.
// The references of one file come together and in order.
func replaceAll(references []reference, name string) map[string]string {
	texts := map[string]string{}
	var text strings.Builder
	done := 0
	for i, r := range references {
		text.WriteString(r.file.Text()[done:r.at.Start] + name)
		done = r.at.End
		if i+1 == len(references) || references[i+1].file != r.file {
			texts[r.file.Name()] = text.String() + r.file.Text()[done:]
			text.Reset()
			done = 0
		}
	}
	return texts
}

// compareMeaning returns an error if a renaming causes one, or if the new name
// captures what was built in or undefined.
func compareMeaning(before, after *view, name string) error {
	known := map[diag.Code]int{}
	for _, d := range before.Errors {
		known[d.Code]++
	}
	for _, d := range after.Errors {
		if known[d.Code]--; known[d.Code] < 0 {
			return fmt.Errorf("%s (%s, line %d)", d.Message, printable.Line(filepath.Base(d.File)), d.Line)
		}
	}
	if before.countUndeclared(name) != after.countUndeclared(name) {
		return errors.New("the source already uses that name for something else")
	}
	return nil
}

func (v *view) countUndeclared(name string) (n int) {
	for _, c := range v.Checked {
		eachMention(c, func(m mention) {
			if file, _ := types.Definition(m.object); m.Name == name && file == nil {
				n++
			}
		})
	}
	return n
}
