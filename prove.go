package equity

import (
	"bytes"
	"io/fs"
	"sync"

	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/internal/feature/prove"
	"github.com/equity-lang/equity/types"
)

// A Prover checks that code does what a source says, for all arguments, witnesses
// and transactions. Gas is outside the proof. Every proof ends within a budget of
// steps, so a verdict does not depend on the machine.
//
// Make one with [NewProver], [NewFileProver] or [NewFSProver]. It is safe for
// concurrent use.
type Prover struct {
	compilation
	unit *prove.Unit
	// mu guards the unit's linker.
	mu sync.Mutex
}

// NewProver compiles source text as [Compile] does, and returns its prover.
func NewProver(src string, opts ...Option) (*Prover, error) { return proverOf(compileText(src, opts)) }

// NewFileProver compiles a file as [CompileFile] does, and returns its prover.
func NewFileProver(path string, opts ...Option) (*Prover, error) {
	return proverOf(compileFrom(source.OS(), path, opts))
}

// NewFSProver compiles a file as [CompileFS] does, and returns its prover.
func NewFSProver(fsys fs.FS, name string, opts ...Option) (*Prover, error) {
	return proverOf(compileFrom(source.FS(fsys), name, opts))
}

func proverOf(c compilation, err error) (*Prover, error) {
	if err != nil {
		return nil, err
	}
	return &Prover{compilation: c, unit: unitOf(c.contracts)}, nil
}

func unitOf(contracts []driver.Contract) *prove.Unit {
	unit := &prove.Unit{Bodies: make(map[*types.Contract][]byte, len(contracts))}
	for _, c := range contracts {
		unit.Bodies[c.Checked], unit.Linker = bytes.Clone(c.Body.Code), c.Linker
	}
	return unit
}

// Templates returns the compiled contracts.
func (p *Prover) Templates() Templates { return p.templates }

// Prove holds the body of each of [Prover.Templates] to its source.
func (p *Prover) Prove() []*Proof {
	p.mu.Lock()
	defer p.mu.Unlock()
	prover, proofs := prove.New(p.unit), make([]*Proof, len(p.contracts))
	for i, c := range p.contracts {
		proofs[i] = newProof(c.Checked, prover.Body(c.Checked, c.Body.Code))
	}
	return proofs
}

// ProveBody holds any bytes to the last contract of the source, as its body.
func (p *Prover) ProveBody(body []byte) *Proof { return p.proveLast((*prove.Prover).Body, body) }

// ProveProgram holds a whole instance to the last contract of the source, for the
// arguments that it pushes. For a P2WSH output, pass the script that it wraps.
func (p *Prover) ProveProgram(program []byte) *Proof {
	return p.proveLast((*prove.Prover).Program, program)
}

func (p *Prover) proveLast(method func(*prove.Prover, *types.Contract, []byte) prove.Result, code []byte) *Proof {
	if len(p.contracts) == 0 {
		return &Proof{Reason: "the prover has no source"}
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	last := p.contracts[len(p.contracts)-1].Checked
	return newProof(last, method(prove.New(p.unit), last, code))
}

// requireProofs returns a [*ProofError] for the first body that is not proved.
func requireProofs(contracts []driver.Contract) error {
	prover := prove.New(unitOf(contracts))
	for _, c := range contracts {
		if result := prover.Body(c.Checked, c.Body.Code); result.Verdict != prove.Proved {
			return &ProofError{newProof(c.Checked, result)}
		}
	}
	return nil
}
