package equity_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

const notFive = `contract NotFive() locks value {
  clause take(n: Integer) {
    verify n != 5
    unlock value
  }
}`

func newProver(t testing.TB, src string, opts ...equity.Option) *equity.Prover {
	t.Helper()
	prover, err := equity.NewProver(src, opts...)
	if err != nil {
		t.Fatal(err)
	}
	return prover
}

func ExampleProver() {
	prover, err := equity.NewFileProver("examples/contracts/single_key.equity")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(prover.Prove()[0]) // SingleKey: proved

	proof := prover.ProveBody([]byte{0x51})
	fmt.Println(proof.Verdict, proof.Counterexample.BodyAccepts) // different true
	// Output:
	// SingleKey: proved
	// different true
}

func ExampleProver_ProveBody() {
	prover, err := equity.NewProver(notFive)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(prover.Prove()[0])

	proof := prover.ProveBody([]byte{0x55, 0x87, 0x91}) // 5 EQUAL NOT, which compares bytes
	fmt.Println(proof)
	fmt.Printf("witness %x\n", proof.Counterexample.Witness)
	// Output:
	// NotFive: proved
	// NotFive.take: different: <input>:3:5: the code accepts a spend that this statement refuses
	// witness [0500]
}

func TestRecordedSourcesAreProved(t *testing.T) {
	official := map[equity.Verdict]int{}
	for _, row := range vectors.Read[contractRow](t, "testdata/contracts.jsonl.gz") {
		prover := newProver(t, row.Source, equity.WithTarget(row.Target))
		for _, proof := range prover.Prove() {
			if proof.Verdict != equity.Proved {
				t.Errorf("%s on %v: %v", row.Name, row.Target, proof)
			}
		}
		last := prover.Templates()[len(prover.Templates())-1]
		if body := row.Official[last.Name]; body != nil && !slices.Equal(body, last.Body) {
			proof := prover.ProveBody(body)
			official[proof.Verdict]++
			if c := proof.Counterexample; c != nil {
				if _, err := bvm.Execute(c.Program, c.Witness, &c.Context); (err == nil) != c.BodyAccepts {
					t.Errorf("%s on %v: %v, but the VM says %v", row.Name, row.Target, proof, err)
				}
			}
		}
	}
	if t.Logf("the official bodies that are not ours: %v", official); official[equity.Different] <= official[equity.Undecided] {
		t.Error("too few official bodies are shown to differ")
	}
}

func TestExamplesAreProved(t *testing.T) {
	paths, _ := filepath.Glob("examples/contracts/*.equity")
	if len(paths) == 0 {
		t.Fatal("there are no examples")
	}
	for _, path := range paths {
		for _, target := range []bvm.Version{bvm.Bytom1, bvm.Bytom2} {
			if target == bvm.Bytom1 && strings.Contains(readFile(t, path), ".ola") {
				continue
			}
			if _, err := equity.CompileFile(path, equity.WithTarget(target), equity.WithProof()); err != nil {
				t.Errorf("%s on %v: %v", path, target, err)
			}
		}
	}
}

func TestWithProofRefusesABodyThatDiffers(t *testing.T) {
	templates, err := equity.Compile(notFive, equity.WithMode(equity.Official), equity.WithProof())
	failure, ok := errors.AsType[*equity.ProofError](err)
	if templates != nil || !ok || failure.Proof.Verdict != equity.Different || !failure.Proof.Counterexample.BodyAccepts {
		t.Fatalf("got %v and %v", templates, err)
	}
	wantError(t, err, "NotFive.take", "3:5")
}

func TestAProverServesManyGoroutines(t *testing.T) {
	prover, err := equity.NewFSProver(os.DirFS("examples/contracts"), "pool.equity", equity.WithTarget(bvm.Bytom2))
	if err != nil {
		t.Fatal(err)
	}
	args := equity.Args{"currency": bvm.BTM(), "takings": 1000, "till": sellerProgram(), "owner": publicKey("owner")}
	program := instantiate(t, prover.Templates()[0], args).Program()
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if proof := prover.ProveProgram(program); proof.Verdict != equity.Proved {
				t.Error(proof)
			}
		})
	}
	group.Wait()
}

func TestChangesToTemplatesDoNotReachTheProver(t *testing.T) {
	prover := newProver(t, notFive)
	body := prover.Templates()[0].Body
	prover.Prove()
	if body[0]++; prover.ProveBody(body).Verdict != equity.Different {
		t.Error("a changed body passes for the one that was proved")
	}
}

func TestAZeroProverProvesNothing(t *testing.T) {
	if prover := new(equity.Prover); len(prover.Prove()) > 0 || prover.ProveBody(nil).Verdict != equity.Undecided {
		t.Error("it gives a verdict")
	}
}

// BenchmarkProve leaves out compiling.
func BenchmarkProve(b *testing.B) {
	for _, row := range vectors.Read[contractRow](b, "testdata/contracts.jsonl.gz") {
		if row.Target != bvm.Bytom1 || !slices.Contains([]string{"two-of-three", "swap", "option", "order", "allowance", "vault"}, row.Name) {
			continue
		}
		b.Run(row.Name, func(b *testing.B) {
			prover := newProver(b, row.Source)
			b.ReportAllocs()
			for b.Loop() {
				if proofs := prover.Prove(); proofs[len(proofs)-1].Verdict != equity.Proved {
					b.Fatal(proofs)
				}
			}
			vectors.ReportV(b)
		})
	}
}
