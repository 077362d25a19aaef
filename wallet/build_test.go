package wallet_test

import (
	"context"
	"crypto"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

func TestBuildMixesPaymentsLocksAndSpends(t *testing.T) {
	everywhere(t, func(w *world) {
		sale := w.compile(`contract Sale(price: Amount, currency: Asset, till: Program) locks goods {
  clause buy() { verify inputIndex() == 0 unlock goods lock price of currency with till }
}`)
		held := w.compile(heldSource)
		alice := w.party("alice").fund(btm, 10*oneBTM).fund(silver, 4, 5)
		mine := instantiate(held, equity.Args{"owner": alice.address().Key})
		first := alice.granted(mine, 30, gold)
		second := alice.granted(instantiate(sale, equity.Args{"price": 7, "currency": silver, "till": elsewhere}), 20, gold)

		p := alice.signed(wallet.Pay(elsewhere, 45, gold), wallet.Spend(first, "take", nil), wallet.Lock(mine, oneBTM, btm),
			wallet.Spend(second, "buy", nil), wallet.Pay(elsewhere, oneBTM, btm))
		body := p.Tx()
		wantEqual(w, "the first input", body.Inputs[0].OutputID(w.chain), second.OutputID(w.chain))
		wantEqual(w, "the demanded output", fmt.Sprint(body.Outputs[1].Amount, body.Outputs[1].Asset), fmt.Sprint(7, silver))
		wantEqual(w, "the time range", body.TimeRange, 0)
		fee := must(body.Fee())
		wantEqual(w, "the fee", fee, must(body.MinFee(w.best())))
		alice.confirm(p)

		wantEqual(w, "the gold", alice.balance(gold), wallet.Balance{Spendable: 5})
		wantEqual(w, "the silver", alice.balance(silver), wallet.Balance{Spendable: 2})
		wantEqual(w, "the BTM", alice.balance(btm), wallet.Balance{Spendable: 8*oneBTM - fee})
		wantEqual(w, "whether the BTM is wrapped", address.IsP2WSH(alice.contract().Program), w.chain == bvm.Bytom1)
	})
}

func TestBuildMakesNoOutputOfZero(t *testing.T) {
	onEachChain(t, func(w *world) {
		gaps := w.compile(`contract Gaps(cut: Amount, till: Program) locks amount of asset {
  clause split() { verify inputIndex() == 0 unlock 1 of asset unlock 1 of asset unlock 1 of asset lock amount - cut of asset with till }
}`)
		alice := w.party("alice").fund(btm, oneBTM).fund(silver, 5)
		p := alice.signed(wallet.Spend(alice.granted(instantiate(gaps, equity.Args{"cut": 3, "till": elsewhere}), 10, gold), "split", nil))
		wantEqual(w, "the demanded amount", p.Tx().Outputs[3].Amount, 7)
		alice.confirm(p)
		wantEqual(w, "the gold", alice.balance(gold).Spendable, 3)

		p = alice.signed(wallet.Pay(elsewhere, 5, silver))
		wantEqual(w, "the outputs of an exact payment", len(p.Tx().Outputs), 2)

		nothingLeft := alice.granted(instantiate(gaps, equity.Args{"cut": 3, "till": elsewhere}), 3, gold)
		wantError(w, alice.refusal(wallet.Spend(nothingLeft, "split", nil)), tx.ErrNotRelayed, "Gaps.split")
	})
}

func TestContractPaysItsOwnFee(t *testing.T) {
	onEachChain(t, func(w *world) {
		held := w.compile(heldSource)
		alice := w.party("alice")
		p := alice.signed(wallet.Spend(alice.granted(instantiate(held, equity.Args{"owner": alice.address().Key}), oneBTM, btm), "take", nil))
		alice.confirm(p)
		wantEqual(w, "the balance", alice.balance(btm).Spendable, oneBTM-must(p.Tx().Fee()))
	})
}

func TestContractsStandWhereTheyMust(t *testing.T) {
	onEachChain(t, func(w *world) {
		at := w.compile(`contract At(position: Integer) locks funds { clause take() { verify inputIndex() == position unlock funds } }`)
		forward := w.compile(`contract Forward(to: Program) locks funds { clause send() { lock funds with to } }`)
		alice := w.party("alice").fund(btm, oneBTM, oneBTM)
		take := func(position int, amount uint64) wallet.Action {
			return wallet.Spend(alice.granted(instantiate(at, equity.Args{"position": position}), amount, gold), "take", nil)
		}
		wantError(w, alice.refusal(take(0, 1), take(0, 2)), nil, "At.take (output ", ") and At.take (output ", "both must be input 0")
		wantError(w, alice.refusal(take(3, 3)), nil, "must be input 3")

		send := func(amount uint64) wallet.Action {
			return wallet.Spend(alice.granted(instantiate(forward, equity.Args{"to": elsewhere}), amount, gold), "send", nil)
		}
		same := send(4)
		wantError(w, alice.refusal(send(4), same), nil, "Forward.send (output ", ") and Forward.send (output ", "both demand output 0")
		wantError(w, alice.refusal(same, same), nil, "spent twice")

		p := alice.signed(same, take(3, 5), take(0, 6))
		var amounts []uint64
		for _, in := range p.Tx().Inputs {
			amounts = append(amounts, in.Amount)
		}
		wantEqual(w, "the inputs", fmt.Sprint(amounts), fmt.Sprint([]int{6, 4, oneBTM, 5}))
		alice.confirm(p)
	})
}

func TestSignatureSlots(t *testing.T) {
	onEachChain(t, func(w *world) {
		board := w.compile(`contract Board(a, b, c: PublicKey) locks funds {
  clause pay(first, second: Signature) { verify checkTxMultiSig([a, b, c], [first, second]) unlock funds }
}`)
		alice, a, b := w.party("alice").fund(btm, oneBTM), chainkd.Root([]byte("a")), chainkd.Root([]byte("b"))
		instance := instantiate(board, equity.Args{"a": a.XPub().PublicKey(), "b": b.XPub().PublicKey(), "c": alice.address().Key})
		for _, c := range []struct {
			args    equity.Args
			missing []chainkd.XPrv
		}{
			{nil, []chainkd.XPrv{a}}, // The account's own key is preferred, although it comes last.
			{equity.Args{"first": equity.WillSign(b.XPub().PublicKey())}, []chainkd.XPrv{b}},
			{equity.Args{"first": a, "second": b.Signer(nil)}, nil},
		} {
			p := alice.signed(wallet.Spend(alice.granted(instance, 5, gold), "pay", c.args))
			wantEqual(w, "the signatures missing", len(p.Missing()), len(c.missing))
			for _, root := range c.missing {
				wantEqual(w, "the slot", p.Missing()[0].String(), fmt.Sprintf("input 0 (first) by key %x", root.XPub().PublicKey()))
				check(p.SignWith(root.Signer(nil)))
			}
			alice.confirm(p)
		}

		o := alice.granted(instance, 5, gold)
		wantError(w, alice.refusal(wallet.Spend(o, "pay", equity.Args{"first": a[:]})), nil, `"first" cannot be a signature`)
		wantError(w, alice.refusal(wallet.Spend(o, "pay", equity.Args{"first": lockedSigner{a.Signer(nil)}})), errLocked)
		wantEqual(w, "the transactions that hold coins", len(must(alice.Unsettled(ctx))), 0)
	})
}

var errLocked = errors.New("the device is locked")

type lockedSigner struct{ crypto.Signer }

func (lockedSigner) Sign(io.Reader, []byte, crypto.SignerOpts) ([]byte, error) { return nil, errLocked }

func TestSpendOfAnInstanceThatWasNotFollowed(t *testing.T) {
	onEachChain(t, func(w *world) {
		bob := w.party("bob").fund(btm, oneBTM)
		tap := instantiate(w.compile(tapSource), equity.Args{"round": 1})
		o := w.party("alice").granted(tap, 9, gold)
		bob.sync()
		bob.confirm(bob.signed(draw(o, 4, 2)))
		bob.wantNews("locked 9 in Tap, spent 9 by Tap.draw, locked 5 in Tap, received 4, mined")
	})
}

func TestInstanceThatIsAnArgumentIsFollowed(t *testing.T) {
	onEachChain(t, func(w *world) {
		pass := w.compile(`contract Pass(owner: PublicKey) locks funds {
  clause on(to: Program, sig: Signature) { verify checkTxSig(owner, sig) && inputIndex() == 0 lock funds with wrap(to) }
}`)
		alice := w.party("alice").fund(btm, oneBTM)
		args := equity.Args{"owner": alice.address().Key}
		next := instantiate(must(equity.Compile(heldSource, equity.WithTarget(w.chain)))[0], args)
		alice.confirm(alice.signed(wallet.Spend(alice.granted(instantiate(pass, args), 5, gold), "on", equity.Args{"to": next})))
		alice.wantNews("spent 5 by Pass.on, locked 5 in Held, mined")
	})
}

func TestReservations(t *testing.T) {
	everywhere(t, func(w *world) {
		now := time.Unix(1e9, 0)
		offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 0})
		alice := w.party("alice", wallet.WithClock(func() time.Time { return now }), wallet.WithReservationTime(time.Minute))
		alice.fund(btm, oneBTM, oneBTM).fund(gold, 10)
		pay, reclaim := wallet.Pay(elsewhere, 3, gold), wallet.Spend(alice.granted(offer, 1, silver), "reclaim", nil)

		first := alice.signed(pay, reclaim)
		alice.restart()
		wantError(w, alice.refusal(pay), nil, fmt.Sprintf("too little of asset %x: 3 is needed, and 0 is spendable, 10 reserved and 0 immature", gold))
		wantError(w, alice.refusal(reclaim), wallet.ErrReserved, fmt.Sprintf("%x", first.Tx().ID()))
		check(alice.Release(ctx, first.Tx().ID()))
		wantEqual(w, "the balance after a release", alice.balance(gold), wallet.Balance{Spendable: 10})

		second := alice.signed(pay)
		wantError(w, errorOf(alice.Submit(ctx, first)), wallet.ErrReserved)
		now = now.Add(time.Minute - time.Millisecond)
		wantEqual(w, "the balance in time", alice.balance(gold), wallet.Balance{Reserved: 10})
		now = now.Add(time.Millisecond)
		wantEqual(w, "the status when it is overdue", alice.status(second.Tx().ID()), wallet.StatusReleased)

		// Once it is submitted, only the chain ends a reservation.
		id := must(alice.Submit(ctx, first))
		now = now.Add(24 * time.Hour)
		wantError(w, alice.Release(ctx, id), wallet.ErrPending, "wallet.Replace")
		wantEqual(w, "the balance while it is pending", alice.balance(gold), wallet.Balance{Reserved: 10, Pending: 7})
		w.mine(alice)
		wantError(w, alice.Release(ctx, id), nil, "it is in block")
		wantError(w, alice.refusal(reclaim), wallet.ErrSpent, fmt.Sprintf("%x", id))
		wantError(w, errorOf(alice.Submit(ctx, second)), wallet.ErrSpent)
		wantError(w, alice.Release(ctx, [32]byte{1}), wallet.ErrUnknownTx)
		wantError(w, errorOf(alice.Transaction(ctx, [32]byte{1})), wallet.ErrUnknownTx)
	})
}

