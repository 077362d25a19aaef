package equity_test

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
)

const described = `contract Loan(digest: Hash, coin: Asset, due: Integer, lender: Program) locks pledge {
  clause repay(key: PublicKey, seal: Hash, n: Integer) requires fee: n * 2 of coin {
    verify digest == sha3(key) && sha256(n) == seal
    lock fee with Next(due + 1)
    if below(due) {
      unlock pledge
    } else if n > 5 {
      lock pledge with lender
    } else {
      lock pledge with Loan(digest, coin, due, lender)
    }
  }
}
contract Next(at: Integer) locks amount of asset {
  clause take() { verify above(at) unlock amount of asset }
}`

func TestMetadata(t *testing.T) {
	templates := compile(t, described)
	pledge, late := equity.Value{Name: "pledge"}, equity.Condition{Text: "below(due)"}
	fee := equity.Value{Name: "fee", Amount: "n * 2", Asset: "coin"}
	want := &equity.Template{
		Name: "Loan", Value: pledge, Recursive: true,
		Params: []equity.Param{
			{Name: "digest", Type: equity.Hash, HashFunction: "sha3", Preimage: equity.PublicKey},
			{Name: "coin", Type: equity.Asset}, {Name: "due", Type: equity.Integer}, {Name: "lender", Type: equity.Program},
		},
		Clauses: []equity.Clause{{
			Name: "repay",
			Params: []equity.Param{
				{Name: "key", Type: equity.PublicKey}, {Name: "seal", Type: equity.Hash, HashFunction: "sha256", Preimage: equity.Integer}, {Name: "n", Type: equity.Integer},
			},
			Requires: []equity.Value{fee},
			Locks: []equity.Transfer{
				{Index: 0, Value: fee, Program: "Next(due + 1)"},
				{Index: 1, Value: pledge, Program: "lender", Conditions: []equity.Condition{late, {Text: "n > 5", Holds: true}}},
				{Index: 1, Value: pledge, Program: "Loan(digest, coin, due, lender)", Conditions: []equity.Condition{late, {Text: "n > 5"}}},
			},
			Unlocks: []equity.Transfer{{Index: 1, Value: pledge, Conditions: []equity.Condition{{Text: "below(due)", Holds: true}}}},
			Heights: []equity.HeightCheck{{Function: "below", Height: "due"}},
			Calls:   []string{"Loan", "Next"},
		}},
	}
	if diff := cmp.Diff(want, templates[0], cmpopts.IgnoreUnexported(equity.Template{}),
		cmpopts.IgnoreFields(equity.Template{}, "Body", "Warnings", "Departures"), cmpopts.IgnoreFields(equity.Clause{}, "Position")); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if got := fmt.Sprint(templates[1].Value, templates[1].Params[0].Type); got != "{ amount asset} Integer" {
		t.Errorf("got %s", got)
	}
	if body, err := bvm.Assemble(bvm.Bytom1, templates[0].Assembly()); err != nil || !bytes.Equal(body, templates[0].Body) {
		t.Errorf("the assembly gives %x, %v", body, err)
	}
}

func TestSourceMap(t *testing.T) {
	swap := deployed(t, "swap")
	var got []string
	for _, s := range swap.SourceMap() {
		code, _ := bvm.Disassemble(swap.Target, swap.Body[s.Start:s.End])
		got = append(got, fmt.Sprintf("%s → %s", s, code))
		for offset := s.Start; offset < s.End; offset++ {
			if at, ok := swap.StatementAt(offset); !ok || at != s {
				t.Errorf("offset %d is in %v, want %v", offset, at, s)
			}
		}
	}
	want := []string{
		"swap.equity:3:5: claim: verify sha256(secret) == digest → 5 ROLL SHA256 EQUALVERIFY",
		"swap.equity:4:5: claim: verify checkTxSig(taker, sig) → 3 ROLL SWAP TXSIGHASH SWAP CHECKSIG",
		"swap.equity:5:5: claim: unlock valueAmount of valueAsset → ",
		"swap.equity:8:5: refund: verify above(deadline) → 3 ROLL BLOCKHEIGHT LESSTHAN VERIFY",
		"swap.equity:9:5: refund: verify checkTxSig(maker, sig) → 2SWAP TXSIGHASH SWAP CHECKSIG",
		"swap.equity:10:5: refund: unlock valueAmount of valueAsset → ",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	for _, offset := range []int{-1, 0, len(swap.Body)} {
		if s, ok := swap.StatementAt(offset); ok {
			t.Errorf("offset %d is in %v", offset, s)
		}
	}
}

func TestLiteralsAndGrouping(t *testing.T) {
	for condition, want := range map[string]string{
		`size('\'\"\\\b\f\n\r\t\v\q') > 0`: "0x27225c080c0a0d090b5c71 SIZE NIP 0 GREATERTHAN",
		`"it's" != '"'`:                    "0x69742773 0x22 EQUAL NOT",
		`0x != 0x00`:                       "0 0x00 EQUAL NOT",
		`0x10 != 0xAb`:                     "16 0xab EQUAL NOT",
		`010 > -1`:                         "10 0xffffffffffffffff GREATERTHAN",
		`2-2 > 2 - -0`:                     "2 2 SUB 2 0 SUB GREATERTHAN",
		`- 2 < -(2)`:                       "2 NEGATE 2 NEGATE LESSTHAN",
		`2 + 3 << 4 > 5 - 6 - 7`:           "2 3 4 LSHIFT ADD 5 6 SUB 7 SUB GREATERTHAN",
		`0x02 | 0x03 & 0x04 ^ 0x05 == ''`:  "2 3 4 AND OR 5 XOR 0 EQUAL",
		`false || !false && 2 < 3`:         "0 0 NOT 2 3 LESSTHAN BOOLAND BOOLOR",
	} {
		got := compile(t, "contract C() locks v { clause c() { verify "+condition+" unlock v } }")[0]
		if body, err := bvm.Assemble(bvm.Bytom1, want); err != nil || !bytes.Equal(got.Body, body) {
			t.Errorf("%s: got %s, want %s (%v)", condition, got.Assembly(), want, err)
		}
	}
}
