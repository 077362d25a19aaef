// Package check resolves the names of an Olang file, gives its expressions
// their types and folds its constants. The results go in side tables.
//
// An expression is checked in three steps. First infer finds its type from the
// leaves up, and leaves a number without a suffix untyped. Then giveType passes
// the type that the context asks for down to those numbers. Last, fold computes
// what is constant.
package check

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/olang/parser"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang/internal/library"
)

// An Importer checks the files of one compilation, each once.
type Importer struct {
	loader   *source.Loader
	walker   source.Walker
	library  map[string]*diag.File
	checked  map[*diag.File]outcome
	warnings diag.List
	totals   totals
}

type outcome struct {
	module *Module
	err    error
}

// NewImporter returns an importer that reads through loader.
func NewImporter(loader *source.Loader) *Importer {
	im := &Importer{loader: loader, library: map[string]*diag.File{}, checked: map[*diag.File]outcome{}}
	im.walker = source.Walker{
		Imports:      func(r source.Reached) []source.Import { return parser.Imports(r.File) },
		Open:         im.open,
		LongestChain: limit.Depth,
	}
	return im
}

// Warnings returns the warnings about all files checked so far.
func (im *Importer) Warnings() diag.List { return report.Arrange(im.warnings) }

// Check checks a file and all that it imports. An error is a [diag.List]: of the
// imports that fail, or else about the first file that has errors, since those
// that import it would only repeat them.
func (im *Importer) Check(f *diag.File) (*Module, error) {
	var result outcome
	reached, errs := im.walker.Walk(f)
	if errs != nil {
		result.err = errs
		// A misspelt import line is better explained by the parser.
		if errs[len(errs)-1].Code != diag.Limit {
			_, err := parser.File(f, new(report.Log))
			result.err = cmp.Or(err, result.err)
		}
	}
	for _, r := range reached {
		if result.err == nil {
			result.module, result.err = im.check(r.File)
		}
		im.checked[r.File] = result
	}
	return im.checked[f].module, im.checked[f].err
}

// check checks a file whose imports are checked already.
func (im *Importer) check(f *diag.File) (*Module, error) {
	log := new(report.Log)
	file, err := parser.File(f, log)
	if err != nil {
		return nil, err
	}
	imported := make([]*Module, len(file.Imports))
	for i, spec := range file.Imports {
		if imported[i], err = im.moduleOf(source.Import{From: f, At: spec.At, Path: spec.Path}); err != nil {
			return nil, err
		}
	}
	m := &Module{
		Info: Info{exprs: make([]Facts, file.Exprs), vars: map[*ast.Binding]*Var{}},
		File: file, Embedded: im.library[f.Name()] == f,
	}
	newChecker(f, m, &m.Info, log, &im.totals).declarations(imported)
	if log.Failed() {
		return nil, log.Err()
	}
	if len(im.warnings) <= limit.Diagnostics {
		im.warnings = append(im.warnings, log.Warnings()...)
	}
	return m, nil
}

func (im *Importer) moduleOf(imp source.Import) (*Module, error) {
	f, err := im.open(imp)
	if err != nil {
		return nil, err
	}
	// The walk has checked every import, so a file is missing only if its path now leads elsewhere.
	result, ok := im.checked[f]
	if !ok {
		return nil, imp.Refuse(diag.BadImport, printable.Quote(imp.Path)+" changed while it was being compiled", "")
	}
	return result.module, result.err
}

func (im *Importer) open(imp source.Import) (*diag.File, error) {
	path := imp.Path
	if strings.HasPrefix(path, "./") || strings.HasPrefix(path, "../") || strings.HasPrefix(path, "/") || filepath.IsAbs(path) {
		return im.loader.Import(imp, "")
	}
	if f := im.Library(path); f != nil {
		return f, nil
	}
	hint := report.DidYouMean(path, slices.Values(library.Paths()))
	if hint == "" {
		hint = "the library has " + printable.List(library.Paths(), "and") + "; the path of a file of yours starts with ./ or ../"
	}
	return nil, imp.Refuse(diag.BadImport, "the embedded library has no file "+printable.Quote(path), hint)
}

// Library returns the file of the embedded library at path, or nil.
func (im *Importer) Library(path string) *diag.File {
	if im.library[path] == nil {
		if text, ok := library.Source(path); ok {
			im.library[path] = diag.NewFile(path, text)
		}
	}
	return im.library[path]
}
