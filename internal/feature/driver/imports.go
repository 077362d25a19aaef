package driver

import (
	"errors"
	"fmt"
	"strings"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

// A program is a file with all that it imports.
type program struct {
	loader  *source.Loader
	target  bvm.Version
	files   []*diag.File // those in Equity, each after those that it imports
	foreign []types.ForeignImport
	linker  foreign.Linker // nil until an Olang file is imported
}

// load finds the Equity files, and checks the Olang ones. An error is a
// [diag.List] of every import that failed. The program then still holds root
// and all else that could be loaded.
func (p *program) load(root *diag.File) error {
	walker := source.Walker{Imports: equityImports, Open: p.open}
	reached, errs := walker.Walk(root)
	isTooLarge := len(errs) > 0 && errs[len(errs)-1].Code == diag.Limit
	for _, r := range reached {
		if !isOlang(r.By) {
			p.files = append(p.files, r.File)
		} else if !isTooLarge {
			errs = p.loadOlang(r, errs)
		}
	}
	if errs != nil {
		return report.Cap(errs)
	}
	return nil
}

func isOlang(imp source.Import) bool { return strings.HasSuffix(imp.Path, ".ola") }

// equityImports leaves the imports of an Olang file to that language's linker.
func equityImports(r source.Reached) (imports []source.Import) {
	if isOlang(r.By) {
		return nil
	}
	for _, imp := range parser.Imports(r.File) {
		imports = append(imports, source.Import{From: r.File, At: imp.Span, Path: imp.Path})
	}
	return imports
}

func (p *program) open(imp source.Import) (*diag.File, error) {
	if !isOlang(imp) {
		return p.loader.Import(imp, ".equity")
	}
	if !chain.Of(p.target).WideNumbers {
		message := fmt.Sprintf("cannot import Olang for the target %s, whose numbers have only 64 bits", p.target)
		return nil, imp.Refuse(diag.WrongTarget, message, "compile for "+bvm.Bytom2.String())
	}
	if p.linker == nil {
		p.linker = olang.NewLinker(p.loader)
	}
	// The author's own file comes before one of Olang's library with the same path.
	if f := p.linker.Library(imp.Path); f != nil && p.loader.Lacks(imp) {
		return f, nil
	}
	return p.loader.Import(imp, "")
}

// loadOlang checks an Olang file, and adds its errors to errs. Files that
// import the same faulty file have the same errors, which are added once.
func (p *program) loadOlang(r source.Reached, errs diag.List) diag.List {
	functions, err := p.linker.Import(r.File)
	if list, failed := errors.AsType[diag.List](err); failed {
		return report.Merge(errs, list)
	}
	p.foreign = append(p.foreign, types.ForeignImport{Source: r.By.From, At: r.By.At, Functions: functions})
	return errs
}