func TestPendingChangeIsSpent(t *testing.T) {
	everywhere(t, func(w *world) {
		alice := w.party("alice").fund(btm, oneBTM).fund(gold, 10)
		for range 5 {
			alice.send(wallet.Pay(elsewhere, 2, gold))
			alice.restart()
		}
		w.mine(alice)
		wantEqual(w, "the gold paid", w.paidTo(elsewhere, gold), 10)
		wantEqual(w, "the transactions left", len(must(alice.Unsettled(ctx))), 0)
		alice.wantSameAsRestored()
	})
}

func TestManySmallCoinsAreMerged(t *testing.T) {
	for _, asset := range [][32]byte{btm, gold} {
		onEachChain(t, func(w *world) {
			const count, each = 200, oneBTM
			alice := w.party("alice").fund(btm, 10*oneBTM).fund(asset, slices.Repeat([]uint64{each}, count)...)
			pay := wallet.Pay(elsewhere, count*each, asset)
			merges := 0
			for ; ; merges++ {
				p, err := alice.Build(ctx, pay)
				if err == nil {
					check(p.Sign(alice.root))
					alice.confirm(p)
					break
				}
				wantEqual(w, "the asset to merge", wantErrorAs[*wallet.TooManyCoinsError](w, err).Asset, asset)
				alice.confirm(alice.signed(wallet.Merge(asset)))
			}
			if merges == 0 || merges > 9 {
				w.Errorf("it took %d merges", merges)
			}
			wantError(w, alice.refusal(wallet.Merge(silver)), nil, "nothing to merge")
		})
	}
}

