// Package driver runs the passes of the Equity compiler in order.
package driver

import (
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/lint"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

// A Config says what to compile for.
type Config struct {
	Target   bvm.Version
	Official bool
	// Fixes asks for Contract.Fixes, which only an editor needs.
	Fixes bool
}

// A Contract is all that the passes made of one contract.
type Contract struct {
	Checked  *types.Contract
	Body     *codegen.Body
	Warnings diag.List
	// Fixes holds the cure of each warning that one edit cures.
	Fixes map[diag.Diagnostic]lint.Fix
	// Linker supplied the code of imported functions. It is nil without any.
	Linker foreign.Linker
}

// Compile compiles a file and all that it imports, which come first. An error
// is a [diag.List].
func Compile(loader *source.Loader, root *diag.File, config Config) ([]Contract, error) {
	p := program{loader: loader, target: config.Target}
	if err := p.load(root); err != nil {
		return nil, err
	}
	trees := make([]*ast.File, len(p.files))
	for i, f := range p.files {
		var err error
		if trees[i], err = parser.Parse(f); err != nil {
			return nil, err
		}
		if err := codegen.CheckSize(trees[i]); err != nil {
			return nil, err
		}
	}
	checked, err := types.Check(trees, p.checkConfig(config))
	if err != nil {
		return nil, err
	}
	return p.generate(checked, config)
}

func (p *program) checkConfig(config Config) types.Config {
	return types.Config{Target: config.Target, AllowUndisposed: config.Official, Foreign: p.foreign}
}

// generate gives valid contracts their bodies and their warnings.
func (p *program) generate(checked []*types.Contract, config Config) ([]Contract, error) {
	bodies, err := codegen.Generate(checked, codegen.Config{Target: config.Target, Official: config.Official, Linker: p.linker})
	if err != nil {
		return nil, err
	}
	contracts := make([]Contract, len(checked))
	for i := range contracts {
		contracts[i] = Contract{Checked: checked[i], Body: bodies[i], Linker: p.linker}
	}
	var imported diag.List
	if p.linker != nil {
		imported = p.linker.Warnings()
	}
	addWarnings(contracts, imported, config)
	return contracts, nil
}
