package contracts_test

import (
	"crypto/sha256"
	"crypto/sha3"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/equitytest"
)

func TestSingleKey(t *testing.T) {
	onChains(t, "single_key.equity", func(_ *testing.T, w world) {
		funds := w.lock(10, equity.Args{"owner": w.bob})
		w.Spend(w.mallory, funds, "withdraw", nil).RefusedBy("checkTxSig(owner, sig)")
		w.Spend(w.bob, funds, "withdraw", nil).Succeeds()
		w.WantBalance(w.bob, 10, w.gold)
	})
}

func TestKeyHash(t *testing.T) {
	onChains(t, "key_hash.equity", func(_ *testing.T, w world) {
		funds := w.lock(10, equity.Args{"fingerprint": sha3.Sum256(w.bob.PublicKey())})
		w.Spend(w.mallory, funds, "withdraw", equity.Args{"owner": w.mallory}).RefusedBy("sha3(owner)")
		w.Spend(w.mallory, funds, "withdraw", equity.Args{"owner": w.bob}).RefusedBy("checkTxSig")
		w.Spend(w.bob, funds, "withdraw", equity.Args{"owner": w.bob}).Succeeds()
		w.WantBalance(w.bob, 10, w.gold)
	})
}

func TestMultisig(t *testing.T) {
	onChains(t, "multisig.equity", func(_ *testing.T, w world) {
		funds := w.lock(10, equity.Args{"chair": w.alice, "treasurer": w.bob, "auditor": w.carol})
		for _, signers := range [][]*equitytest.Key{{w.bob}, {w.bob, w.bob}, {w.bob, w.mallory}, {w.carol, w.bob}} {
			w.Spend(w.bob, funds, "pay", nil).SignedBy(signers...).RefusedBy("checkTxMultiSig")
		}
		w.Spend(w.bob, funds, "pay", nil).SignedBy(w.bob, w.carol).Succeeds()
		w.WantBalance(w.bob, 10, w.gold)
	})
}

func TestPreimage(t *testing.T) {
	onChains(t, "preimage.equity", func(_ *testing.T, w world) {
		prize := w.lock(10, equity.Args{"digest": sha256.Sum256([]byte("swordfish")), "winner": w.bob})
		right := equity.Args{"secret": "swordfish"}
		w.Spend(w.bob, prize, "reveal", equity.Args{"secret": "herring"}).RefusedBy("sha256(secret)")
		w.Spend(w.mallory, prize, "reveal", right).EditOutput(0, payTo(w.mallory)).RefusedBy("lock prize")
		w.Spend(w.carol, prize, "reveal", right).Succeeds()
		w.WantBalance(w.bob, 10, w.gold)
	})
}

func TestEscrow(t *testing.T) {
	onChains(t, "escrow.equity", func(_ *testing.T, w world) {
		for clause, gets := range map[string]*equitytest.Key{"release": w.bob, "refund": w.alice} {
			deposit := w.lock(10, equity.Args{"arbiter": w.carol, "buyer": w.alice, "seller": w.bob})
			before := w.Balance(gets, w.gold)
			w.Spend(gets, deposit, clause, nil).RefusedBy("checkTxSig(arbiter, sig)")
			w.Spend(w.carol, deposit, clause, nil).EditOutput(0, payTo(w.carol)).RefusedBy("lock deposit")
			w.Spend(w.carol, deposit, clause, nil).Succeeds()
			w.WantBalance(gets, before+10, w.gold)
		}
	})
}

func TestVault(t *testing.T) {
	onChains(t, "vault.equity", func(_ *testing.T, w world) {
		keys := equity.Args{"everyday": w.bob, "recovery": w.carol, "delay": 10}
		savings, from := w.lock(10, keys), equity.Args{"from": 2}
		w.Spend(w.bob, savings, "start", equity.Args{"from": 0}).RefusedBy("below(from)")
		w.Spend(w.mallory, savings, "start", from).RefusedBy("checkTxSig(everyday, sig)")
		w.Spend(w.bob, savings, "start", from).EditOutput(0, payTo(w.bob)).RefusedBy("lock savings")
		stolen := w.Spend(w.bob, savings, "start", from).Succeeds().Next()
		honest := w.Spend(w.bob, w.lock(5, keys), "start", from).Succeeds().Next()

		w.SetHeight(12)
		w.Spend(w.bob, stolen, "finish", nil).RefusedBy("above(ready)")
		w.Spend(w.bob, stolen, "recover", nil).RefusedBy("checkTxSig(recovery, sig)")
		w.Spend(w.carol, stolen, "recover", nil).Succeeds()
		w.SetHeight(13)
		w.Spend(w.mallory, honest, "finish", nil).RefusedBy("checkTxSig(everyday, sig)")
		w.Spend(w.bob, honest, "finish", nil).Succeeds()
		w.WantBalance(w.carol, 10, w.gold)
		w.WantBalance(w.bob, 5, w.gold)
	})
}
