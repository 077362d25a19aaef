package audit

import (
	"math"

	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

// A move is a transaction that spends one holding, or two equal ones.
type move struct {
	spends  []*spend
	demands []*demand // of all the spends

	// valid holds if the code succeeds and the transaction keeps the chain's rules.
	// Those are that its outputs can exist together, that they are standard, and
	// that there is enough gas.
	valid, fits, standard, enoughGas smt.Cond
	// relayed holds if nodes would also pass it on.
	relayed smt.Cond

	// owed holds for a demand that goes to somebody else. Of several demands for
	// one output, only the first is owed.
	owed map[*demand]smt.Cond
	// gain is what is left of the locked asset after all that is owed. It may be negative.
	gain linear.Sum
}

// single returns the transaction that has no other contract among its inputs.
func (sp *spend) single() *move {
	if sp.alone == nil {
		sp.alone = sp.a.newMove(sp)
	}
	return sp.alone
}

// pair returns the transaction that also spends an equal output. It is nil if the
// two cannot both demand an output, since a pair then gains no more than each alone.
func (sp *spend) pair() *move {
	if a, s := sp.a, sp.a.s; !sp.triedPair && len(sp.demands) > 0 {
		sp.triedPair = true
		twin := a.newSpend(sp.holding, sp.height)
		if a.mayHold(sp.demandsAny(), twin.demandsAny(), s.Less(s.Number(sp.index), s.Number(twin.index))) {
			sp.paired = a.newMove(sp, twin)
		}
	}
	return sp.paired
}

// demandsAny returns the condition that a spend succeeds and demands some output.
func (sp *spend) demandsAny() smt.Cond {
	return sp.a.s.And(sp.succeeds, sp.a.s.Or(lists.Map(sp.demands, func(d *demand) smt.Cond { return d.active })...))
}

func (a *auditor) newMove(spends ...*spend) *move {
	s := a.s
	m := &move{spends: spends, owed: map[*demand]smt.Cond{}}
	var succeed []smt.Cond
	var locked, gas linear.Sum
	var enoughGas []smt.Cond
	limit := a.gasLimit(spends[0].asset)
	for i, sp := range spends {
		m.demands = append(m.demands, sp.demands...)
		locked, gas = locked.Plus(s.Number(sp.amount)), gas.Plus(a.leastGas(sp))
		enoughGas = append(enoughGas, s.AtMost(a.witnessGas(sp), limit))
		if succeed = append(succeed, sp.succeeds); i > 0 {
			// The two spends are alike, so one order is enough.
			succeed = append(succeed, s.Less(s.Number(spends[0].index), s.Number(sp.index)))
		}
	}

	var outputs []term
	var standard, relayed []smt.Cond
	var owedTotal linear.Sum
	for i, d := range m.demands {
		outputs = append(outputs, d.pays)
		standard, relayed = append(standard, s.Implies(d.active, a.isStandard(d))), append(relayed, s.Implies(d.active, s.Positive(d.amount)))
		owed := s.And(d.active, a.isChosen(d).Not())
		for _, earlier := range m.demands[:i] {
			owed = s.And(owed, s.And(s.Equal(d.index, earlier.index), m.owed[earlier]).Not())
		}
		m.owed[d] = owed
		owedTotal = owedTotal.Plus(s.Select(s.And(owed, a.isLocked(m, d)), d.amount, linear.Sum{}))
	}
	m.gain = locked.Minus(owedTotal)

	most := linear.Int(math.MaxInt64)
	m.fits = s.And(s.OutputsAgree(outputs, outputs), s.AtMost(locked, most), s.AtMost(owedTotal, most))
	m.standard, m.relayed = s.And(standard...), s.And(relayed...)
	m.enoughGas = s.And(append(enoughGas, s.AtMost(gas, limit))...)
	m.valid = s.And(s.And(succeed...), m.fits, m.standard, m.enoughGas)
	return m
}

// isLocked returns the condition that a demand is of the asset that the move spends.
func (a *auditor) isLocked(m *move, d *demand) smt.Cond {
	return a.s.SameItem(d.asset, m.spends[0].asset)
}

// leastGas returns gas that a spend is sure to use. A wrapper hashes the script.
func (a *auditor) leastGas(sp *spend) linear.Sum {
	gas := a.s.Number(sp.Gas)
	if sp.wrapped {
		gas = gas.Plus(linear.Big(a.s.RangeOf(a.s.Number(a.t.Size(sp.script))).Min))
	}
	return gas
}

// witnessGas returns gas that a spend needs just to hold its witness. It gets that back.
func (a *auditor) witnessGas(sp *spend) (gas linear.Sum) {
	for _, size := range sp.sizes {
		gas = gas.Plus(a.s.Number(size))
	}
	return gas
}

func (a *auditor) gasLimit(asset term) linear.Sum {
	limited := a.s.And(smt.Bool(a.rules.BTMInputGas > 0), a.s.SameItem(asset, a.btm()))
	return a.s.Select(limited, linear.Int(a.rules.BTMInputGas), linear.Int(a.rules.MaxGas))
}

// inTime returns the condition that a spend is at a height that the audit considers.
func (a *auditor) inTime(sp *spend) smt.Cond {
	return a.s.AtMost(linear.Int(int64(a.Height)), a.s.Number(sp.height))
}

// sharedOutput returns the condition that both spends of a move count one output
// that is owed and passes a test.
func (a *auditor) sharedOutput(m *move, test func(*demand) smt.Cond) smt.Cond {
	var shared []smt.Cond
	for _, d := range m.spends[0].demands {
		for _, other := range m.spends[1].demands {
			if same := a.s.Equal(d.index, other.index); same != smt.False {
				shared = append(shared, a.s.And(same, m.owed[d], other.active, a.s.Positive(d.amount), test(d)))
			}
		}
	}
	return a.s.Or(shared...)
}
