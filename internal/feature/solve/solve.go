// Package solve decides conditions on the terms of package symbolic.
//
// It reads an item as two integers, its size and its little-endian value, and
// leaves the search to package smt. An answer of Impossible is a proof, given
// that hashes do not collide and that an item must fit the chain's gas.
package solve

import (
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// A Solver translates the terms of one table into a problem, each only once.
type Solver struct {
	*smt.Problem
	// UsesSecret must hold if a hash equals a digest whose preimage is not public.
	// The items in a model are then no real preimages.
	UsesSecret smt.Cond

	table   *symbolic.Table
	conds   map[symbolic.Term]smt.Cond
	numbers map[symbolic.Term]linear.Sum
	items   map[symbolic.Term]item
	same    map[[2]symbolic.Term]smt.Cond
	signers map[[2]symbolic.Term]linear.Sum // the key of each signature and message
	hashing
}

// New returns a solver with the budgets of [smt.New].
func New(t *symbolic.Table, perQuestion, total linear.Budget) *Solver {
	s := &Solver{
		Problem: smt.New(perQuestion, total), table: t,
		conds: map[symbolic.Term]smt.Cond{}, numbers: map[symbolic.Term]linear.Sum{}, items: map[symbolic.Term]item{},
		same: map[[2]symbolic.Term]smt.Cond{}, signers: map[[2]symbolic.Term]linear.Sum{},
		hashing: hashing{suggested: map[symbolic.Term][][]byte{}, constants: map[string]bool{}, secrets: map[symbolic.Term][]secret{}},
	}
	s.UsesSecret = s.Flag()
	return s
}

// Find looks for values under which a condition holds. They cover its variables,
// its opaque calls, and its checks of signatures and outputs. If it can hold only
// with a preimage that nobody has shown, the answer is Unknown.
func Find(t *symbolic.Table, condition symbolic.Term, budget linear.Budget) (map[symbolic.Term]symbolic.Value, linear.Answer) {
	s := New(t, budget, budget)
	var outputs, open []symbolic.Term
	t.Walk(condition, func(x symbolic.Term) bool {
		switch t.Kind(x) {
		case symbolic.Pays:
			outputs, open = append(outputs, x), append(open, x)
		case symbolic.Variable, symbolic.Opaque, symbolic.Signed, symbolic.MultiSigned, symbolic.Retires:
			open = append(open, x)
		}
		return true
	})
	goal := s.And(s.Cond(condition), s.OutputsAgree(outputs, outputs))
	m, answer := s.Solve(goal)
	if m != nil && m.Holds(s.UsesSecret) {
		if m, _ = s.Solve(s.UsesSecret.Not(), goal); m == nil {
			answer = linear.Unknown
		}
	}
	if m == nil {
		return nil, answer
	}
	values := map[symbolic.Term]symbolic.Value{}
	for _, x := range open {
		values[x] = s.Value(m, x)
	}
	return values, answer
}

// Value returns what a term comes to in a model.
func (s *Solver) Value(m *smt.Model, x symbolic.Term) symbolic.Value {
	switch s.table.Sort(x) {
	case symbolic.Condition:
		return symbolic.Value{Holds: m.Holds(s.Cond(x))}
	case symbolic.Number:
		return symbolic.Value{Number: m.Int(s.Number(x))}
	}
	return symbolic.Value{Item: string(s.Bytes(m, x))}
}

// Cond translates a term of sort Condition.
func (s *Solver) Cond(x symbolic.Term) smt.Cond {
	c, ok := s.conds[x]
	if !ok {
		c = s.translateCond(x, s.table.Args(x))
		s.conds[x] = c
	}
	return c
}

func (s *Solver) translateCond(x symbolic.Term, args []symbolic.Term) smt.Cond {
	switch s.table.Kind(x) {
	case symbolic.Constant:
		return smt.Bool(x == symbolic.True)
	case symbolic.Not:
		return s.Cond(args[0]).Not()
	case symbolic.And:
		return s.And(s.Cond(args[0]), s.Cond(args[1]))
	case symbolic.Or:
		return s.Or(s.Cond(args[0]), s.Cond(args[1]))
	case symbolic.If:
		return s.Either(s.Cond(args[0]), s.Cond(args[1]), s.Cond(args[2]))
	case symbolic.AtLeast:
		return s.AtMost(s.Number(args[1]), s.Number(args[0]))
	case symbolic.Equal:
		return s.Equal(s.Number(args[0]), s.Number(args[1]))
	case symbolic.Same:
		return s.SameItem(args[0], args[1])
	case symbolic.Truth:
		return s.Positive(s.item(args[0]).value)
	case symbolic.IsNumber:
		return s.isNumber(s.item(args[0]))
	case symbolic.Signed:
		return s.signed(args[0], args[1], args[2])
	case symbolic.MultiSigned:
		return s.multiSigned(s.table.MultiSig(x))
	case symbolic.Pays:
		return s.pays(args[0], args[1], args[2])
	}
	return s.Flag()
}
