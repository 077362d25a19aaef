package wallet_test

import (
	"encoding/json"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/node"
	"github.com/equity-lang/equity/node/simnode"
	"github.com/equity-lang/equity/wallet"
)

func TestGapLimitFindsCoinsInAnyOrder(t *testing.T) {
	for name, oneBlock := range map[string]bool{"one block": true, "many blocks": false} {
		t.Run(name, func(t *testing.T) {
			onEachStore(t, func(t *testing.T, db database) {
				w := newWorld(t, bvm.Bytom1, db)
				alice := w.party("alice")
				for _, index := range []uint32{81, 60, 40, 20} {
					w.Grant(alice.program(false, index), uint64(index), gold)
					w.Grant(alice.program(true, index), uint64(index), silver)
					if !oneBlock {
						w.mine(alice)
					}
				}
				w.mine(alice)
				wantEqual(t, "the gold within the gap", alice.balance(gold).Spendable, 120)
				wantEqual(t, "the change within the gap", alice.balance(silver).Spendable, 120)
				alice.wantSameAsRestored()

				alice.opts = append(alice.opts, wallet.WithGapLimit(21))
				alice.Wallet = alice.open(db)
				alice.sync()
				wantEqual(t, "the gold within a larger gap", alice.balance(gold).Spendable, 201)
				wantEqual(t, "the next address", string(alice.address().Program), string(alice.program(false, 82)))
				alice.wantSameAsRestored()
			})
		})
	}
}

func TestAddressesAreNeverHandedOutTwice(t *testing.T) {
	everywhere(t, func(w *world) {
		alice := w.party("alice")
		for index := range uint32(45) {
			if index%20 == 0 {
				alice.restart()
			}
			a := alice.address()
			wantEqual(w, "the program", string(a.Program), string(alice.program(false, index+1)))
			wantEqual(w, "the key", string(a.Key), string(alice.root.Derive(a.Path).XPub().PublicKey()))
			clear(a.Program)
			clear(a.Key)
		}
		w.Grant(alice.program(false, 65), 1, gold)
		w.mine(alice)
		alice.wantNews("received 1")
	})
}

func TestAbandonedTransactionsDoNotHideChange(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, database{})
	alice := w.party("alice").fund(btm, oneBTM)
	for range 70 {
		check(alice.Release(ctx, must(alice.Build(ctx, wallet.Pay(elsewhere, 1, btm))).Tx().ID()))
	}
	alice.send(wallet.Pay(elsewhere, 1, btm))
	w.mine(alice)
	if alice.balance(btm).Spendable == 0 {
		t.Error("the change is lost")
	}
	alice.wantSameAsRestored()
}

func TestAccountOfSeveralKeysSpends(t *testing.T) {
	onEachChain(t, func(w *world) {
		roots := []chainkd.XPrv{chainkd.Root([]byte("a")), chainkd.Root([]byte("b")), chainkd.Root([]byte("c"))}
		account := accountOf(roots...)
		account.Quorum, account.Index = 2, 7
		board := &party{Wallet: must(wallet.Open(ctx, w.Node, account, nil, wallet.WithGapLimit(2))), world: w}
		board.fund(btm, oneBTM, oneBTM, oneBTM).fund(gold, 5)

		p := must(board.Build(ctx, wallet.Pay(elsewhere, 2*oneBTM, btm), wallet.Pay(elsewhere, 3, gold)))
		check(p.Sign(roots[2]))
		wantError(w, errorOf(board.Submit(ctx, p)), wallet.ErrUnsigned, "input 0 by key")
		var returned wallet.Partial
		check(json.Unmarshal(must(json.Marshal(p)), &returned))
		check(returned.Sign(roots[0]))
		must(board.Submit(ctx, &returned))
		w.mine(board)
		board.wantNews("spent 5, received 2, mined")
	})
}

func TestOpenRefusesBadArguments(t *testing.T) {
	w := newWorld(t, bvm.Bytom1, database{})
	key := chainkd.Root(nil).XPub()
	good := wallet.Account{Keys: []chainkd.XPub{key}}
	for want, account := range map[string]wallet.Account{
		"has 0 keys":               {},
		"quorum is 2":              {Keys: good.Keys, Quorum: 2},
		"quorum is -1":             {Keys: good.Keys, Quorum: -1},
		"keys 0 and 1 are the":     {Keys: []chainkd.XPub{key, key}},
		"key 1 is all zeros":       {Keys: []chainkd.XPub{key, {}}},
		"not a point on the curve": {Keys: []chainkd.XPub{{2}}},
	} {
		wantError(t, errorOf(wallet.Open(ctx, w.Node, account, nil)), nil, want)
	}
	for want, option := range map[string]wallet.Option{
		"nil database":     wallet.WithDB(nil),
		"gap limit is 0":   wallet.WithGapLimit(0),
		"name must be":     wallet.WithName("a\x00"),
		"reservation time": wallet.WithReservationTime(0),
	} {
		wantError(t, errorOf(wallet.Open(ctx, w.Node, good, nil, option)), nil, want)
	}
	wantError(t, errorOf(wallet.Open(ctx, nil, good, nil)), nil, "the node is nil")
	wantError(t, errorOf(wallet.Open(ctx, (*node.Client)(nil), good, nil)), nil, "the node is nil")
	wantError(t, errorOf(wallet.Open(ctx, w.Node, good, equity.Templates{nil})), nil, "template 0 is nil")
	wantError(t, errorOf(wallet.Open(ctx, w.Node, good, equity.Templates{{}})), nil, "cannot store the template")
	wantError(t, errorOf(wallet.Open(ctx, simnode.New(bvm.Bytom2), good, equity.Templates{w.compile(heldSource)})), nil, "Held is compiled for Bytom 1")
}
