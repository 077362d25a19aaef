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
	"github.com/equity-lang/equity/internal/feature/evaluate"
	"github.com/equity-lang/equity/internal/testkit/random"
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
		target := bvm.Version(n % 2)
		source, main := random.Source(r, target)
		if r.IntN(10) == 0 {
			source, main = random.Everyday(r)
		}
		// On Bytom 2 the official code for checkTxMultiSig makes later locks fail.
		official := r.IntN(4) == 0 && (target == bvm.Bytom1 || !strings.Contains(source, "MultiSig"))
		s, err := newSubject(source, main, target, official)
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
			t.Fatalf("contract %d of seed %d, for %s: %v\n%s", n, *seed, target, err, source)
		}
	}
	t.Logf("%d of %d spends succeeded", succeeded, *spends)
	if succeeded < *spends/4 || succeeded > *spends*3/4 {
		t.Error("the spends are too one-sided to show much")
	}
}

// A subject is a contract, both as a tree and compiled.
type subject struct {
	source    *diag.File
	contract  *ast.Contract
	template  *equity.Template
	contracts map[string]evaluate.Contract
	official  bool
}

func newSubject(source, main string, target bvm.Version, official bool) (*subject, error) {
	s := &subject{source: diag.NewFile("<input>", source), contracts: map[string]evaluate.Contract{}, official: official}
	mode := equity.Standard
	if official {
		mode = equity.Official
	}
	templates, err := equity.Compile(source, equity.WithTarget(target), equity.WithMode(mode))
	if err != nil {
		return nil, err
	}
	tree, err := parser.Parse(s.source)
	if err != nil {
		return nil, err
	}
	for i, t := range templates {
		s.contracts[t.Name] = evaluate.Contract{Body: t.Body, Recursive: t.Recursive}
		if t.Name == main {
			s.template, s.contract = t, tree.Contracts[i]
		}
	}
	return s, nil
}

func (s *subject) trySpend(r *rand.Rand) (succeeded bool, err error) {
	odd := r.IntN(2) == 0
	spend := random.NewSpend(r, random.NewOutput(r, s.contract, s.template.Target, odd), odd)
	args := make([]bvm.Arg, len(spend.Params))
	for i, item := range spend.Params {
		args[i].Item = item
	}
	program := bvm.Instantiate(s.template.Body, args, s.template.Recursive)

	want := spend.Evaluate(s.contracts, s.official)
	if err = s.checkVM(r, program, spend, want); err == nil {
		err = s.checkPlan(program, spend)
	}
	if err != nil {
		err = fmt.Errorf("%s mode, %s.%s on %x with the witness %x, as input %d of %d of %x at height %d: %w", s.template.Mode, s.template.Name,
			spend.Clause.Name.Name, spend.Params, spend.Witness, spend.InputIndex, spend.Amount, spend.Asset, spend.Height, err)
	}
	return want.FailedAt == nil, err
}

func (s *subject) checkVM(r *rand.Rand, program []byte, spend random.Spend, want evaluate.Outcome) error {
	ctx := bvm.Context{
		Version: spend.Target, GasLimit: 1 << 30, BlockHeight: spend.Height, Amount: spend.Amount, Asset: spend.Asset,
		Index: spend.InputIndex, SigHash: random.SigHash(),
	}
	for _, o := range want.Outputs {
		ctx.Outputs = append(append(ctx.Outputs, make([]bvm.Output, o.Index-len(ctx.Outputs))...), o.Output)
	}
	if want.FailedAt != nil {
		// Code that wrongly gets past the failure must not then fail for lack of an output.
		ctx.CheckOutput = func(uint64, bvm.Output) bool { return true }
	}
	_, err := bvm.Execute(program, spend.Witness, &ctx)
	if disagreement := s.compare(err, want); disagreement != nil || err != nil || len(want.Outputs) == 0 {
		return disagreement
	}

	switch cheated := &ctx.Outputs[want.Outputs[r.IntN(len(want.Outputs))].Index]; r.IntN(3) {
	case 0:
		cheated.Amount ^= 1
	case 1:
		cheated.Asset[31] ^= 1
	default:
		cheated.Program = append(slices.Clone(cheated.Program), 0)
	}
	if _, err := bvm.Execute(program, spend.Witness, &ctx); err == nil {
		return errors.New("the VM accepts a wrong output")
	}
	return nil
}

