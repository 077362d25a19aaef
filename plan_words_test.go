package equity_test

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

// These tests follow inputIndex, wrap, BTM, address, slice, toBytes and toNumber
// into plans, explanations and metadata.

func TestBuiltinsInPlansAndMetadata(t *testing.T) {
	for _, target := range bothChains {
		text, _ := address.Encode(target, address.Mainnet, sellerProgram())
		src := fmt.Sprintf(`contract C(digest: Hash) locks n of a { clause c(s: String) {
  verify inputIndex() == 0 && above(1_000) && sha256(slice(s, 0, 11)) == digest
  lock toNumber(slice(s, 11, 2)) of BTM with address('%s')
  lock n of a with wrap(C(sha3(toBytes(n, 4))))
} }`, text)
		template := compile(t, src, equity.WithTarget(target))[0]
		instance := instantiate(t, template, equity.Args{"digest": swapArgs()["digest"]})
		plan, spend := wantMined(t, instance, "c", equity.Args{"s": secret + "\x05\x01"}, equity.Situation{Amount: 9, Asset: gold, BlockHeight: 1001})
		if paid := spend.Outputs[0]; paid.Amount != 0x105 || paid.Asset != bvm.BTM() || !bytes.Equal(paid.Program, sellerProgram()) ||
			!plan.ReadsInput || len(plan.Successors) != 1 || plan.Successors[0].Instance.Template() != template {
			t.Errorf("got %+v", plan)
		}

		want := equity.Clause{
			Name: "c", Position: template.Clauses[0].Position, Params: []equity.Param{{Name: "s", Type: equity.String}},
			Heights: []equity.HeightCheck{{Function: "above", Height: "1_000"}}, Calls: []string{"C"},
			Locks: []equity.Transfer{
				{Index: 0, Value: equity.Value{Amount: "toNumber(slice(s, 11, 2))", Asset: "BTM"}, Program: "address('" + text + "')"},
				{Index: 1, Value: equity.Value{Amount: "n", Asset: "a"}, Program: "wrap(C(sha3(toBytes(n, 4))))"},
			},
		}
		if diff := cmp.Diff(want, template.Clauses[0]); diff != "" || !template.Recursive || template.Params[0].HashFunction != "sha256" {
			t.Errorf("%+v (-want +got):\n%s", template.Params, diff)
		}
	}
}

func TestPlanFindsAPosition(t *testing.T) {
	for condition, want := range map[string]int{"inputIndex() == 0": 0, "inputIndex() == 3": 3, "inputIndex() > 40": 41, "2 * inputIndex() == 10": 5, "100 == inputIndex() + 1": 99} {
		instance := instantiate(t, compile(t, "contract C() locks v { clause c() { verify "+condition+" unlock v } }")[0], nil)
		if plan, err := instance.Plan("c", nil, equity.Situation{}); err != nil || plan.Input != want || !plan.ReadsInput {
			t.Errorf("%s: got %+v, %v", condition, plan, err)
		}
	}
}

func TestBuiltinsInExplanations(t *testing.T) {
	for _, c := range []struct {
		statement string
		n         int
		want      string
	}{
		{"verify inputIndex() == n", 0, " is false: inputIndex() is 2 and n is 0"},
		{"verify a == BTM", 0, " is false: a is " + fmt.Sprintf("%x", gold)},
		{"verify n > 1_000", 7, " is false: n is 7"},
		{"verify slice(s, n, 2) == 'ab'", 1, " is false: slice(s, n, 2) is 'bc', s is 'abc' and n is 1"},
		{"verify slice(s, n, 2) == 'ab'", 2, " fails: slice(s, n, 2) lies outside the 3 bytes that there are: s is 'abc' and n is 2"},
		{"verify slice(s, 0, n) == 'ab'", 1 << 40, " fails: slice(s, 0, n) lies outside the 3 bytes that there are: s is 'abc' and n is 1099511627776"},
		{"verify toBytes(n, 1) == s", 256, " fails: toBytes(n, 1) is given a number that does not fit: n is 256"},
		{"verify toBytes(n, 2) == s", 1, " is false: toBytes(n, 2) is 0x0100, s is 'abc' and n is 1"},
		{"verify toNumber(s) == n", 1, " is false: toNumber(s) is 6513249, n is 1 and s is 'abc'"},
		{"verify toNumber(concat(a, s)) == n", 1, " fails: toNumber(concat(a, s)) is given bytes that the chain cannot read as a number: concat(a, s) is "},
		{"verify wrap(0x51) == 0x51", 1, fmt.Sprintf(" is false: wrap(0x51) is %x", address.P2WSH([]byte{0x51}))},
	} {
		for _, target := range bothChains {
			src := "contract C() locks x of a { clause c(n: Integer, s: String) { verify size(s) + n > 0\n" + c.statement + " unlock x of a } }"
			instance := instantiate(t, compile(t, src, equity.WithTarget(target))[0], nil)
			_, err := instance.PlanInput(2, "c", equity.Args{"n": c.n, "s": "abc"}, equity.Situation{Asset: gold})
			wantError(t, err, "<input>:2:1: c: "+c.statement+c.want)
		}
	}
}
