package driver

import (
	"fmt"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

// A program is a file with all that it imports.
type program struct {
	loader *source.Loader
	target bvm.Version
	// loaded is false for a file whose imports are still being loaded.
	loaded  map[*diag.File]bool
	files   []*diag.File // each after those that it imports
	foreign []types.ForeignImport
	linker  foreign.Linker // nil until an Olang file is imported
}

func (p *program) load(f *diag.File) error {
	for _, imp := range parser.Imports(f) {
		if p.loaded == nil {
			p.loaded = map[*diag.File]bool{f: false}
		}
		if err := p.loadImport(f, imp); err != nil {
			return err
		}
	}
	p.files = append(p.files, f)
	return nil
}

func (p *program) loadImport(from *diag.File, imp ast.Import) error {
	isOlang := strings.HasSuffix(imp.Path, ".ola")
	if isOlang && !chain.Of(p.target).WideNumbers {
		return report.One(from, imp.Span, diag.WrongTarget,
			fmt.Sprintf("cannot import Olang for the target %s, whose numbers have only 64 bits", p.target), "compile for "+bvm.Bytom2.String())
	}
	f, err := p.loader.Import(from, imp.Span, imp.Path, ".equity")
	if err != nil {
		return err
	}
	if done, seen := p.loaded[f]; done {
		return nil
	} else if seen {
		return report.One(from, imp.Span, diag.ImportCycle,
			"import cycle: "+printable.Quote(imp.Path)+" leads back to this file", "move what both files need to a third")
	}

	p.loaded[f] = false
	if isOlang {
		err = p.loadOlang(f, from, imp.Span)
	} else {
		err = p.load(f)
	}
	p.loaded[f] = true
	return err
}

func (p *program) loadOlang(f, from *diag.File, at diag.Span) error {
	if p.linker == nil {
		p.linker = olang.NewLinker(p.loader)
	}
	functions, err := p.linker.Import(f)
	p.foreign = append(p.foreign, types.ForeignImport{Source: from, At: at, Functions: functions})
	return err
}
