package utxo_test

import (
	"errors"
	"maps"
	"reflect"
	"slices"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/base/utxo"
)

func TestWhatATransactionSpendsAndCreates(t *testing.T) {
	btm, gold := bvm.BTM(), [32]byte{1}
	x := &tx.Tx{
		Chain:  bvm.Bytom2,
		Inputs: []tx.Input{{Asset: gold}, {Kind: tx.Issuance}, {Kind: tx.Veto, Asset: btm}},
		Outputs: []tx.Output{
			{Asset: btm, Amount: 1, Program: []byte{byte(bvm.OpFail)}},
			{Asset: gold, Amount: 1, Program: []byte{1}, State: [][]byte{{2}}},
			{Asset: btm},
			{Asset: btm, Amount: 1, Vote: []byte{3}},
		},
	}
	for failed, want := range map[bool]struct{ inputs, outputs []int }{false: {[]int{0, 2}, []int{1, 3}}, true: {[]int{2}, []int{3}}} {
		spent, created := maps.Collect(utxo.Spent(x, failed)), maps.Collect(utxo.Created(x, failed))
		if !slices.Equal(slices.Sorted(maps.Keys(spent)), want.inputs) || !slices.Equal(slices.Sorted(maps.Keys(created)), want.outputs) {
			t.Errorf("failed is %v: it spends %v and creates %v", failed, spent, created)
		}
		for i, got := range created {
			if want, _ := x.Spend(i); !reflect.DeepEqual(got, want) {
				t.Errorf("output %d: got %v, want %v", i, got, want)
			}
		}
	}
	if got := utxo.Missing(x, func(id [32]byte) bool { return id == x.Inputs[0].OutputID(x.Chain) }); got != 2 {
		t.Errorf("input %d is missing, want 2", got)
	}
}

func TestCheckAppliesEveryHeightAndTheRelayRules(t *testing.T) {
	anyone := []byte{byte(bvm.OpTrue)}
	x := &tx.Tx{
		TimeRange: 5,
		Inputs:    []tx.Input{{Asset: bvm.BTM(), Amount: 1_000_000_001, Program: anyone}},
		Outputs:   []tx.Output{{Asset: bvm.BTM(), Amount: 1, Program: anyone}},
	}
	if err := utxo.Check(x, 4, 5); err != nil {
		t.Error(err)
	}
	if err := utxo.Check(x, 5, 6); !errors.Is(err, tx.ErrTimeRange) {
		t.Error(err)
	}
	if x.Inputs[0].Amount++; !errors.Is(utxo.Check(x, 5), tx.ErrNotRelayed) {
		t.Error("a fee above 10 BTM is relayed")
	}
}
