package differential

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/parser"
)

var (
	spends = flag.Int("spends", 12_000, "how many spends to try")
	seed   = flag.Uint64("seed", 1, "the seed of the contracts and spends")
)

const spendsPerContract = 20

func TestContractsDoWhatTheirSourceSays(t *testing.T) {
	succeeded, tooLarge := 0, 0
	for n := 0; n-tooLarge < *spends/spendsPerContract; n++ {
		r := rand.New(rand.NewPCG(*seed, uint64(n)))
		g := generator{Rand: r, target: bvm.Version(n % 2)}
		source, main := g.file()
		// On Bytom 2 the official code for checkTxMultiSig makes later locks fail.
		official := r.IntN(4) == 0 && (g.target == bvm.Bytom1 || !strings.Contains(source, "MultiSig"))
		s, err := newSubject(source, main, g.target, official)
		if list, _ := errors.AsType[diag.List](err); list != nil && list[0].Code == diag.Limit && tooLarge < n/1000 {
			tooLarge++ // very rarely, calls of calls pass the limit on a body
			continue
		}
		for i := 0; err == nil && i < spendsPerContract; i++ {
			var ok bool
			if ok, err = s.trySpend(r); ok {
				succeeded++
			}
		}
		if err != nil {
			t.Fatalf("contract %d of seed %d, for %s: %v\n%s", n, *seed, g.target, err, source)
		}
	}
	t.Logf("%d of %d spends succeeded", succeeded, *spends)
	if succeeded < *spends/4 || succeeded > *spends*3/4 {
		t.Error("the spends are too one-sided to show much")
	}
}

// A subject is a contract, both as a tree and compiled.
type subject struct {
	evaluator
	source   *diag.File
	template *equity.Template
}

func newSubject(source, main string, target bvm.Version, official bool) (*subject, error) {
	s := &subject{evaluator: evaluator{target: target, official: official}, source: diag.NewFile("<input>", source)}
	mode := equity.Standard
	if official {
		mode = equity.Official
	}
	tree, err := parser.Parse(s.source)
	if err == nil {
		s.templates, err = equity.Compile(source, equity.WithTarget(target), equity.WithMode(mode))
	}
	if err != nil {
		return nil, err
	}
	s.template = s.templates.Lookup(main)
	s.contract = tree.Contracts[slices.IndexFunc(tree.Contracts, func(c *ast.Contract) bool { return c.Name.Name == main })]
	return s, nil
}

func (s *subject) trySpend(r *rand.Rand) (succeeded bool, err error) {
	index, oddWitness := r.IntN(len(s.contract.Clauses)), r.IntN(2) == 0
	s.clause = s.contract.Clauses[index]
	s.at = equity.Situation{Amount: pick[uint64](r, 0, 1, 5, 100, 1<<40), Asset: [32]byte(pick(r, samples["Asset"]...)), BlockHeight: pick[uint64](r, 0, 2, 5, 1000)}
	var params, args [][]byte
	for _, p := range s.contract.Params {
		params = append(params, sample(r, p.Type.Name, s.target, oddWitness && p.Type.Name != "Boolean"))
	}
	for _, p := range s.clause.Params {
		args = append(args, sample(r, p.Type.Name, s.target, oddWitness))
	}
	witness := slices.Clone(args)
	if len(s.contract.Clauses) > 1 {
		selector := s.fromUint(uint64(index)).item
		if oddWitness {
			selector = append(selector, 0, 0, 0)
		}
		witness = append(witness, selector)
	}
	instance, ok := s.template.Match(s.instance(s.template.Name, params))
	if !ok {
		return false, fmt.Errorf("the instance on %x does not match", params)
	}

	want := s.run(params, args)
	if err = s.checkVM(r, instance, witness, want); err == nil {
		err = s.checkPlan(instance, params, witness)
	}
	if err != nil {
		err = fmt.Errorf("%s mode, %s.%s on %x with the witness %x at %+v: %w", s.template.Mode, s.template.Name, s.clause.Name.Name, params, witness, s.at, err)
	}
	return want.failedAt == nil, err
}

