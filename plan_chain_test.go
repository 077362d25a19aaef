package equity_test

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/random"
)

var randomContracts = flag.Int("contracts", 240, "how many random contracts to plan and to read the spends of")

// build returns the transaction that a plan asks for, signed and with its fee paid.
// The instance is wrapped only where it has to be, as a plan assumes. Whatever the
// spender brings comes from the program 51.
func build(instance *equity.Instance, clause string, args equity.Args, at equity.Situation, plan *equity.Plan) (*tx.Tx, error) {
	anyone, target, program := []byte{0x51}, instance.Template().Target, instance.Program()
	if target == bvm.Bytom1 && at.Asset == bvm.BTM() {
		program = instance.WrappedProgram()
	}
	t := &tx.Tx{Chain: target, Inputs: []tx.Input{{Asset: at.Asset, Amount: at.Amount, Program: program}}}
	for _, p := range append(plan.Payments, equity.Payment{Asset: bvm.BTM(), Amount: 1e9}) {
		t.Inputs = append(t.Inputs, tx.Input{Asset: p.Asset, Amount: p.Amount, Program: anyone, Source: [32]byte{byte(len(t.Inputs))}})
	}
	var rest []tx.Output
	if plan.Remainder > 0 {
		rest = append(rest, tx.Output{Asset: at.Asset, Amount: plan.Remainder, Program: anyone})
	}
	// Each gap that an unlock leaves gets an output of one unit.
	if n := len(plan.Outputs); n > 0 {
		for range plan.Outputs[n-1].Index + 1 - n - len(rest) {
			rest = append(rest, tx.Output{Asset: bvm.BTM(), Amount: 1, Program: anyone})
		}
	}
	var err error
	if t.Outputs, err = plan.Arrange(rest...); err != nil {
		return nil, err
	}
	if err := instance.Draft(t, 0, clause, args); err != nil {
		return nil, err
	}
	if _, err := t.PayFee(at.BlockHeight, anyone); err != nil {
		return nil, err
	}
	return t, instance.Sign(t, 0, clause, args)
}

// wantMined checks that the chain accepts the transaction that a plan asks for.
func wantMined(t *testing.T, instance *equity.Instance, clause string, args equity.Args, at equity.Situation) (*equity.Plan, *tx.Tx) {
	t.Helper()
	plan, err := instance.Plan(clause, args, at)
	if err != nil {
		t.Fatal(err)
	}
	spend, err := build(instance, clause, args, at, plan)
	if err == nil {
		_, err = spend.Validate(at.BlockHeight)
	}
	if err != nil {
		t.Fatalf("%s is planned, but: %v", clause, err)
	}
	return plan, spend
}

