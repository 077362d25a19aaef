package random_test

import (
	"math/rand/v2"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/random"
)

func TestEverydayContractsCompileAndOnlySomeGetWarnings(t *testing.T) {
	const files = 400
	warned := 0
	for n := range uint64(files) {
		source, main := random.Everyday(rand.New(rand.NewPCG(1, n)))
		templates, err := equity.Compile(source, equity.WithTarget(bvm.Version(n%2)))
		if err != nil || templates[len(templates)-1].Name != main {
			t.Fatalf("%v\n%s", err, source)
		}
		if len(templates.Warnings()) > 0 {
			warned++
		}
	}
	if warned < files/10 || warned > files*9/10 {
		t.Errorf("%d of %d files get a warning, which is too one-sided", warned, files)
	}
}

func TestTheSameSeedGivesTheSameSource(t *testing.T) {
	for n := range uint64(50) {
		first, _ := random.Source(rand.New(rand.NewPCG(1, n)), bvm.Bytom1)
		if second, _ := random.Source(rand.New(rand.NewPCG(1, n)), bvm.Bytom1); first != second {
			t.Fatalf("seed %d gives\n%s\nand\n%s", n, first, second)
		}
	}
}
