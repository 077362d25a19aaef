// Package prove checks that bytecode does what a contract's source says.
// docs/prover.md states the claim.
//
// It executes the code symbolically, evaluates each checked clause to terms of
// the same table, and shows that each side implies the other. Nothing here comes
// from the code generator. Most steps need only propositional logic; package
// solve gets the rest. A step that fails starts a search for a counterexample,
// which counts only after the VM and package evaluate have both run it.
package prove

import (
	"bytes"
	"fmt"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/types"
)

// A Unit is the contracts of one compilation.
type Unit struct {
	// Bodies holds the code that a call of each contract embeds.
	Bodies map[*types.Contract][]byte
	// Linker supplies the code of imported functions, if there are any.
	Linker foreign.Linker
}

// A Verdict is how a proof ends.
type Verdict int

// The verdicts.
const (
	Undecided Verdict = iota
	Proved
	Different
)

// A Result is a verdict with its grounds. Only Verdict is set for Proved.
type Result struct {
	Verdict Verdict
	// Clause is nil if the result is not about one clause.
	Clause *types.Clause
	At     diag.Span
	Reason string
	// Counterexample is set for Different.
	Counterexample *Counterexample
}

// A Counterexample is a spend on which the VM and the source disagree.
type Counterexample struct {
	// Params and Args are the items of the contract's parameters and the clause's.
	Params, Args [][]byte
	Program      []byte
	Witness      [][]byte
	Context      bvm.Context
	// Assumed lists the keys whose signatures Context.CheckSig takes on trust.
	Assumed     [][]byte
	BodyAccepts bool
}

// A Prover proves contracts of one unit, and those that they call only once. It
// is not safe for concurrent use.
type Prover struct {
	unit *Unit
	// proved holds the results for the unit's own bodies.
	proved map[*types.Contract]Result
}

// New returns a prover for a unit.
func New(unit *Unit) *Prover { return &Prover{unit, map[*types.Contract]Result{}} }

// Body holds any bytes to a contract's source, for all arguments.
func (p *Prover) Body(c *types.Contract, body []byte) Result {
	own := bytes.Equal(body, p.unit.Bodies[c])
	result, ok := p.proved[c]
	if !ok || !own {
		if result = p.withCallees(c, p.prove(subject{contract: c, body: body})); own {
			p.proved[c] = result
		}
	}
	return result
}

// A subject is the code that is held to a contract.
type subject struct {
	contract *types.Contract
	body     []byte
	// program, if set, is run in place of body, and params are its arguments. It
	// is wrapped if it runs as the script of a P2WSH output does.
	program []byte
	params  [][]byte
	wrapped bool
}

// prove first takes imported functions for the same code on both sides. If that
// settles nothing, it follows them.
func (p *Prover) prove(s subject) Result {
	if len(s.body) > limit.BodyBytes || len(s.program) > 2*limit.BodyBytes {
		return undecided(s.contract, "the code is larger than any that a contract compiles to")
	}
	first := newProof(p.unit, s, false)
	result := first.run()
	if result.Verdict == Undecided && len(first.imports.calls) > 0 {
		if followed := newProof(p.unit, s, true).run(); followed.Verdict != Undecided {
			return followed
		}
	}
	return result
}

// withCallees withdraws a proof if the contract locks value to one that is not proved.
func (p *Prover) withCallees(c *types.Contract, result Result) Result {
	for _, clause := range c.Clauses {
		for _, call := range clause.Calls {
			callee := c.ObjectOf(call).(*types.Contract)
			if result.Verdict == Proved && callee != c && p.Body(callee, p.unit.Bodies[callee]).Verdict != Proved {
				return Result{Clause: clause, At: call.Span, Reason: fmt.Sprintf("it calls %s, whose body is not proved", callee.Name)}
			}
		}
	}
	return result
}

func undecided(c *types.Contract, reason string) Result {
	return Result{At: c.Syntax.Name.Span, Reason: reason}
}
