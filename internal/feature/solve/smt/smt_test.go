package smt_test

import (
	"flag"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
)

var problems = flag.Int("problems", 200, "the number of random problems")

const limit = 6 // each variable runs from -limit to limit

type point [3]int64

// A number and a condition each come with their meaning in plain Go.
type number struct {
	sum linear.Sum
	at  func(point) int64
}

type condition struct {
	cond smt.Cond
	at   func(point) bool
}

type generator struct {
	*rand.Rand
	p         *smt.Problem
	vars      [3]linear.Sum
	nonlinear bool
}

func constant(k int64) number { return number{linear.Int(k), func(point) int64 { return k }} }

func (g generator) factor(depth int) number {
	if g.nonlinear && g.IntN(2) == 0 {
		return g.number(depth)
	}
	return constant(g.Int64N(27) - 9)
}

func floor(a, b int64) int64 {
	if b == 0 {
		return 0
	}
	if q := a / b; q*b != a && a < 0 != (b < 0) {
		return q - 1
	}
	return a / b
}

func (g generator) number(depth int) number {
	if depth == 0 {
		if i := g.IntN(4); i < 3 {
			return number{g.vars[i], func(x point) int64 { return x[i] }}
		}
		return constant(g.Int64N(41) - 20)
	}
	a, b, k := g.number(depth-1), g.number(g.IntN(depth)), g.factor(0)
	switch g.IntN(9) {
	case 0:
		return number{a.sum.Minus(b.sum), func(x point) int64 { return a.at(x) - b.at(x) }}
	case 1:
		return number{g.p.Quo(a.sum, k.sum), func(x point) int64 {
			if k.at(x) == 0 {
				return 0
			}
			return a.at(x) / k.at(x)
		}}
	case 2:
		return number{g.p.Floor(a.sum, k.sum), func(x point) int64 { return floor(a.at(x), k.at(x)) }}
	case 3:
		return number{g.p.Mod(a.sum, k.sum), func(x point) int64 { return a.at(x) - k.at(x)*floor(a.at(x), k.at(x)) }}
	case 4:
		return number{g.p.Abs(a.sum), func(x point) int64 { return max(a.at(x), -a.at(x)) }}
	case 5:
		c := g.condition(0)
		return number{g.p.Select(c.cond, a.sum, b.sum), func(x point) int64 {
			if c.at(x) {
				return a.at(x)
			}
			return b.at(x)
		}}
	}
	return number{g.p.Mul(a.sum, k.sum).Plus(b.sum), func(x point) int64 { return a.at(x)*k.at(x) + b.at(x) }}
}

func (g generator) condition(depth int) condition {
	if depth == 0 {
		a, b := g.number(g.IntN(3)), g.number(g.IntN(2))
		if g.IntN(3) == 0 {
			return condition{g.p.Equal(a.sum, b.sum), func(x point) bool { return a.at(x) == b.at(x) }}
		}
		return condition{g.p.Less(a.sum, b.sum), func(x point) bool { return a.at(x) < b.at(x) }}
	}
	a, b := g.condition(depth-1), g.condition(depth-1)
	switch g.IntN(6) {
	case 0:
		return condition{g.p.Or(a.cond, b.cond.Not()), func(x point) bool { return a.at(x) || !b.at(x) }}
	case 1:
		return condition{g.p.Same(a.cond, b.cond), func(x point) bool { return a.at(x) == b.at(x) }}
	}
	return condition{g.p.And(a.cond, b.cond), func(x point) bool { return a.at(x) && b.at(x) }}
}

// bruteMinimum returns the least value of n where c holds, by trying every point.
func bruteMinimum(c condition, n number) (least int64, possible bool) {
	const width = 2*limit + 1
	for i := range int64(width * width * width) {
		x := point{i%width - limit, i/width%width - limit, i/width/width - limit}
		if c.at(x) && (!possible || n.at(x) < least) {
			least, possible = n.at(x), true
		}
	}
	return least, possible
}

