// Package check resolves the names of an Olang file, gives its expressions
// their types and folds its constants. The results go in side tables.
//
// An expression is checked in three steps. Inference finds its type from the
// leaves up, where a number without a suffix is still untyped; settling hands
// the type that the context asks for back down to those numbers; and folding
// computes what is constant.
package check

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang/internal/ast"
	"github.com/equity-lang/equity/olang/internal/library"
	"github.com/equity-lang/equity/olang/internal/parser"
)

// An Importer checks the files of one compilation, each once.
type Importer struct {
	loader   *source.Loader
	library  map[string]*diag.File
	isRead   map[*diag.File]bool
	checked  map[*diag.File]outcome
	pending  []*diag.File // the chain of imports that is being followed
	warnings diag.List
	tally    tally
}

type outcome struct {
	module *Module
	err    error
}

// NewImporter returns an importer that reads through loader.
func NewImporter(loader *source.Loader) *Importer {
	return &Importer{
		loader: loader, library: map[string]*diag.File{},
		isRead: map[*diag.File]bool{}, checked: map[*diag.File]outcome{},
	}
}

// Warnings returns the warnings about all files checked so far.
func (im *Importer) Warnings() diag.List { return report.Arrange(im.warnings) }

// Check checks a file and all that it imports. An error is a [diag.List] about
// the first file that has any, since those that import it would only echo them.
func (im *Importer) Check(f *diag.File) (*Module, error) {
	if err := im.read(f, 0); err != nil {
		return nil, err
	}
	result, done := im.checked[f]
	if !done {
		im.pending = append(im.pending, f)
		result.module, result.err = im.check(f)
		im.pending = im.pending[:len(im.pending)-1]
		im.checked[f] = result
	}
	return result.module, result.err
}

// read opens all that f leads to before any of it is parsed, so that too much
// source is refused at once. Other errors are left for their turn.
func (im *Importer) read(f *diag.File, depth int) error {
	if im.isRead[f] || depth > limit.Depth {
		return nil
	}
	im.isRead[f] = true
	for _, spec := range parser.Imports(f) {
		imported, err := im.open(f, spec)
		if list, ok := errors.AsType[diag.List](err); ok && list[0].Code != diag.Limit {
			return nil
		}
		if err == nil {
			err = im.read(imported, depth+1)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (im *Importer) check(f *diag.File) (*Module, error) {
	log := new(report.Log)
	file, err := parser.File(f, log)
	if err != nil {
		return nil, err
	}
	imported := make([]*Module, len(file.Imports))
	for i, spec := range file.Imports {
		if imported[i], err = im.follow(f, spec); err != nil {
			return nil, err
		}
	}
	m := &Module{
		Info: Info{exprs: make([]Facts, file.Exprs), vars: map[*ast.Binding]*Var{}},
		File: file, Embedded: im.library[f.Name()] == f,
	}
	newChecker(f, m, &m.Info, log, &im.tally).declarations(imported)
	if log.Failed() {
		return nil, log.Err()
	}
	if len(im.warnings) <= limit.Diagnostics {
		im.warnings = append(im.warnings, log.Warnings()...)
	}
	return m, nil
}

func (im *Importer) follow(from *diag.File, spec *ast.Import) (*Module, error) {
	f, err := im.open(from, spec)
	if err != nil {
		return nil, err
	}
	if start := slices.Index(im.pending, f); start >= 0 {
		var chain []string
		for _, link := range im.pending[start:] {
			chain = append(chain, link.Name())
		}
		message := "the imports form a cycle: " + printable.Shorten(strings.Join(append(chain, f.Name()), " imports "), 400)
		return nil, report.One(from, spec.At, diag.ImportCycle, message, "move what the files share into a file of its own")
	}
	if len(im.pending) > limit.Depth {
		return nil, report.One(from, spec.At, diag.Limit, fmt.Sprintf("the chain of imports is longer than the depth limit of %d", limit.Depth), "")
	}
	return im.Check(f)
}

func (im *Importer) open(from *diag.File, spec *ast.Import) (*diag.File, error) {
	path := spec.Path
	if strings.HasPrefix(path, "./") || strings.HasPrefix(path, "../") || strings.HasPrefix(path, "/") || filepath.IsAbs(path) {
		return im.loader.Import(from, spec.At, path, "")
	}
	if f := im.library[path]; f != nil {
		return f, nil
	}
	text, ok := library.Source(path)
	if !ok {
		hint := report.DidYouMean(path, slices.Values(library.Paths()))
		if hint == "" {
			hint = "the library has " + printable.List(library.Paths(), "and") + "; the path of a file of yours starts with ./ or ../"
		}
		return nil, report.One(from, spec.At, diag.BadImport, "the embedded library has no file "+printable.Quote(path), hint)
	}
	im.library[path] = diag.NewFile(path, text)
	return im.library[path], nil
}
