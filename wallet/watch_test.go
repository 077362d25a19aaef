package wallet_test

import (
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/utxo"
	"github.com/equity-lang/equity/wallet"
)

func draw(o *wallet.Output, part, next int) wallet.Action {
	return wallet.Spend(o, "draw", equity.Args{"part": part, "next": next})
}

func TestBareInstancesAndTheirSuccessorsAreFollowed(t *testing.T) {
	everywhere(t, func(w *world) {
		tap := instantiate(w.compile(tapSource), equity.Args{"round": 1})
		alice, observer := w.party("alice").fund(btm, oneBTM), w.party("observer")
		w.Grant(tap.Program(), 100, gold)
		w.Grant(tap.WrappedProgram(), 50, gold) // Nobody watches this one.
		for round := 2; round <= 3; round++ {
			w.mine(alice, observer)
			observer.restart()
			alice.send(draw(alice.contract(), 10, round))
		}
		w.mine(alice, observer)
		wantEqual(w, "the part in the first call", observer.events(0)[1].Call.Args["part"], any(int64(10)))
		observer.wantNews("locked 100 in Tap, spent 100 by Tap.draw, locked 90 in Tap, spent 90 by Tap.draw, locked 80 in Tap")
		last := observer.contract()
		wantEqual(w, "the round", last.Instance.Args()["round"], any(int64(3)))

		// A successor is followed from its block on, and is forgotten with it.
		w.Grant(last.Program, 5, gold)
		w.mine(observer)
		observer.wantNews("locked 5 in Tap")
		w.Rewind(2)
		w.Grant(last.Program, 6, gold)
		w.mine(observer)
		observer.wantNews("undone locked 5 in Tap, undone locked 80 in Tap, undone spent 90 by Tap.draw")
		observer.wantSameAsRestored()
	})
}

func TestWatchIsNeverTooLate(t *testing.T) {
	everywhere(t, func(w *world) {
		// This wallet has no templates, so it depends on what Watch stores.
		bob := w.party("bob").fund(gold, 1)
		tap := instantiate(w.compile(tapSource), equity.Args{"round": 1})
		alice := w.party("alice").fund(btm, 5*oneBTM)
		alice.send(wallet.Lock(tap, 3*oneBTM, btm), wallet.Pay(bob.address().Program, 9, btm))
		w.mine(alice, bob)
		if w.chain == bvm.Bytom1 && !address.IsP2WSH(alice.contract().Program) {
			w.Error("BTM is locked in a bare contract")
		}
		alice.send(draw(alice.contract(), oneBTM, 2))
		w.Grant(bob.address().Program, 2, gold)
		w.mine(alice, bob)
		bob.wantNews("received 2")

		for range 2 {
			check(bob.Watch(ctx, tap))
			bob.restart()
			bob.sync()
		}
		bob.wantNews("locked 300000000 in Tap, spent 300000000 by Tap.draw, locked 200000000 in Tap")
		wantEqual(w, "the contract", describeOutput(w.chain, bob.contract()), describeOutput(w.chain, alice.contract()))

		w.Rewind(1)
		bob.sync()
		bob.wantNews("undone locked 200000000 in Tap, undone spent 300000000 by Tap.draw, undone received 2")
		w.templates = nil
		bob.wantSameAsRestored(tap)
	})
}

func TestSuccessorOfAnotherTemplateSurvivesARestart(t *testing.T) {
	everywhere(t, func(w *world) {
		// Twin has the body of Held, and must not be mistaken for it.
		w.compile(`contract Twin(key: PublicKey) locks funds { clause open(s: Signature) { verify checkTxSig(key, s) unlock funds } }`)
		alice := w.party("alice").fund(btm, oneBTM).fund(gold, 5)
		first := must(equity.Compile(heldSource+`
contract First(owner: PublicKey) locks funds {
  clause pass() { verify inputIndex() == 0 lock funds with wrap(Held(owner)) }
}`, equity.WithTarget(w.chain))).Lookup("First")
		alice.send(wallet.LockWrapped(instantiate(first, equity.Args{"owner": alice.address().Key}), 5, gold))
		for _, clause := range []string{"pass", "take"} {
			alice.restart()
			w.mine(alice)
			alice.send(wallet.Spend(alice.contract(), clause, nil))
		}
		w.mine(alice)
		alice.wantNews("spent 5, locked 5 in First, mined, spent 5 by First.pass, locked 5 in Held, mined, spent 5 by Held.take, received 5, mined")
	})
}

