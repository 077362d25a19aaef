package equitytest_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/equitytest"
)

const twoClauses = `contract Box(n: Integer) locks v {
  clause open() { verify n > 0 unlock v }
  clause never(m: Integer) { unlock v verify m * m < 0 }
}`

func newBox(tb testing.TB) (*equitytest.Ledger, func(clause string, args equity.Args) *equitytest.Spend) {
	l := equitytest.New(tb, bvm.Bytom2)
	alice, gold := l.Key("alice"), l.Asset("gold")
	box := l.Instantiate(l.Compile(twoClauses)[0], equity.Args{"n": 1})
	return l, func(clause string, args equity.Args) *equitytest.Spend {
		l.Issue(alice, 1, gold)
		return l.Spend(alice, l.Lock(alice, 1, gold, box), clause, args)
	}
}

func TestAClauseThatWasOnlyRefusedHasNotSucceeded(t *testing.T) {
	report := firstFailure(t, func(tb testing.TB) {
		l, spend := newBox(tb)
		spend("open", nil).Succeeds()
		spend("never", equity.Args{"m": 1}).RefusedBy("m * m")
		l.WantAllReached()
		l.WantAllSucceeded()
	})
	if !strings.HasSuffix(report, "no spend has succeeded by:\nBox.never") {
		t.Error(report)
	}
}

func TestSuccessGoesToTheClauseThatRan(t *testing.T) {
	l, spend := newBox(t)
	spend("never", equity.Args{"m": 1}).AfterSigning(func(t *tx.Tx) { t.Inputs[0].Witness = [][]byte{{}} }).Succeeds()
	if got := l.NeverSucceeded(); !slices.Equal(got, []string{"Box.never"}) {
		t.Error(got)
	}
}