func TestShortageOfBTMCountsTheFee(t *testing.T) {
	onEachChain(t, func(w *world) {
		alice := w.party("alice").fund(gold, 5)
		pay := []wallet.Action{wallet.Pay(elsewhere, 3, gold), wallet.Pay(elsewhere, 1000, btm)}
		needed := wantErrorAs[*wallet.ShortageError](w, alice.refusal(pay...)).Needed
		p := alice.fund(btm, needed).signed(pay...)
		// The estimate allows for a change output, which takes about 70 bytes.
		if least := must(p.Tx().MinFee(w.best())) + 1000; needed > least+100*tx.GasPrice {
			w.Errorf("%d is said to be needed, and %d is enough", needed, least)
		}
		alice.confirm(p)
	})
}

func TestDustIsNotWorthItsFee(t *testing.T) {
	alice := newWorld(t, bvm.Bytom1, database{}).party("alice").fund(btm, slices.Repeat([]uint64{10_000}, 50)...)
	wantError(t, alice.refusal(wallet.Pay(elsewhere, 1, btm)), nil, "too little of BTM", "500000 is spendable", "less than the fee for spending them")
}

// payWithState pays an output with a state item, as anyone can on Bytom 2.
func (w *world) payWithState(program []byte, amount uint64, asset [32]byte, size int) {
	w.sendFromNowhere(tx.Output{Asset: asset, Amount: amount, Program: program, State: [][]byte{make([]byte, size)}})
}

