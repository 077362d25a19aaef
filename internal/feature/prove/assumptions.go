package prove

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// Assumptions are conditions that are taken to hold, with what follows from them
// by unit propagation. They know nothing of numbers or bytes.
type assumptions struct {
	*symbolic.Table
	// values holds True, False or 0 for each term.
	values []term
	// waiting lists for a term the assumptions that imply more once it has a value.
	waiting map[term][]term
	// trail lists the terms that got a value and, negated, those that got a waiter.
	trail        []term
	inconsistent bool
	steps        int
}

func newAssumptions(t *symbolic.Table) *assumptions {
	return &assumptions{Table: t, waiting: map[term][]term{}}
}

// strip takes the negation off p, and returns the value that makes p hold.
func (a *assumptions) strip(p term, holds bool) (term, bool) {
	if a.Kind(p) == symbolic.Not {
		return a.Args(p)[0], !holds
	}
	return p, holds
}

// is reports whether p is known to have that value.
func (a *assumptions) is(p term, holds bool) bool {
	p, holds = a.strip(p, holds)
	return p == symbolic.Bool(holds) || int(p) < len(a.values) && a.values[p] == symbolic.Bool(holds)
}

// assume gives p a value.
func (a *assumptions) assume(p term, holds bool) {
	if a.steps++; a.inconsistent || a.is(p, holds) {
		return
	}
	if a.is(p, !holds) {
		a.inconsistent = true
		return
	}
	p, holds = a.strip(p, holds)
	if missing := a.Len() - len(a.values); missing > 0 {
		a.values = append(a.values, make([]term, missing)...)
	}
	a.values[p], a.trail = symbolic.Bool(holds), append(a.trail, p)

	switch kind, args := a.Kind(p), a.Args(p); {
	case needsAll(kind, holds):
		a.assume(args[0], holds)
		a.assume(args[1], holds)
	case kind == symbolic.And || kind == symbolic.Or:
		a.wait(p, args...)
	case kind == symbolic.If:
		a.wait(p, args[0])
	}
	for _, waiter := range a.waiting[p] {
		a.propagate(waiter)
	}
}

// needsAll reports whether a term has that value only if both its operands do.
func needsAll(kind symbolic.Kind, holds bool) bool {
	return kind == symbolic.And && holds || kind == symbolic.Or && !holds
}

func (a *assumptions) wait(p term, on ...term) {
	for _, q := range on {
		q, _ = a.strip(q, true)
		a.waiting[q], a.trail = append(a.waiting[q], p), append(a.trail, -q)
	}
	a.propagate(p)
}

// propagate draws the conclusion from a choice that has only one alternative left.
func (a *assumptions) propagate(p term) {
	a.steps++
	switch holds, args := a.is(p, true), a.Args(p); {
	case a.Kind(p) == symbolic.If && a.is(args[0], true):
		a.assume(args[1], holds)
	case a.Kind(p) == symbolic.If && a.is(args[0], false):
		a.assume(args[2], holds)
	case a.Kind(p) == symbolic.If:
	case a.is(args[0], !holds):
		a.assume(args[1], holds)
	case a.is(args[1], !holds):
		a.assume(args[0], holds)
	}
}

// isWatched reports whether p has a value, or an assumption waits for one.
func (a *assumptions) isWatched(p term) bool {
	p, _ = a.strip(p, true)
	return len(a.waiting[p]) > 0 || a.is(p, true) || a.is(p, false)
}

// about returns the assumptions that mention no variables but those of p.
func (a *assumptions) about(p term) term {
	within := map[term]bool{}
	a.Walk(p, func(x term) bool {
		within[x] = true
		return true
	})
	var isWithin func(term) bool
	isWithin = func(x term) bool {
		result, known := within[x]
		if a.steps++; !known {
			result = a.Kind(x) != symbolic.Variable && !slices.ContainsFunc(a.Args(x), func(arg term) bool { return !isWithin(arg) })
			within[x] = result
		}
		return result
	}
	all := symbolic.True
	for _, q := range a.trail {
		if q > 0 && !needsAll(a.Kind(q), a.is(q, true)) && isWithin(q) {
			all = a.And(all, a.Iff(q, a.values[q]))
		}
	}
	return all
}

// withoutDeadBranches replaces each choice in x whose condition has a value by the branch that it takes.
func (a *assumptions) withoutDeadBranches(x term, done map[term]term) term {
	if result, ok := done[x]; ok {
		return result
	}
	a.steps++
	result, args := x, slices.Clone(a.Args(x))
	switch isChoice := a.Kind(x) == symbolic.If; {
	case isChoice && a.is(args[0], true):
		result = a.withoutDeadBranches(args[1], done)
	case isChoice && a.is(args[0], false):
		result = a.withoutDeadBranches(args[2], done)
	default:
		for i, arg := range args {
			args[i] = a.withoutDeadBranches(arg, done)
		}
		if !slices.Equal(args, a.Args(x)) {
			result = a.Rebuild(x, args)
		}
	}
	done[x] = result
	return result
}

// suppose calls then with one more assumption, and afterwards forgets all that followed.
func (a *assumptions) suppose(p term, then func() bool) bool {
	start, inconsistent := len(a.trail), a.inconsistent
	a.assume(p, true)
	result := then()
	for _, q := range a.trail[start:] {
		if q < 0 {
			a.waiting[-q] = a.waiting[-q][:len(a.waiting[-q])-1]
		} else {
			a.values[q] = 0
		}
	}
	a.trail, a.inconsistent = a.trail[:start], inconsistent
	return result
}
