package equity_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/internal/testkit/vectors"
	"github.com/equity-lang/equity/parser"
)

func TestOddInstancesAreFoundButNotMatched(t *testing.T) {
	for _, c := range []struct{ typ, push, oddity, arg string }{
		{"Integer", "022000", "x is 32 padded with zeros (2000)", "[32 0]"},
		{"Amount", "0100", "x is 0 padded with zeros (00)", "[0]"},
		{"Amount", "08ffffffffffffffff", "x is a negative Amount (-1)", "[255 255 255 255 255 255 255 255]"},
		{"Boolean", "52", "x is a Boolean of 02", "[2]"},
		{"Hash", "0107", "x has 1 byte, not 32", "[7]"},
		{"Integer", "4c0120", "x has a longer push than it needs", "32"},
	} {
		templates := equity.Templates{holder(t, c.typ, bvm.Bytom1)}
		program := vectors.Unhex(fmt.Sprintf("%s74%02x%x00c0", c.push, len(templates[0].Body), templates[0].Body))
		if _, ok := templates.Match(program); ok || equity.NewIndex(templates).Match(program) != nil {
			t.Errorf("%s matches as %s", c.push, c.typ)
		}
		call, err := templates.ReadCall(program, nil)
		if err != nil {
			t.Fatal(err)
		}
		stored, err := templates.ReadInstance(marshal(t, call.Instance))
		for _, instance := range []*equity.Instance{call.Instance, stored} {
			if got := instance.Oddities(); len(got) != 1 || !strings.HasPrefix(got[0], c.oddity) || fmt.Sprint(instance.Args()["x"]) != c.arg {
				t.Errorf("%s as %s: got %q and %v, %v", c.push, c.typ, got, instance.Args(), err)
			}
		}
	}
}

func TestNoWitnessHidesASecret(t *testing.T) {
	const src = `contract Swap(digest: Hash, key: PublicKey) locks v {
  clause refund(sig: Signature) { verify above(100) verify checkTxSig(key, sig) unlock v }
  clause claim(memo, secret: String) { if below(5) { verify size(memo) > 0 } verify sha256(secret) == digest unlock v }
}`
	for _, target := range bothChains {
		swap := instantiate(t, compile(t, src, equity.WithTarget(target))[0], equity.Args{"digest": swapArgs()["digest"], "key": gold})
		templates, text, own := equity.Templates{swap.Template()}, []byte(secret), swap.Program()
		for _, witness := range [][][]byte{{text, {1}}, {{}, text, own}, {text, own}, {own, text, own}, {repeat(1, 64), {}, text, repeat(2, 99)}} {
			if _, err := bvm.Execute(own, witness, &bvm.Context{Version: target, BlockHeight: 10}); err != nil {
				t.Fatal(err)
			}
			wrapped := append(slices.Clip(witness), own)
			for i, read := range []func() (*equity.Call, error){
				func() (*equity.Call, error) { return templates.ReadCall(own, witness) },
				func() (*equity.Call, error) { return templates.ReadCall(swap.WrappedProgram(), wrapped) },
				func() (*equity.Call, error) { return swap.ReadCall(witness) },
				func() (*equity.Call, error) { return swap.ReadCall(wrapped) },
			} {
				if call, err := read(); err != nil || call.Clause != "claim" || fmt.Sprintf("%s", call.Args["secret"]) != secret || call.Wrapped != (i%2 == 1) {
					t.Errorf("reading %d of %x gives %+v, %v", i, witness, call, err)
				}
			}
		}
		for _, witness := range [][][]byte{{[]byte("wrong"), {1}}, {{}, []byte("wrong"), own}} {
			_, err := bvm.Execute(own, witness, &bvm.Context{Version: target, BlockHeight: 10})
			if e, ok := templates.Explain(err); !ok || !strings.HasPrefix(e.Reason, "verify sha256(secret) == digest is false") || strings.Contains(e.Reason, "index") {
				t.Errorf("%x is explained as %v", witness, e)
			}
		}
	}
}

func TestACopyOfAnOmittedArgumentHidesNoSecret(t *testing.T) {
	templates := compile(t, `contract Riddle(digest: Hash) locks v {
  clause claim(memo, secret: String) {
    verify sha256(secret) == digest
    define note: String = memo
    if below(5) { verify size(note) > 0 }
    unlock v
  }
}`)
	program, witness := instantiate(t, templates[0], equity.Args{"digest": swapArgs()["digest"]}).Program(), [][]byte{[]byte(secret)}
	if _, err := bvm.Execute(program, witness, &bvm.Context{Version: templates[0].Target, BlockHeight: 10}); err != nil {
		t.Fatal(err)
	}
	if call, err := templates.ReadCall(program, witness); err != nil || fmt.Sprintf("%s", call.Args["secret"]) != secret {
		t.Errorf("got %+v, %v", call, err)
	}
}

// The spends are random, with items dropped from the front and odd clause selectors.
func TestReadCallReadsEveryWitnessThatTheChainAccepts(t *testing.T) {
	short := 0
	for n := range *randomContracts {
		r, target := rand.New(rand.NewPCG(1, uint64(n))), bothChains[n%2]
		src, main := random.Source(r, target)
		templates := compile(t, src, equity.WithTarget(target), equity.WithMode(equity.Mode(n/2%2)))
		tree, _ := parser.Parse(diag.NewFile("", src))
		index := slices.Index(templates, templates.Lookup(main))
		for range 30 {
			template, spend := templates[index], random.NewSpend(r, random.NewOutput(r, tree.Contracts[index], target, true), false)
			var args []bvm.Arg
			for _, item := range spend.Params {
				args = append(args, bvm.Arg{Item: item})
			}
			program, witness := bvm.Instantiate(template.Body, args, template.Recursive), spend.Witness[r.IntN(len(spend.Args)+1):]
			if len(template.Clauses) > 1 && r.IntN(3) == 0 {
				witness[len(witness)-1] = [][]byte{{0, 0}, {2, 0}, {99}, repeat(0xff, 8), make([]byte, 40), program}[r.IntN(6)]
			}
			trace := template.NewTrace()
			_, err := bvm.Execute(program, witness, &bvm.Context{
				Version: target, Amount: spend.Amount, Asset: spend.Asset, BlockHeight: spend.Height, SigHash: random.SigHash(),
				CheckSig: random.CheckSig, CheckOutput: func(uint64, bvm.Output) bool { return true }, Trace: trace.Step,
			})
			if err != nil {
				continue
			}
			call, err := equity.Templates{template}.ReadCall(program, witness)
			if err != nil || call.Clause != trace.Reached(nil)[0].Clause {
				t.Fatalf("%s mode on %s: %x is read as %+v, %v\n%s", template.Mode, target, witness, call, err, src)
			}
			if len(witness) < len(spend.Witness) {
				short++
			}
		}
	}
	if short < 20 {
		t.Errorf("only %d short witnesses were accepted", short)
	}
}