func TestPlanRefusesWhatNoTransactionCanDo(t *testing.T) {
	btm, other := equity.Situation{Amount: 1e8, Asset: bvm.BTM()}, equity.Situation{Amount: 1e8, Asset: gold}
	for _, c := range []struct {
		statements string
		target     bvm.Version
		at         equity.Situation
		class      error // nil if the chain takes it
		want       string
	}{
		{"lock n of a with Next()", 0, btm, tx.ErrNotStandard, "2:1: c: output 0 must pay 100000000 of BTM to a program that is not standard"},
		{"lock n of a with 0x5151", 0, btm, tx.ErrNotStandard, "not standard"},
		{"lock 1 of a with 0x51 lock 5 of BTM with Next()", 0, other, tx.ErrNotStandard, "output 1 must pay 5 of BTM"},
		{"lock n of a with wrap(Next())", 0, btm, nil, ""},
		{"lock n of a with Next()", 0, other, nil, ""},
		{"lock n of a with Next()", 1, btm, nil, ""},
		{"lock 1 << 63 of a with 0x51", 1, other, tx.ErrUnbalanced, "no output can hold 2^63 or more"},
		{"lock 1 << 62 of a with 0x51 lock 1 << 62 of a with 0x51", 0, other, tx.ErrUnbalanced, "output 1 brings the outputs of its asset to 2^63"},
		{"lock 9223372036854775807 of a with 0x51", 1, other, nil, ""},
		{"unlock n of a", 1, equity.Situation{Amount: 1 << 63}, tx.ErrUnbalanced, "2^63 or more"},
		{"lock n of a with 0x51", 0, equity.Situation{Amount: 1 << 63}, tx.ErrUnbalanced, "no output can hold 9223372036854775808"},
		{"unlock n of a", 0, equity.Situation{Amount: math.MaxUint64}, tx.ErrUnbalanced, "2^63 or more"},
	} {
		src := "contract Next() locks v { clause c() { unlock v } } contract C() locks n of a { clause c() {\n" + c.statements + " } }"
		instance := instantiate(t, compile(t, src, equity.WithTarget(c.target))[1], nil)
		if c.class == nil {
			wantMined(t, instance, "c", nil, c.at)
			continue
		}
		_, err := instance.Plan("c", nil, c.at)
		if _, explained := errors.AsType[*equity.Explanation](err); !explained || !errors.Is(err, c.class) {
			t.Errorf("%s on %s: got %v", c.statements, c.target, err)
		}
		wantError(t, err, c.want)
	}
}

// Plan must refuse exactly the multisigs that are too large for the chain.
func TestPlanKnowsTheGasLimitOfBTMInputs(t *testing.T) {
	args, refused := equity.Args{"x": keyOf("0"), "y": keyOf("1")}, 0
	for keys := 22; keys <= 30; keys++ {
		list, params := numbered(keys-1, "k%[1]d, ")+"last", equity.Args{"last": publicKey("last")}
		for i := range keys - 1 {
			params[fmt.Sprint("k", i)] = publicKey(fmt.Sprint(i))
		}
		src := fmt.Sprintf("contract C(%s: PublicKey) locks v { clause c(x, y: Signature) { verify checkTxMultiSig([%[1]s], [x, y]) unlock v } }", list)
		instance, at := instantiate(t, compile(t, src)[0], params), equity.Situation{Amount: 1e8, Asset: bvm.BTM()}
		_, planErr := instance.Plan("c", args, at)
		spend := &tx.Tx{Inputs: []tx.Input{{Asset: at.Asset, Amount: at.Amount, Program: instance.WrappedProgram()}}}
		spend.Outputs = []tx.Output{{Asset: at.Asset, Amount: 1, Program: sellerProgram()}}
		if err := instance.Sign(spend, 0, "c", args); err != nil {
			t.Fatal(err)
		}
		if _, err := spend.Validate(0); (err == nil) != (planErr == nil) {
			t.Errorf("2 of %d: Plan gives %v, and the chain %v", keys, planErr, err)
		} else if err != nil {
			wantError(t, planErr, "the inputs that hold BTM may use only 30000")
			refused++
		}
		wantMined(t, instance, "c", args, equity.Situation{Amount: 5, Asset: gold})
		wantMined(t, instantiate(t, compile(t, src, equity.WithTarget(bvm.Bytom2))[0], params), "c", args, at)
	}
	if refused < 3 || refused > 8 {
		t.Errorf("%d sizes are refused, so the limit is not among them", refused)
	}
}

func TestPlanKnowsThatStorageCanLeaveTooLittleGas(t *testing.T) {
	const src = "contract C(s: String) locks v { clause c() { verify size(s) > 0 unlock v } }"
	at, refused := equity.Situation{Amount: 5, Asset: gold}, 0
	for _, target := range bothChains {
		template := compile(t, src, equity.WithTarget(target))[0]
		for size := 42_000; size < 200_000; size += 10_000 {
			instance := instantiate(t, template, equity.Args{"s": repeat(1, size)})
			_, planErr := instance.Plan("c", nil, at)
			spend, err := build(instance, "c", nil, at, &equity.Plan{Remainder: at.Amount})
			if err == nil {
				_, err = spend.Validate(0)
			}
			if (err == nil) != (planErr == nil) {
				t.Errorf("%d bytes on %s: Plan gives %v, and the chain %v", size, target, planErr, err)
			} else if err != nil && strings.Contains(planErr.Error(), "more than the rest") {
				refused++
			}
		}
	}
	if refused == 0 {
		t.Error("no size is refused for what storage leaves")
	}
}

