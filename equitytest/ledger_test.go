package equitytest_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/equitytest"
)

const source = `contract Safe(owner: PublicKey) locks amount of asset {
  clause take(sig: Signature) {
    verify checkTxSig(owner, sig)
    unlock amount of asset
  }
  clause wrap(n: Integer) {
    lock amount of asset with concat(0x0020, sha3(Counter(n)))
  }
  clause gap(to: Program) {
    unlock 0 of asset
    lock amount of asset with to
  }
  clause attest(message: Hash, sign: Sign) {
    verify checkMsgSig(owner, message, sign)
    unlock amount of asset
  }
}
contract Counter(n: Integer) locks value {
  clause step() {
    if n == 0 { unlock value } else { lock value with Counter(n - 1) }
  }
}`

type fixture struct {
	*equitytest.Ledger
	alice, bob *equitytest.Key
	gold       equitytest.Asset
	templates  equity.Templates
	safe       *equity.Instance
}

func newFixture(tb testing.TB, chain bvm.Version) fixture {
	l := equitytest.New(tb, chain)
	f := fixture{Ledger: l, alice: l.Key("alice"), bob: l.Key("bob"), gold: l.Asset("gold"), templates: l.Compile(source)}
	f.safe = l.Instantiate(f.templates[0], equity.Args{"owner": f.bob})
	l.Issue(f.alice, 100, f.gold)
	return f
}

func onBothChains(t *testing.T, test func(*testing.T, fixture)) {
	for _, chain := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		t.Run(chain.String(), func(t *testing.T) { test(t, newFixture(t, chain)) })
	}
}

func TestRunsAreTheSame(t *testing.T) {
	run := func() string {
		f := newFixture(t, bvm.Bytom1)
		return fmt.Sprintf("%x", f.Spend(f.bob, f.Lock(f.alice, 10, f.gold, f.safe), "take", nil).Succeeds().Tx.Encode())
	}
	if a, b := run(), run(); a != b {
		t.Errorf("got %s, then %s", a, b)
	}
}

func TestDoubleSpendIsRefused(t *testing.T) {
	onBothChains(t, func(t *testing.T, f fixture) {
		locked := f.Lock(f.alice, 10, f.gold, f.safe)
		inOne := f.Spend(f.bob, locked, "take", nil).And(locked, "take", nil).Try()
		f.Spend(f.bob, locked, "take", nil).Succeeds()
		again := f.Spend(f.bob, locked, "take", nil).Try()
		forged := f.Spend(f.bob, f.Lock(f.alice, 10, f.gold, f.safe), "take", nil).BeforeSigning(func(t *tx.Tx) { t.Inputs[0].Amount++; t.Outputs[0].Amount++ }).Try()
		for _, r := range []*equitytest.Result{inOne, again, forged} {
			if !errors.Is(r.Err, tx.ErrDoubleSpend) {
				t.Errorf("got %v", r.Err)
			}
		}
		f.WantBalance(f.bob, 10, f.gold)
	})
}

func TestRefusedSpendChangesNothing(t *testing.T) {
	onBothChains(t, func(t *testing.T, f fixture) {
		locked := f.Lock(f.alice, 10, f.gold, f.safe)
		take := func() *equitytest.Spend { return f.Spend(f.bob, locked, "take", nil) }
		for want, spend := range map[error]*equitytest.Spend{
			bvm.ErrFalse:     take().AfterSigning(func(t *tx.Tx) { t.Outputs[0].Program = f.alice.Program() }),
			tx.ErrUnbalanced: take().BeforeSigning(func(t *tx.Tx) { t.Outputs[0].Amount++ }),
			tx.ErrTimeRange:  take().BeforeSigning(func(t *tx.Tx) { t.TimeRange = 4 }),
		} {
			f.SetHeight(5)
			if r := spend.Try(); !errors.Is(r.Err, want) || r.Outputs != nil {
				t.Errorf("got %v, want %v", r.Err, want)
			}
		}
		if r := take().Fee(1500 * tx.GasPrice).RefusedBy("checkTxSig"); !strings.Contains(r.Err.Error(), "runs out of gas") {
			t.Errorf("got %v", r.Err)
		}
		f.WantBalance(f.alice, 90, f.gold)
		f.WantBalance(f.bob, 0, f.gold)

		r := take().Succeeds()
		decoded, err := tx.Decode(r.Tx.Chain, r.Tx.Encode())
		if err != nil {
			t.Fatal(err)
		}
		if gas, err := decoded.Validate(f.Height()); err != nil || gas != r.Gas {
			t.Errorf("the transaction uses %d gas with %v, and the result says %d", gas, err, r.Gas)
		}
	})
}

