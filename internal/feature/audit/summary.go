package audit

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/safety"
)

// mostWays is as many as a person would read for one clause.
const mostWays = 12

func (a *auditor) summarize() {
	needs := a.needsOf(a.first)
	for i := range a.Clauses {
		a.report.Clauses = append(a.report.Clauses, a.summarizeClause(i, needs))
	}
}

// summarizeClause describes one spend that the ways so far do not cover, until there is none.
func (a *auditor) summarizeClause(index int, needs []need) safety.Clause {
	s, sp := a.s, a.first
	c := safety.Clause{Name: a.Clauses[index].Name, Ways: []safety.Way{}, Partial: a.stopReason(sp, sp.calls(index)) != ""}
	left := s.And(sp.calls(index), a.inTime(sp), sp.single().valid)
	isRelayed := a.mayHold(left, sp.single().relayed)
	if isRelayed {
		left = s.And(left, sp.single().relayed)
	}
	for tries := 0; ; tries++ {
		m, answer := s.Solve(left)
		if m == nil || len(c.Ways) == mostWays || tries == 4*mostWays {
			c.Partial = c.Partial || answer != linear.Impossible
			break
		}
		d := &describer{auditor: a, names: sp.witnessNames(index), cond: left, model: m, bound: map[term]bool{}}
		way := d.describe(needs)
		if !isRelayed {
			way.Cautions = append(way.Cautions, "It demands an output of 0, which nodes do not relay. Only a miner can include it.")
		}
		if !slices.ContainsFunc(c.Ways, func(w safety.Way) bool { return reflect.DeepEqual(w, way) }) {
			c.Ways = append(c.Ways, way)
		}
		left = s.And(left, s.And(d.covers...).Not())
	}
	slices.SortStableFunc(c.Ways, func(v, w safety.Way) int { return cmp.Compare(v.Heights.Min, w.Heights.Min) })
	if len(c.Ways) == 0 && !c.Partial {
		c.Obstacle = a.obstacle(index)
	}
	return c
}

// A describer narrows the spends of a clause down to one way, and describes that.
type describer struct {
	*auditor
	names names
	// cond holds for the spends of the way, and model is one of them.
	cond  smt.Cond
	model *smt.Model
	// bound holds the items of the witness that a secret or a signed message fixes.
	bound map[term]bool
	// covers all hold for each spend that the description makes no news.
	covers []smt.Cond
}

// fix keeps to the spends in which c is as in the model, and returns whether it holds there.
func (d *describer) fix(c smt.Cond) bool {
	holds := d.model.Holds(c)
	if !holds {
		c = c.Not()
	}
	d.cond, d.covers = d.s.And(d.cond, c), append(d.covers, c)
	return holds
}

func (d *describer) describe(needs []need) (w safety.Way) {
	s, m := d.s, d.first.single()
	var outputs []func()
	gain := m.gain
	for _, dm := range m.demands {
		if !d.fix(dm.active) {
			continue
		}
		i := slices.IndexFunc(dm.payees, func(p *payee) bool { return d.model.Holds(p.when) })
		assets := d.cases(dm.asset)
		asset := assets[slices.IndexFunc(assets, func(c option) bool { return d.model.Holds(c.when) })]
		d.fix(s.And(dm.payees[i].when, asset.when))
		outputs = append(outputs, func() {
			p := dm.payees[i]
			if d.addOutput(&w, dm, p, asset.value); p.chosen && d.bound[p.program] && asset.value == d.first.asset {
				gain = gain.Minus(dm.amount)
			}
		})
	}
	d.addNeeds(&w, needs)
	w.Heights = d.heights()
	for _, add := range outputs {
		add()
	}
	taken := d.rangeOf(gain)
	w.Takes, w.Adds = amounts(taken), amounts(taken.Times(big.NewInt(-1)))
	d.addCautions(&w)
	return w
}

// addNeeds narrows the way to spends that show as little as they can.
func (d *describer) addNeeds(w *safety.Way, needs []need) {
	s := d.s
	withoutOthers := func() smt.Cond {
		var absent []smt.Cond
		for _, n := range needs {
			if !d.model.Holds(n.shown) {
				absent = append(absent, n.shown.Not())
			}
		}
		return s.And(absent...)
	}
	for _, n := range needs {
		if d.model.Holds(n.shown) {
			if m, _ := s.Solve(d.cond, withoutOthers(), n.shown.Not()); m != nil {
				d.model = m
			}
		}
	}
	d.cond = s.And(d.cond, withoutOthers())
	shown := slices.DeleteFunc(slices.Clone(needs), func(n need) bool { return !d.model.Holds(n.shown) })
	for _, n := range shown {
		if d.fix(n.shown); n.binds != 0 {
			d.t.Walk(n.binds, func(x term) bool { d.bound[x] = true; return true })
		}
	}
	for _, n := range shown {
		n.addTo(w, d)
	}
	slices.SortStableFunc(w.Signers, func(a, b safety.Signers) int {
		return cmp.Or(cmp.Compare(len(a.Keys), len(b.Keys)), cmp.Compare(a.Keys[0].Name, b.Keys[0].Name))
	})
}

