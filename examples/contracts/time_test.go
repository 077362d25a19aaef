package contracts_test

import (
	"bytes"
	"crypto/sha256"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/equitytest"
)

func TestLoanIsRepaid(t *testing.T) {
	l := equitytest.New(t, bvm.Bytom1)
	alice, bank := l.Key("alice"), l.Key("bank")
	gold, usd := l.Asset("gold"), l.Asset("usd")
	l.Issue(alice, 10, gold)
	l.Issue(alice, 500, usd)

	loan := l.Instantiate(l.CompileFile("loan.equity").Lookup("Loan"),
		equity.Args{"coin": usd, "debt": 500, "due": 100, "lender": bank, "borrower": alice})
	pledge := l.Lock(alice, 10, gold, loan)

	l.Spend(bank, pledge, "default", nil).RefusedBy("verify above(due)")
	l.Spend(alice, pledge, "repay", nil).Succeeds()
	l.WantBalance(bank, 500, usd)
	l.WantBalance(alice, 10, gold)
}

func TestLoan(t *testing.T) {
	onChains(t, "loan.equity", func(_ *testing.T, w world) {
		terms := equity.Args{"coin": w.usd, "debt": 500, "due": 100, "lender": w.carol, "borrower": w.bob}
		repaid, unpaid := w.lock(10, terms), w.lock(20, terms)
		w.Spend(w.bob, repaid, "repay", nil).EditOutput(0, payLess).RefusedBy("lock repayment")
		w.Spend(w.mallory, repaid, "repay", nil).EditOutput(1, payTo(w.mallory)).RefusedBy("lock pledge with borrower")
		w.Spend(w.bob, repaid, "repay", nil).Succeeds()

		w.SetHeight(100)
		w.Spend(w.carol, unpaid, "default", nil).RefusedBy("above(due)")
		w.SetHeight(101)
		w.Spend(w.mallory, unpaid, "default", nil).EditOutput(0, payTo(w.mallory)).RefusedBy("lock pledge with lender")
		w.Spend(w.carol, unpaid, "default", nil).Succeeds()
		w.WantBalance(w.bob, 10, w.gold)
		w.WantBalance(w.carol, 20, w.gold)
		w.WantBalance(w.carol, 500, w.usd)
	})
}

func TestCallOption(t *testing.T) {
	onChains(t, "call_option.equity", func(_ *testing.T, w world) {
		terms := equity.Args{"strike": 300, "currency": w.usd, "expiry": 50, "holder": w.bob, "writer": w.alice}
		used, unused := w.lock(10, terms), w.lock(20, terms)
		w.SetHeight(49)
		w.Spend(w.mallory, used, "exercise", nil).RefusedBy("checkTxSig")
		w.Spend(w.bob, used, "exercise", nil).EditOutput(0, payLess).RefusedBy("lock strike")
		w.Spend(w.bob, used, "exercise", nil).Succeeds()
		w.Spend(w.alice, unused, "expire", nil).RefusedBy("!below(expiry)")

		w.SetHeight(50)
		w.Spend(w.bob, unused, "exercise", nil).RefusedBy("below(expiry)")
		w.Spend(w.alice, unused, "expire", nil).Succeeds()
		w.WantBalance(w.alice, 90, w.gold)
		w.WantBalance(w.alice, 300, w.usd)
	})
}

func TestAtomicSwap(t *testing.T) {
	onChains(t, "atomic_swap.equity", func(_ *testing.T, w world) {
		secret := bytes.Repeat([]byte("s"), 32)
		terms := equity.Args{"digest": sha256.Sum256(secret), "recipient": w.bob, "sender": w.alice, "timeout": 50}
		claimed, unclaimed := w.lock(10, terms), w.lock(20, terms)
		w.Spend(w.bob, claimed, "claim", equity.Args{"secret": "short"}).RefusedBy("size(secret)")
		w.Spend(w.bob, claimed, "claim", equity.Args{"secret": bytes.ToUpper(secret)}).RefusedBy("sha256(secret)")
		w.Spend(w.mallory, claimed, "claim", equity.Args{"secret": secret}).RefusedBy("checkTxSig(recipient, sig)")
		w.Spend(w.bob, claimed, "claim", equity.Args{"secret": secret}).Succeeds()

		w.Spend(w.alice, unclaimed, "refund", nil).RefusedBy("above(timeout)")
		w.SetHeight(51)
		w.Spend(w.bob, unclaimed, "refund", nil).RefusedBy("checkTxSig(sender, sig)")
		w.Spend(w.alice, unclaimed, "refund", nil).Succeeds()
		w.WantBalance(w.alice, 90, w.gold)
		w.WantBalance(w.bob, 10, w.gold)
	})
}

func TestAllowance(t *testing.T) {
	onChains(t, "allowance.equity", func(_ *testing.T, w world) {
		fund := w.lock(25, equity.Args{"instalment": 10, "payday": 5, "period": 5, "payee": w.bob})
		for _, height := range []uint64{6, 11} {
			w.Spend(w.bob, fund, "draw", nil).RefusedBy("above(payday)")
			w.SetHeight(height)
			w.Spend(w.mallory, fund, "draw", nil).RefusedBy("checkTxSig")
			w.Spend(w.bob, fund, "draw", nil).EditOutput(0, payLess).RefusedBy("lock balance - instalment")
			fund = w.Spend(w.bob, fund, "draw", nil).Succeeds().Next()
		}
		w.WantBalance(w.bob, 20, w.gold)
		w.SetHeight(16)
		w.Spend(w.bob, fund, "draw", nil).Succeeds()
		w.WantBalance(w.bob, 25, w.gold)
	})
}
