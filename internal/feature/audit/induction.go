package audit

import (
	"math"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

// An invariant describes all the holdings that a contract can pass its value on
// to. It starts as a guess, and is weakened until every move keeps it.
type invariant struct {
	start *position
	// freedom has an entry for each of the state's terms: the arguments, and then the amount.
	freedom []freedom
	facts   []fact
}

// A freedom says how far a term may differ from what it was at the start.
type freedom int

const (
	unchanged freedom = iota
	anyNumber         // without padding
	anyItem
)

// A fact compares a weighted sum of the state's numbers with a bound.
type fact struct {
	weights map[int]int64
	atLeast linear.Sum
}

func (a *auditor) stateOf(h *holding) []term {
	return append(slices.Clone(h.args), a.t.Encode(h.amount))
}

// neverReaches tries to prove by induction that no number of moves from a position reaches an aim.
func (a *auditor) neverReaches(aim *aim, start *position, nesting int) bool {
	inv := &invariant{start: start, freedom: make([]freedom, len(start.args)+1)}
	for {
		var again []*position
		if !a.visit(aim, a.anyHolding(inv), start.holding, nesting, &again) || a.isExhausted() {
			return false
		}
		if !slices.ContainsFunc(again, func(next *position) bool { return a.weaken(inv, next) }) {
			return true
		}
	}
}

// visit reports whether the aim is out of reach until the value comes back to
// the loop's contract, and collects the positions where it does.
func (a *auditor) visit(aim *aim, from *position, loop *holding, nesting int, again *[]*position) bool {
	const deepest = 8
	routes, unfollowed := a.routesFrom(aim, from)
	if unfollowed != "" || nesting > deepest || slices.ContainsFunc(routes, func(r *route) bool { return a.mayHold(r.cond, aim.reached(r)) }) {
		return false
	}
	for _, next := range a.successors(routes) {
		switch {
		case next.sameContract(loop):
			*again = append(*again, next)
		case next.recursive && !a.neverReaches(aim, next, nesting+1):
			return false
		case !next.recursive && !a.visit(aim, next, loop, nesting+1, again):
			return false
		}
	}
	return true
}

// anyHolding returns a position that stands for all that keep the invariant.
func (a *auditor) anyHolding(inv *invariant) *position {
	t, s, h := a.t, a.s, *inv.start.holding
	state, last := a.stateOf(&h), len(h.args)
	for i, freedom := range inv.freedom {
		switch {
		case freedom == unchanged:
		case i == last:
			state[i] = t.Encode(a.numberVariable(big.NewInt(1), big.NewInt(math.MaxInt64)))
		case freedom == anyNumber:
			state[i] = t.Encode(a.numberVariable(t.Range()))
		default:
			state[i] = a.variableLike(t.WitnessItem(0))
		}
	}
	h.args, h.amount, h.script = state[:last], t.Decode(state[last]), t.Bytes(h.code)

	sp := a.newSpend(&h, 0)
	conds := []smt.Cond{inv.start.cond, s.AtMost(s.Number(inv.start.height), s.Number(sp.height))}
	for _, f := range inv.facts {
		conds = append(conds, a.holdsOf(f, state))
	}
	// The balance is left at 0, since earlier moves can only have cost the spender.
	return &position{spend: sp, cond: s.And(conds...), depth: inv.start.depth}
}

func (a *auditor) weighted(weights map[int]int64, state []term) (sum linear.Sum) {
	for i, x := range state {
		if weights[i] != 0 {
			sum = sum.Plus(a.s.Number(a.t.Decode(x)).Times(big.NewInt(weights[i])))
		}
	}
	return sum
}

func (a *auditor) holdsOf(f fact, state []term) smt.Cond {
	return a.s.AtMost(f.atLeast, a.weighted(f.weights, state))
}

// weaken gives up the parts of an invariant that a next position may break, and
// reports whether there were any.
func (a *auditor) weaken(inv *invariant, next *position) (changed bool) {
	s, t := a.s, a.t
	first, state := a.stateOf(inv.start.holding), a.stateOf(next.holding)
	isPlain := func(p *position, x term) bool {
		return !a.mayHold(p.cond, s.Cond(t.And(t.IsNumber(x), t.IsShortest(x))).Not())
	}
	for i, x := range state {
		was := inv.freedom[i]
		if was == anyItem || was == unchanged && !a.mayHold(next.cond, s.SameItem(x, first[i]).Not()) {
			continue
		}
		if inv.freedom[i] = anyItem; isPlain(next, x) && isPlain(inv.start, first[i]) {
			inv.freedom[i] = anyNumber
		}
		changed = changed || inv.freedom[i] != was
	}
	if changed {
		inv.facts = a.guessFacts(inv, first)
		return true
	}
	count := len(inv.facts)
	inv.facts = slices.DeleteFunc(inv.facts, func(f fact) bool { return a.mayHold(next.cond, a.holdsOf(f, state).Not()) })
	return len(inv.facts) < count
}

// guessFacts returns facts that hold at the start: that a number stays positive,
// and that it, or its sum or difference with another, moves in one direction only.
func (a *auditor) guessFacts(inv *invariant, first []term) (facts []fact) {
	const mostPaired = 4
	var numbers []int
	for i, freedom := range inv.freedom {
		if freedom == anyNumber {
			numbers = append(numbers, i)
		}
	}
	monotonic := func(weights map[int]int64) { facts = append(facts, fact{weights, a.weighted(weights, first)}) }
	for n, i := range numbers {
		for _, sign := range []int64{1, -1} {
			monotonic(map[int]int64{i: sign})
			for _, j := range numbers[:min(n, mostPaired)] {
				monotonic(map[int]int64{i: sign, j: 1})
				monotonic(map[int]int64{i: sign, j: -1})
			}
		}
		for bound := range int64(2) {
			if f := (fact{map[int]int64{i: 1}, linear.Int(bound)}); !a.mayHold(inv.start.cond, a.holdsOf(f, first).Not()) {
				facts = append(facts, f)
			}
		}
	}
	return facts
}
