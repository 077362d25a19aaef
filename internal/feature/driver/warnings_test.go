package driver

import (
	"slices"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

// BenchmarkWarnings measures the warnings' share of compiling the six everyday contracts.
func BenchmarkWarnings(b *testing.B) {
	type row struct {
		Name, Source string
		Target       bvm.Version
	}
	var compiled [][]Contract
	for _, row := range vectors.Read[row](b, "../../../testdata/contracts.jsonl.gz") {
		if row.Target == bvm.Bytom1 && slices.Contains([]string{"two-of-three", "swap", "option", "order", "allowance", "vault"}, row.Name) {
			loader := source.OS()
			root, err := loader.Text(row.Name, row.Source)
			if err != nil {
				b.Fatal(err)
			}
			contracts, err := Compile(loader, root, Config{})
			if err != nil {
				b.Fatal(err)
			}
			compiled = append(compiled, contracts)
		}
	}
	b.ReportAllocs()
	for b.Loop() {
		for _, contracts := range compiled {
			for i := range contracts {
				contracts[i].Warnings = nil
			}
			addWarnings(contracts, nil, Config{})
		}
	}
	vectors.ReportV(b)
}
