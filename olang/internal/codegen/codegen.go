// Package codegen compiles checked Olang functions to code for the Bytom 2 VM.
//
// Every value is one item on the stack. A number or a Boolean is little-endian
// in at most the width of its type, with or without trailing zero bytes. An
// array, tuple or struct is packed, so that copying it, reading a part and
// replacing a part each take a few instructions at any size.
//
// The VM's own numbers end at 2^255 - 1. The generator keeps an upper bound for
// each number: where it allows, a u256 operation is a single opcode and an
// overflow check is left out. Otherwise a routine works on 128-bit limbs.
package codegen

import (
	"errors"
	"sort"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/olang/internal/check"
	"github.com/equity-lang/equity/olang/internal/ir"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A Site is the source of some instructions.
type Site struct {
	Func *check.Func
	At   diag.Span
	// Cause is why they fail if they do, other than for want of gas.
	Cause types.Cause
	// Log is set for the NOP at which a log's arguments are on top of the stack.
	Log *Log
}

// Position returns where the site is.
func (s *Site) Position() diag.Position { return s.Func.Module.File.Source.Position(s.At.Start) }

// A Log is a log statement.
type Log struct {
	Format string
	Args   []*types.Type
}

// A SourceMap finds the sites of linked code.
type SourceMap struct {
	ranges []ir.Range
	sites  []*Site
}

// At returns the site of the instruction at an offset. It returns nil within a
// routine that serves several sites, where only the gas can run out.
func (m *SourceMap) At(offset int) *Site {
	i := sort.Search(len(m.ranges), func(i int) bool { return m.ranges[i].End > offset })
	if i == len(m.ranges) {
		return nil
	}
	return m.sites[m.ranges[i].Site]
}

// A generator makes procedures, each once.
type generator struct {
	debug     bool
	sites     []*Site // by ir.Site; the first is nil
	funcs     map[*check.Func]*ir.Proc
	routines  map[string]*ir.Proc
	constants map[*types.Value]*ir.Proc
	contents  map[string]*ir.Proc // the same, by their bytes
	// removed estimates how many instructions were linked, and then optimised away.
	removed int
}

// instructionsPerByte is more than ordinary code has before the peephole rules.
const instructionsPerByte = 8

func newGenerator(debug bool) *generator {
	return &generator{
		debug: debug, sites: []*Site{nil}, funcs: map[*check.Func]*ir.Proc{}, routines: map[string]*ir.Proc{},
		constants: map[*types.Value]*ir.Proc{}, contents: map[string]*ir.Proc{},
	}
}

// once returns the procedure for a key, which create makes the first time.
func once[K comparable](table map[K]*ir.Proc, key K, create func() *ir.Proc) *ir.Proc {
	p := table[key]
	if p == nil {
		p = create()
		table[key] = p
	}
	return p
}

// Measure returns a [diag.List] unless all the functions of m fit in one body.
func Measure(m *check.Module, debug bool) error {
	g := newGenerator(debug)
	procs := make([]*ir.Proc, len(m.Funcs))
	for i, fn := range m.Funcs {
		procs[i] = g.function(fn)
	}
	if err := ir.Measure(procs); err != nil {
		return g.refuse(err, m.Funcs[0])
	}
	return nil
}

// link appends what the roots reach. An error is a [diag.List]. It points
// at the function that passed the limit or, if that is unknown, at first.
func (g *generator) link(b *bvm.Builder, roots []ir.Root, first *check.Func) (*SourceMap, error) {
	start := b.Len()
	ranges, instructions, err := ir.Link(b, roots)
	g.removed += max(instructions-instructionsPerByte*(b.Len()-start), 0)
	if err != nil {
		return nil, g.refuse(err, first)
	}
	return &SourceMap{ranges, g.sites}, nil
}

func (g *generator) refuse(err error, fn *check.Func) error {
	if tooLarge, ok := errors.AsType[ir.TooLarge](err); ok && tooLarge.Site != 0 && !g.sites[tooLarge.Site].Func.Module.Embedded {
		fn = g.sites[tooLarge.Site].Func
	}
	return report.One(fn.Module.File.Source, fn.Decl.Name.At, diag.Limit, err.Error(), "")
}
