package check

import (
	"maps"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/olang/ast"
	"github.com/equity-lang/equity/internal/base/olang/parser"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/olang/internal/types"
)

// Func returns the function that the file knows as `name` or `alias.name`. If
// there is none, it returns a hint, which may be empty.
func (m *Module) Func(name string) (f *Func, hint string) {
	scope := m.visible
	if alias, rest, qualified := strings.Cut(name, "."); qualified {
		if imported, ok := scope[alias].(*Module); ok {
			scope, name = imported.own, rest
		}
	}
	if f, ok := scope[name].(*Func); ok {
		return f, ""
	}
	return nil, report.DidYouMean(name, maps.Keys(scope))
}

// Call reads text that calls one of the file's functions with constants. It
// changes nothing of m. An error is a [diag.List].
func (m *Module) Call(text *diag.File) (*Func, []*types.Value, error) {
	e, count, err := parser.Expr(text)
	if err != nil {
		return nil, nil, err
	}
	c := newChecker(text, m, &Info{exprs: make([]Facts, count)}, new(report.Log), new(totals))
	c.isText, c.mustBeConstant = true, "an argument"

	var f *Func
	call, isCall := e.(*ast.Call)
	if isCall {
		o, _ := c.object(call.Callee)
		f, _ = o.(*Func)
	}
	if f != nil {
		if c.arguments(call, f); !c.broken {
			c.foldAll(call.Args, false)
		}
	} else if !c.broken {
		c.fail(e.Span(), diag.NotCallable, "this is not a call of one of the program's functions", "for example: main(3, [1, 2])")
	}
	if c.log.Failed() {
		return nil, nil, c.log.Err()
	}
	args := make([]*types.Value, len(call.Args))
	for i, arg := range call.Args {
		args[i] = c.Of(arg).Value
	}
	return f, args, nil
}
