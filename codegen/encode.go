package codegen

import (
	"errors"

	"github.com/equity-lang/equity/bvm"
)

// encode turns the instructions into bytes, and fills in the source map's offsets.
func (g *generator) encode() (*Body, error) {
	b := &g.builder
	b.Grow(2 * len(g.code))
	// Labels count from 1, and the newest is the highest.
	jumpIfTo := make([]int, b.NewLabel())
	jumpIfTo[0] = none

	for _, in := range g.code {
		start := b.Len()
		switch in.word {
		case wordTrue:
			b.Op(bvm.OpTrue)
		case wordInt:
			b.Int(int64(in.operand))
		case wordData:
			b.Data(g.data[in.operand])
		case wordLabel:
			b.Mark(bvm.Label(in.operand))
		case word(bvm.OpJump):
			b.Jump(bvm.Label(in.operand))
		case word(bvm.OpJumpIf):
			jumpIfTo[in.operand] = start
			b.JumpIf(bvm.Label(in.operand))
		default:
			b.Op(bvm.Op(in.word))
		}
		g.locate(in.origin, start, b.Len())
	}
	previousEnd := 0
	for i := range g.statements {
		s := &g.statements[i]
		s.Guard = jumpIfTo[g.guards[i]]
		if s.End == 0 {
			s.Start, s.End = previousEnd, previousEnd
		}
		previousEnd = s.End
	}

	imported, err := g.link()
	if err != nil {
		return nil, err
	}
	b.Mark(g.end)
	code, err := b.Program()
	return &Body{Code: code, Map: SourceMap{g.statements, imported}, Departures: g.departures()}, err
}

// locate records the offsets of an instruction in its statement and its terms.
func (m *mapper) locate(o origin, start, end int) {
	if o.statement != none && start < end {
		s := &m.statements[o.statement]
		if s.End == 0 {
			s.Start = start
		}
		s.End = end
	}
	if o.consumed != none {
		terms := m.consumed[o.consumed]
		for i := range terms {
			terms[i].Offset = int32(start)
		}
	}
}

// link appends the imported functions that the contract calls.
func (g *generator) link() ([]ImportedCheck, error) {
	if len(g.calls) == 0 {
		return nil, nil
	}
	if g.Linker == nil {
		return nil, errors.New("a contract calls an imported function, but Config.Linker is nil")
	}
	faults, err := g.Linker.Link(&g.builder, g.calls)
	checks := make([]ImportedCheck, len(faults))
	for i, f := range faults {
		checks[i] = ImportedCheck(f)
	}
	return checks, err
}
