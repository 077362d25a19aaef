package equity_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/vectors"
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

func BenchmarkCompileStatements(b *testing.B) {
	for _, n := range []int{200, 2000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			src := clauseOf("define x0: Integer = a\n" + numbered(n/2, "define x%[2]d: Integer = x%[1]d * 3 + a\nverify x%[2]d > %[1]d\n"))
			b.ReportAllocs()
			for b.Loop() {
				compile(b, src)
			}
			vectors.ReportV(b)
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
