package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/types"
)

// A role is a set of things that a contract's parameter does in that contract.
type role uint8

const (
	// givesControl means that it helps to decide who can spend, who is paid, or in what.
	givesControl role = 1 << iota
	// isQuantity means that it reaches a height or an amount.
	isQuantity
	// isPaid means that it is the program of a lock, just as it is.
	isPaid
)

// hasRole reports whether a parameter of a contract that the clause calls has a role.
func (p *pass) hasRole(callee *types.Contract, index int, want role) bool {
	switch param := callee.Params[index]; {
	case roleByType(param) == want:
		return true
	case want == givesControl && !param.Type.IsBytes():
		return false
	}
	return p.linter.rolesOf(callee, &p.Store)[index]&want != 0
}

func roleByType(param *types.Var) role {
	switch param.Type {
	case types.PublicKey, types.Program:
		return givesControl
	case types.Amount:
		return isQuantity
	}
	return 0
}

// rolesOf returns the roles of a contract's parameters. payer has the budget for finding them.
func (l *Linter) rolesOf(checked *types.Contract, payer *logic.Store) []role {
	if roles, known := l.roles[checked]; known {
		return roles
	}
	c := paths.New(checked, payer.Budget)
	defer func() {
		payer.Budget = c.Budget
		c.Release()
	}()

	f := roleFinder{l, c, make([]role, len(checked.Params))}
	for i, param := range checked.Params {
		f.roles[i] = roleByType(param)
	}
	// A contract that calls itself can pass one parameter on as another.
	for f.addRoles() && checked.Recursive {
	}
	if l.roles == nil {
		l.roles = map[*types.Contract][]role{}
	}
	l.roles[checked] = f.roles
	return f.roles
}

type roleFinder struct {
	linter *Linter
	*paths.Contract
	roles []role
}

// addRoles reports whether it found a role that was not known.
func (f roleFinder) addRoles() (added bool) {
	for i := range f.Checked.Clauses {
		clause := f.Walk(i, paths.First)
		control, quantities, paid := f.controlling(clause), f.quantities(clause), f.paid(clause)
		for i, param := range f.Checked.Params {
			before, t := f.roles[i], f.TermOf(param, paths.First)
			if control[t] && param.Type.IsBytes() {
				f.roles[i] |= givesControl
			}
			if quantities[t] {
				f.roles[i] |= isQuantity
			}
			if paid[t] {
				f.roles[i] |= isPaid
			}
			added = added || f.roles[i] != before
		}
		f.Spend(len(f.roles))
	}
	return added
}

// controlling returns the terms that a clause's keys, programs and assets are made of.
func (f roleFinder) controlling(clause *paths.Clause) logic.TermSet {
	set, fromWitness := logic.TermSet{}, false
	add := func(t logic.Term) {
		f.AddWithin(set, t, func(t logic.Term) bool {
			fromWitness = fromWitness || f.Op(t) == paths.Witness
			return f.Op(t) != paths.Instance
		})
	}
	for _, t := range clause.Transfers {
		add(t.Program)
		add(t.Asset)
	}
	for _, s := range clause.Signatures {
		for _, key := range s.Keys {
			add(key.Term)
		}
	}
	f.addArguments(clause, givesControl, add)
	// A key or a program from the witness is fixed by what it is compared with.
	if fromWitness {
		for _, e := range clause.Equalities {
			add(e.Sides[0])
			add(e.Sides[1])
		}
	}
	return set
}

// quantities returns the terms that a clause's heights and amounts are made of.
func (f roleFinder) quantities(clause *paths.Clause) logic.TermSet {
	set := logic.TermSet{}
	add := func(t logic.Term) { f.AddWithin(set, t, func(logic.Term) bool { return true }) }
	for _, t := range clause.Transfers {
		add(t.Amount)
	}
	for _, h := range clause.Heights {
		add(h.Value)
	}
	f.addArguments(clause, isQuantity, add)
	return set
}

// paid returns the programs that a clause locks to.
func (f roleFinder) paid(clause *paths.Clause) logic.TermSet {
	set := logic.TermSet{}
	add := func(t logic.Term) { f.AddWithin(set, t, func(t logic.Term) bool { return f.Op(t) == logic.Choice }) }
	for _, t := range clause.Transfers {
		add(t.Program)
	}
	f.addArguments(clause, isPaid, add)
	return set
}

// addArguments adds what the clause passes to parameters that have a role.
func (f roleFinder) addArguments(clause *paths.Clause, want role, add func(logic.Term)) {
	for _, arg := range clause.Arguments {
		roles := f.roles
		if arg.Callee != f.Checked {
			roles = f.linter.rolesOf(arg.Callee, &f.Store)
		}
		if roles[arg.Index]&want != 0 {
			add(arg.Value)
		}
	}
}
