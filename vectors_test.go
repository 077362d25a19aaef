package equity_test

import (
	"bytes"
	"crypto/sha3"
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

// A contractRow is source with the official compiler's bodies and the nodes' verdicts.
type contractRow struct {
	Name, Source string
	Target       bvm.Version
	Official     map[string]vectors.Hex
	StandardSame bool `json:"standard_same"`
	Spends       []spendRow
}

type spendRow struct {
	Params, Args rowArgs
	Clause       string
	Height       uint64
	Amount       vectors.Decimal
	Asset        vectors.Hash
	Outputs      []*outputRow
	OK           bool
}

type outputRow struct {
	Amount   vectors.Decimal
	Asset    vectors.Hash
	Program  vectors.Hex
	Contract string
	Params   rowArgs
}

type rowArgs map[string]any

// of returns the arguments for some parameters. A row has even a String in hex.
func (r rowArgs) of(params []equity.Param) equity.Args {
	args := equity.Args{}
	for _, p := range params {
		if args[p.Name] = r[p.Name]; p.Type == equity.String {
			args[p.Name] = vectors.Unhex(r[p.Name].(string))
		}
	}
	return args
}

func (s spendRow) clauseArgs(t *equity.Template) equity.Args {
	return s.Args.of(t.Clauses[slices.IndexFunc(t.Clauses, func(c equity.Clause) bool { return c.Name == s.Clause })].Params)
}

func (o *outputRow) output(t *testing.T, templates equity.Templates) bvm.Output {
	if o == nil {
		return bvm.Output{Amount: 1, Program: []byte{byte(bvm.OpTrue)}}
	}
	out := bvm.Output{Amount: uint64(o.Amount), Asset: o.Asset, Program: o.Program}
	if called := templates.Lookup(o.Contract); called != nil {
		out.Program = instantiate(t, called, o.Params.of(called.Params)).NestedProgram()
	}
	return out
}

func eachContractRow(t *testing.T, test func(*testing.T, contractRow)) {
	for _, row := range vectors.Read[contractRow](t, "testdata/contracts.jsonl.gz") {
		t.Run(fmt.Sprintf("%s/bytom%d", row.Name, row.Target+1), func(t *testing.T) {
			test(t, row)
			if t.Failed() {
				t.Log(row.Source)
			}
		})
	}
}

func eachSpendRow(t *testing.T, test func(*testing.T, contractRow, equity.Templates, *equity.Instance, spendRow)) {
	eachContractRow(t, func(t *testing.T, row contractRow) {
		templates := compile(t, row.Source, equity.WithTarget(row.Target))
		last := templates[len(templates)-1]
		for _, spend := range row.Spends {
			test(t, row, templates, instantiate(t, last, spend.Params.of(last.Params)), spend)
		}
	})
}

func TestBodiesAreTheOfficialCompilers(t *testing.T) {
	eachContractRow(t, func(t *testing.T, row contractRow) {
		official := compile(t, row.Source, equity.WithTarget(row.Target), equity.WithMode(equity.Official))
		standard := compile(t, row.Source, equity.WithTarget(row.Target))
		for name, want := range row.Official {
			if got := official.Lookup(name); !bytes.Equal(got.Body, want) {
				text, _ := bvm.Disassemble(row.Target, want)
				t.Errorf("%s in Official mode:\n got %s\nwant %s", name, got.Assembly(), text)
			}
			got := standard.Lookup(name)
			same := bytes.Equal(got.Body, want)
			if row.StandardSame && !same {
				t.Errorf("%s in Standard mode: got %x, want %x", name, got.Body, want)
			}
			if same != (len(got.Departures) == 0) {
				t.Errorf("%s: official bytes: %t, but the departures are %v", name, same, got.Departures)
			}
		}
	})
}

func TestSpendsGiveTheNodesVerdicts(t *testing.T) {
	eachSpendRow(t, func(t *testing.T, row contractRow, templates equity.Templates, instance *equity.Instance, spend spendRow) {
		witness, err := instance.Witness(spend.Clause, spend.clauseArgs(instance.Template()))
		if err != nil {
			t.Fatal(err)
		}
		ctx := &bvm.Context{
			Version: row.Target, BlockHeight: spend.Height, Amount: uint64(spend.Amount), Asset: spend.Asset,
			SigHash: sha3.Sum256([]byte("spending transaction")),
		}
		for _, o := range spend.Outputs {
			ctx.Outputs = append(ctx.Outputs, o.output(t, templates))
		}
		_, err = bvm.Execute(instance.Program(), witness, ctx)
		if (err == nil) != spend.OK {
			t.Fatalf("%s(%v): got %v, want success: %t", spend.Clause, spend.Args, err, spend.OK)
		}
		if err != nil {
			e, ok := templates.Explain(err)
			if !ok || e.Statement == nil || e.Clause != spend.Clause || e.Statement.Clause != spend.Clause || strings.Contains(e.Reason, "at offset") {
				t.Errorf("%s: %v is explained as %v", spend.Clause, err, e)
			}
		}
	})
}

func TestMatchGivesBackTheArguments(t *testing.T) {
	eachSpendRow(t, func(t *testing.T, _ contractRow, _ equity.Templates, instance *equity.Instance, spend spendRow) {
		template := instance.Template()
		for _, program := range [][]byte{instance.Program(), instance.NestedProgram()} {
			matched, ok := template.Match(program)
			if !ok || !bytes.Equal(matched.Program(), program) {
				t.Fatalf("%x does not match as itself", program)
			}
			checkArgs(t, matched.Args(), spend.Params)
		}
		witness, _ := instance.WrappedWitness(spend.Clause, spend.clauseArgs(template))
		call, err := equity.Templates{template}.ReadCall(instance.WrappedProgram(), witness)
		if err != nil || call.Clause != spend.Clause || !call.Wrapped {
			t.Fatalf("ReadCall = %+v, %v; want %s", call, err, spend.Clause)
		}
		checkArgs(t, call.Args, spend.Args)
	})
}

func checkArgs(t *testing.T, got equity.Args, want rowArgs) {
	t.Helper()
	if len(got) != len(want) {
		t.Errorf("got %v, want %v", got, want)
	}
	for name, value := range got {
		text := fmt.Sprint(value)
		if b, ok := value.([]byte); ok {
			text = hex.EncodeToString(b)
		}
		if text != fmt.Sprint(want[name]) {
			t.Errorf("%s = %s, want %v", name, text, want[name])
		}
	}
}

// plainSigCheck matches a signature check that is a verify's whole condition.
var plainSigCheck = regexp.MustCompile(`(?m)verify checkTx(Multi)?Sig\([^()]*\)$`)

// isImpossible reports whether validation refuses those outputs whatever the inputs are.
func isImpossible(target bvm.Version, outputs []equity.RequiredOutput) bool {
	t := &tx.Tx{Chain: target}
	for i, o := range outputs {
		t.Inputs = append(t.Inputs, tx.Input{Position: uint64(i), Asset: o.Asset, Amount: o.Amount, Program: []byte{0x51}})
		t.Outputs = append(t.Outputs, tx.OutputOf(o.Output))
	}
	_, err := t.Validate(0)
	return errors.Is(err, tx.ErrNotStandard) || errors.Is(err, tx.ErrUnbalanced)
}

func TestPlanGivesTheOutputs(t *testing.T) {
	planned := 0
	eachSpendRow(t, func(t *testing.T, row contractRow, templates equity.Templates, instance *equity.Instance, spend spendRow) {
		_, clause, _ := strings.Cut(row.Source[strings.LastIndex(row.Source, "contract "):], "clause "+spend.Clause+"(")
		clause, _, _ = strings.Cut(clause, "clause ")
		if !spend.OK || strings.Contains(plainSigCheck.ReplaceAllString(clause, ""), "checkTx") {
			return
		}
		var want []equity.RequiredOutput
		for i, o := range spend.Outputs {
			if o != nil {
				want = append(want, equity.RequiredOutput{Index: i, Output: o.output(t, templates)})
			}
		}
		withSignatures := spend.clauseArgs(instance.Template())
		without := equity.Args{}
		for name, value := range withSignatures {
			if !strings.HasPrefix(name, "sig") || strings.HasPrefix(name, "sign") {
				without[name] = value
			}
		}
		for _, args := range []equity.Args{withSignatures, without} {
			plan, err := instance.Plan(spend.Clause, args, equity.Situation{Amount: uint64(spend.Amount), Asset: spend.Asset, BlockHeight: spend.Height})
			if refused := isImpossible(row.Target, want); refused != (err != nil) {
				t.Fatalf("%s(%v): got %v, want a refusal: %t", spend.Clause, args, err, refused)
			} else if e, ok := errors.AsType[*equity.Explanation](err); ok {
				plan = e.Attempt()
			}
			if diff := cmp.Diff(want, plan.Outputs, cmpopts.EquateEmpty()); diff != "" {
				t.Errorf("%s (-want +got):\n%s", spend.Clause, diff)
			}
		}
		planned++
	})
	if planned < 500 {
		t.Errorf("only %d spends were planned", planned)
	}
}