func TestPlanReportsWhatIsNotRelayed(t *testing.T) {
	for _, target := range bothChains {
		src := "contract C() locks n of a { clause c(x: Amount) {\nlock n - x of a with 0x51\nlock x of a with 0x51 } }"
		instance, at := instantiate(t, compile(t, src, equity.WithTarget(target))[0], nil), equity.Situation{Amount: 5, Asset: gold}
		for x, want := range map[int]string{0: "<input>:3:1: c: nodes do not relay output 1: the amount is 0", 5: "<input>:2:1: c: nodes do not relay output 0", 2: ""} {
			plan, spend := wantMined(t, instance, "c", equity.Args{"x": x}, at)
			if relayed := spend.CheckRelay() == nil; relayed != (want == "") || relayed != (plan.NotRelayed == nil) {
				t.Errorf("%d: the plan has %v, and nodes say %v", x, plan.NotRelayed, spend.CheckRelay())
			} else if !relayed {
				wantError(t, plan.NotRelayed, want)
			}
		}
	}
}

func TestPlanFindsKeysThatWork(t *testing.T) {
	zeros := make([]byte, 64)
	for _, c := range []struct {
		statements string
		args       equity.Args
		want       string
	}{
		{"if checkTxSig(a, x) { verify above(100) } else { verify checkTxSig(b, x) }", nil, "x by b; "},
		{"if checkTxSig(a, x) { verify above(100) } else { verify checkTxSig(b, x) }", equity.Args{"x": zeros}, "x by b; "},
		{"if checkTxSig(a, x) { verify above(1) } else { verify checkTxSig(b, x) }", nil, "x by a; "},
		{"verify checkTxSig(a, x) && above(100) || checkTxSig(b, x)", nil, "x by b; "},
		{"define heir: Boolean = checkTxSig(a, x) verify !heir || above(100) verify heir || checkTxSig(c, x)", nil, "x by c; "},
		{"verify !checkTxSig(a, x) verify checkTxMultiSig([a, b], [x])", nil, "x by b; "},
		{"if checkTxMultiSig([a, b], [x]) { verify above(100) } else { verify checkTxSig(c, x) }", nil, "x by c; "},
		{"if checkTxSig(a, x) { verify above(100) } else { if checkTxSig(b, x) { verify above(50) } else { verify checkTxSig(c, x) } }", nil, "x by c; "},
		{"if checkTxSig(a, x) { lock 1 of BTM with 0x5151 } else { verify checkTxSig(b, x) }", nil, "x by b; "},
		{"if checkTxSig(a, x) { lock 0 of asset with 0x51 } else { verify checkTxSig(b, x) }", nil, "x by b; "},
		{"verify checkTxMultiSig([a, b, c], [x, y])", equity.Args{"x": zeros, "y": zeros}, "x by a; y by b; "},
		{"verify checkTxMultiSig([a, b, c], [x, y]) verify checkTxSig(b, x)", nil, "x by b; y by c; "},
		{"if checkTxSig(a, x) && checkTxSig(b, y) { verify above(100) } else { verify checkTxSig(c, x) && checkTxSig(a, y) }", nil, "x by c; y by a; "},
	} {
		params := "x"
		if strings.Contains(c.want, "y by") {
			params = "x, y"
		}
		src := fmt.Sprintf("contract C(a, b, c: PublicKey) locks n of asset { clause spend(%s: Signature) { verify size(concat(a, concat(b, c))) > 0 %s unlock n of asset } }", params, c.statements)
		instance := instantiate(t, compile(t, src)[0], equity.Args{"a": publicKey("a"), "b": publicKey("b"), "c": publicKey("c")})
		at := equity.Situation{Amount: 9, Asset: gold, BlockHeight: 5}
		plan, err := instance.Plan("spend", c.args, at)
		if err != nil {
			t.Errorf("%s: %v", c.statements, err)
			continue
		}
		got, signers := "", equity.Args{}
		for _, s := range plan.Signatures {
			for _, name := range []string{"a", "b", "c"} {
				if s.Key.Equal(publicKey(name)) {
					got, signers[s.Param] = got+s.Param+" by "+name+"; ", keyOf(name)
				}
			}
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", c.statements, got, c.want)
			continue
		}
		wantMined(t, instance, "spend", signers, at)
	}
}

