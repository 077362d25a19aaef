package solve_test

import (
	"flag"
	"math/rand/v2"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/solve"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

var conditions = flag.Int("conditions", 300, "the number of random conditions")

var samples = []string{"", "\x00", "\x01", "\x05", "\x05\x00", "\xff", "\x00\x01", "abc", "\xff\xff\xff\xff\xff\xff\xff\xff", "123456789"}

// A generator builds random terms, and collects what must hold for them to mean anything.
type generator struct {
	*rand.Rand
	t     *symbolic.Table
	valid symbolic.Term
}

func (g *generator) need(p symbolic.Term) { g.valid = g.t.And(g.valid, p) }

func (g *generator) item(depth int) symbolic.Term {
	t := g.t
	if depth <= 0 {
		return [...]symbolic.Term{t.ItemVar("a"), t.ItemVar("b"), t.Bytes([]byte(samples[g.IntN(len(samples))]))}[g.IntN(3)]
	}
	switch x := g.item(depth - 1); g.IntN(10) {
	case 0, 1:
		return t.Concat(x, g.item(depth-1))
	case 2:
		return t.Push(x)
	case 3:
		return t.Hash(symbolic.SHA3, x)
	case 4:
		return t.Bitwise(symbolic.BitAnd+symbolic.Kind(g.IntN(3)), x, g.item(0))
	case 5:
		return t.If(g.condition(0), x, t.Invert(g.item(0)))
	case 6:
		from, size := t.Int(g.Int64N(2)), t.Int(g.Int64N(3))
		g.need(t.AtLeast(t.Size(x), t.Add(from, size)))
		return t.Slice(x, from, size)
	case 7:
		return t.Encode(g.number(depth - 1))
	default:
		return x
	}
}

func (g *generator) number(depth int) (n symbolic.Term) {
	t := g.t
	if depth <= 0 {
		x := g.item(g.IntN(2))
		if g.IntN(3) == 0 {
			return t.Size(x)
		}
		g.need(t.IsNumber(x))
		return t.Decode(x)
	}
	ops := []func(x, y symbolic.Term) symbolic.Term{t.Add, t.Sub, t.Mul, t.Div, t.Mod, t.Min, t.Shl, t.Shr}
	y := t.Int(g.Int64N(9))
	if g.IntN(3) == 0 {
		y = g.number(0)
	}
	n = ops[g.IntN(len(ops))](g.number(depth-1), y)
	g.need(t.InRange(n))
	return n
}

func (g *generator) condition(depth int) symbolic.Term {
	switch t := g.t; g.IntN(4) {
	case 0:
		return t.AtLeast(g.number(depth), g.number(depth-1))
	case 1:
		return t.Not(t.Truth(g.item(depth)))
	case 2:
		return t.Not(t.Same(g.item(depth), g.item(depth-1)))
	default:
		return t.Same(g.item(depth), g.item(depth))
	}
}

func TestAgreesWithTheEvaluator(t *testing.T) {
	answers := map[linear.Answer]int{}
	for seed := range uint64(*conditions) {
		table := symbolic.NewTable([]bvm.Version{bvm.Bytom1, bvm.Bytom2}[seed%2])
		g := &generator{rand.New(rand.NewPCG(seed, 2)), table, symbolic.True}
		condition := table.And(g.condition(2), g.condition(1))
		condition = table.And(g.valid, condition)
		holds := func(values map[symbolic.Term]symbolic.Value) bool {
			return table.Evaluator(symbolic.Assignment{Values: values}).Holds(condition)
		}

		values, answer := solve.Find(table, condition, 1e6)
		answers[answer]++
		if answer == linear.Possible && !holds(values) {
			t.Errorf("seed %d: %v is no solution of %s", seed, values, table.String(condition))
		}
		for i := 0; answer == linear.Impossible && i < len(samples)*len(samples); i++ {
			a, b := samples[i%len(samples)], samples[i/len(samples)]
			if holds(map[symbolic.Term]symbolic.Value{table.ItemVar("a"): {Item: a}, table.ItemVar("b"): {Item: b}}) {
				t.Fatalf("seed %d: %q and %q solve the impossible %s", seed, a, b, table.String(condition))
			}
		}
	}
	t.Log(answers)
	if n := *conditions; answers[linear.Possible] < n/5 || answers[linear.Impossible] < n/5 || answers[linear.Unknown] > n/5 {
		t.Errorf("got %v", answers)
	}
}

func TestPreimages(t *testing.T) {
	table := symbolic.NewTable(bvm.Bytom1)
	a, b := table.ItemVar("a"), table.ItemVar("b")
	commitment := table.Hash(symbolic.SHA3, table.Concat(a, table.Hash(symbolic.SHA256, b)))
	given := map[symbolic.Term]symbolic.Value{a: {Item: "salt"}, b: {Item: "secret"}}
	opens := table.Same(commitment, table.Bytes(table.Evaluator(symbolic.Assignment{Values: given}).Item(commitment)))

	s := solve.New(table, 1e6, 1e7)
	if _, answer := s.Solve(s.Cond(opens)); answer != linear.Possible {
		t.Errorf("with the secret: %v", answer)
	}
	if _, answer := s.Solve(s.Cond(opens), s.UsesSecret.Not()); answer != linear.Impossible {
		t.Errorf("without the secret: %v", answer)
	}

	s = solve.New(table, 1e6, 1e7)
	s.Publish([]byte("secret"))
	s.Publish([]byte("salt"))
	m, answer := s.Solve(s.Cond(opens), s.UsesSecret.Not())
	if answer != linear.Possible || string(s.Bytes(m, a)) != "salt" || string(s.Bytes(m, b)) != "secret" {
		t.Errorf("once it is public: %v", answer)
	}
}
