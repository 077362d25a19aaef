package contracts_test

import (
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
)

func TestTradeOffer(t *testing.T) {
	onChains(t, "trade_offer.equity", func(_ *testing.T, w world) {
		offer := func(till any) equity.Args {
			return equity.Args{"price": 200, "currency": w.usd, "till": till, "seller": w.alice}
		}
		first, second := w.lock(10, offer(w.alice)), w.lock(10, offer(w.Key("second till")))
		w.Spend(w.bob, first, "buy", nil).EditOutput(0, payLess).RefusedBy("lock payment")
		w.Spend(w.bob, first, "buy", nil).Succeeds()

		w.Spend(w.mallory, second, "withdraw", nil).RefusedBy("checkTxSig")
		w.Spend(w.alice, second, "withdraw", nil).Succeeds()
		w.WantBalance(w.bob, 10, w.gold)
		w.WantBalance(w.alice, 200, w.usd)

		// One payment cannot buy two equal offers.
		w.Spend(w.mallory, w.lock(10, offer(w.alice)), "buy", nil).And(w.lock(10, offer(w.alice)), "buy", nil).RefusedBy("inputIndex() == 0")
	})
}

func TestPartialOrder(t *testing.T) {
	onChains(t, "partial_order.equity", func(_ *testing.T, w world) {
		terms := equity.Args{"unitPrice": 7, "currency": w.usd, "till": w.alice, "seller": w.alice}
		order, four := w.lock(10, terms), equity.Args{"units": 4}
		w.Spend(w.bob, order, "buy", equity.Args{"units": 11}).RefusedBy("units <= stock")
		w.Spend(w.bob, order, "buy", four).EditOutput(0, payLess).RefusedBy("lock units * unitPrice")
		w.Spend(w.bob, order, "buy", four).EditOutput(1, payLess).RefusedBy("lock stock - units")
		rest := w.Spend(w.bob, order, "buy", four).Succeeds().Next()
		w.Spend(w.bob, rest, "buy", equity.Args{"units": 6}).Succeeds()
		w.WantBalance(w.bob, 10, w.gold)
		w.WantBalance(w.alice, 70, w.usd)

		order = w.lock(10, terms)
		w.Spend(w.mallory, order, "cancel", nil).RefusedBy("checkTxSig")
		w.Spend(w.alice, order, "cancel", nil).Succeeds()
		w.WantBalance(w.alice, 90, w.gold)
	})
}

func TestPool(t *testing.T) {
	onChains(t, "pool.equity", func(t *testing.T, w world) {
		pool := w.lock(100, equity.Args{"currency": w.usd, "takings": 1000, "till": w.alice, "owner": w.alice})
		buy := equity.Args{"paid": 250, "least": 19} // 249.25 * 100 / 1249.25 is 19.95
		w.Spend(w.bob, pool, "buy", equity.Args{"paid": 250, "least": 20}).RefusedBy("units >= least")
		w.Spend(w.bob, pool, "buy", equity.Args{"paid": "18446744073709551616", "least": 1}).RefusedBy("bought(paid, takings, stock)")
		w.Spend(w.bob, pool, "buy", buy).EditOutput(1, payLess).RefusedBy("lock stock - units")
		first := w.Spend(w.bob, pool, "buy", buy).Succeeds()
		t.Logf("a purchase uses %d gas", first.Gas)
		w.WantBalance(w.bob, 19, w.gold)

		w.Spend(w.bob, first.Next(), "buy", buy).RefusedBy("units >= least") // the price has risen
		pool = w.Spend(w.bob, first.Next(), "buy", equity.Args{"paid": 250, "least": 13}).Succeeds().Next()
		w.Spend(w.mallory, pool, "close", nil).RefusedBy("checkTxSig")
		w.Spend(w.alice, pool, "close", nil).Succeeds()
		w.WantBalance(w.alice, 100-19-13, w.gold)
		w.WantBalance(w.alice, 500, w.usd)
	}, bvm.Bytom2)
}