func TestAgreesWithBruteForce(t *testing.T) {
	for name, nonlinear := range map[string]bool{"linear": false, "nonlinear": true} {
		t.Run(name, func(t *testing.T) {
			answers := map[linear.Answer]int{}
			for seed := range uint64(*problems) {
				g := generator{Rand: rand.New(rand.NewPCG(seed, 1)), p: smt.New(2e6, 1e9), nonlinear: nonlinear}
				for i := range g.vars {
					g.vars[i] = g.p.Int(linear.Between(-limit, limit))
				}
				for range 3 { // later questions meet what earlier ones have learned
					answers[g.ask(t, seed)]++
				}
			}
			t.Log(answers)
			if n := *problems; answers[linear.Possible] < n/2 || answers[linear.Impossible] < n/2 {
				t.Errorf("the questions are one-sided: %v", answers)
			}
			if unknown := answers[linear.Unknown]; unknown > *problems/20 || unknown > *problems/200 && !nonlinear {
				t.Errorf("%d answers are unknown", unknown)
			}
		})
	}
}

func (g generator) ask(t *testing.T, seed uint64) linear.Answer {
	c, n := g.condition(2), g.number(1)
	least, possible := bruteMinimum(c, n)
	m, answer := g.p.Solve(c.cond)
	if answer != linear.Unknown && possible != (answer == linear.Possible) {
		t.Fatalf("seed %d: the answer is %v, which is wrong", seed, answer)
	}
	if m == nil {
		return answer
	}
	m, bound := g.p.Minimize(n.sum, m, c.cond)
	var x point
	for i, v := range g.vars {
		x[i] = m.Int(v).Int64()
	}
	if !c.at(x) || !m.Holds(c.cond) || m.Int(n.sum).Int64() != n.at(x) || bound.Int64() > least || !g.nonlinear && n.at(x) != least {
		t.Fatalf("seed %d: %v is no solution with the minimum %d", seed, x, least)
	}
	return answer
}

func TestLargeNumbers(t *testing.T) {
	p := smt.New(1e6, 1e9)
	wide := linear.Range{Min: new(big.Int), Max: new(big.Int).Lsh(big.NewInt(1), 255)}
	x, y, n := p.Int(wide), p.Int(wide), linear.Int
	price := p.Quo(p.Mul(x, n(37)), n(100_000_000))
	for name, c := range map[string]struct {
		goal, least smt.Cond
		objective   linear.Sum
	}{
		"the most that is free": {p.Zero(price), p.Equal(x, n(2_702_702)), x.Negated()},
		"two remainders":        {p.And(p.Equal(p.Mod(x, n(1_000_003)), n(5)), p.Equal(p.Mod(x, n(1_000_004)), n(4))), p.Equal(x, n(1_000_008)), x},
		"a square root":         {p.AtMost(n(1_000_000_000_000), p.Mul(y, y)), p.Equal(y, n(1_000_000)), y},
	} {
		m, answer := p.Solve(c.goal)
		if answer != linear.Possible {
			t.Fatalf("%s: %v", name, answer)
		}
		if m, bound := p.Minimize(c.objective, m, c.goal); bound.Cmp(m.Int(c.objective)) != 0 || !m.Holds(c.least) {
			t.Errorf("%s: got x = %v, y = %v, bound %v", name, m.Int(x), m.Int(y), bound)
		}
	}
	share := func(parts int64) linear.Sum { return p.Quo(p.Mul(x, n(parts)), n(10_000)) }
	if _, answer := p.Solve(p.Less(share(3333).Plus(share(6667)).Plus(n(1)), x)); answer != linear.Impossible {
		t.Errorf("two shares lose 2 by rounding: %v", answer)
	}
}

func TestGivesUpWithoutBudget(t *testing.T) {
	p := smt.New(10, 1e9)
	x, y := p.Int(linear.Between(0, 100)), p.Int(linear.Between(0, 100))
	if m, answer := p.Solve(p.Less(x, y), p.Less(y.Plus(y), x)); m != nil || answer != linear.Unknown {
		t.Errorf("got %v", answer)
	}
}
