package olang

import (
	"math/big"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/codegen"
	"github.com/equity-lang/equity/olang/internal/types"
)

// NewLinker serves package equity, whose contracts import Olang files. Its
// types are internal to the module, so it is of no use to anything else.
func NewLinker(loader *source.Loader) foreign.Linker {
	return &linker{check.NewImporter(loader), codegen.NewLinker(), map[*check.Module][]*foreign.Function{}}
}

type linker struct {
	*check.Importer
	*codegen.Linker
	// described keeps a file's functions the same, however often it is imported.
	described map[*check.Module][]*foreign.Function
}

func (l *linker) Import(f *diag.File) ([]*foreign.Function, error) {
	m, err := l.Check(f)
	if err != nil {
		return nil, err
	}
	if l.described[m] == nil {
		for _, fn := range m.Funcs {
			l.described[m] = append(l.described[m], describe(fn))
		}
	}
	return l.described[m], nil
}

func describe(fn *check.Func) *foreign.Function {
	f := fn.Module.File.Source
	described := &foreign.Function{
		Name: fn.Name, Result: kindOf(fn.Result), Limits: make([]*big.Int, len(fn.Params)),
		Source: f, At: fn.Decl.Name.At, Header: f.Slice(fn.Decl.Header), Definition: fn,
	}
	for i, param := range fn.Params {
		described.Params = append(described.Params, kindOf(param.Type))
		if param.Type.IsNumber() {
			described.Limits[i] = param.Type.Max
		}
	}
	return described
}

func kindOf(t *types.Type) foreign.Kind {
	switch {
	case t == types.Bool:
		return foreign.Boolean
	case t.IsNumber():
		return foreign.Number
	}
	return foreign.Unsupported
}
