package prove

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// Facts are conditions that are taken to hold, with what follows from them by
// unit propagation. They know nothing of numbers or bytes.
type facts struct {
	*symbolic.Table
	// values holds True, False or 0 for each term.
	values []term
	// waiting lists for a term the facts that say more once it has a value.
	waiting map[term][]term
	// trail lists the terms that got a value and, negated, those that got a waiter.
	trail      []term
	contradict bool
	steps      int
}

func newFacts(t *symbolic.Table) *facts { return &facts{Table: t, waiting: map[term][]term{}} }

// strip takes the negation off p, and returns the value that makes p hold.
func (f *facts) strip(p term, holds bool) (term, bool) {
	if f.Kind(p) == symbolic.Not {
		return f.Args(p)[0], !holds
	}
	return p, holds
}

// is reports whether p is known to have that value.
func (f *facts) is(p term, holds bool) bool {
	p, holds = f.strip(p, holds)
	return p == symbolic.Bool(holds) || int(p) < len(f.values) && f.values[p] == symbolic.Bool(holds)
}

// assume gives p a value.
func (f *facts) assume(p term, holds bool) {
	if f.steps++; f.contradict || f.is(p, holds) {
		return
	}
	if f.is(p, !holds) {
		f.contradict = true
		return
	}
	p, holds = f.strip(p, holds)
	if missing := f.Len() - len(f.values); missing > 0 {
		f.values = append(f.values, make([]term, missing)...)
	}
	f.values[p], f.trail = symbolic.Bool(holds), append(f.trail, p)

	switch kind, args := f.Kind(p), f.Args(p); {
	case needsAll(kind, holds):
		f.assume(args[0], holds)
		f.assume(args[1], holds)
	case kind == symbolic.And || kind == symbolic.Or:
		f.wait(p, args...)
	case kind == symbolic.If:
		f.wait(p, args[0])
	}
	for _, waiter := range f.waiting[p] {
		f.review(waiter)
	}
}

// needsAll reports whether a term has that value only if both its operands do.
func needsAll(kind symbolic.Kind, holds bool) bool {
	return kind == symbolic.And && holds || kind == symbolic.Or && !holds
}

func (f *facts) wait(p term, on ...term) {
	for _, q := range on {
		q, _ = f.strip(q, true)
		f.waiting[q], f.trail = append(f.waiting[q], p), append(f.trail, -q)
	}
	f.review(p)
}

// review draws the conclusion from a choice that has only one alternative left.
func (f *facts) review(p term) {
	f.steps++
	switch holds, args := f.is(p, true), f.Args(p); {
	case f.Kind(p) == symbolic.If && f.is(args[0], true):
		f.assume(args[1], holds)
	case f.Kind(p) == symbolic.If && f.is(args[0], false):
		f.assume(args[2], holds)
	case f.Kind(p) == symbolic.If:
	case f.is(args[0], !holds):
		f.assume(args[1], holds)
	case f.is(args[1], !holds):
		f.assume(args[0], holds)
	}
}

// matters reports whether a value for p would lead anywhere.
func (f *facts) matters(p term) bool {
	p, _ = f.strip(p, true)
	return len(f.waiting[p]) > 0 || f.is(p, true) || f.is(p, false)
}

// about returns the facts that mention no variables but those of p.
func (f *facts) about(p term) term {
	within := map[term]bool{}
	f.Walk(p, func(x term) bool {
		within[x] = true
		return true
	})
	var isWithin func(term) bool
	isWithin = func(x term) bool {
		result, known := within[x]
		if f.steps++; !known {
			result = f.Kind(x) != symbolic.Variable && !slices.ContainsFunc(f.Args(x), func(arg term) bool { return !isWithin(arg) })
			within[x] = result
		}
		return result
	}
	all := symbolic.True
	for _, q := range f.trail {
		if q > 0 && !needsAll(f.Kind(q), f.is(q, true)) && isWithin(q) {
			all = f.And(all, f.Iff(q, f.values[q]))
		}
	}
	return all
}

// suppose calls then with one more fact, and afterwards forgets all that followed.
func (f *facts) suppose(p term, then func() bool) bool {
	start, contradict := len(f.trail), f.contradict
	f.assume(p, true)
	result := then()
	for _, q := range f.trail[start:] {
		if q < 0 {
			f.waiting[-q] = f.waiting[-q][:len(f.waiting[-q])-1]
		} else {
			f.values[q] = 0
		}
	}
	f.trail, f.contradict = f.trail[:start], contradict
	return result
}
