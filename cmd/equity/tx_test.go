package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/equitytest"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestTx(t *testing.T) {
	l := equitytest.New(t, bvm.Bytom2)
	alice, gold := l.Key("alice"), l.Asset("gold")
	l.Issue(alice, 10, gold)
	vault := l.Instantiate(l.CompileFile(released + "/vault.equity")[0], equity.Args{"everyday": alice, "recovery": alice, "delay": 5})
	spend := l.Spend(alice, l.LockWrapped(alice, 10, gold, vault), "start", equity.Args{"from": 20}).Succeeds()
	raw := fmt.Sprintf("%x\n", spend.Tx.Encode())

	for _, want := range []string{
		fmt.Sprintf("transaction %x on Bytom 2\ninput 0: spend of 10 of %x from 0020", spend.Tx.ID(), gold),
		"  contract Vault\n", "  clause start\n    from: Integer = 20\n", "  contract Withdrawal\n", "    ready: Integer = 25\n",
		fmt.Sprintf("  output id %x\n", spend.Tx.OutputID(0)), "  address bn1q", "fee: 60000000 of BTM\n",
		fmt.Sprintf("valid at height 19, with %d gas\n", spend.Gas),
	} {
		run(t, released, raw, "tx", "-", "vault.equity", "--target", "bytom2", "--height", "19").want(t, outcome{stdout: want})
	}
	run(t, released, "", "tx", raw, "vault.equity", "--target", "bytom2", "--height", "20").
		want(t, outcome{"clause start", "vault.equity:7:5: start: verify below(from) is false: the block height is 20 and from is 20\n", true})
	run(t, released, "", "tx", raw, "--target", "bytom2", "--height", "20").want(t, outcome{"input 1", "invalid at height 20: input 0", true})
	run(t, released, "", "tx", raw, "vault.equity").want(t, outcome{stdout: "  contract Vault\n"})
	run(t, released, "", "tx", raw, "--target", "bytom1").want(t, outcome{stderr: "it is a transaction of Bytom 2, not Bytom 1", failed: true})
	artifact := run(t, released, "", "vault.equity", "--json").stdout
	run(t, released, artifact, "tx", raw, "-").want(t, outcome{stderr: "compiled for Bytom 1, not Bytom 2", failed: true})
	run(t, released, "", "tx", raw, "vault.equity", "--trace").want(t, outcome{stdout: "steps of input 0\n"})
	run(t, released, "", "tx", raw, "vault.equity", "--trace").want(t, outcome{stdout: "vault.equity:7:5: start: verify below(from)\n"})
	run(t, released, "", "tx", raw, "--trace").want(t, outcome{stdout: "CHECKPREDICATE"})
	run(t, released, "", "tx", raw[:100]).want(t, outcome{stderr: "malformed transaction", failed: true})
}

func TestTxAsJSONShowsAWrappedSuccessor(t *testing.T) {
	l := equitytest.New(t, bvm.Bytom1)
	alice := l.Key("alice")
	l.Issue(alice, 10, bvm.BTM())
	vault := l.Instantiate(l.CompileFile(examples+"/vault.equity").Lookup("Vault"), equity.Args{"everyday": alice, "recovery": alice, "delay": 5})
	spend := l.Spend(alice, l.Lock(alice, 10, bvm.BTM(), vault), "start", equity.Args{"from": 20}).Succeeds()

	type entry struct {
		Address, Clause string
		Instance        struct{ Contract string }
	}
	type printed struct {
		ID, Chain, Explanation string
		Fee                    uint64
		Valid                  bool
		Inputs, Outputs        []entry
	}
	at := func(height string) (printed, bool) {
		got := run(t, examples, "", "tx", fmt.Sprintf("%x", spend.Tx.Encode()), "vault.equity", "--json", "--network", "solonet", "--height", height)
		return vectors.Parse[printed](t, []byte(got.stdout)), got.failed
	}
	got, failed := at("1")
	if failed || !got.Valid || got.ID != fmt.Sprintf("%x", spend.Tx.ID()) || got.Chain != "bytom1" || got.Fee != 40_000_000 ||
		got.Inputs[0].Clause != "start" || got.Outputs[0].Instance.Contract != "Withdrawal" || !strings.HasPrefix(got.Outputs[0].Address, "sm1q") {
		t.Errorf("%+v", got)
	}
	if got, failed = at("20"); !failed || got.Valid || !strings.Contains(got.Explanation, "below(from)") {
		t.Errorf("%+v", got)
	}
}

func TestTxReadsTheNodesTemplates(t *testing.T) {
	for _, v := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
		want := map[string]string{
			"the node's wallet builds a payment": "lacks a signature: input 0 by key ",
			"the first of two signs":             "not complete; once it is signed, it passes at height 200\n",
			"the second signs":                   "fee: 10000000 of BTM\nvalid at height 200",
		}
		for _, e := range vectors.Exchanges(t, v) {
			if text, ok := want[e.Note]; ok {
				t.Run(e.Note, func(t *testing.T) {
					run(t, released, "\ufeff"+string(e.Response), "tx", "-", "--height", "200").want(t, outcome{stdout: text})
				})
				delete(want, e.Note)
			}
		}
		if len(want) > 0 {
			t.Errorf("%v has no recording for %v", v, want)
		}
	}
}