// bounds returns a range that holds x in every spend of the way.
func (d *describer) bounds(x linear.Sum) linear.Range {
	_, least := d.s.Minimize(x, d.model, d.cond)
	_, negated := d.s.Minimize(x.Negated(), d.model, d.cond)
	return linear.Range{Min: least, Max: new(big.Int).Neg(negated)}
}

// rangeOf is like bounds, for a number that the description gives.
func (d *describer) rangeOf(x linear.Sum) linear.Range {
	r := d.bounds(x)
	d.covers = append(d.covers, d.s.Within(x, r))
	return r
}

// amounts cuts a range to what an amount or a height can be.
func amounts(r linear.Range) safety.Range {
	cut := func(n *big.Int) uint64 {
		switch {
		case n.Sign() < 0:
			return 0
		case !n.IsInt64():
			return math.MaxInt64
		}
		return n.Uint64()
	}
	return safety.Range{Min: cut(r.Min), Max: cut(r.Max)}
}

// heights narrows the way to the stretch of heights around the model's in which it never closes.
func (d *describer) heights() safety.Range {
	const mostGaps = 64
	s, height := d.s, d.s.Number(d.first.height)
	open, at := d.bounds(height), d.model.Int(height)
	edges := slices.DeleteFunc(s.Thresholds(height), func(n *big.Int) bool { return n.Cmp(open.Min) < 0 || n.Cmp(open.Max) >= 0 })
	for i := 1; i < min(len(edges), mostGaps); i++ {
		gap := linear.Range{Min: new(big.Int).Add(edges[i-1], big.NewInt(1)), Max: edges[i]}
		switch {
		case d.mayHold(d.cond, s.Within(height, gap)):
		case gap.Min.Cmp(at) > 0:
			open = open.Intersect(linear.Range{Max: edges[i-1]})
		default:
			open.Min = new(big.Int).Add(gap.Max, big.NewInt(1))
		}
	}
	d.fix(s.Within(height, open))
	return amounts(open)
}

func (d *describer) addOutput(w *safety.Way, dm *demand, p *payee, asset term) {
	out := safety.Output{Amount: amounts(d.rangeOf(dm.amount)), Asset: d.valueOf(asset, d.names), To: d.valueOf(p.program, d.names)}
	if out.Amount.Min != out.Amount.Max {
		out.Formula = d.formula(d.t.Args(dm.pays)[1], d.names)
	}
	if p.wrapped && d.isConstant(dm.program) {
		out.To = d.valueOf(dm.program, nil)
	} else if p.wrapped {
		out.To.Bytes = nil
	}
	if p.next != nil && (p.next.isInstance || p.wrapped) {
		out.Contract = d.spell(p.next, d.names)
	}
	if asset != d.first.asset {
		w.Pays = append(w.Pays, out)
	} else {
		w.Sends = append(w.Sends, out)
	}
	if p.next != nil && !d.isExhausted() && d.isDeadEnd(dm, p) {
		w.Cautions = append(w.Cautions, fmt.Sprintf("What goes to %s can never leave it.", d.spell(p.next, d.names)))
	}
}

// isDeadEnd reports whether it is proved that what the way pays to a contract stays there.
func (d *describer) isDeadEnd(dm *demand, p *payee) bool {
	r := &route{position: d.startAt(d.first), move: d.first.single()}
	escapes, doubt := d.search(d.escape(), d.follow(r, dm, p, d.cond))
	return !escapes && doubt == ""
}

func (d *describer) addCautions(w *safety.Way) {
	s, sp := d.s, d.first
	signed := slices.ContainsFunc(w.Signers, func(s safety.Signers) bool { return !s.Message })
	if !signed && len(w.Signers)+len(w.Secrets) > 0 && w.Takes.Max > 0 {
		w.Cautions = append(w.Cautions, "A spend shows what the spender knows, so anyone who sees it can copy it and take the value first.")
	}
	if len(w.Sends) == 0 || sp.pair() == nil {
		return
	}
	pair := sp.pair()
	if m, _ := s.Solve(d.cond, pair.valid, d.sharedOutput(pair, func(dm *demand) smt.Cond { return d.isLocked(pair, dm) })); m != nil {
		w.Cautions = append(w.Cautions, "Whoever spends two equal deposits together can send one on and keep the other.")
	}
}
