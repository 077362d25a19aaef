package equity_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func BenchmarkCompile(b *testing.B) {
	var sources []string
	for _, row := range vectors.Read[contractRow](b, "testdata/contracts.jsonl.gz") {
		if row.Target == bvm.Bytom1 && slices.Contains([]string{"two-of-three", "swap", "option", "order", "allowance", "vault"}, row.Name) {
			sources = append(sources, row.Source)
		}
	}
	b.ReportAllocs()
	for b.Loop() {
		for _, src := range sources {
			if _, err := equity.Compile(src); err != nil {
				b.Fatal(err)
			}
		}
	}
	vectors.ReportV(b)
}

// BenchmarkCompileGrowth reports how many times as long ten times the statements
// take. The two sizes take turns, so that a machine whose speed drifts slows both.
// A turn spans many garbage collections, so that each size pays for its own.
func BenchmarkCompileGrowth(b *testing.B) {
	const statementsPerTurn = 40_000
	turn := func(statements int) time.Duration {
		src := clauseOf("define x0: Integer = a\n" + numbered(statements/2, "define x%[2]d: Integer = x%[1]d * 3 + a\nverify x%[2]d > %[1]d\n"))
		start := time.Now()
		for range statementsPerTurn / statements {
			compile(b, src)
		}
		return time.Since(start)
	}
	for _, n := range []int{20, 200, 2000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			var short, long time.Duration
			for b.Loop() {
				for range 5 {
					short += turn(n)
					long += turn(10 * n)
				}
			}
			b.ReportMetric(10*float64(long)/float64(short), "times")
		})
	}
}

func BenchmarkInstantiate(b *testing.B) {
	swap := deployed(b, "swap")
	args := equity.Args{"digest": repeat(1, 32), "taker": repeat(2, 32), "maker": repeat(3, 32), "deadline": 1000}
	b.ReportAllocs()
	for b.Loop() {
		instance, err := swap.Instantiate(args)
		if err != nil {
			b.Fatal(err)
		}
		instance.Program()
	}
	vectors.ReportV(b)
}

// The miss is an instance of another contract, which has to be decoded whole.
func BenchmarkIndexMiss(b *testing.B) {
	program := instantiate(b, deployed(b, "swap"), swapArgs()).Program()
	for _, n := range []int{10, 1000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			index := equity.NewIndex(compile(b, numbered(n, "contract C%[1]d(p: Program) locks v { clause c() { verify above(%[1]d) lock v with p } }\n")))
			b.ReportAllocs()
			for b.Loop() {
				if index.Match(program) != nil {
					b.Fatal("a match")
				}
			}
			vectors.ReportV(b)
		})
	}
}

func BenchmarkPlan(b *testing.B) {
	order := instantiate(b, deployed(b, "order"), orderArgs())
	b.ReportAllocs()
	for b.Loop() {
		if _, err := order.Plan("fillPart", equity.Args{"paid": 40}, equity.Situation{Amount: 100}); err != nil {
			b.Fatal(err)
		}
	}
	vectors.ReportV(b)
}