func TestCoinsWithLargeStateComeLast(t *testing.T) {
	w := newWorld(t, bvm.Bytom2, database{})
	alice := w.party("alice").fund(btm, oneBTM).fund(gold, 1000)
	w.payWithState(alice.address().Program, 10, gold, 50_000)
	w.payWithState(alice.address().Program, 20, gold, 160_000)
	w.mine(alice)
	wantEqual(t, "the balance", alice.balance(gold), wallet.Balance{Spendable: 1010, Oversized: 20})

	p := alice.signed(wallet.Pay(elsewhere, 7, gold))
	wantEqual(t, "the coin taken", p.Tx().Inputs[0].Amount, 1000)
	alice.confirm(p)
	wantError(t, alice.refusal(wallet.Pay(elsewhere, 1004, gold)), nil, "20 more is in coins with too much state")
	alice.confirm(alice.signed(wallet.Pay(elsewhere, 1003, gold)))
}

func TestContractWithStateIsSpent(t *testing.T) {
	w := newWorld(t, bvm.Bytom2, database{})
	tap := instantiate(w.compile(tapSource), equity.Args{"round": 1})
	alice := w.party("alice").fund(btm, oneBTM)
	w.payWithState(tap.Program(), 10, gold, 3)
	w.mine(alice)
	alice.confirm(alice.signed(draw(alice.contract(), 4, 2)))
	wantEqual(t, "what the successor holds", alice.contract().Amount, 6)
}

func TestTimeRangeEndsWhereTheSpendStopsHolding(t *testing.T) {
	for condition, want := range map[string]uint64{
		"above(d - 300)":                                     0,
		"below(d)":                                           299,
		"!above(d)":                                          300,
		"below(d * 1000) && above(d - 300)":                  299_999,
		"below(d) || above(d)":                               299,
		"below(d) || !below(d) && below(d + 7)":              306,
		"below(d) || !below(d)":                              0,
		"below(d) && below(d - 40) || below(d - 45)":         259,
		"!(above(d) && below(d + 2)) && !above(d * d * 100)": 300,
	} {
		onEachChain(t, func(w *world) {
			timed := w.compile("contract Timed(d: Integer) locks funds { clause take() { verify " + condition + " unlock funds } }")
			alice := w.party("alice").fund(btm, oneBTM)
			body := alice.signed(wallet.Spend(alice.granted(instantiate(timed, equity.Args{"d": 300}), 5, gold), "take", nil)).Tx()
			wantEqual(w, "the time range for "+condition, body.TimeRange, want)
			// Each of these heights takes a byte more than the one before.
			for _, height := range []uint64{w.best(), 1 << 8, 1 << 16, 1 << 24, math.MaxInt64} {
				if _, err := body.Validate(height); err != nil && !errors.Is(err, tx.ErrTimeRange) {
					w.Errorf("%s fails at height %d: %v", condition, height, err)
				}
			}
		})
	}
}

