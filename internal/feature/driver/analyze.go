package driver

import (
	"errors"
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

// An Analysis is all that can be learnt of a file, which may have errors.
type Analysis struct {
	// Files holds the trees, each after those that it imports. The root is last.
	Files   []*ast.File
	Foreign []types.ForeignImport
	// Checked holds every contract, and Compiled those that have no error.
	Checked  []*types.Contract
	Compiled []Contract
	Errors   diag.List
}

// Analyze is like [Compile], but every pass goes on after the errors of the one
// before. The target must be valid.
func Analyze(loader *source.Loader, root *diag.File, config Config) *Analysis {
	a, p := new(Analysis), program{loader: loader, target: config.Target}
	a.addErrors(p.load(root))
	a.Foreign = p.foreign
	for _, f := range p.files {
		tree, syntaxErrors := parser.ParsePartial(f)
		a.Files, a.Errors = append(a.Files, tree), append(a.Errors, syntaxErrors...)
	}
	var err error
	a.Checked, err = types.CheckPartial(a.Files, p.checkConfig(config))
	a.addErrors(err)

	valid := slices.DeleteFunc(slices.Clone(a.Checked), func(c *types.Contract) bool { return !c.Valid() })
	if len(valid) > 0 {
		a.Compiled, err = p.generate(valid, config)
		a.addErrors(err)
	}
	return a
}

func (a *Analysis) addErrors(err error) {
	list, _ := errors.AsType[diag.List](err) // With a valid target, the passes give no other kind.
	a.Errors = append(a.Errors, list...)
}
