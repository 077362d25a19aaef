package tx_test

import (
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/vectors"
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
