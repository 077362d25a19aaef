package wallet_test

import (
	"context"
	"encoding/json"
	"fmt"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/wallet"
)

// sendNothing makes it an error for a wallet to send a transaction.
func (w *world) sendNothing() {
	w.link.submit = func(*tx.Tx) error {
		w.Error("a transaction is sent")
		return node.ErrRefused
	}
}

// templateOf returns a transaction as a template that asks for no signature.
func templateOf(t *tx.Tx) (p *wallet.Partial) {
	check(json.Unmarshal(fmt.Appendf(nil, `{"raw_transaction": "%x", "signing_instructions": []}`, t.Encode()), &p))
	return p
}

// spoilt returns a copy of a transaction that Bytom 1 mines as failed.
func spoilt(p *wallet.Partial) *tx.Tx {
	t := p.Tx()
	for i := range t.Inputs {
		if t.Inputs[i].Asset != btm {
			t.Inputs[i].Witness = nil
		}
	}
	return t
}

func TestSubmitChecksBeforeItSends(t *testing.T) {
	onEachChain(t, func(w *world) {
		tap, offer := w.compile(tapSource), w.compile(offerSource)
		alice := w.party("alice").fund(btm, oneBTM, oneBTM, oneBTM)
		w.sendNothing()
		wantError(w, errorOf(alice.Submit(ctx, nil)), nil, "the Partial is empty")

		p := must(alice.Build(ctx, draw(alice.granted(instantiate(tap, equity.Args{"round": 1}), 9, gold), 1, 2)))
		wantError(w, errorOf(alice.Submit(ctx, p)), wallet.ErrUnsigned, "input 1 by key")
		check(p.Sign(alice.root))
		changed := p.Tx()
		changed.Inputs[0].Witness[1] = []byte{1}
		err := errorOf(alice.Submit(ctx, templateOf(changed)))
		wantError(w, err, nil, "input 0", "next > round")
		wantEqual(w, "the clause", wantErrorAs[*equity.Explanation](w, err).Clause, "draw")

		zero := &tx.Tx{Chain: w.chain, Inputs: p.Tx().Inputs[1:], Outputs: []tx.Output{{Asset: btm, Program: elsewhere}}}
		check(zero.Sign(alice.root.Signer(chainkd.WalletPath(1, false, 1))))
		wantError(w, errorOf(alice.Submit(ctx, templateOf(zero))), tx.ErrNotRelayed)

		other := newWorld(w, bvm.Bytom1+bvm.Bytom2-w.chain, database{}).party("alice").fund(btm, oneBTM)
		wantError(w, errorOf(alice.Submit(ctx, other.signed(wallet.Pay(elsewhere, 1, btm)))), nil, "the wallet is on "+w.chain.String())

		// This one holds at the best height, and not at the next.
		late := alice.signed(wallet.Spend(alice.granted(instantiate(offer, equity.Args{"deadline": w.best() + 3}), 5, gold), "take", nil))
		w.Mine(1)
		err = errorOf(alice.Submit(ctx, late))
		wantEqual(w, "the status", wantErrorAs[*wallet.SettledError](w, err).Status, wallet.StatusExpired)
		wantError(w, err, nil, "below(deadline)")
		wantError(w, errorOf(w.party("bob").Submit(ctx, late)), tx.ErrTimeRange, "below(deadline)")
	})
}

func TestSubmitIsSafeToRetry(t *testing.T) {
	everywhere(t, func(w *world) {
		alice := w.party("alice").fund(btm, oneBTM).fund(gold, 10)
		for round, arrives := range []bool{false, true} {
			p := alice.signed(wallet.Pay(elsewhere, 1, gold))
			w.link.submit = func(t *tx.Tx) error {
				wantEqual(w, "the stored status while it is sent", alice.status(t.ID()), wallet.StatusPending)
				if arrives {
					check(w.Submit(ctx, t))
				}
				return context.DeadlineExceeded
			}
			id, err := alice.Submit(ctx, p)
			wantError(w, err, wallet.ErrPending, "deadline exceeded")
			wantEqual(w, "the problem", must(alice.Transaction(ctx, id)).Problem, "context deadline exceeded")
			w.link.submit = nil

			// The process dies here, and the next one sends the transaction by itself.
			alice.restart()
			alice.sync()
			must(alice.Submit(ctx, p))
			w.Mine(1)
			for range 2 { // The node answers BTM712 to the first.
				wantEqual(w, "the id", must(alice.Submit(ctx, p)), id)
			}
			wantEqual(w, "the status", alice.status(id), wallet.StatusMined)
			wantEqual(w, "the gold paid", w.paidTo(elsewhere, gold), uint64(round+1))
		}
	})
}

