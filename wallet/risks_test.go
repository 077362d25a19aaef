package wallet_test

import (
	"crypto/ed25519"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/wallet"
)

// wantRisk checks that actions are refused for a risk, and are built once it is allowed.
func (p *party) wantRisk(risk wallet.Risk, phrase string, actions ...wallet.Action) {
	p.world.Helper()
	err := p.refusal(actions...)
	wantEqual(p.world, "the risk", wantErrorAs[*wallet.RiskError](p.world, err).Risk, risk)
	wantError(p.world, err, nil, phrase, "wallet.Allow(wallet."+string(risk)+")")
	p.wantBuilt(append(actions, wallet.Allow(risk))...)
}

func (p *party) wantBuilt(actions ...wallet.Action) {
	check(p.Release(ctx, must(p.Build(ctx, actions...)).Tx().ID()))
}

// wantRiskOnBytom1 checks that actions are a risk there, and none on Bytom 2.
func (p *party) wantRiskOnBytom1(risk wallet.Risk, phrase string, actions ...wallet.Action) {
	p.world.Helper()
	if p.world.chain == bvm.Bytom1 {
		p.wantRisk(risk, phrase, actions...)
	} else {
		p.wantBuilt(actions...)
	}
}

const untilSource = `contract Until(deadline: Integer, owner: PublicKey) locks funds {
  clause take(sig: Signature) { verify below(deadline) && checkTxSig(owner, sig) unlock funds }
}`

func TestFrozenContractsAreRefused(t *testing.T) {
	onEachChain(t, func(w *world) {
		bare := w.compile(heldSource + `
contract Bare(owner: PublicKey) locks funds { clause pass() { verify inputIndex() == 0 lock funds with Held(owner) } }`)
		extend := w.compile(untilSource + `
contract Extend(owner: PublicKey) locks funds {
  clause until(height: Integer, sig: Signature) {
    verify checkTxSig(owner, sig) && inputIndex() == 0
    lock funds with wrap(Until(height, owner))
  }
}`)
		alice := w.party("alice").fund(btm, 5*oneBTM).fund(gold, 9)
		owner := equity.Args{"owner": alice.address().Key}
		alice.wantRiskOnBytom1(wallet.Frozen, "Bare: ", wallet.Lock(instantiate(bare, owner), oneBTM, btm))
		alice.wantBuilt(wallet.Lock(instantiate(bare, owner), 9, gold))

		o := alice.granted(instantiate(extend, owner), 5, gold)
		alice.wantRisk(wallet.Frozen, "pays to Until: ", wallet.Spend(o, "until", equity.Args{"height": 1}))
		alice.wantBuilt(wallet.Spend(o, "until", equity.Args{"height": 100}))

		until := func(deadline uint64) *equity.Instance {
			return instantiate(w.templates.Lookup("Until"), equity.Args{"deadline": deadline, "owner": owner["owner"]})
		}
		alice.wantRisk(wallet.Frozen, "take: ", wallet.Lock(until(w.best()+2), 9, gold))
		alice.wantRisk(wallet.Frozen, "Until: ", wallet.Pay(until(1).Program(), 9, gold))
		// This is the earliest deadline that leaves a block for the spend.
		alice.confirm(alice.signed(wallet.Lock(until(w.best()+3), 9, gold)))
		alice.confirm(alice.signed(wallet.Spend(must(alice.Contracts(ctx))[1], "take", nil)))
	})
}

