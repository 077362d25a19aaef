package random

import (
	"math/rand/v2"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/evaluate"
)

// An Output is an instance of a contract, and the value that it locks.
type Output struct {
	Contract *ast.Contract
	Target   bvm.Version
	Params   [][]byte // a stack item for each of the contract's parameters
	Amount   uint64
	Asset    [32]byte
}

// NewOutput returns an output of a contract. If odd is set, its arguments may be
// padded numbers and odd programs, and its amount may be 0.
func NewOutput(r *rand.Rand, contract *ast.Contract, target bvm.Version, odd bool) Output {
	o := Output{Contract: contract, Target: target, Amount: pick[uint64](r, 1, 5, 100, 1<<40), Asset: [32]byte(Item(r, "Asset", target, false))}
	if odd && r.IntN(4) == 0 {
		o.Amount = 0
	}
	for _, p := range contract.Params {
		o.Params = append(o.Params, Item(r, p.Type.Name, target, odd && p.Type.Name != "Boolean"))
	}
	return o
}

// A Spend is an attempt to spend an Output, which may well fail.
type Spend struct {
	Output
	Clause *ast.Clause
	Args   [][]byte // a stack item for each of the clause's parameters
	// Witness is Args and, if there are several clauses, the index of this one.
	Witness            [][]byte
	Height, InputIndex uint64
}

// NewSpend returns an attempt to spend o. If odd is set, the witness may hold
// what [Item] calls odd, and a padded clause index.
func NewSpend(r *rand.Rand, o Output, odd bool) Spend {
	index := r.IntN(len(o.Contract.Clauses))
	s := Spend{Output: o, Clause: o.Contract.Clauses[index], Height: pick[uint64](r, 0, 2, 5, 1000), InputIndex: pick[uint64](r, 0, 0, 0, 1, 2)}
	for _, p := range s.Clause.Params {
		s.Args = append(s.Args, Item(r, p.Type.Name, o.Target, odd))
	}
	s.Witness = append(s.Witness, s.Args...)
	if len(o.Contract.Clauses) > 1 {
		selector, _ := o.Target.AppendInt(nil, int64(index)) // Every chain has such numbers.
		if odd {
			selector = append(selector, 0, 0, 0)
		}
		s.Witness = append(s.Witness, selector)
	}
	return s
}

// Evaluate runs the spend on the source. Contracts holds those that it may call.
func (s Spend) Evaluate(contracts map[string]evaluate.Contract, official bool) evaluate.Outcome {
	return evaluate.Clause(s.Contract, s.Clause, s.Params, s.Args, evaluate.Env{
		Target: s.Target, Official: official, Contracts: contracts,
		Amount: s.Amount, Asset: s.Asset, Height: s.Height, InputIndex: s.InputIndex,
		SigHash: SigHash(), CheckSig: CheckSig,
	})
}