func (s *subject) checkVM(r *rand.Rand, instance *equity.Instance, witness [][]byte, want outcome) error {
	ctx := bvm.Context{Version: s.target, GasLimit: 1 << 30, BlockHeight: s.at.BlockHeight, Amount: s.at.Amount, Asset: s.at.Asset, SigHash: [32]byte(sigHash)}
	for _, o := range want.outputs {
		ctx.Outputs = append(append(ctx.Outputs, make([]bvm.Output, o.Index-len(ctx.Outputs))...), o.Output)
	}
	if want.failedAt != nil {
		// Code that wrongly gets past the failure must not then fail for lack of an output.
		ctx.CheckOutput = func(uint64, bvm.Output) bool { return true }
	}
	_, err := bvm.Execute(instance.Program(), witness, &ctx)
	if disagreement := s.compare(err, want); disagreement != nil || err != nil || len(want.outputs) == 0 {
		return disagreement
	}

	switch cheated := &ctx.Outputs[pick(r, want.outputs...).Index]; r.IntN(3) {
	case 0:
		cheated.Amount ^= 1
	case 1:
		cheated.Asset[31] ^= 1
	default:
		cheated.Program = append(slices.Clone(cheated.Program), 0)
	}
	if _, err := bvm.Execute(instance.Program(), witness, &ctx); err == nil {
		return errors.New("the VM accepts a wrong output")
	}
	return nil
}

// checkPlan plans the call that the witness makes. A plan spells every argument
// in the plain way, so the evaluator runs again on those.
func (s *subject) checkPlan(instance *equity.Instance, params, witness [][]byte) error {
	call, err := instance.ReadCall(witness)
	if err != nil || call.Clause != s.clause.Name.Name {
		return fmt.Errorf("ReadCall gives %+v, %w", call, err)
	}
	plain, err := instance.Witness(call.Clause, call.Args)
	if err != nil {
		return err
	}
	for i, p := range s.clause.Params {
		if p.Type.Name == "Signature" {
			call.Args[p.Name.Name] = equity.WillSign(repeat(0x77, 32))
			if valid, ok := attested[string(witness[i])]; ok {
				call.Args[p.Name.Name] = equity.WillSign(valid.key)
			}
		}
	}
	want := s.run(params, plain)
	plan, err := instance.Plan(call.Clause, call.Args, s.at)
	if failed, ok := errors.AsType[*bvm.Error](err); ok && errors.Is(failed.Cause.Class, bvm.ErrGas) && len(s.template.Body) > 10_000 {
		return nil // copies of so large a body can cost more than the chain allows
	}
	if disagreement := s.compare(err, want); disagreement != nil {
		return fmt.Errorf("planning: %w", disagreement)
	}
	same := func(a, b equity.RequiredOutput) bool {
		return a.Index == b.Index && a.Amount == b.Amount && a.Asset == b.Asset && bytes.Equal(a.Program, b.Program)
	}
	if err == nil && !slices.EqualFunc(plan.Outputs, want.outputs, same) {
		return fmt.Errorf("the plan has the outputs %x, want %x", plan.Outputs, want.outputs)
	}
	return nil
}

// compare checks a verdict, and that a failure is blamed on the right statement.
func (s *subject) compare(verdict error, want outcome) error {
	if verdict == nil {
		if want.failedAt != nil {
			return fmt.Errorf("it succeeds, but should fail at %s", s.source.Position(want.failedAt.Base().Span.Start))
		}
		return nil
	}
	e, ok := s.template.Explain(verdict)
	switch {
	case !ok:
		return fmt.Errorf("no explanation for %w", verdict)
	case s.official && want.failedAt == nil && strings.Contains(e.Reason, "left on the stack"):
		return nil // the official fault that refuses a good spend
	case want.failedAt == nil:
		return fmt.Errorf("it should succeed, but: %w", e)
	case e.Statement == nil || e.Statement.Position != s.source.Position(want.failedAt.Base().Span.Start):
		return fmt.Errorf("it should fail at %s, but: %w", s.source.Position(want.failedAt.Base().Span.Start), e)
	case strings.Contains(e.Reason, "at offset"):
		return fmt.Errorf("the explanation is in the VM's terms: %w", e)
	}
	return nil
}
