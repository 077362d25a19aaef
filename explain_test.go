package equity_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

// wantExplained checks the explanation, also from the template once stored.
func wantExplained(t *testing.T, template *equity.Template, err error, want string) {
	t.Helper()
	var stored equity.Template
	data, _ := json.Marshal(template)
	if err := json.Unmarshal(data, &stored); err != nil {
		t.Fatal(err)
	}
	for _, template := range []*equity.Template{template, &stored} {
		e, ok := template.Explain(fmt.Errorf("spending: %w", err))
		if !ok || e.Error() != want || !errors.Is(e, err) {
			t.Errorf("%v is explained as\n%v\nwant\n%s", err, e, want)
			return
		}
	}
}

func TestExplainSwap(t *testing.T) {
	swap := instantiate(t, deployed(t, "swap"), swapArgs())
	const tooEarly = "swap.equity:8:5: refund: verify above(deadline) is false: the block height is 900 and deadline is 1000"
	sig, text := keyOf("taker").Sign(gold[:]), []byte(secret)
	for _, c := range []struct {
		witness [][]byte
		gas     int64
		want    string
	}{
		{[][]byte{sig, {1}}, 0, tooEarly},
		{[][]byte{[]byte("abc"), sig, {}}, 0, fmt.Sprintf("swap.equity:3:5: claim: verify sha256(secret) == digest is false: sha256(secret) is "+
			"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad, digest is %x and secret is 'abc'", swapArgs()["digest"])},
		{[][]byte{text, keyOf("maker").Sign(gold[:]), {}}, 0, fmt.Sprintf("swap.equity:4:5: claim: verify checkTxSig(taker, sig) is false: "+
			"sig is not a signature of this transaction by taker (%x)", publicKey("taker"))},
		{[][]byte{text, sig[:63], {}}, 0, fmt.Sprintf("swap.equity:4:5: claim: verify checkTxSig(taker, sig) is false: "+
			"sig (63 bytes) is not a signature of this transaction by taker (%x)", publicKey("taker"))},
		{[][]byte{text, sig, {}}, 1500, "swap.equity:4:5: claim: verify checkTxSig(taker, sig) runs out of gas; a higher fee buys more, up to the chain's limit"},
		{[][]byte{text, sig, {}}, 400, "Swap: the spend runs out of gas; a higher fee buys more, up to the chain's limit"},
		{[][]byte{text, sig, {}}, 5, "Swap: the spend runs out of gas; a higher fee buys more, up to the chain's limit"},
		{[][]byte{sig, {}}, 0, "Swap: claim: too few witness items: claim needs 3 (secret, sig and the clause index), but has 2"},
		{[][]byte{text, sig}, 0, tooEarly + "; if the witness was meant for claim, end it with that clause's index"},
		{[][]byte{sig, {2}}, 0, tooEarly},
		{[][]byte{{1}}, 0, tooEarly},
		{nil, 0, "Swap: the witness is empty, so the clause index is missing"},
	} {
		_, err := bvm.Execute(swap.Program(), c.witness, &bvm.Context{BlockHeight: 900, SigHash: gold, GasLimit: c.gas})
		wantExplained(t, swap.Template(), err, c.want)
	}
}

