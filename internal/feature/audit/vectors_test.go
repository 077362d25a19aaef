package audit_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

type contractRow struct {
	Name, Source string
	Target       bvm.Version
	Spends       []spendRow
}

// A spendRow is a spend with a node's verdict. All its bytes are in hex.
type spendRow struct {
	Params, Args equity.Args
	Clause       string
	Height       uint64
	Amount       vectors.Decimal
	Asset        vectors.Hash
	OK           bool
}

func decoded(args equity.Args, params []equity.Param) equity.Args {
	for _, p := range params {
		if p.Type == equity.String {
			args[p.Name] = vectors.Unhex(args[p.Name].(string))
		}
	}
	return args
}

// For each contract, this audits an instance that a node has spent, or else
// one that it refused. A contract without recorded spends gets random ones.
func TestReportsAgreeWithTheNodesSpends(t *testing.T) {
	count := tally{}
	for n, row := range vectors.Read[contractRow](t, "../../../testdata/contracts.jsonl.gz")[:min(*rounds/2, 500)] {
		templates, err := equity.Compile(row.Source, equity.WithTarget(row.Target))
		if err != nil {
			t.Fatal(err)
		}
		template := templates[len(templates)-1]
		if len(row.Spends) == 0 {
			if err := tryRandomSpends(t, rand.New(rand.NewPCG(*seed, uint64(n))), row.Target, row.Source, template.Name, count); err != nil {
				t.Errorf("%s: %v\n%s", row.Name, err, row.Source)
			}
			continue
		}
		spend := row.Spends[max(0, slices.IndexFunc(row.Spends, func(s spendRow) bool { return s.OK }))]
		s := subject{at: equity.Situation{Amount: max(1, uint64(spend.Amount)), Asset: spend.Asset, BlockHeight: spend.Height}}
		if s.Instance, err = template.Instantiate(decoded(spend.Params, template.Params)); err != nil {
			t.Fatal(err)
		}
		report := s.audit(t)
		if count.add(report); testing.Verbose() && len(report.Undecided) > 0 {
			t.Logf("%s\n%v\n%s", row.Source, spend.Params, report)
		}

		clause := template.Clauses[slices.IndexFunc(template.Clauses, func(c equity.Clause) bool { return c.Name == spend.Clause })]
		for _, p := range clause.Params {
			if p.Type == equity.Signature {
				delete(spend.Args, p.Name) // It signs another transaction.
			}
		}
		if plan, err := s.Plan(clause.Name, decoded(spend.Args, clause.Params), s.at); err == nil {
			count["spends"]++
			if err := checkAgainst(report, clause.Name, plan, s.at); err != nil {
				t.Errorf("%s: %v\n%s\n%s", row.Name, err, row.Source, report)
			}
		}
	}
	if t.Log(count); count["spends"] < count["audits"]/3 {
		t.Errorf("too few spends succeed to show much: %v", count)
	}
}