func TestWeakKeysAreRefused(t *testing.T) {
	onEachChain(t, func(w *world) {
		held := w.compile(heldSource)
		pair := w.compile(`contract Pair(a, b: PublicKey) locks funds {
  clause take(s, t: Signature) { verify checkTxMultiSig([a, b], [s, t]) unlock funds }
  clause change(c: PublicKey, s, t: Signature) {
    verify checkTxMultiSig([a, b], [s, t]) && inputIndex() == 0
    lock funds with wrap(Pair(a, c))
  }
}`)
		alice := w.party("alice").fund(btm, oneBTM).fund(gold, 9)
		a, b := alice.address().Key, alice.address().Key
		identity := ed25519.PublicKey{1, ed25519.PublicKeySize - 1: 0}
		sound, weak := instantiate(pair, equity.Args{"a": a, "b": b}), instantiate(pair, equity.Args{"a": a, "b": a})
		alice.wantRisk(wallet.WeakKeys, "Held: ", wallet.Lock(instantiate(held, equity.Args{"owner": identity}), 9, gold))
		alice.wantRisk(wallet.WeakKeys, "Pair: ", wallet.LockWrapped(weak, 9, gold))
		_ = wantErrorAs[*wallet.RiskError](w, alice.refusal(wallet.Lock(weak, 9, gold), wallet.Allow(wallet.Frozen)))
		alice.wantBuilt(wallet.Lock(sound, 9, gold))

		alice.wantRisk(wallet.WeakKeys, "pays to Pair: ", wallet.Spend(alice.granted(sound, 1, gold), "change", equity.Args{"c": a}))
		alice.wantBuilt(wallet.Spend(alice.granted(weak, 1, gold), "change", equity.Args{"c": a}))
	})
}

func TestTradesOfBTMAreRefusedOnBytom1(t *testing.T) {
	onEachChain(t, func(w *world) {
		sale := w.compile(`contract Sale(price: Amount, currency: Asset, till: Program) locks goods {
  clause buy() { verify inputIndex() == 0 lock price of currency with till unlock goods }
}`)
		held := w.compile(heldSource)
		alice, bob := w.party("alice").fund(btm, 5*oneBTM).fund(gold, 9), w.party("bob")
		priced := func(currency [32]byte, till []byte) *equity.Instance {
			return instantiate(sale, equity.Args{"price": 7, "currency": currency, "till": till})
		}
		buy := func(i *equity.Instance, asset [32]byte) wallet.Action {
			return wallet.Spend(alice.granted(i, oneBTM, asset), "buy", nil)
		}
		own := alice.address()
		alice.wantRiskOnBytom1(wallet.NotAtomic, "paying 7 units of BTM", buy(priced(btm, elsewhere), silver))
		alice.wantRiskOnBytom1(wallet.NotAtomic, "gives BTM for another asset", wallet.Lock(priced(gold, own.Program), oneBTM, btm))
		bobs := alice.granted(instantiate(held, equity.Args{"owner": bob.address().Key}), 5, silver)
		alice.wantRiskOnBytom1(wallet.NotAtomic, "Held.take", wallet.Spend(bobs, "take", nil), wallet.Pay(bob.address().Program, oneBTM, btm))

		// In none of these can a failure cost the account more than the fee.
		alice.wantBuilt(wallet.Lock(priced(btm, own.Program), 9, gold))
		alice.wantBuilt(buy(priced(gold, elsewhere), btm))
		alice.wantBuilt(buy(priced(btm, own.Program), silver))
		alice.wantBuilt(wallet.Spend(bobs, "take", nil), wallet.Pay(bob.address().Program, 9, gold))
	})
}

func TestFeeLimit(t *testing.T) {
	onEachChain(t, func(w *world) {
		pay := wallet.Pay(elsewhere, 1, btm)
		p := w.party("alice").fund(btm, oneBTM).signed(pay)
		fee := must(p.Tx().Fee())

		thrifty := w.party("alice", wallet.WithMaxFee(fee-1))
		thrifty.sync()
		for _, err := range []error{thrifty.refusal(pay), errorOf(thrifty.Submit(ctx, p))} {
			wantEqual(w, "the error", *wantErrorAs[*wallet.FeeError](w, err), wallet.FeeError{Fee: fee, Limit: fee - 1})
			wantError(w, err, nil, "wallet.WithMaxFee")
		}
		exact := w.party("alice", wallet.WithMaxFee(fee))
		exact.sync()
		exact.confirm(exact.signed(pay))
	})
}