func TestRefusalFreesTheCoinsOnlyTheFirstTime(t *testing.T) {
	everywhere(t, func(w *world) {
		alice := w.party("alice").fund(btm, oneBTM)
		refuse := func(*tx.Tx) error { return fmt.Errorf("%w: \x00\xff'", node.ErrRefused) }
		p := alice.signed(wallet.Pay(elsewhere, 1, btm))
		w.link.submit = refuse
		id, err := alice.Submit(ctx, p)
		wantError(w, err, node.ErrRefused)
		wantEqual(w, "the status", alice.status(id), wallet.StatusReleased)

		w.link.submit = nil
		must(alice.Submit(ctx, p))
		w.link.submit = refuse
		wantError(w, errorOf(alice.Submit(ctx, p)), wallet.ErrPending)
		wantEqual(w, "the balance", alice.balance(btm), wallet.Balance{Reserved: oneBTM})
	})
}

func TestOrphanKeepsItsCoinsUntilItsParentArrives(t *testing.T) {
	onEachChain(t, func(w *world) {
		offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 0})
		alice, bob := w.party("alice").fund(btm, oneBTM), w.party("bob").fund(btm, oneBTM).fund(gold, 5)
		parent := bob.signed(wallet.Lock(offer, 5, gold))
		id, err := alice.Submit(ctx, alice.signed(wallet.Spend(&wallet.Output{Input: must(parent.Tx().Spend(0)), Instance: offer}, "reclaim", nil)))
		wantError(w, err, node.ErrUnknownInput)
		wantError(w, err, wallet.ErrPending)
		w.mine(alice)
		wantEqual(w, "the balance", alice.balance(btm), wallet.Balance{Reserved: oneBTM})
		wantError(w, alice.Release(ctx, id), wallet.ErrPending)

		must(bob.Submit(ctx, parent))
		w.mine(alice)
		alice.wantNews("locked 5 in Offer, spent 5 by Offer.reclaim, received 5, mined")
	})
}

func TestLostTransactionsAreSentAgainInOrder(t *testing.T) {
	everywhere(t, func(w *world) {
		alice := w.party("alice").fund(btm, oneBTM)
		for range 6 {
			alice.send(wallet.Pay(elsewhere, 1, btm))
		}
		w.mine(alice)
		alice.news()
		w.Rewind(1)
		alice.restart()
		// The node would keep a child that came first, and that would hide the fault.
		w.link.submit = func(t *tx.Tx) error { check(w.Submit(ctx, t)); return nil }
		alice.sync()
		alice.wantNews("undone mined, undone mined, undone mined, undone mined, undone mined, undone mined")
		w.mine(alice)
		alice.wantNews("mined, mined, mined, mined, mined, mined")
		wantEqual(w, "the BTM paid", w.paidTo(elsewhere, btm), 6)
	})
}

func TestTransactionInThePoolIsNotSentAgain(t *testing.T) {
	w := newWorld(t, bvm.Bytom2, database{})
	alice := w.party("alice")
	alice.Wallet = must(wallet.Open(ctx, struct {
		*link
		node.Pool
	}{w.link, w.Node}, accountOf(alice.root), nil, alice.opts...))
	id := alice.fund(btm, oneBTM).send(wallet.Pay(elsewhere, 1, btm))
	w.sendNothing()
	alice.sync()
	wantEqual(t, "the status", alice.status(id), wallet.StatusPending)
}

func TestSpendThatAReorganisationBreaksIsNotSentAgain(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, database{})
	offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 4})
	alice := w.party("alice").fund(btm, oneBTM)
	o := alice.granted(offer, 5, gold)
	w.Mine(3)
	id := alice.confirm(alice.signed(wallet.Spend(o, "reclaim", nil)))
	w.Rewind(3)
	w.sendNothing()
	alice.sync()
	w.link.submit = nil
	w.Mine(2)
	alice.sync()
	w.mine(alice)
	wantEqual(t, "the status", alice.status(id), wallet.StatusMined)
}

func TestRivalSpendReplacesATransactionAndItsChildren(t *testing.T) {
	everywhere(t, func(w *world) {
		offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 0})
		alice, bob := w.party("alice").fund(btm, oneBTM), w.party("bob").fund(btm, oneBTM)
		reclaim := wallet.Spend(alice.granted(offer, 5, gold), "reclaim", nil)
		bob.send(reclaim)
		lost := alice.signed(reclaim)
		must(alice.Submit(ctx, lost))
		child := alice.send(wallet.Pay(elsewhere, 5, gold))
		w.Mine(1)
		wantEqual(w, "the error", *wantErrorAs[*wallet.SettledError](w, errorOf(alice.Submit(ctx, lost))),
			wallet.SettledError{Status: wallet.StatusReplaced, Height: w.best()})
		alice.wantNews("spent 5 by Offer.reclaim, replaced, replaced")
		wantEqual(w, "the balance", alice.balance(btm), wallet.Balance{Spendable: oneBTM})

		// The caller may have paid again by now, so the wallet must not revive them.
		w.Rewind(1)
		w.sendNothing()
		alice.sync()
		wantEqual(w, "the child's status", alice.status(child), wallet.StatusReleased)
	})
}

func TestTransactionThatIsNeverMinedExpires(t *testing.T) {
	everywhere(t, func(w *world) {
		offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 5})
		alice := w.party("alice").fund(btm, oneBTM)
		w.link.submit = func(*tx.Tx) error { return nil }
		alice.send(wallet.Spend(alice.granted(offer, 5, gold), "take", nil))
		alice.send(wallet.Pay(elsewhere, 1, btm))
		w.mine(alice)
		alice.wantNews("")
		alice.restart()
		w.mine(alice)
		alice.wantNews("expired, expired")
		wantEqual(w, "the balance", alice.balance(btm), wallet.Balance{Spendable: oneBTM})
	})
}

