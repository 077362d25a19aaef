package prove

import (
	"fmt"

	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// A dispatch takes the code's outcomes apart by the selector, which is the top
// item of the witness. It assumes nothing of how the code tests that item.
type dispatch struct {
	*proof
	selector term
	// reads says for each term whether it mentions the selector, or another unknown.
	reads []mentions
	// proved holds the outcomes that are known to imply the meaning of a clause.
	proved map[term]bool
}

type mentions struct{ selector, other bool }

func newDispatch(p *proof) *dispatch {
	return &dispatch{proof: p, selector: p.WitnessItem(0), proved: map[term]bool{symbolic.False: true}}
}

func (d *dispatch) mentionsOf(x term) mentions {
	for next := term(len(d.reads)); next <= x; next++ {
		r := mentions{next == d.selector, next != d.selector && d.Kind(next) == symbolic.Variable}
		for _, arg := range d.Args(next) {
			r = mentions{r.selector || d.reads[arg].selector, r.other || d.reads[arg].other}
		}
		d.reads = append(d.reads, r)
	}
	return d.reads[x]
}

// specialize is Substitute for terms that mention the selector. It skips all the
// others, and the arms that a choice rules out, so each clause costs only its share.
func (d *dispatch) specialize(x term, replace map[term]term) term {
	if !d.mentionsOf(x).selector {
		return x
	}
	if result, ok := replace[x]; ok {
		return result
	}
	args := append([]term(nil), d.Args(x)...)
	for i, arg := range args {
		if d.Kind(x) != symbolic.If || i == 0 || args[0] != symbolic.Bool(i == 2) {
			args[i] = d.specialize(arg, replace)
		}
	}
	replace[x] = d.Rebuild(x, args)
	return replace[x]
}

func (d *dispatch) specializeAll(xs []term, replace map[term]term) []term {
	result := make([]term, len(xs))
	for i, x := range xs {
		result[i] = d.specialize(x, replace)
	}
	return result
}

func (d *dispatch) prove() {
	var padded []obligation
	for index, m := range d.meanings {
		if d.settled() {
			d.leaveOpen(Result{Clause: m.clause, At: m.clause.Syntax.Body[0].Base().Span, Reason: outOfBudget})
			return
		}
		n := d.Int(int64(index))
		isNumber, value := d.IsNumber(d.selector), d.Decode(d.selector)
		anySpelling := d.specializeAll(d.outcomes(), map[term]term{
			isNumber: symbolic.True, value: n, d.Truth(d.selector): symbolic.Bool(index != 0),
		})
		exact := d.specializeAll(anySpelling, map[term]term{d.selector: d.Encode(n)})
		d.proveClause(index, exact)
		for i, outcome := range anySpelling {
			if d.proved[exact[i]] = true; outcome != exact[i] {
				padded = append(padded, obligation{
					clause: index, given: d.And(d.typed, isNumber, d.Equal(value, n), outcome), goal: m.may,
					// Running another clause is no confirmed difference, since the spender could choose that one anyway.
					noCounterexample: true,
					openReason:       d.openReason(i, fmt.Sprintf("the code may run another clause if the index %d is padded with zeros", index)),
				})
			}
		}
	}
	for i, outcome := range d.outcomes() {
		d.proveAnySelector(outcome, symbolic.True, d.openReason(i, "the code may accept a witness whose index names no clause"))
	}
	for _, o := range padded {
		d.discharge(o)
	}
}

// proveAnySelector shows that, whatever the selector, an outcome implies the meaning of
// some clause. It splits on the code's own tests until a known outcome is left.
func (d *dispatch) proveAnySelector(outcome, path term, openReason string) {
	if d.proved[outcome] || d.settled() {
		return
	}
	if test := d.firstTest(outcome); test != 0 {
		for _, holds := range []term{symbolic.True, symbolic.False} {
			d.proveAnySelector(d.specialize(outcome, map[term]term{test: holds}), d.And(path, d.Iff(test, holds)), openReason)
		}
		return
	}
	o := obligation{clause: noClause, bodyAccepts: true, given: d.And(d.typed, path, outcome), goal: symbolic.False, openReason: openReason}
	for index, m := range d.meanings {
		o.given = d.And(o.given, d.Not(d.Same(d.selector, d.Encode(d.Int(int64(index))))), d.Not(m.may))
	}
	d.discharge(o)
}

// firstTest returns a condition in x that reads nothing but the selector, or 0.
func (d *dispatch) firstTest(x term) (test term) {
	d.Walk(x, func(y term) bool {
		r := d.mentionsOf(y)
		if test == 0 && r.selector && !r.other && d.Sort(y) == symbolic.Condition && d.Kind(y) != symbolic.Not {
			test = y
		}
		return test == 0 && r.selector
	})
	return test
}
