package lsp

import (
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/types"
)

// definition leads from a name to its declaration, and from an import to its file.
func (s *server) definition(v *view, params documentParams) ([]location, error) {
	var file *diag.File
	var at diag.Span
	if m, ok := v.mentionAt(params.Position); ok {
		file, at = types.Definition(m.object)
	}
	offset := v.root.offset(params.Position)
	for _, imp := range v.tree.Imports {
		if touches(imp.Span, offset) {
			file = v.imported(imp)
		}
	}
	if file == nil || v.file(file).uri == "" {
		return []location{}, nil
	}
	return []location{v.file(file).locationOf(at)}, nil
}

func (s *server) references(v *view, params documentParams) ([]location, error) {
	locations := []location{}
	m, ok := v.mentionAt(params.Position)
	if !ok || m.object == nil {
		return locations, nil
	}
	for _, r := range s.findReferences(v, m).found {
		if r.file.uri != "" && (params.Context.IncludeDeclaration || !r.declares) {
			locations = append(locations, r.file.locationOf(r.at))
		}
	}
	return locations, nil
}

// A reference is a place that declares or uses an object.
type reference struct {
	file     *sourceFile
	at       diag.Span
	declares bool
}

// A search gathers the references to an object. Each view has its own objects,
// so they are told apart by where they are declared.
type search struct {
	name     string
	declared place // zero for what is built in
	found    []reference
	seen     map[place]bool
	// roots holds the files whose views have a reference.
	roots []*document
}

type place struct {
	path string
	at   diag.Span
}

// findReferences looks through the workspace for a contract or an imported
// function, and through the one view for anything else.
func (s *server) findReferences(v *view, m mention) *search {
	q := &search{name: m.Name, seen: map[place]bool{}}
	if file, at := types.Definition(m.object); file != nil {
		q.declared = place{source.RealPath(file.Name()), at}
	}
	switch object := m.object.(type) {
	case types.Foreign:
		q.found = append(q.found, reference{v.file(object.Source), object.At, true})
	case *types.Contract:
	default:
		q.addFrom(v)
		return q
	}
	q.addFrom(v)
	for _, doc := range s.filesMentioning(m.Name, v.doc) {
		q.addFrom(s.analyze(doc, nil))
	}
	return q
}

func (q *search) addFrom(v *view) {
	paths := map[*diag.File]string{nil: ""}
	pathOf := func(f *diag.File) string {
		if _, known := paths[f]; !known {
			paths[f] = source.RealPath(f.Name())
		}
		return paths[f]
	}
	mentioned := false
	for _, c := range v.Checked {
		eachMention(c, func(m mention) {
			file, at := types.Definition(m.object)
			if m.Name != q.name || m.object == nil || (place{pathOf(file), at}) != q.declared {
				return
			}
			mentioned = true
			if here := (place{pathOf(m.file), m.Span}); !q.seen[here] {
				q.seen[here] = true
				q.found = append(q.found, reference{v.file(m.file), m.Span, here == q.declared})
			}
		})
	}
	if mentioned {
		q.roots = append(q.roots, v.doc)
	}
}
