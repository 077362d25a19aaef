package audit

import (
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/standard"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// A demand is an output that a spend may ask for.
type demand struct {
	pays           term // of kind symbolic.Pays
	asset, program term
	index, amount  linear.Sum
	// active holds where the spend asks for it and the transaction has it.
	active smt.Cond
	// payees are the cases of its program. Exactly one of them holds.
	payees []*payee
}

// A payee is one case of where an output goes: to a holding, to an address of
// somebody else, or to a program that the spender chooses.
type payee struct {
	when smt.Cond
	// program is the script if the output wraps it.
	program term
	wrapped bool
	next    *holding
	chosen  bool

	spend *spend // of next, once it is needed
}

func (a *auditor) newDemand(pays term, active smt.Cond) *demand {
	args := a.t.Args(pays)
	d := &demand{pays: pays, index: a.s.Number(args[0]), amount: a.s.Number(args[1]), asset: args[2], program: args[3], active: active}
	a.addPayees(d, d.program, smt.True, false)
	for _, p := range d.payees {
		if p.next != nil {
			p.next.amount, p.next.asset = args[1], d.asset
		}
	}
	return d
}

func (a *auditor) addPayees(d *demand, program term, when smt.Cond, wrapped bool) {
	for _, c := range a.cases(program) {
		p := &payee{when: a.s.And(when, c.when), program: c.value, wrapped: wrapped}
		script, constant := a.scriptIn(c.value), a.isConstant(c.value)
		switch b, _ := a.t.BytesValue(c.value); {
		case !wrapped && script != 0:
			a.addPayees(d, script, p.when, true)
			continue
		case wrapped || !a.isAddress(b):
			// A node does not expand an address inside a wrapper, so there it is ordinary code.
			p.next = a.holdingOf(c.value, wrapped)
			p.chosen = p.next == nil && !constant
		}
		d.payees = append(d.payees, p)
	}
}

// isAddress reports whether a program stands for code that only its owner knows.
func (a *auditor) isAddress(program []byte) bool {
	const registered, hashSize = "\x04bcrp\x20", 32
	return address.IsP2WPKH(program) || address.IsP2WSH(program) ||
		a.rules.RegisteredContracts && len(program) == len(registered)+hashSize && string(program[:len(registered)]) == registered
}

// scriptIn returns the script that a P2WSH program wraps, if that is known, and otherwise 0.
func (a *auditor) scriptIn(program term) term {
	const prefix = "\x00\x20"
	if b, _ := a.t.BytesValue(program); address.IsP2WSH(b) {
		return a.s.Preimage(symbolic.SHA3, b[len(prefix):])
	}
	if parts := solve.Parts(a.t, program); len(parts) == 2 && parts[0] == a.t.Bytes([]byte(prefix)) && a.t.Kind(parts[1]) == symbolic.SHA3 {
		return a.t.Preimage(parts[1])
	}
	return 0
}

// An option is one of the values that an item can have.
type option struct {
	when  smt.Cond
	value term
}

// cases splits an item by its branches, and by the values that it is compared
// with. Exactly one case holds. Past a limit, items are left whole.
func (a *auditor) cases(item term) (all []option) {
	const mostSplits = 32
	splits := 0
	var split func(x term, when smt.Cond, compare bool)
	split = func(x term, when smt.Cond, compare bool) {
		if splits++; a.t.Kind(x) == symbolic.If && splits < mostSplits {
			args := a.t.Args(x)
			split(args[1], a.s.And(when, a.s.Cond(args[0])), compare)
			split(args[2], a.s.And(when, a.s.Cond(args[0]).Not()), compare)
			return
		}
		for _, other := range a.comparedWith[x] {
			if compare && splits < mostSplits && a.t.Kind(x) == symbolic.Variable {
				same := a.s.SameItem(x, other)
				split(other, a.s.And(when, same), false)
				when = a.s.And(when, same.Not())
			}
		}
		if when != smt.False {
			all = append(all, option{when, x})
		}
	}
	split(item, smt.True, true)
	return all
}

// goesTo returns the condition that the payee of a demand passes a test.
func (a *auditor) goesTo(d *demand, test func(*payee) smt.Cond) smt.Cond {
	conds := make([]smt.Cond, len(d.payees))
	for i, p := range d.payees {
		conds[i] = a.s.And(p.when, test(p))
	}
	return a.s.Or(conds...)
}

func (a *auditor) isChosen(d *demand) smt.Cond {
	return a.goesTo(d, func(p *payee) smt.Cond { return smt.Bool(p.chosen) })
}

// isStandard returns the condition that the chain allows the output.
func (a *auditor) isStandard(d *demand) smt.Cond {
	return a.s.Implies(a.s.SameItem(d.asset, a.btm()), a.goesTo(d, func(p *payee) smt.Cond {
		program, _ := a.t.BytesValue(p.program) // an instance with unknown arguments is no more standard than nothing
		return smt.Bool(p.wrapped || p.chosen || standard.Allows(a.Target, bvm.Output{Asset: bvm.BTM(), Program: program}))
	}))
}

// spendOf returns the spend of the holding that a payee stands for.
func (a *auditor) spendOf(p *payee) *spend {
	if p.spend == nil {
		p.spend = a.newSpend(p.next, 0)
	}
	return p.spend
}
