package lsp

import (
	"maps"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/base/source"
)

const olangExtension = ".ola"

// A document is a file that is open in the editor.
type document struct {
	uri string
	// name is the file's path or, for a buffer that has none, its URI.
	name    string
	hasPath bool
	// realPath is the same for all the names of the file.
	realPath string
	isOlang  bool
	version  int
	text     string // exactly as the editor has it

	view *view // nil until it is needed
	// unpublished is set while the editor's diagnostics may be out of date.
	unpublished bool
}

func newDocument(uri string) *document {
	doc := &document{uri: uri, name: uri, realPath: uri}
	if path, ok := pathOf(uri); ok {
		doc.name, doc.hasPath, doc.realPath = path, true, source.RealPath(path)
	}
	return doc
}

func (d *document) invalidate() { d.view, d.unpublished = nil, true }

// lineEnd returns the line end that new text in the document should have.
func (d *document) lineEnd() string {
	if strings.Contains(d.text, "\r\n") {
		return "\r\n"
	}
	return "\n"
}

func (s *server) document(uri string) (*document, error) {
	if doc := s.documents[uri]; doc != nil {
		return doc, nil
	}
	return nil, errorf(codeInvalidParams, "the document %.200q is not open", uri)
}

func (s *server) sortedDocuments() []*document {
	return slices.SortedFunc(maps.Values(s.documents), func(a, b *document) int { return strings.Compare(a.uri, b.uri) })
}

type openParams struct {
	TextDocument struct {
		URI, LanguageID, Text string
		Version               int
	}
}

func (s *server) didOpen(params openParams) error {
	item := params.TextDocument
	if item.URI == "" {
		return errorf(codeInvalidParams, "the document has no URI")
	}
	doc := newDocument(item.URI)
	doc.version, doc.text, doc.unpublished = item.Version, item.Text, true
	doc.isOlang = item.LanguageID == "olang" || strings.HasSuffix(doc.name, olangExtension)
	s.documents[doc.uri] = doc
	s.invalidateImportersOf(doc)
	return nil
}

type changeParams struct {
	TextDocument struct {
		URI     string
		Version int
	}
	ContentChanges []change
}

func (s *server) didChange(params changeParams) error {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	doc.text, doc.version = applyChanges(doc.text, params.ContentChanges), params.TextDocument.Version
	doc.invalidate()
	s.invalidateImportersOf(doc)
	return nil
}

func (s *server) didClose(params documentParams) error {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	delete(s.documents, doc.uri)
	s.send(nil, publishMethod, object{"uri": doc.uri, "diagnostics": []diagnostic{}})
	s.invalidateImportersOf(doc)
	return nil
}

// invalidateImportersOf forgets the views that may depend on a document.
func (s *server) invalidateImportersOf(changed *document) {
	for _, doc := range s.documents {
		if v := doc.view; v != nil && (v.hasUnlistedImports || v.imports[changed.realPath]) {
			doc.invalidate()
		}
	}
}

// invalidateAllImporters forgets the views that may depend on the disk.
func (s *server) invalidateAllImporters() {
	for _, doc := range s.documents {
		if v := doc.view; v != nil && (v.hasUnlistedImports || len(v.imports) > 0) {
			doc.invalidate()
		}
	}
}
