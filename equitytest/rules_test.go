package equitytest_test

import (
	"errors"
	"math/big"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/equitytest"
)

// lockOne locks 10 of an asset in the last contract of the source, whose parameter "to" pays the key.
func lockOne(t *testing.T, chain bvm.Version, asset, source string) (*equitytest.Ledger, *equitytest.Key, *equitytest.Output) {
	l := equitytest.New(t, chain)
	alice, templates := l.Key("alice"), l.Compile(source)
	l.Issue(alice, 10, l.Asset(asset))
	return l, alice, l.Lock(alice, 10, l.Asset(asset), l.Instantiate(templates[len(templates)-1], equity.Args{"to": alice}))
}

func wantRefusal(t *testing.T, r *equitytest.Result, class error) {
	t.Helper()
	if refusal, ok := errors.AsType[*tx.Error](r.Err); !ok || !errors.Is(refusal, class) {
		t.Errorf("got %v, want %v", r.Err, class)
	}
}

const share = `contract Share(to: Program) locks amount of asset {
  clause pay(n: Amount) { lock n of asset with to }
}`

func TestAnOutputOfZeroIsRefused(t *testing.T) {
	for _, chain := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		l, alice, locked := lockOne(t, chain, "gold", share)
		wantRefusal(t, l.Spend(alice, locked, "pay", equity.Args{"n": 0}).RefusedBy("lock n of asset"), tx.ErrNotRelayed)
		if len(l.NeverSucceeded()) != 1 {
			t.Error("the refused spend counts as a success")
		}
		l.Spend(alice, locked, "pay", equity.Args{"n": 1}).Succeeds()
	}
}

func TestAnAmountOf2To63IsRefused(t *testing.T) {
	l, alice, locked := lockOne(t, bvm.Bytom2, "gold", share)
	l.Spend(alice, locked, "pay", equity.Args{"n": new(big.Int).Lsh(big.NewInt(1), 63)}).RefusedBy("lock n of asset")
}

func TestBTMToABareContractIsRefusedByItsLock(t *testing.T) {
	l, alice, locked := lockOne(t, bvm.Bytom1, "BTM", `contract Again(to: Program) locks v { clause go() { lock v with Again(to) } }`)
	wantRefusal(t, l.Spend(alice, locked, "go", nil).RefusedBy("lock v with Again(to)"), tx.ErrNotStandard)
}

func TestAContractGoesToThePositionThatItChecks(t *testing.T) {
	l, alice, locked := lockOne(t, bvm.Bytom1, "gold", `contract Third(to: Program) locks v {
  clause go() { verify inputIndex() == 2 lock v with to }
}`)
	if in := l.Spend(alice, locked, "go", nil).Succeeds().Tx.Inputs[2]; in.Amount != 10 {
		t.Errorf("input 2 is %+v", in)
	}
	l.WantBalance(alice, 10, l.Asset("gold"))
	l.WantBalance(alice, 0, equitytest.BTM())
}

func TestAWrongSignatureReachesTheContract(t *testing.T) {
	f := newFixture(t, bvm.Bytom1)
	locked := f.Lock(f.alice, 10, f.gold, f.safe)
	for _, wrong := range []any{f.bob.SignMessage([32]byte{}), [64]byte{1}, "0102"} {
		f.Spend(f.bob, locked, "take", equity.Args{"sig": wrong}).RefusedBy("checkTxSig")
	}
}
