package paths_test

import (
	"testing"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/types"
)

func TestValuesFollowTheBranches(t *testing.T) {
	file, err := parser.Parse(diag.NewFile("c.equity", `contract C(to: Program) locks amount of asset {
  clause c(a, b: Boolean) {
    define x: Integer = 1
    define y: Integer = 10
    if a {
      assign x = 2
      if b { assign x = x + 1  assign y = 20 }
      assign x = x * 2
    } else {
      define z: Integer = x
      if b { assign z = 5 } else { assign y = 30 }
      assign x = z
    }
    lock x + y of asset with to
  }
}`))
	if err != nil {
		t.Fatal(err)
	}
	checked, err := types.Check([]*ast.File{file}, types.Config{})
	if err != nil {
		t.Fatal(err)
	}
	contract := paths.New(checked[0], 100_000)
	defer contract.Release()
	c := contract.Walk(0, paths.First)
	a, b := c.Branches[0].Cond, c.Branches[1].Cond
	for want, path := range map[int64]logic.Cond{26: c.And(a, b), 14: c.And(a, b.Not()), 15: c.And(a.Not(), b), 31: c.Or(a, b).Not()} {
		if right := c.Equal(c.Transfers[0].Amount, c.Number(want)); !c.Possible(path, right) || c.Possible(path, right.Not()) {
			t.Errorf("the amount on its path is not %d", want)
		}
	}
	if twin := contract.Walk(0, paths.Second); twin.Branches[0].Cond == a || twin.Transfers[0].Program != c.Transfers[0].Program {
		t.Error("a second spend must have its own witness, and the same parameters")
	}
}