func TestExplainOutputs(t *testing.T) {
	template := deployed(t, "order", equity.WithTarget(bvm.Bytom2))
	order, otherArgs := instantiate(t, template, orderArgs()), orderArgs()
	otherArgs["numerator"] = 3
	const (
		first  = "order.equity:5:5: fillPart: output 0 must be 40 of a1a1…a1 to seller (0014…), but "
		second = "order.equity:6:5: fillPart: output 1 must be 80 of b2b2…b2 to Order(wanted, numerator, denominator, seller, sellerKey) (20"
	)
	rest := fmt.Sprintf("%s%x…), but ", second, publicKey("seller")[:1])
	for want, cheat := range map[string]func([]bvm.Output) []bvm.Output{
		first + "its amount is 39":                                                               func(o []bvm.Output) []bvm.Output { o[0].Amount--; return o },
		first + "its amount is 0 and its asset is BTM":                                           func(o []bvm.Output) []bvm.Output { o[0].Amount, o[0].Asset = 0, bvm.BTM(); return o },
		first + "its program is 51, not 00141111111111111111111111111111111111111111":            func(o []bvm.Output) []bvm.Output { o[0].Program = []byte{0x51}; return o },
		first + "it has state, which a lock never allows":                                        func(o []bvm.Output) []bvm.Output { o[0].State = [][]byte{{1}}; return o },
		rest + "the transaction has no output 1":                                                 func(o []bvm.Output) []bvm.Output { return o[:1] },
		rest + "it has the right instance in the wrong spelling: use NestedProgram, not Program": func(o []bvm.Output) []bvm.Output { o[1].Program = order.Program(); return o },
		rest + "it is wrapped in P2WSH, and the lock demands the bare program":                   func(o []bvm.Output) []bvm.Output { o[1].Program = address.P2WSH(o[1].Program); return o },
		rest + "argument 2 (numerator) of its instance is 3, not 4": func(o []bvm.Output) []bvm.Output {
			o[1].Program = instantiate(t, template, otherArgs).NestedProgram()
			return o
		},
	} {
		outputs := cheat([]bvm.Output{{Amount: 40, Asset: gold, Program: sellerProgram()}, {Amount: 80, Asset: silver, Program: order.NestedProgram()}})
		_, err := bvm.Execute(order.Program(), [][]byte{{40}, {}}, &bvm.Context{Version: bvm.Bytom2, Amount: 100, Asset: silver, Outputs: outputs})
		wantExplained(t, template, err, want)
	}
}

func TestExplainStatements(t *testing.T) {
	for _, c := range []struct {
		statements string
		target     bvm.Version
		x, y       any
		want       string
	}{
		{"verify x * y > 0", 0, int64(math.MaxInt64), 2, "verify x * y > 0 fails: x * y overflows: x is 9223372036854775807 and y is 2"},
		{"verify 1 + x > y", 0, int64(math.MaxInt64), 2, "verify 1 + x > y fails: 1 + x overflows: x is 9223372036854775807"},
		{"define z: Amount = x - y", 1, 1, 2, "define z: Amount = x - y fails: x - y overflows below zero: x is 1 and y is 2"},
		{"if x / (y - 2) > 0 { verify true }", 0, 1, 2, "if x / (y - 2) > 0 fails: x / (y - 2) divides by zero: x is 1, y - 2 is 0 and y is 2"},
		{"verify x << y > 0", 0, 1, -2, "verify x << y > 0 fails: x << y shifts by a negative count: x is 1 and y is -2"},
		{"verify y == x", 0, 1, 2, "verify y == x is false: y is 2 and x is 1"},
		{"verify x == y verify true", 0, 1, 2, "verify x == y is false: x is 1 and y is 2"},
		{"verify x > 0 && y > 5", 0, 1, 2, "verify x > 0 && y > 5 is false: y is 2"},
		{"verify x > 1 || !(y > 1)", 0, 1, 2, "verify x > 1 || !(y > 1) is false: x is 1 and y is 2"},
		{"verify\n\tx\n\t> y", 0, 1, 2, "verify x > y is false: x is 1 and y is 2"},
		{"lock x - y of asset with 0x51", 0, 1, 2, "lock x - y of asset with 0x51 fails: no output can have the amount -1: x is 1 and y is 2"},
		{"lock x + y of asset with 0x6a", 0, 1, 2, "output 0 must be 3 of BTM to 0x6a (6a), but a lock cannot pay to a retirement"},
	} {
		src := "contract C(x: Integer) locks amount of asset { clause c(y: Integer) {\n" + c.statements + " unlock amount of asset } }"
		template := compile(t, src, equity.WithTarget(c.target))[0]
		_, err := instantiate(t, template, equity.Args{"x": c.x}).Plan("c", equity.Args{"y": c.y}, equity.Situation{Asset: bvm.BTM()})
		wantExplained(t, template, err, "<input>:2:1: c: "+c.want)
		wantError(t, err, c.want)
	}
}

