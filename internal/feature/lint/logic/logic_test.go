package logic

import (
	"math/rand/v2"
	"testing"
)

func newStore() *Store {
	s := new(Store)
	s.Reset(10_000_000, 0)
	return s
}

func (s *Store) unknown(name int64, within Interval) Term { return s.Input(FirstOpaque, name, within) }

func TestSpellingsShareOneFormula(t *testing.T) {
	s := newStore()
	x, y, one := s.unknown(1, AnyNumber), s.unknown(2, AnyNumber), s.Number(1)
	if s.Subtract(s.Add(x, y), y) != x {
		t.Error("x + y - y is not x")
	}
	for name, pair := range map[string][2]Cond{
		"x < y and x + 1 <= y":    {s.Less(x, y), s.AtMost(s.Add(x, one), y)},
		"x < y and x - y < 0":     {s.Less(x, y), s.Negative(s.Subtract(x, y))},
		"2x <= 1 and x <= 0":      {s.AtMost(s.Add(x, x), one), s.Positive(x).Not()},
		"x == y and y == x":       {s.Equal(x, y), s.Equal(y, x)},
		"2x == 1 and false":       {s.Equal(s.Add(x, x), one), False},
		"a choice of 0 or 1 <= 1": {s.AtMost(s.Choose(s.Less(x, y), one, Zero), one), True},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s differ", name)
		}
	}
}

func TestOverflowIsNeverAContradiction(t *testing.T) {
	s := newStore()
	x, large := s.unknown(1, NotNegative), s.Number(Huge-1)
	product := s.AddTimes(Zero, Huge-1, s.AddTimes(large, Huge-1, x))
	if !s.Possible(s.Less(large, product), s.Less(large, s.Add(large, large))) {
		t.Error("a large number was taken for a small one")
	}
}

func TestRunningOutOfBudget(t *testing.T) {
	s := newStore()
	x := s.unknown(1, AnyNumber)
	s.Budget = 1000
	if s.Try(func() {
		for n := int64(0); ; n++ {
			s.Less(x, s.Number(n))
		}
	}) {
		t.Error("endless work finished")
	}
	if s.Budget = 1000; s.Possible(s.Positive(x), s.Negative(x)) {
		t.Error("the store is unsound after a failure")
	}
}

// Each condition has a disjunction that the contradiction does not need.
func TestUnrelatedDisjunctionsAreNotCombined(t *testing.T) {
	s := newStore()
	x, y, z := s.unknown(-1, AnyNumber), s.unknown(-2, AnyNumber), s.unknown(-3, AnyNumber)
	unrelated := True
	for i := range int64(5000) {
		unrelated = s.And(unrelated, s.Or(s.Positive(s.unknown(2*i, AnyNumber)), s.Positive(s.unknown(2*i+1, AnyNumber))))
	}
	cycle := s.All(s.Or(s.Less(x, y), s.Less(s.Add(x, s.Number(5)), y)), s.Less(y, z), s.Less(z, x))
	if s.Possible(cycle, unrelated) || s.Possible(unrelated, cycle) {
		t.Error("x < y < z < x is possible")
	}
}

// A sample is a random formula, with its value at each point of a small space.
type sample[F, V any] struct {
	formula F
	at      func(point [3]int64) V
}

type sampler struct {
	*rand.Rand
	*Store
}

func (r sampler) term(depth int) sample[Term, int64] {
	switch kind := r.IntN(2 + 3*min(depth, 1)); kind {
	case 0:
		n := r.Int64N(7) - 3
		return sample[Term, int64]{r.Number(n), func([3]int64) int64 { return n }}
	case 1:
		i := r.Int64N(3)
		return sample[Term, int64]{r.unknown(i, Interval{-2, 2}), func(p [3]int64) int64 { return p[i] }}
	case 2:
		c, x, y := r.cond(depth-1), r.term(depth-1), r.term(depth-1)
		return sample[Term, int64]{r.Choose(c.formula, x.formula, y.formula), func(p [3]int64) int64 {
			if c.at(p) {
				return x.at(p)
			}
			return y.at(p)
		}}
	}
	x, k, y := r.term(depth-1), r.Int64N(5)-2, r.term(depth-1)
	return sample[Term, int64]{r.AddTimes(x.formula, k, y.formula), func(p [3]int64) int64 { return x.at(p) + k*y.at(p) }}
}

func (r sampler) cond(depth int) sample[Cond, bool] {
	switch r.IntN(2 + 3*min(depth, 1)) {
	case 0:
		x, y := r.term(depth), r.term(depth)
		return sample[Cond, bool]{r.Less(x.formula, y.formula), func(p [3]int64) bool { return x.at(p) < y.at(p) }}
	case 1:
		x, y := r.term(depth), r.term(depth)
		return sample[Cond, bool]{r.Equal(x.formula, y.formula), func(p [3]int64) bool { return x.at(p) == y.at(p) }}
	case 2:
		x := r.cond(depth - 1)
		return sample[Cond, bool]{x.formula.Not(), func(p [3]int64) bool { return !x.at(p) }}
	}
	x, y := r.cond(depth-1), r.cond(depth-1)
	return sample[Cond, bool]{r.And(x.formula, y.formula), func(p [3]int64) bool { return x.at(p) && y.at(p) }}
}

func TestAgreesWithTryingEveryValue(t *testing.T) {
	r := sampler{rand.New(rand.NewPCG(1, 2)), new(Store)}
	impossible, missed := 0, 0
	for round := range 20_000 {
		r.Reset(1_000_000, 0)
		x, y := r.cond(4), r.cond(4)
		exists := false
		for i := int64(0); i < 125 && !exists; i++ {
			point := [3]int64{i%5 - 2, i/5%5 - 2, i/25 - 2}
			exists = x.at(point) && y.at(point)
		}
		possible := r.Possible(x.formula, y.formula)
		if exists && !possible {
			t.Fatalf("round %d: a formula with a solution is called impossible", round)
		}
		if !exists {
			impossible++
			if possible {
				missed++
			}
		}
	}
	// Elimination misses a contradiction that only integers have.
	t.Logf("missed %d of %d contradictions", missed, impossible)
	if impossible < 5000 || missed*100 > impossible {
		t.Errorf("missed %d of %d contradictions", missed, impossible)
	}
}
