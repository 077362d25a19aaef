package tx_test

import (
	"fmt"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

// wrapped returns a valid spend of a contract in P2WSH, with three signatures.
func wrapped(tb testing.TB) row {
	for _, r := range rows(tb, bvm.Bytom1) {
		if r.Name == "wrapped" && r.Error == "" {
			return r
		}
	}
	tb.Fatal("there is no such row")
	return row{}
}

func BenchmarkDecodeAndID(b *testing.B) {
	r := wrapped(b)
	b.ReportAllocs()
	for b.Loop() {
		if t, err := tx.Decode(r.Target, r.Raw); err != nil || t.ID() != r.ID {
			b.Fatal("wrong id: ", err)
		}
	}
	vectors.ReportV(b)
}

func BenchmarkDecodeAndValidate(b *testing.B) {
	r := wrapped(b)
	b.ReportAllocs()
	for b.Loop() {
		t, err := tx.Decode(r.Target, r.Raw)
		if err == nil {
			_, err = t.Validate(*r.Height)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
	vectors.ReportV(b)
}

func BenchmarkMinFee(b *testing.B) {
	r := wrapped(b)
	t := r.literal()
	b.ReportAllocs()
	for b.Loop() {
		if _, err := t.MinFee(*r.Height); err != nil {
			b.Fatal(err)
		}
	}
	vectors.ReportV(b)
}

// manyInputs has n inputs and n outputs, and enough gas for n up to 1,500.
func manyInputs(n int) *tx.Tx {
	x := &tx.Tx{Chain: bvm.Bytom2}
	for i := range n {
		x.Inputs = append(x.Inputs, tx.Input{Asset: bvm.BTM(), Amount: 100_000, Position: uint64(i), Program: []byte{0x51}})
		x.Outputs = append(x.Outputs, tx.Output{Asset: bvm.BTM(), Amount: 1, Program: []byte{0x51}})
	}
	return x
}

func BenchmarkValidateManyInputs(b *testing.B) {
	for _, n := range []int{100, 1000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			t := manyInputs(n)
			for b.Loop() {
				if _, err := t.Validate(0); err != nil {
					b.Fatal(err)
				}
			}
			vectors.ReportV(b)
		})
	}
}