func TestSuccessorWithPaddedArgumentsIsFollowedAndSpent(t *testing.T) {
	onEachChain(t, func(w *world) {
		template := w.compile(tapSource)
		alice := w.party("alice").fund(btm, oneBTM)
		w.Grant(instantiate(template, equity.Args{"round": 1}).Program(), 100, gold)
		anyone := []byte{byte(bvm.OpTrue)}
		w.Grant(anyone, oneBTM, btm)
		w.mine(alice)

		padded := []byte{2, 0, 0}
		successor := address.P2WSH(bvm.Instantiate(template.Body, []bvm.Arg{{Item: padded}}, true))
		stranger := &tx.Tx{
			Chain:   w.chain,
			Inputs:  []tx.Input{alice.contract().Input, must(must(w.Block(ctx, w.best())).Txs[2].Spend(0))},
			Outputs: []tx.Output{{Asset: gold, Amount: 99, Program: successor}, {Asset: gold, Amount: 1, Program: anyone}},
		}
		stranger.Inputs[0].Witness = [][]byte{{1}, padded}
		must(stranger.PayFee(w.best(), anyone))
		check(utxo.Check(stranger, w.best()))
		check(w.Submit(ctx, stranger))
		w.mine(alice)
		if len(alice.contract().Instance.Oddities()) == 0 {
			w.Error("the padded instance passes for an ordinary one")
		}

		alice.send(draw(alice.contract(), 9, 3))
		w.mine(alice)
		alice.wantNews("locked 100 in Tap, spent 100 by Tap.draw, locked 99 in Tap, spent 99 by Tap.draw, locked 90 in Tap, received 9, mined")
	})
}

func TestTemplateThatIsAddedLaterIsFollowedFromTheStart(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db database) {
		w := newWorld(t, bvm.Bytom2, db)
		alice := w.party("alice").fund(gold, 1)
		offer := instantiate(w.compile(offerSource), equity.Args{"deadline": 9})
		w.Grant(offer.Program(), 3, gold)
		w.mine(alice)
		earlier := alice.Wallet
		alice.restart()
		alice.sync()
		alice.wantNews("locked 3 in Offer")

		// A process that was opened without the template must not skip its instances.
		w.Grant(offer.NestedProgram(), 4, gold)
		w.Mine(1)
		check(earlier.Sync(ctx))
		alice.wantNews("locked 4 in Offer")
		alice.wantSameAsRestored()
	})
}

func TestStartHeight(t *testing.T) {
	everywhere(t, func(w *world) {
		tap := instantiate(w.compile(tapSource), equity.Args{"round": 1})
		alice := w.party("alice").fund(btm, oneBTM)
		late := w.party("late", wallet.WithStartHeight(3))
		w.Grant(tap.Program(), 100, gold)
		late.fund(gold, 1)
		wantEqual(w, "the holdings before the start", late.holdings(), "")

		alice.sync()
		alice.send(draw(alice.contract(), 10, 2))
		w.Grant(late.address().Program, 2, gold)
		w.mine(late)
		late.wantNews("received 2, spent 100 by Tap.draw, locked 90 in Tap")

		w.Rewind(2)
		late.sync()
		late.wantNews("undone locked 90 in Tap, undone spent 100 by Tap.draw, undone received 2")
		wantEqual(w, "the holdings after a reorganisation below the start", late.holdings(), "")
		w.Mine(1)
		late.fund(gold, 3)
		late.wantSameAsRestored()

		if w.db.Driver != "" {
			_, err := wallet.Open(ctx, w.Node, accountOf(late.root), nil, w.db.option(w), wallet.WithStartHeight(2))
			wantError(w, err, nil, "starts at height 3")
		}
	})
}

func TestWatchRefusesBadInstances(t *testing.T) {
	alice := newWorld(t, bvm.Bytom2, database{}).party("alice")
	wantError(t, alice.Watch(ctx, nil), nil, "nil or empty")
	wantError(t, alice.Watch(ctx, new(equity.Instance)), nil, "nil or empty")
	wantError(t, alice.Watch(ctx, instantiate(must(equity.Compile(offerSource))[0], equity.Args{"deadline": 1})), nil, "compiled for Bytom 1")
}
