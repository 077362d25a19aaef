package lsp

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/olang"
	"github.com/equity-lang/equity/types"
)

// A view is what the compiler makes of one file and all that it imports. For an
// Olang file, or one that cannot be read, it has only diagnostics and an empty tree.
type view struct {
	*driver.Analysis
	doc      *document
	root     *sourceFile
	tree     *ast.File // of the root
	warnings diag.List
	// imports holds the real paths of the other Equity files in the view.
	imports map[string]bool
	// hasUnlistedImports is set if any other file may matter too, because an import
	// has failed or leads to Olang.
	hasUnlistedImports bool

	loader *source.Loader
	open   map[string]*document // by real path
	files  map[*diag.File]*sourceFile
}

func (s *server) viewOf(doc *document) *view {
	if doc.view == nil {
		doc.view = s.analyze(doc, nil)
	}
	return doc.view
}

// analyze compiles a document, which need not be open. Edited holds texts to use
// in place of the present ones, by name.
func (s *server) analyze(doc *document, edited map[string]string) *view {
	v := &view{Analysis: new(driver.Analysis), doc: doc, open: map[string]*document{}, files: map[*diag.File]*sourceFile{}}
	texts := map[string]string{}
	// A file can be open under several names, and then the document's own text counts.
	for _, d := range append(s.sortedDocuments(), s.documents[doc.uri]) {
		if d != nil {
			v.open[d.realPath], texts[d.realPath] = d, d.text
		}
	}
	for name, text := range edited {
		texts[source.RealPath(name)] = text
	}

	var root *diag.File
	var err error
	if doc.hasPath {
		v.loader = source.Overlay(texts)
		root, err = v.loader.Open(doc.name)
	} else {
		v.loader = new(source.Loader)
		root, err = v.loader.Text(doc.name, texts[doc.name])
	}
	switch {
	case err != nil:
		root = diag.NewFile(doc.name, "")
	case doc.isOlang:
		linker := olang.NewLinker(v.loader)
		_, err = linker.Import(root)
		v.warnings = linker.Warnings()
	default:
		v.Analysis = driver.Analyze(v.loader, root, s.config)
		for _, c := range v.Compiled {
			v.warnings = append(v.warnings, c.Warnings...)
		}
	}
	if list, ok := errors.AsType[diag.List](err); ok {
		v.Errors = list
	}
	v.root, v.tree = v.file(root), &ast.File{Source: root}
	if len(v.Files) > 0 {
		v.tree = v.Files[len(v.Files)-1]
	}
	v.listImports()
	return v
}

func (v *view) listImports() {
	v.imports = map[string]bool{}
	v.hasUnlistedImports = v.doc.isOlang || slices.ContainsFunc(v.Errors, func(d diag.Diagnostic) bool {
		return d.Code == diag.BadImport || d.Code == diag.BadEncoding || d.Code == diag.Limit
	})
	for _, f := range v.Files {
		if f != v.tree {
			v.imports[source.RealPath(f.Source.Name())] = true
		}
		v.hasUnlistedImports = v.hasUnlistedImports || slices.ContainsFunc(f.Imports, importsOlang)
	}
}

func importsOlang(imp ast.Import) bool { return strings.HasSuffix(imp.Path, olangExtension) }

// file returns one of the view's files as the editor knows it.
func (v *view) file(f *diag.File) *sourceFile {
	if v.files[f] != nil {
		return v.files[f]
	}
	file := newSourceFile(f, "")
	if doc := v.open[source.RealPath(f.Name())]; doc != nil {
		if file.uri = doc.uri; strings.HasPrefix(doc.text, byteOrderMark) {
			file.markUnits = 1
		}
	} else if filepath.IsAbs(f.Name()) {
		file.uri = uriOf(f.Name())
	}
	v.files[f] = file
	return file
}

// imported returns the file that one of the root's imports names, or nil.
func (v *view) imported(imp ast.Import) *diag.File {
	f, _ := v.loader.Import(source.Import{From: v.root.File, At: imp.Span, Path: imp.Path}, ".equity") // The view has reported any error.
	return f
}

// contractAt returns the root's last contract that starts before an offset, or nil.
func (v *view) contractAt(offset int) (found *types.Contract) {
	for _, c := range v.Checked {
		if c.File == v.tree && c.Syntax.Span.Start <= offset {
			found = c
		}
	}
	return found
}

// A mention is a name in the source. Its object is nil if it is undefined, or a type.
type mention struct {
	*ast.Ident
	object types.Object
	file   *diag.File
}

// eachMention visits the names of a contract in source order.
func eachMention(c *types.Contract, visit func(mention)) {
	ast.Inspect(c.Syntax, func(e ast.Element) bool {
		if name, ok := e.(*ast.Ident); ok && name.Name != "" {
			visit(mention{name, c.ObjectOf(name), c.File.Source})
		}
		return true
	})
}

// mentionAt returns the name at a position of the root.
func (v *view) mentionAt(p position) (found mention, ok bool) {
	offset := v.root.offset(p)
	if c := v.contractAt(offset); c != nil {
		eachMention(c, func(m mention) {
			if touches(m.Span, offset) {
				found, ok = m, true
			}
		})
	}
	return found, ok
}