func TestExplainOddWitnesses(t *testing.T) {
	for _, c := range []struct {
		clause string
		item   []byte
		want   string
	}{
		{"(n: Integer) { verify n == 5", []byte{5, 0}, "verify n == 5 is false: n is 5 (padded: 0500)"},
		{"(n: Integer) { verify n > 5", repeat(1, 9), "verify n > 5 fails: n > 5 has an operand that is not a number: n is 010101010101010101 (not a number)"},
		{"(f: Boolean) { verify f", nil, "verify f is false: f is false"}, // whose body is empty
		{"(s: String)  { verify s == 'a'", []byte("\x1b[2J"), "verify s == 'a' is false: s is 0x1b5b324a"},
	} {
		template := compile(t, "contract C() locks v { clause c\n"+c.clause+" unlock v } }")[0]
		_, err := bvm.Execute(instantiate(t, template, nil).Program(), [][]byte{c.item}, nil)
		wantExplained(t, template, err, "<input>:2:16: c: "+c.want)
	}
}

func TestExplainOfficialFaults(t *testing.T) {
	src := `contract C(key: PublicKey) locks v {
clause b(s: Signature) { verify checkTxMultiSig([key], [s]) lock v with 0x51 } }`
	template := compile(t, src, equity.WithMode(equity.Official), equity.WithTarget(bvm.Bytom2))[0]
	instance := instantiate(t, template, equity.Args{"key": publicKey("a")})
	_, err := instance.Plan("b", nil, equity.Situation{})
	wantError(t, err, "no output matches after the official compiler's checkTxMultiSig")

	template = compile(t, "contract C(n: Integer) locks v { clause a() { verify true if true { verify n == 0 } unlock v } }", equity.WithMode(equity.Official))[0]
	_, err = instantiate(t, template, equity.Args{"n": 0}).Plan("a", nil, equity.Situation{})
	wantError(t, err, "C: a: every statement passed, but the official compiler's code")
}

func TestExplainThroughOlang(t *testing.T) {
	templates, err := equity.CompileFS(os.DirFS("testdata/released"), "pool.equity", equity.WithTarget(bvm.Bytom2))
	if err != nil {
		t.Fatal(err)
	}
	pool := instantiate(t, templates[0], equity.Args{"currency": gold, "takings": 0, "till": "51", "owner": publicKey("a")})
	_, err = pool.Plan("buy", equity.Args{"paid": 0, "least": 1}, equity.Situation{Amount: 9})
	wantExplained(t, templates[0], err, "pool.equity:10:5: buy: define units: Amount = bought(paid, takings, stock) "+
		"fails in bought at pool.ola:11:34: division by zero; paid is 0, takings is 0 and stock is 9")
	_, err = pool.Plan("buy", equity.Args{"paid": 5, "least": 10}, equity.Situation{Amount: 9})
	wantExplained(t, templates[0], err, "pool.equity:11:5: buy: verify units > 0 && units >= least is false: units is 9 and least is 10")
}

func TestExplainTransaction(t *testing.T) {
	swap := instantiate(t, deployed(t, "swap"), swapArgs())
	for _, program := range [][]byte{swap.Program(), swap.WrappedProgram()} {
		spend := spending(bvm.Bytom1, program)
		if err := swap.Sign(spend, 1, "refund", equity.Args{"sig": keyOf("maker")}); err != nil {
			t.Fatal(err)
		}
		_, err := spend.Validate(900)
		wantExplained(t, swap.Template(), err, "swap.equity:8:5: refund: verify above(deadline) is false: the block height is 900 and deadline is 1000")

		for _, other := range []error{err, nil, errors.New("other")} {
			if e, ok := deployed(t, "order").Explain(other); ok {
				t.Errorf("another contract explains %v as %v", other, e)
			}
		}
	}
}

func TestExplainTellsApartContractsThatShareABody(t *testing.T) {
	templates := compile(t, `contract Anyone() locks v { clause c(s: Signature, k: PublicKey) { verify checkTxSig(k, s) unlock v } }
contract Owned(k: PublicKey) locks v { clause c(s: Signature) { verify checkTxSig(k, s) unlock v } }`)
	_, err := bvm.Execute(instantiate(t, templates[1], equity.Args{"k": gold}).Program(), [][]byte{{}}, nil)
	if e, ok := templates.Explain(err); string(templates[0].Body) != string(templates[1].Body) || !ok || e.Contract != "Owned" {
		t.Errorf("got %v", e)
	}
}
