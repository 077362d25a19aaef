package codegen

import (
	"sync"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/ir"
)

// A Linker puts functions into the contracts of one compilation. It generates
// each function once, however many contracts call it. It is safe for concurrent use.
type Linker struct {
	mu        sync.Mutex
	generator *generator
	adapters  map[*check.Func]*ir.Proc
}

// NewLinker returns a linker for one compilation.
func NewLinker() *Linker {
	return &Linker{generator: newGenerator(false), adapters: map[*check.Func]*ir.Proc{}}
}

// Code that has no effect takes time for each contract, but counts against no
// limit on bytes. So it has a limit of its own.
const (
	mostRemoved    = 1 << 24
	tooMuchRemoved = "over all contracts, the imported functions have more instructions without effect than the limit of 16,777,216"
)

// Link appends to b the code for a contract's calls, as [foreign.Linker] says.
// Each function's Definition is its *check.Func.
func (l *Linker) Link(b *bvm.Builder, calls []foreign.Call) ([]foreign.Fault, error) {
	if len(calls) == 0 {
		return nil, nil
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	g, first := l.generator, calls[0].Function.Definition.(*check.Func)
	if g.removed > mostRemoved {
		return nil, report.One(first.Module.File.Source, first.Decl.Name.At, diag.Limit, tooMuchRemoved, "")
	}
	roots := make([]ir.Root, len(calls))
	for i, call := range calls {
		fn := call.Function.Definition.(*check.Func)
		adapter := once(l.adapters, fn, func() *ir.Proc { return g.procedure(fn, len(fn.Params), 1, (*function).adapt) })
		roots[i] = ir.Root{Proc: adapter, Enter: call.Entry, Leave: call.Return}
	}
	sourceMap, err := g.link(b, roots, first)
	if err != nil {
		return nil, err
	}
	var faults []foreign.Fault
	for _, r := range sourceMap.ranges {
		if site := g.sites[r.Site]; site != nil && site.Cause != "" {
			faults = append(faults, foreign.Fault{
				Start: r.Start, End: r.End, Position: site.Position(), Function: site.Func.Name, Cause: string(site.Cause),
			})
		}
	}
	return faults, nil
}