func TestSpendMustHoldAtBothHeights(t *testing.T) {
	onEachChain(t, func(w *world) {
		offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 4})
		alice := w.party("alice").fund(btm, oneBTM)
		o := alice.granted(offer, 5, gold)
		w.mine(alice)
		err := alice.refusal(wallet.Spend(o, "take", nil))
		wantEqual(w, "the clause", wantErrorAs[*equity.Explanation](w, err).Clause, "take")
		w.mine(alice)
		wantError(w, alice.refusal(wallet.Spend(o, "reclaim", nil)), nil, "holds from height 5 on", "above(deadline)")
		w.mine(alice)
		alice.confirm(alice.signed(wallet.Spend(o, "reclaim", nil)))
	})
}

func TestBuildRefusesBadActions(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, database{})
	tap := instantiate(w.compile(tapSource), equity.Args{"round": 1})
	foreign := instantiate(must(equity.Compile(tapSource, equity.WithTarget(bvm.Bytom2)))[0], equity.Args{"round": 1})
	alice := w.party("alice").fund(btm, oneBTM)
	o, own := alice.granted(tap, 5, gold), alice.address()
	mislabelled := *o
	mislabelled.Program = elsewhere
	for want, actions := range map[string][]wallet.Action{
		"nothing to do":              {wallet.Allow(wallet.Frozen)},
		"action 1 is nil":            {wallet.Pay(elsewhere, 1, btm), nil},
		"the amount is 0":            {wallet.Pay(elsewhere, 0, btm)},
		"must be from 1 to 2^63-1":   {wallet.Lock(tap, 1<<63, btm)},
		"it is empty":                {wallet.Pay(nil, 1, btm)},
		"the text of an address":     {wallet.Pay([]byte(own.Text), 1, btm)},
		"cannot pay to that program": {wallet.Pay(own.Key, 1, btm)},
		"for a contract, use Lock":   {wallet.Pay(tap.Program(), 1, btm)},
		"the instance is nil":        {wallet.Lock(nil, 1, btm)},
		"compiled for Bytom 2":       {wallet.Lock(foreign, 1, btm)},
		"the output to spend is nil": {wallet.Spend(nil, "draw", nil)},
		"no contract holds":          {wallet.Spend(must(alice.Coins(ctx))[0], "draw", nil)},
		"not that of its instance":   {draw(&mislabelled, 1, 2)},
		`"drew"`:                     {wallet.Spend(o, "drew", nil)},
		`"part"`:                     {wallet.Spend(o, "draw", nil)},
		"next > round":               {draw(o, 1, 1)},
		"has not built or submitted": {wallet.Replace([32]byte{1})},
		"only one transaction":       {wallet.Replace([32]byte{1}), wallet.Replace([32]byte{2})},
		`"frozen", which is no risk`: {draw(o, 1, 2), wallet.Allow("frozen")},
		"too little of BTM: 100":     {wallet.Pay(elsewhere, oneBTM, btm)},
		"more of asset":              slices.Repeat([]wallet.Action{wallet.Pay(elsewhere, math.MaxInt64, gold)}, 3),
	} {
		wantError(t, alice.refusal(actions...), nil, want)
	}
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	wantError(t, errorOf(alice.Build(cancelled, draw(o, 1, 2))), context.Canceled)
	w.link.height = func() (uint64, error) { return 0, node.ErrUnavailable }
	wantError(t, alice.refusal(draw(o, 1, 2)), node.ErrUnavailable)
	wantEqual(t, "the balance", alice.balance(btm), wallet.Balance{Spendable: oneBTM})
}