func TestPlanGivesSuccessors(t *testing.T) {
	const others = `contract Twin(n: Integer) locks v { clause c() { verify above(n) unlock v } }
contract Next(n: Integer) locks v { clause c() { verify above(n) unlock v } }
`
	for statements, want := range map[string]string{
		"lock 3 of a with Next(7)":                                      "0: Next map[n:7] false; ",
		"lock 3 of a with wrap(Next(n))":                                "0: Next map[n:10] true; ",
		"lock 3 of a with wrap(C(p))":                                   "0: C map[p:[81]] true; ",
		"define w: Program = wrap(Next(1)) lock 3 of a with w":          "0: Next map[n:1] true; ",
		"lock 1 of a with wrap(Twin(1)) lock 2 of a with wrap(Next(2))": "0: Twin map[n:1] true; 1: Next map[n:2] true; ",
		"lock 1 of a with p lock 2 of a with wrap(C(Next(4)))":          "1: C",
		"lock 3 of a with wrap(p)":                                      "0: 51 true; ",
		"lock 3 of a with p":                                            "",
	} {
		for _, target := range bothChains {
			src := others + "contract C(p: Program) locks n of a { clause c() { verify size(p) > 0 " + statements + " unlock n - 3 of a } }"
			templates, err := equity.ReadArtifact(marshal(t, compile(t, src, equity.WithTarget(target))))
			if err != nil {
				t.Fatal(err)
			}
			plan, spend := wantMined(t, instantiate(t, templates[2], equity.Args{"p": "51"}), "c", nil, equity.Situation{Amount: 10, Asset: gold})
			got := ""
			for _, s := range plan.Successors {
				paid := s.Script
				if s.Wrapped {
					paid = address.P2WSH(s.Script)
				}
				if !bytes.Equal(paid, spend.Outputs[s.Index].Program) || s.Instance != nil && !bytes.Equal(s.Instance.Program(), s.Script) {
					t.Errorf("%s: %+v is not output %d", statements, s, s.Index)
				}
				if s.Instance == nil {
					got += fmt.Sprintf("%d: %x %t; ", s.Index, s.Script, s.Wrapped)
				} else {
					got += fmt.Sprintf("%d: %s %v %t; ", s.Index, s.Instance.Template().Name, s.Instance.Args(), s.Wrapped)
				}
			}
			if !strings.HasPrefix(got, want) || want == "" && got != "" || plan.Remainder != 7 {
				t.Errorf("%s: got %q and %d left, want %q", statements, got, plan.Remainder, want)
			}
		}
	}
}

func TestPlanGivesPayments(t *testing.T) {
	src := "contract C(coin: Asset) locks n of a { clause c() { lock 2 of coin with 0x51 lock n + 5 of a with 0x51 lock 4 of coin with 0x51 } }"
	plan, _ := wantMined(t, instantiate(t, compile(t, src)[0], equity.Args{"coin": silver}), "c", nil, equity.Situation{Amount: 10, Asset: gold})
	if want := []equity.Payment{{silver, 6}, {gold, 5}}; fmt.Sprint(plan.Payments) != fmt.Sprint(want) || plan.Remainder != 0 {
		t.Errorf("got %v and %d left", plan.Payments, plan.Remainder)
	}
}

