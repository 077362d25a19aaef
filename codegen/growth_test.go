package codegen_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

// repeat returns n copies of text, each with its number in place of every #.
func repeat(n int, text string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(i)))
	}
	return all.String()
}

func clauseOf(body string) string {
	return "contract C() locks v { clause c(b: Boolean) { verify b\n" + body + "unlock v } }\n"
}

// shapes holds sources in which two counts grow together, so that a pass that
// visits all of one for each of the other takes quadratic time.
var shapes = []struct {
	name   string
	source func(n int) string
}{
	{"departures and calls", func(n int) string {
		return clauseOf(repeat(n, "define x#: Integer\n")) +
			repeat(n/100, "contract D#() locks v { clause d() { unlock v\n"+repeat(100, "define p#: Program = C()\n")+"} }\n")
	}},
	{"variables and branches", func(n int) string {
		return clauseOf(repeat(n, "define x#: Integer = 1\n") + repeat(n/4, "if b { assign x# = 2 }\n") + "verify b\n")
	}},
	{"variables and reads", func(n int) string {
		return clauseOf(repeat(n, "define x#: Boolean = b\n") + repeat(n, "verify x#\n"))
	}},
	{"parameters and clauses", func(n int) string {
		return "contract C(" + repeat(n, "p#, ") + "p: Boolean) locks v { clause c() { verify p\n" + repeat(n, "verify p#\n") + "unlock v }\n" +
			repeat(n/4, "clause c#() { unlock v }\n") + "}"
	}},
	{"variables and nesting", func(n int) string {
		return clauseOf(repeat(n, "define x#: Integer = 1\n") + repeat(n/100, "if b {\n") + repeat(n, "assign x# = 2\n") + repeat(n/100, "}\n") + "verify b\n")
	}},
}

// BenchmarkGrowth checks and generates each shape at two sizes. Ten times the size
// should take about ten times as long. Nesting is a further factor, which the
// limit on depth bounds.
func BenchmarkGrowth(b *testing.B) {
	for _, shape := range shapes {
		for _, n := range []int{2_000, 20_000} {
			b.Run(fmt.Sprint(shape.name, "/", n), func(b *testing.B) {
				file, err := parser.Parse(diag.NewFile("large.equity", shape.source(n)))
				if err != nil {
					b.Fatal(err)
				}
				for b.Loop() {
					contracts, err := types.Check([]*ast.File{file}, types.Config{})
					if err == nil {
						_, err = codegen.Generate(contracts, codegen.Config{})
					}
					if err != nil {
						b.Fatal(err)
					}
				}
				vectors.ReportV(b)
			})
		}
	}
}
