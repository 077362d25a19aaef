package equity

import (
	"fmt"
	"strconv"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/prove"
	"github.com/equity-lang/equity/types"
)

// A Verdict is how a proof ends.
type Verdict int

// The verdicts. Undecided says nothing either way.
const (
	Undecided = Verdict(prove.Undecided)
	Proved    = Verdict(prove.Proved)
	Different = Verdict(prove.Different)
)

// String returns "undecided", "proved" or "different".
func (v Verdict) String() string {
	switch v {
	case Undecided:
		return "undecided"
	case Proved:
		return "proved"
	case Different:
		return "different"
	}
	return "Verdict(" + strconv.Itoa(int(v)) + ")"
}

// A Proof says whether some code does what a contract's source says. The manual's
// page on the prover states exactly what that means.
type Proof struct {
	Contract string
	Verdict  Verdict

	// The rest is empty for Proved. Clause is also empty if the verdict is about
	// no single clause.
	Clause   string
	Position diag.Position
	Reason   string
	// Counterexample is set for Different.
	Counterexample *Counterexample
}

// String returns one line with the verdict and its reason.
func (p *Proof) String() string {
	name := p.Contract
	if p.Clause != "" {
		name += "." + p.Clause
	}
	if p.Verdict == Proved {
		return name + ": proved"
	}
	return fmt.Sprintf("%s: %s: %s: %s", name, p.Verdict, p.Position, p.Reason)
}

// A Counterexample is a spend that the VM and the source have both run, with
// opposite results. Passing Program, Witness and &Context to [bvm.Execute]
// repeats the VM's run.
type Counterexample struct {
	// Params and Args are the stack items of the contract's parameters and of the
	// clause's, in declared order. They may be odd ones, such as padded numbers.
	Params, Args [][]byte
	Program      []byte
	Witness      [][]byte
	Context      bvm.Context
	// Assumed lists the fixed keys that would have to sign. Context.CheckSig takes
	// stand-ins for their signatures. All other signatures are real.
	Assumed [][]byte
	// BodyAccepts is set if the VM accepts the spend and the source refuses it.
	// Otherwise it is the other way round.
	BodyAccepts bool
}

// A ProofError is the first proof that fails under [WithProof].
type ProofError struct{ Proof *Proof }

// Error returns the proof's line.
func (e *ProofError) Error() string { return e.Proof.String() }

func newProof(contract *types.Contract, result prove.Result) *Proof {
	proof := &Proof{
		Contract: contract.Name, Verdict: Verdict(result.Verdict), Reason: result.Reason,
		Counterexample: (*Counterexample)(result.Counterexample),
	}
	if result.Clause != nil {
		proof.Clause = result.Clause.Name
	}
	if proof.Verdict != Proved {
		proof.Position = contract.File.Source.Position(result.At.Start)
	}
	return proof
}
