package balance

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/tx"
)

var (
	btm, gold = bvm.BTM(), [32]byte{1}
	anyone    = []byte{byte(bvm.OpTrue)}
	change    = address.P2WSH(anyone)
)

// A mint makes distinct inputs that anyone can spend.
type mint struct{ made uint64 }

func (m *mint) coin(asset [32]byte, amount uint64) tx.Input {
	m.made++
	return tx.Input{Asset: asset, Amount: amount, Program: anyone, Position: m.made}
}

func minFee(t *tx.Tx) (uint64, error) { return t.MinFee(1) }

func amounts(t *tx.Tx) (all []uint64) {
	for _, out := range t.Outputs {
		all = append(all, out.Amount)
	}
	return all
}

func TestRandomRequestsGiveTransactionsThatNodesAccept(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 300 {
		var m mint
		asset := func() [32]byte { return [][32]byte{btm, gold, {2}}[random.IntN(3)] }
		output := func() tx.Output { return tx.Output{Asset: asset(), Amount: 1 + random.Uint64N(1e6), Program: anyone} }
		r := Request{Chain: bvm.Version(round % 2), Change: change}
		r.Fund = func(asset [32]byte, amount uint64) ([]tx.Input, error) {
			return []tx.Input{m.coin(asset, amount+random.Uint64N(2)*random.Uint64N(1e6)+m.made/8*1e6)}, nil
		}
		for range random.IntN(3) {
			r.Inputs = append(r.Inputs, m.coin(asset(), 1+random.Uint64N(1e6)))
		}
		for _, index := range random.Perm(6)[:random.IntN(4)] {
			r.Demands = append(r.Demands, Demand{Index: index, Output: output()})
		}
		for range random.IntN(3) {
			r.Payments = append(r.Payments, output())
		}

		built, fee, err := Cheapest(r, minFee)
		if err != nil {
			t.Fatalf("round %d: %v", round, err)
		}
		_, err = built.Validate(1)
		if err = errors.Join(err, built.CheckRelay()); err != nil {
			t.Fatalf("round %d: %v", round, err)
		}
		for _, d := range r.Demands {
			if !reflect.DeepEqual(built.Outputs[d.Index], d.Output) {
				t.Errorf("round %d: output %d is not the one demanded", round, d.Index)
			}
		}
		const changeOutputGas = 80
		if needed, _ := built.MinFee(1); fee > needed+changeOutputGas*tx.GasPrice {
			t.Errorf("round %d: it pays %d and needs %d", round, fee, needed)
		}
	}
}

func TestGapsTakePaymentsThenChangeThenPartsOfTheBTMChange(t *testing.T) {
	var m mint
	r := Request{
		Inputs:   []tx.Input{m.coin(gold, 10), m.coin(btm, 1101)},
		Demands:  []Demand{{Index: 4, Output: tx.Output{Asset: gold, Amount: 3, Program: anyone}}},
		Payments: []tx.Output{{Asset: gold, Amount: 2, Program: anyone}},
		Change:   change,
	}
	built, err := WithFee(r, 1000)
	if got := fmt.Sprint(amounts(built), err); got != "[2 5 50 51 3] <nil>" {
		t.Error(got)
	}

	r.Sponsor = func(amount uint64) tx.Input { return m.coin(btm, amount) }
	built, err = WithFee(r, 1000)
	if got := fmt.Sprint(amounts(built), built.Inputs[2].Amount, err); got != "[2 5 1101 1 3] 1001 <nil>" {
		t.Error(got)
	}
}

func TestBTMTooLittleForChangeGoesIntoTheFee(t *testing.T) {
	var m mint
	payment := tx.Output{Asset: btm, Amount: 5, Program: anyone}
	needed, err := (&tx.Tx{Inputs: []tx.Input{m.coin(btm, 40_000)}, Outputs: []tx.Output{payment}}).MinFee(1)
	if err != nil {
		t.Fatal(err)
	}
	built, fee, err := Cheapest(Request{Inputs: []tx.Input{m.coin(btm, needed+5+7)}, Payments: []tx.Output{payment}, Change: change}, minFee)
	if err != nil || fee != needed+7 || len(built.Outputs) != 1 {
		t.Errorf("fee %d of %d: %v", fee, needed, err)
	}
}

func TestRefusals(t *testing.T) {
	var m mint
	one := tx.Output{Asset: gold, Amount: 1, Program: anyone}
	huge := tx.Output{Asset: gold, Amount: math.MaxUint64, Program: anyone}
	nothing := func([32]byte, uint64) ([]tx.Input, error) { return nil, nil }
	for want, r := range map[string]Request{
		"inputs 0 and 2 both demand output 1":    {Demands: []Demand{{0, 1, one}, {2, 1, one}}},
		"output 1000000, which no transaction":   {Demands: []Demand{{0, 1_000_000, one}}},
		"take 36893488147419103230 more":         {Payments: []tx.Output{huge, huge}, Fund: nothing},
		"that were found hold less than 1 of":    {Payments: []tx.Output{one}, Fund: nothing},
		"2^63 or more, which no output can hold": {Inputs: []tx.Input{m.coin(gold, 1<<62), m.coin(gold, 1<<62)}},
	} {
		if _, err := WithFee(r, 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSharedDemandsTakeOneOutput(t *testing.T) {
	var m mint
	paid := tx.Output{Asset: gold, Amount: 4, Program: anyone}
	built, err := WithFee(Request{
		Inputs:  []tx.Input{m.coin(gold, 4), m.coin(gold, 4)},
		Demands: []Demand{{0, 0, paid}, {1, 0, paid}}, Share: true, Change: change,
	}, 0)
	if err != nil || len(built.Outputs) != 2 || !reflect.DeepEqual(built.Outputs[1].Program, change) {
		t.Errorf("%+v, %v", built, err)
	}
}
