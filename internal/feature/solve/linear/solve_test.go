package linear

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

const limit = 5

func holdsAt(sums []Sum, value func(Var) *big.Int) bool {
	return !slices.ContainsFunc(sums, func(s Sum) bool { return s.Eval(value).Sign() > 0 })
}

func solvableByBruteForce(sums []Sum) bool {
	const width = 2*limit + 1
	for i := range int64(width * width * width) {
		x := Solution{0: big.NewInt(i%width - limit), 1: big.NewInt(i/width%width - limit), 2: big.NewInt(i/width/width - limit)}
		if holdsAt(sums, x.Value) {
			return true
		}
	}
	return false
}

func TestAgreesWithBruteForce(t *testing.T) {
	answers := map[Answer]int{}
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 0))
		q := Query{RangeOf: func(Var) Range { return Between(-limit, limit) }}
		for range 1 + r.IntN(4) {
			s := Int(r.Int64N(41) - 20)
			for v := range Var(3) {
				s = s.Plus(v.Sum().Times(big.NewInt(r.Int64N(25) - 12)))
			}
			// A thin slab has real solutions that are no integers.
			q.Sums = append(q.Sums, s, s.Negated().Minus(Int(r.Int64N(16))))
		}
		budget := Budget(1e7)
		result := q.Solve(&budget)
		answers[result.Answer]++
		var conflict []Sum
		for _, i := range result.Conflict {
			conflict = append(conflict, q.Sums[i])
		}
		if result.Answer == Possible && !holdsAt(q.Sums, result.Solution.Value) || result.Answer == Impossible && solvableByBruteForce(conflict) {
			t.Fatalf("seed %d: wrong result %v", seed, result)
		}
	}
	if answers[Unknown] > 0 || answers[Possible] < 50 || answers[Impossible] < 50 {
		t.Errorf("got %v", answers)
	}
}

func TestUnboundedPrismWithoutIntegers(t *testing.T) {
	x, y := Var(0).Sum().Minus(Var(2).Sum()), Var(1).Sum().Minus(Var(2).Sum())
	side := func(a, b, c int64) Sum { return x.Times(big.NewInt(a)).Plus(y.Times(big.NewInt(b))).Plus(Int(c)) }
	// The triangle has its corners at (1/5, 1/5), (4/5, 2/5) and (2/5, 4/5).
	q := Query{Sums: []Sum{side(5, -15, 2), side(-15, 5, 2), side(5, 5, -6), side(-2, -3, 1)}, RangeOf: func(Var) Range { return Range{} }}
	budget := Budget(1e6)
	if result := q.Solve(&budget); result.Answer != Impossible {
		t.Errorf("got %v", result)
	}
}
