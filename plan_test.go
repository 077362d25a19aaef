package equity_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

const signing = `contract C(a, b, c: PublicKey, digest: Hash) locks amount of asset {
  clause twoOfThree(x, y: Signature) { verify checkTxMultiSig([a, b, c], [x, y]) unlock amount of asset }
  clause thenLast(x: Signature) { verify checkTxMultiSig([a, b, c], [x]) verify checkTxSig(c, x) unlock amount of asset }
  clause both(x: Signature) { verify checkTxSig(a, x) verify checkTxSig(b, x) unlock amount of asset }
  clause branch(x: Signature) { if checkTxSig(a, x) { lock 1 of asset with 0x51 } else { lock 2 of asset with 0x51 } }
  clause late(x: Signature) { if checkTxSig(a, x) { verify above(10) } unlock amount of asset }
  clause message(s: Sign) { verify checkMsgSig(a, digest, s) unlock amount of asset }
}`

func TestPlanChoosesSigners(t *testing.T) {
	will := func(name string) equity.WillSign { return equity.WillSign(publicKey(name)) }
	names := map[string]string{string(publicKey("a")): "a", string(publicKey("b")): "b", string(publicKey("c")): "c"}
	for _, target := range bothChains {
		instance := instantiate(t, compile(t, signing, equity.WithTarget(target))[0],
			equity.Args{"a": publicKey("a"), "b": publicKey("b"), "c": publicKey("c"), "digest": gold})
		for _, c := range []struct {
			clause string
			args   equity.Args
			want   string
		}{
			{"twoOfThree", nil, "x by a; y by b; "},
			{"twoOfThree", equity.Args{"x": will("b")}, "x by b; y by c; "},
			{"twoOfThree", equity.Args{"y": keyOf("c")}, "x by a; y by c; "},
			{"twoOfThree", equity.Args{"x": will("b"), "y": will("a")}, "error: x and y are not signatures of this transaction by 2 of a ("},
			{"thenLast", nil, "x by c; "},
			{"both", nil, "error: verify checkTxSig(b, x) is false"},
			{"branch", nil, "x by a; pays 1; "},
			{"branch", equity.Args{"x": will("b")}, "pays 2; "},
			{"branch", equity.Args{"x": ""}, "pays 2; "},
			{"late", nil, "error: verify above(10) is false"},
			{"late", equity.Args{"x": ""}, ""},
			{"message", equity.Args{"s": keyOf("a").Sign(gold[:])}, ""},
			{"message", equity.Args{"s": keyOf("b").Sign(gold[:])}, "error: verify checkMsgSig(a, digest, s) is false"},
			{"message", nil, `error: missing argument "s"`},
		} {
			plan, err := instance.Plan(c.clause, c.args, equity.Situation{Amount: 5})
			if message, fails := strings.CutPrefix(c.want, "error: "); fails || err != nil {
				wantError(t, err, message, c.clause)
				continue
			}
			got := ""
			for _, s := range plan.Signatures {
				got += s.Param + " by " + names[string(s.Key)] + "; "
			}
			for _, o := range plan.Outputs {
				got += fmt.Sprint("pays ", o.Amount, "; ")
			}
			if got != c.want {
				t.Errorf("%s(%v) on %s: got %q, want %q", c.clause, c.args, target, got, c.want)
			}
		}
	}
}

func TestPlanGasIsExact(t *testing.T) {
	for _, target := range bothChains {
		swap := instantiate(t, deployed(t, "swap", equity.WithTarget(target)), swapArgs())
		plan, err := swap.Plan("claim", equity.Args{"secret": secret}, equity.Situation{})
		if err != nil {
			t.Fatal(err)
		}
		witness, _ := swap.Witness("claim", equity.Args{"secret": secret, "sig": keyOf("taker").Sign(gold[:])})
		left, err := bvm.Execute(swap.Program(), witness, &bvm.Context{Version: target, SigHash: gold})
		if used := target.MaxGas() - left; err != nil || used != plan.Gas {
			t.Errorf("%s: planned %d gas, and used %d with %v", target, plan.Gas, used, err)
		}
	}
}

func TestPlanErrorIsAnExplanation(t *testing.T) {
	_, trace, err := instantiate(t, deployed(t, "swap"), swapArgs()).PlanTraced("refund", nil, equity.Situation{BlockHeight: 900})
	e, _ := errors.AsType[*equity.Explanation](err)
	if e == nil || e.Statement.Text != "verify above(deadline)" || !errors.Is(err, bvm.ErrFalse) {
		t.Fatalf("got %#v", err)
	}
	if got := trace.Reached(err); len(got) != 1 || got[0] != *e.Statement || !strings.Contains(trace.String(), "BLOCKHEIGHT") {
		t.Errorf("reached %v in\n%s", got, trace)
	}
}

func TestArrangeFillsTheGaps(t *testing.T) {
	src := "contract C() locks n of a { clause c() { unlock 1 of a lock 7 of a with 0x51 unlock 1 of a lock 9 of a with 0x51 } }"
	plan, err := instantiate(t, compile(t, src)[0], nil).Plan("c", nil, equity.Situation{})
	if err != nil {
		t.Fatal(err)
	}
	outputs, err := plan.Arrange(tx.Output{Amount: 1}, tx.Output{Amount: 2}, tx.Output{Amount: 3})
	var amounts []uint64
	for _, o := range outputs {
		amounts = append(amounts, o.Amount)
	}
	if err != nil || fmt.Sprint(amounts) != "[1 7 2 9 3]" {
		t.Errorf("got %v, %v", amounts, err)
	}
	_, err = plan.Arrange(tx.Output{})
	wantError(t, err, "output 3 is required, so there must be an output 2 too")
}