func TestFollowsAContractThatHoldsBTM(t *testing.T) {
	onBothChains(t, func(t *testing.T, f fixture) {
		f.Issue(f.alice, 30, equitytest.BTM())
		f.Issue(f.alice, 30, f.Asset("BTM"))
		counter := f.Spend(f.bob, f.Lock(f.alice, 50, equitytest.BTM(), f.safe), "wrap", equity.Args{"n": 0}).Succeeds().Next()
		if counter.Instance.Template().Name != "Counter" || len(counter.Program) != 34 {
			t.Errorf("got %+v", counter)
		}
		f.Spend(f.bob, counter, "step", nil).Succeeds()
		f.WantBalance(f.alice, 10, equitytest.BTM())
		f.WantBalance(f.bob, 50, equitytest.BTM())
	})
}

func TestGapsAndMessages(t *testing.T) {
	onBothChains(t, func(_ *testing.T, f fixture) {
		f.Spend(f.alice, f.LockWrapped(f.alice, 10, f.gold, f.safe), "gap", equity.Args{"to": f.bob}).Succeeds()
		locked := f.Lock(f.alice, 5, f.gold, f.safe)
		f.Spend(f.bob, locked, "attest", equity.Args{"message": f.gold, "sign": f.alice.SignMessage(f.gold)}).RefusedBy("checkMsgSig")
		f.Spend(f.bob, locked, "attest", equity.Args{"message": f.gold, "sign": f.bob.SignMessage(f.gold)}).Succeeds()
		f.WantBalance(f.bob, 15, f.gold)
	})
}

func TestUnreachedAndTrace(t *testing.T) {
	onBothChains(t, func(t *testing.T, f fixture) {
		wantUnreached := func(want ...int) {
			t.Helper()
			var lines []int
			for _, s := range f.Unreached() {
				lines = append(lines, s.Position.Line)
			}
			if !slices.Equal(lines, want) {
				t.Errorf("lines %v are unreached, want %v", lines, want)
			}
		}
		wantUnreached(3, 4, 7, 10, 11, 14, 15, 20, 20, 20)
		locked := f.Lock(f.alice, 10, f.gold, f.safe)
		trace := f.Spend(f.alice, locked, "take", nil).RefusedBy("checkTxSig").Trace()
		if !strings.HasPrefix(trace, "input 0\n") || !strings.Contains(trace, "<input>:3:5: take: verify checkTxSig(owner, sig)\n") || !strings.Contains(trace, "CHECKSIG") {
			t.Errorf("the trace is\n%s", trace)
		}
		wantUnreached(4, 7, 10, 11, 14, 15, 20, 20, 20)
		counter := f.Spend(f.alice, locked, "wrap", equity.Args{"n": 1}).Succeeds().Next()
		counter = f.Spend(f.alice, counter, "step", nil).Succeeds().Next()
		wantUnreached(4, 10, 11, 14, 15, 20) // an unlock has no code, and still counts
		f.Spend(f.alice, counter, "step", nil).Succeeds()
		wantUnreached(4, 10, 11, 14, 15)
	})
}

func BenchmarkSpend(b *testing.B) {
	for _, history := range []int{0, 10_000} {
		b.Run(fmt.Sprint("after ", history), func(b *testing.B) {
			f := newFixture(b, bvm.Bytom1)
			f.Issue(f.alice, uint64(history)+1, f.gold)
			for range history { // each leaves an output unspent
				f.Spend(f.bob, f.Lock(f.alice, 1, f.gold, f.safe), "take", nil).Succeeds()
			}
			counter := f.Lock(f.alice, 1, f.gold, f.Instantiate(f.templates[1], equity.Args{"n": int64(1) << 40}))
			for b.Loop() {
				counter = f.Spend(f.bob, counter, "step", nil).Succeeds().Next()
			}
		})
	}
}