func TestTheChainAcceptsEveryPlanOfRandomContracts(t *testing.T) {
	mined := 0
	for n := range *randomContracts {
		r, target := rand.New(rand.NewPCG(2, uint64(n))), bothChains[n%2]
		src, main := random.Source(r, target)
		template := compile(t, src, equity.WithTarget(target)).Lookup(main)
		for range 5 {
			instance, clause := instantiate(t, template, randomArgs(r, template.Params, target)), template.Clauses[r.IntN(len(template.Clauses))]
			args := randomArgs(r, clause.Params, target)
			at := equity.Situation{Amount: 1 + r.Uint64N(200), Asset: [][32]byte{gold, bvm.BTM()}[r.IntN(2)], BlockHeight: r.Uint64N(9)}
			plan, err := instance.PlanInput(0, clause.Name, args, at)
			leavesNoRoomForAFee := func(p equity.Payment) bool { return p.Amount > 1<<62 }
			if err != nil || plan.NotRelayed != nil || slices.ContainsFunc(plan.Payments, leavesNoRoomForAFee) ||
				readsSignatureBytes(src, clause) || !signAsPlanned(args, clause, plan) {
				continue
			}
			spend, err := build(instance, clause.Name, args, at, plan)
			if err == nil {
				_, err = spend.Validate(at.BlockHeight)
			}
			if mined++; err != nil {
				t.Errorf("contract %d is planned, but: %v\n%s of %v on %s with %v at %v\n%s", n, err, clause.Name, instance.Args(), target, args, at, src)
			}
		}
	}
	if mined < *randomContracts/4 {
		t.Errorf("only %d spends were planned", mined)
	}
}

// readsSignatureBytes reports whether a clause does more with a signature than
// check it. A plan cannot know those bytes. The source's names are all different.
func readsSignatureBytes(src string, clause equity.Clause) bool {
	return slices.ContainsFunc(clause.Params, func(p equity.Param) bool {
		unchecked := signatureCheck.ReplaceAllString(src, "")
		return p.Type == equity.Signature && len(regexp.MustCompile(`\b`+p.Name+`\b`).FindAllString(unchecked, 2)) > 1
	})
}

var signatureCheck = regexp.MustCompile(`checkTx(Multi)?Sig\([^()]*\)`)

// randomArgs leaves out the signatures of the transaction.
func randomArgs(r *rand.Rand, params []equity.Param, target bvm.Version) equity.Args {
	args := equity.Args{}
	for _, p := range params {
		switch item := random.Item(r, p.Type.String(), target, false); {
		case p.Type.IsNumber():
			args[p.Name] = r.IntN(10)
		case p.Type == equity.Boolean:
			args[p.Name] = bvm.Truth(item)
		case p.Type == equity.Sign:
			args[p.Name] = "" // PayFee would take a wrong one for a placeholder.
		case p.Type != equity.Signature:
			args[p.Name] = equity.Unchecked(item)
		}
	}
	return args
}

// signAsPlanned adds the plan's signers to the arguments, and reports whether it has all their keys.
func signAsPlanned(args equity.Args, clause equity.Clause, plan *equity.Plan) bool {
	for _, p := range clause.Params {
		if p.Type == equity.Signature {
			args[p.Name] = ""
		}
	}
	keys := random.Keys()
	for _, s := range plan.Signatures {
		i := slices.IndexFunc(keys, func(key ed25519.PrivateKey) bool { return s.Key.Equal(key.Public()) })
		if i < 0 {
			return false
		}
		args[s.Param] = keys[i]
	}
	return true
}