func TestFailedTransactionMovesOnlyBTM(t *testing.T) {
	onEachStore(t, func(t *testing.T, db database) {
		w := newWorld(t, bvm.Bytom1, db)
		alice, bob := w.party("alice").fund(btm, oneBTM).fund(gold, 10), w.party("bob")
		to := bob.address().Program
		p := alice.signed(wallet.Pay(to, 7, gold), wallet.Pay(to, 9, btm))
		check(w.Submit(ctx, spoilt(p)))
		must(alice.Submit(ctx, p))
		child, err := alice.Submit(ctx, alice.signed(wallet.Pay(elsewhere, 3, gold)))
		wantError(t, err, node.ErrUnknownInput)
		w.mine(alice, bob)
		alice.wantNews("failed, replaced")
		wantEqual(t, "the child's status", alice.status(child), wallet.StatusReplaced)
		wantEqual(t, "the gold", alice.balance(gold), wallet.Balance{Spendable: 10})
		wantEqual(t, "the BTM", alice.balance(btm), wallet.Balance{Spendable: oneBTM - 9 - must(p.Tx().Fee())})
		wantEqual(t, "what Bob has", fmt.Sprint(must(bob.Balances(ctx))), fmt.Sprint(map[[32]byte]wallet.Balance{btm: {Spendable: 9}}))
		for _, submitter := range []*party{alice, alice.restored()} {
			wantEqual(t, "the status", wantErrorAs[*wallet.SettledError](t, errorOf(submitter.Submit(ctx, p))).Status, wallet.StatusFailed)
		}
		alice.wantSameAsRestored()

		w.Rewind(1)
		alice.sync()
		wantEqual(t, "the BTM after a reorganisation", alice.balance(btm), wallet.Balance{Spendable: oneBTM})
	})
}

func TestTransactionThatACosignerHadMinedIsASuccess(t *testing.T) {
	onEachChain(t, func(w *world) {
		offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 4})
		alice, bob := w.party("alice").fund(btm, oneBTM), w.party("bob")
		p := alice.signed(wallet.Spend(alice.granted(offer, 5, gold), "take", nil))
		check(w.Submit(ctx, p.Tx()))
		w.Mine(2) // Its time range is over now.

		w.link.block = noBlocks
		wantError(w, errorOf(alice.Submit(ctx, p)), wallet.ErrPending)
		w.link.block = nil
		must(alice.Submit(ctx, p))
		must(bob.Submit(ctx, p))
		alice.wantNews("spent 5 by Offer.take, received 5, mined")
	})
}

func TestReplacePaysOnlyOnce(t *testing.T) {
	for _, originalArrives := range []bool{false, true} {
		everywhere(t, func(w *world) {
			alice := w.party("alice").fund(btm, oneBTM, oneBTM).fund(gold, 10, 10)
			original := alice.signed(wallet.Pay(elsewhere, 3, gold))
			w.link.submit = func(*tx.Tx) error { return node.ErrUnavailable }
			id, err := alice.Submit(ctx, original)
			wantError(w, err, wallet.ErrPending)
			w.link.submit = nil

			winner, loser, paid := must(alice.Build(ctx, wallet.Replace(id), wallet.Pay(elsewhere, 4, gold))), original, uint64(4)
			check(winner.Sign(alice.root))
			replacement := winner
			if originalArrives {
				check(w.Submit(ctx, original.Tx()))
				winner, loser, paid = loser, winner, 3
			}
			must(alice.Submit(ctx, replacement))
			alice.restart()
			w.mine(alice)
			wantEqual(w, "the winner", alice.status(winner.Tx().ID()), wallet.StatusMined)
			wantEqual(w, "the loser", alice.status(loser.Tx().ID()), wallet.StatusReplaced)
			wantEqual(w, "the gold paid", w.paidTo(elsewhere, gold), paid)
			wantError(w, alice.refusal(wallet.Replace(winner.Tx().ID())), nil, "it is in block")
			wantError(w, alice.refusal(wallet.Replace(loser.Tx().ID()), wallet.Pay(elsewhere, 1, gold)), nil, "cannot replace")
		})
	}
}

func TestReplaceCancelsATransactionThatHasLostAnInput(t *testing.T) {
	onEachChain(t, func(w *world) {
		alice := w.party("alice").fund(btm, oneBTM).fund(gold, 5)
		id := alice.send(wallet.Pay(elsewhere, 5, gold))
		w.Rewind(1)
		w.mine(alice)
		cancellation := alice.confirm(alice.signed(wallet.Replace(id)))
		wantEqual(w, "the status", alice.status(id), wallet.StatusReplaced)
		fee := must(must(alice.Transaction(ctx, cancellation)).Tx.Fee())
		wantEqual(w, "the balance", alice.balance(btm), wallet.Balance{Spendable: oneBTM - fee})
	})
}