// checkPlan plans the call that the witness makes. A plan spells every argument
// in the plain way, so the evaluator runs again on those.
func (s *subject) checkPlan(program []byte, spend random.Spend) error {
	instance, ok := equity.Templates{s.template}.Find(program)
	if !ok {
		return errors.New("the instance does not match")
	}
	call, err := instance.ReadCall(spend.Witness)
	if err != nil || call.Clause != spend.Clause.Name.Name {
		return fmt.Errorf("ReadCall gives %+v, %w", call, err)
	}
	for _, p := range spend.Clause.Params {
		if item, ok := call.Args[p.Name.Name].([]byte); ok && p.Type.Name == "Program" {
			call.Args[p.Name.Name] = equity.Unchecked(item)
		}
	}
	plain, err := instance.Witness(call.Clause, call.Args)
	if err != nil {
		return err
	}
	for i, p := range spend.Clause.Params {
		if p.Type.Name == "Signature" {
			signer := random.Signer(spend.Args[i])
			if signer == nil {
				signer = bytes.Repeat([]byte{0x77}, 32) // a stranger
			}
			call.Args[p.Name.Name] = equity.WillSign(signer)
		}
	}
	spend.Args = plain
	want := spend.Evaluate(s.contracts, s.official)
	plan, err := instance.PlanInput(int(spend.InputIndex), call.Clause, call.Args, equity.Situation{Amount: spend.Amount, Asset: spend.Asset, BlockHeight: spend.Height})
	failed, programFailed := errors.AsType[*bvm.Error](err)
	if programFailed && errors.Is(failed.Cause.Class, bvm.ErrGas) && len(s.template.Body) > 10_000 {
		return nil // copies of so large a body can cost more than the chain allows
	}
	if refusal, ok := errors.AsType[*equity.Explanation](err); ok && !programFailed {
		plan, err = refusal.Attempt(), nil // the source does not know the chain's other rules
	}
	if disagreement := s.compare(err, want); disagreement != nil {
		return fmt.Errorf("planning: %w", disagreement)
	}
	same := func(a equity.RequiredOutput, b evaluate.Output) bool {
		return a.Index == b.Index && a.Amount == b.Amount && a.Asset == b.Asset && bytes.Equal(a.Program, b.Program)
	}
	if err == nil && !slices.EqualFunc(plan.Outputs, want.Outputs, same) {
		return fmt.Errorf("the plan has the outputs %x, want %x", plan.Outputs, want.Outputs)
	}
	return nil
}

// compare checks a verdict, and that a failure is blamed on the right statement.
func (s *subject) compare(verdict error, want evaluate.Outcome) error {
	if verdict == nil {
		if want.FailedAt != nil {
			return fmt.Errorf("it succeeds, but should fail at %s", s.source.Position(want.FailedAt.Base().Span.Start))
		}
		return nil
	}
	e, ok := s.template.Explain(verdict)
	switch {
	case !ok:
		return fmt.Errorf("no explanation for %w", verdict)
	case s.official && want.FailedAt == nil && strings.Contains(e.Reason, "left on the stack"):
		return nil // the official fault that refuses a good spend
	case want.FailedAt == nil:
		return fmt.Errorf("it should succeed, but: %w", e)
	case e.Statement == nil || e.Statement.Position != s.source.Position(want.FailedAt.Base().Span.Start):
		return fmt.Errorf("it should fail at %s, but: %w", s.source.Position(want.FailedAt.Base().Span.Start), e)
	case strings.Contains(e.Reason, "at offset"):
		return fmt.Errorf("the explanation is in the VM's terms: %w", e)
	}
	return nil
}
