package lint_test

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/internal/feature/evaluate"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

var randomSources = flag.Int("sources", 300, "how many random sources are checked for false dead clauses")

func isCalledDead(c driver.Contract, clause string) bool {
	return slices.ContainsFunc(c.Warnings, func(d diag.Diagnostic) bool {
		return d.Code == diag.DeadClause && strings.Contains(d.Message, `"`+clause+`"`)
	})
}

func TestNoRecordedSpendIsOfADeadClause(t *testing.T) {
	type row struct {
		Name, Source string
		Target       bvm.Version
		Spends       []struct {
			Clause string
			OK     bool
		}
	}
	refused := 0
	for _, row := range vectors.Read[row](t, "../../../testdata/contracts.jsonl.gz") {
		contracts := compile(t, row.Source, row.Target)
		for _, spend := range row.Spends {
			if !isCalledDead(contracts[len(contracts)-1], spend.Clause) {
				continue
			}
			if refused++; spend.OK {
				t.Errorf("%s: clause %s is called dead, but a node let it spend", row.Name, spend.Clause)
			}
		}
	}
	if refused == 0 {
		t.Error("no spend was of a dead clause")
	}
}

// A clause is called dead only if the formulas say that it is, so this holds
// them to the meaning of the whole language.
func TestNoRandomSpendIsOfADeadClause(t *testing.T) {
	refused := 0
	for seed := range *randomSources {
		r, target := rand.New(rand.NewPCG(uint64(seed), 0)), bvm.Version(seed%chain.Count)
		src, _ := random.Source(r, target)
		contracts, err := tryCompile(src, target)
		if err != nil {
			continue // The body is too large.
		}
		callees := map[string]evaluate.Contract{}
		for _, c := range contracts {
			callees[c.Checked.Name] = evaluate.Contract{Body: c.Body.Code, Recursive: c.Checked.Recursive}
		}
		for _, c := range contracts {
			for range 30 {
				spend := random.NewSpend(r, random.NewOutput(r, c.Checked.Syntax, target, false), true)
				if !isCalledDead(c, spend.Clause.Name.Name) {
					continue
				}
				if refused++; spend.Evaluate(callees, false).FailedAt == nil {
					t.Fatalf("seed %d: clause %s of %s is called dead, but succeeds\n%s", seed, spend.Clause.Name.Name, c.Checked.Name, src)
				}
			}
		}
	}
	if refused == 0 {
		t.Error("no spend was of a dead clause")
	}
}
