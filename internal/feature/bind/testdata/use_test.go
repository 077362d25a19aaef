// These tests run in a package of generated code, once for each target. The file
// that is named after the target has what differs between the two.
package generated

import (
	"bytes"
	"crypto/ed25519"
	"crypto/sha256"
	"crypto/sha3"
	"errors"
	"fmt"
	"reflect"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/equitytest"
	"github.com/equity-lang/equity/node/simnode"
	"github.com/equity-lang/equity/wallet"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantEqual(t *testing.T, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

type call interface {
	Clause() string
	Args() equity.Args
	Plan(*equity.Instance, equity.Situation) (*equity.Plan, error)
}

var secret = bytes.Repeat([]byte{7}, 32)

func TestEveryExampleOnTheLedger(t *testing.T) {
	l := equitytest.New(t, target)
	ann, bob, gold, coin := l.Key("ann"), l.Key("bob"), l.Asset("gold"), l.Asset("coin")
	key, other, till, digest := ann.PublicKey(), bob.PublicKey(), bob.Program(), sha256.Sum256(secret)
	l.Issue(ann, 1e6, gold)
	l.Issue(ann, 1e6, coin)
	l.SetHeight(50)
	spends := append(spendsOfThisTarget(key, till, coin), []spend{
		{must(NewAllowance(AllowanceParams{Instalment: number(10), Payday: number(5), Period: number(100), Payee: key})), []call{AllowanceDraw{}}},
		{must(NewAtomicSwap(AtomicSwapParams{Digest: digest, Recipient: key, Sender: key, Timeout: number(5)})), []call{AtomicSwapClaim{Secret: secret}, AtomicSwapRefund{}}},
		{must(NewCallOption(CallOptionParams{number(3), coin, number(99), key, till})), []call{CallOptionExercise{}}},
		{must(NewCallOption(CallOptionParams{number(3), coin, number(9), key, till})), []call{CallOptionExpire{}}},
		{must(NewEscrow(EscrowParams{Arbiter: key, Buyer: till, Seller: till})), []call{EscrowRelease{}, EscrowRefund{}}},
		{must(NewKeyHash(KeyHashParams{Fingerprint: sha3.Sum256(key)})), []call{KeyHashWithdraw{Owner: key}}},
		{must(NewLoan(LoanParams{Coin: coin, Debt: number(9), Due: number(5), Lender: till, Borrower: ann.Program()})), []call{LoanRepay{}, LoanDefault{}}},
		{must(NewTreasury(TreasuryParams{Chair: key, Treasurer: other, Auditor: l.Key("cy").PublicKey()})), []call{TreasuryPay{}}},
		{must(NewPartialOrder(PartialOrderParams{UnitPrice: number(2), Currency: coin, Till: till, Seller: key})), []call{PartialOrderBuy{Units: number(30)}, PartialOrderCancel{}}},
		{must(NewPreimage(PreimageParams{Digest: digest, Winner: till})), []call{PreimageReveal{Secret: secret}}},
		{must(NewSingleKey(SingleKeyParams{Owner: key})), []call{SingleKeyWithdraw{}}},
		{must(NewTradeOffer(TradeOfferParams{Price: number(4), Currency: coin, Till: till, Seller: key})), []call{TradeOfferBuy{}, TradeOfferWithdraw{}}},
		{must(NewVault(VaultParams{Everyday: key, Recovery: other, Delay: number(10)})), []call{VaultStart{From: number(60)}}},
		{must(NewWithdrawal(WithdrawalParams{Everyday: key, Recovery: key, Ready: number(5)})), []call{WithdrawalFinish{}, WithdrawalRecover{}}},
	}...)
	for _, s := range spends {
		for _, c := range s.calls {
			if _, err := c.Plan(s.instance, equity.Situation{Amount: 100, Asset: gold, BlockHeight: 50}); err != nil {
				t.Errorf("%T: %v", c, err)
			}
			l.Spend(ann, l.Lock(ann, 100, gold, s.instance), c.Clause(), c.Args()).SignedBy(ann, bob).Succeeds()
		}
	}
}

type spend struct {
	instance *equity.Instance
	calls    []call
}

func TestSwapThroughAWallet(t *testing.T) {
	ctx, chain, root := t.Context(), simnode.New(target), chainkd.Root([]byte("ann"))
	w := must(wallet.Open(ctx, chain, wallet.Account{Keys: []chainkd.XPub{root.XPub()}}, equity.Templates{AtomicSwapTemplate()}))
	mine := func() {
		chain.Mine(1)
		must(0, w.Sync(ctx))
	}
	send := func(action wallet.Action) {
		partial := must(w.Build(ctx, action))
		must(0, partial.Sign(root))
		must(w.Submit(ctx, partial))
		mine()
	}
	home := must(w.NewAddress(ctx))
	chain.Grant(home.Program, 1e10, bvm.BTM())
	mine()

	params := AtomicSwapParams{Digest: sha256.Sum256(secret), Recipient: home.Key, Sender: home.Key, Timeout: number(1000)}
	for _, sig := range []AtomicSwapSignature{{}, {Key: home.Key}, {Signer: root.Signer(home.Path)}} {
		send(wallet.Lock(must(NewAtomicSwap(params)), 1e9, bvm.BTM()))
		locked := must(w.Contracts(ctx))[0]
		read, _ := ReadAtomicSwapParams(locked.Instance)
		wantEqual(t, read, params)
		claim := AtomicSwapClaim{Secret: secret, Sig: sig}
		send(wallet.Spend(locked, claim.Clause(), claim.Args()))
	}

	claims := 0
	for event := range w.Events(ctx, 0) {
		typed, err := ReadAtomicSwapCall(event.Call)
		if claim, ok := typed.(AtomicSwapClaim); ok && bytes.Equal(claim.Secret, secret) && len(claim.Sig.Bytes) == 64 && claim.Unread == nil {
			claims++
		} else if event.Call != nil || !errors.Is(err, equity.ErrNoMatch) {
			t.Errorf("event %d is %+v, %v", event.Number, typed, err)
		}
	}
	wantEqual(t, claims, 3)
}

func kinds() (KindsParams, KindsEcho) {
	p := KindsParams{
		Count: extreme, Price: number(2), Open: true, Note: []byte("note"), Till: []byte{0x51}, Digest: [32]byte{3}, Coin: [32]byte{4},
		Owner: ed25519.PublicKey(secret), Proof: [64]byte{5},
	}
	return p, KindsEcho{N: p.Count, A: p.Price, B: p.Open, S: p.Note, P: p.Till, H: p.Digest, C: p.Coin, K: p.Owner, M: p.Proof}
}

func TestEveryTypeComesBack(t *testing.T) {
	params, echo := kinds()
	instance := must(NewKinds(params))
	matched, ok := MatchKinds(instance.Program())
	wantEqual(t, []any{matched, ok}, []any{params, true})
	wantEqual(t, must(echo.Plan(instance, equity.Situation{})).Signatures, []equity.RequiredSignature{{Param: "sig", Key: params.Owner}})

	echo.Sig.Bytes = []byte{}
	witness := must(instance.Witness(echo.Clause(), echo.Args()))
	wantEqual(t, must(ReadKindsCall(must(instance.ReadCall(witness)))), echo)

	witness[0], witness[5], witness[7] = make([]byte, 40), []byte{1}, []byte{2}
	wantEqual(t, must(ReadKindsCall(must(instance.ReadCall(witness)))).(KindsEcho).Unread, []string{"h", "k", "n"})
}

func TestOtherContractsAreRefused(t *testing.T) {
	_, echo := kinds()
	bare := must(NewBare(BareParams{}))
	namesake := must(equity.Compile("contract Kinds() locks v { clause echo() { unlock v } }", equity.WithTarget(target)))[0]
	for _, instance := range []*equity.Instance{nil, bare, must(namesake.Instantiate(nil))} {
		_, planErr := echo.Plan(instance, equity.Situation{})
		_, readErr := ReadKindsCall(&equity.Call{Instance: instance, Clause: "echo"})
		_, read := ReadKindsParams(instance)
		_, matched := MatchKinds(instance.Program())
		if !errors.Is(planErr, equity.ErrNoMatch) || !errors.Is(readErr, equity.ErrNoMatch) || read || matched {
			t.Errorf("%x gives %v, %v, %t and %t", instance.Program(), planErr, readErr, read, matched)
		}
	}

	plain := must(NewPair(PairParams{number(1), number(2), number(3), number(4)})).Program()
	padded, _ := equity.Templates{PairTemplate()}.Find(append([]byte{2, 4, 0}, plain[1:]...))
	if _, ok := ReadPairParams(padded); ok || padded == nil {
		t.Errorf("the parameters of %x were read", padded.Program())
	}
}

func TestOddNamesKeepTheirMeaning(t *testing.T) {
	n := number
	keywords := must(NewType(TypeParams{
		Func: n(1), Range: n(2), Nil: n(3), Len: n(4), Int64: n(5), Equity: n(6), Big: n(7), X: n(8), Params: n(9),
		Args_2: n(10), Args_3: n(11), X_2: n(12), X_3: n(13), X1: n(14), X1_2: n(15),
	}))
	wantEqual(t, fmt.Sprint(keywords.Args()), "map[Args:11 _:12 _1:14 __:13 args:10 big:7 equity:6 func:1 int64:5 len:4 nil:3 params:9 range:2 x:8 x1:15]")
	must(TypeGo{Plan_2: n(1), Plan_3: n(2), Clause_2: n(3), Unread_2: n(4), Args_2: n(5), Select: n(6), Chan_2: TypeSignature{Bytes: []byte{}}}.Plan(keywords, equity.Situation{}))
	must(PairPay{}.Plan(must(NewPair(PairParams{A: n(1), A_2: n(2), A2: n(3), A2_2: n(4)})), equity.Situation{}))
	wantEqual(t,
		[]string{TypeParams_2{}.Clause(), TypeCall_2{}.Clause(), PairPay_2{}.Clause(), NewPair_3{}.Clause(), Pair_2Template().Name, ReadPair_3Template().Name},
		[]string{"Params", "call", "Pay", "pair_", "pair", "ReadPair"})
}
