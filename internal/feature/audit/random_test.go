package audit_test

import (
	"bytes"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/testkit/random"
	"github.com/equity-lang/equity/parser"
	"github.com/equity-lang/equity/safety"
)

var (
	rounds = flag.Int("rounds", 120, "how many random cases each property test tries")
	seed   = flag.Uint64("seed", 1, "the seed of the random cases")
)

// A tally counts the verdicts of many audits.
type tally map[string]int

func (c tally) add(r *safety.Report) {
	c["audits"]++
	for _, word := range verdict(r) {
		c[word]++
	}
}

// checkAgainst holds a report to a spend that Plan says will succeed.
func checkAgainst(report *safety.Report, clause string, plan *equity.Plan, at equity.Situation) error {
	frees := plan.Remainder > 0 || slices.ContainsFunc(plan.Outputs, func(o equity.RequiredOutput) bool {
		return o.Asset == at.Asset && o.Amount > 0 && address.IsP2WPKH(o.Program)
	})
	if frees && report.Find(safety.Frozen) != nil {
		return fmt.Errorf("it is called frozen, but %s frees value at height %d", clause, at.BlockHeight)
	}
	if len(report.Clauses) == 0 {
		return nil
	}
	summary := report.Clauses[slices.IndexFunc(report.Clauses, func(c safety.Clause) bool { return c.Name == clause })]
	covers := func(w safety.Way) bool {
		return w.Heights.Min <= at.BlockHeight && at.BlockHeight <= w.Heights.Max && plan.Remainder <= w.Takes.Max
	}
	if summary.Obstacle != "" || plan.NotRelayed == nil && !summary.Partial && !slices.ContainsFunc(summary.Ways, covers) {
		return fmt.Errorf("the summary misses that %s leaves %d to the spender at height %d", clause, plan.Remainder, at.BlockHeight)
	}
	return nil
}

// argsOf returns the arguments of a random spend, and those that are no signatures of the transaction.
func argsOf(instance *equity.Instance, spend random.Spend) (all, public equity.Args) {
	call, _ := instance.ReadCall(spend.Witness)
	all, public = call.Args, equity.Args{}
	for i, p := range spend.Clause.Params {
		name := p.Name.Name
		switch signer := random.Signer(spend.Args[i]); {
		case p.Type.Name == "Signature" && signer != nil:
			all[name] = equity.WillSign(signer)
		case p.Type.Name == "Signature":
			all[name] = []byte{}
		case p.Type.Name == "Program":
			all[name], public[name] = equity.Unchecked(spend.Args[i]), equity.Unchecked(spend.Args[i])
		default:
			public[name] = all[name]
		}
	}
	return all, public
}

// tryRandomSpends audits a random instance, and holds the report to random spends of it.
func tryRandomSpends(t *testing.T, r *rand.Rand, target bvm.Version, source, main string, count tally, only ...safety.Kind) error {
	templates, err := equity.Compile(source, equity.WithTarget(target))
	if err != nil {
		return nil // Very rarely, a body passes the limit on its size.
	}
	template := templates.Lookup(main)
	tree, _ := parser.Parse(diag.NewFile("random", source))
	output := random.NewOutput(r, tree.Contracts[slices.Index(templates, template)], target, false)
	params := make([]bvm.Arg, len(output.Params))
	for i, item := range output.Params {
		params[i].Item = item
	}
	s := subject{at: equity.Situation{Amount: output.Amount, Asset: output.Asset}}
	s.Instance, _ = equity.Templates{template}.Find(bvm.Instantiate(template.Body, params, template.Recursive))
	report := s.audit(t, only...)
	count.add(report)
	if testing.Verbose() && len(report.Undecided) > 0 {
		t.Logf("%s\n%x\n%s", source, output.Params, report)
	}

	triedTheft := false
	for range 40 {
		spend := random.NewSpend(r, output, false)
		args, public := argsOf(s.Instance, spend)
		at := equity.Situation{Amount: output.Amount, Asset: output.Asset, BlockHeight: spend.Height}
		plan, err := s.PlanInput(int(spend.InputIndex), spend.Clause.Name.Name, args, at)
		if err != nil {
			continue
		}
		count["spends"]++
		if err := checkAgainst(report, spend.Clause.Name.Name, plan, at); err != nil {
			return fmt.Errorf("%w, with %x and %x:\n%s", err, output.Params, spend.Witness, report)
		}
		if !triedTheft && only == nil && plan.Remainder > 0 && len(plan.Signatures)+len(plan.Payments) == 0 {
			triedTheft = true
			count["unsigned spends"]++
			if known := (subject{s.Instance, at, public}).audit(t, safety.Theft); known.Clean() {
				return fmt.Errorf("it is called clean with %x, but the witness %x robs it at height %d", output.Params, spend.Witness, spend.Height)
			}
		}
	}
	return nil
}

func TestReportsAgreeWithRandomSpends(t *testing.T) {
	for name, generate := range map[string]func(*rand.Rand, bvm.Version) (source, main string){
		"everyday": func(r *rand.Rand, _ bvm.Version) (string, string) { return random.Everyday(r) },
		"wild":     random.Source,
	} {
		t.Run(name, func(t *testing.T) {
			count := tally{}
			for n := range *rounds {
				var only []safety.Kind
				if name == "wild" && n%50 > 0 {
					only = []safety.Kind{safety.Frozen} // A whole audit of these takes far longer.
				}
				r, target := rand.New(rand.NewPCG(*seed, uint64(n))), bvm.Version(n%2)
				source, main := generate(r, target)
				if err := tryRandomSpends(t, r, target, source, main, count, only...); err != nil {
					t.Errorf("contract %d of seed %d, for %s: %v\n%s", n, *seed, target, err, source)
				}
			}
			t.Log(count)
			if count["spends"] < *rounds || count["frozen"] == 0 || name == "everyday" && count["unsigned spends"] == 0 || count["undecided"] > *rounds/5 {
				t.Errorf("the cases are too one-sided to show much: %v", count)
			}
		})
	}
}

// withBody returns an instance of a template that has only a body, as one from another compiler does.
func withBody(tb testing.TB, target bvm.Version, body []byte) subject {
	tb.Helper()
	template := &equity.Template{
		Name: "Foreign", Target: target, Body: body,
		Params: []equity.Param{{Name: "owner", Type: equity.PublicKey}}, Clauses: []equity.Clause{{Name: "spend"}},
	}
	instance, err := template.Instantiate(equity.Args{"owner": publicKey(1)})
	if err != nil {
		tb.Fatal(err)
	}
	return subject{Instance: instance, at: equity.Situation{Amount: 100, Asset: filled(0xa1)}}
}

// randomBody returns either any bytes, or instructions that are likelier to run.
func randomBody(r *rand.Rand) (body []byte) {
	anyBytes := r.IntN(3) == 0
	for range 1 + r.IntN(12) {
		switch op := bvm.Op(r.IntN(256)); {
		case anyBytes:
			body = append(body, byte(op))
		case op == bvm.OpJump || op == bvm.OpJumpIf:
			body = append(body, byte(op), byte(r.IntN(12)), 0, 0, 0)
		case op <= bvm.OpPushData4 || op > 0xcd:
			body = bvm.AppendPush(body, bytes.Repeat([]byte{byte(r.IntN(4))}, r.IntN(2)))
		default:
			body = append(body, byte(op))
		}
	}
	return body
}

// wantRefusesStrangers runs the instance on random witnesses, with no signature and no output.
func (s subject) wantRefusesStrangers(t *testing.T, r *rand.Rand) {
	t.Helper()
	target := s.Template().Target
	for range 50 {
		witness := make([][]byte, r.IntN(8))
		for i := range witness {
			witness[i] = random.Item(r, []string{"Integer", "Boolean", "String"}[r.IntN(3)], target, true)
		}
		ctx := bvm.Context{Version: target, GasLimit: target.MaxGas(), Amount: s.at.Amount, Asset: s.at.Asset, BlockHeight: r.Uint64N(2000)}
		if _, err := bvm.Execute(s.Program(), witness, &ctx); err == nil {
			t.Fatalf("the body %x is called frozen or clean on %s, but takes the witness %x", s.Template().Body, target, witness)
		}
	}
}

// No random body is a safe contract, and none that the VM accepts a witness for is frozen.
func TestArbitraryBytesAreNeverClean(t *testing.T) {
	count := tally{}
	for n := range 5 * *rounds {
		r, target := rand.New(rand.NewPCG(*seed, uint64(n))), bvm.Version(n%2)
		s := withBody(t, target, randomBody(r))
		report := s.audit(t)
		if count.add(report); report.Clean() {
			t.Errorf("the body %x is called clean on %s:\n%s", s.Template().Body, target, report)
		}
		if report.Find(safety.Frozen) != nil {
			s.wantRefusesStrangers(t, r)
		}
	}
	t.Log(count)
	if count["frozen"] == 0 || count["theft"] == 0 {
		t.Errorf("the bodies are too one-sided to show much: %v", count)
	}
}

// A damaged body may do anything, but its audit must end, and the VM must agree with it.
func TestDamagedBodies(t *testing.T) {
	count := tally{}
	for n := range *rounds {
		r, example := rand.New(rand.NewPCG(*seed, uint64(n))), everyday[n%len(everyday)]
		s := exampleSubject(t, example.name, example.arguments+" --target "+[]string{"bytom1", "bytom2"}[r.IntN(2)])
		whole := s.Template()
		damaged := &equity.Template{Name: whole.Name, Params: whole.Params, Clauses: whole.Clauses, Recursive: whole.Recursive, Target: whole.Target}
		damaged.Body = slices.Clone(whole.Body)
		for range 1 + r.IntN(2) {
			damaged.Body[r.IntN(len(damaged.Body))] = []byte{byte(r.IntN(256)), whole.Body[r.IntN(len(whole.Body))]}[r.IntN(2)]
		}
		var err error
		if s.Instance, err = damaged.Instantiate(s.Args()); err != nil {
			t.Fatal(err)
		}
		report := s.audit(t)
		if count.add(report); report.Clean() || report.Find(safety.Frozen) != nil {
			s.wantRefusesStrangers(t, r)
		}
	}
	if t.Log(count); count["theft"] == 0 || count["frozen"] == 0 {
		t.Errorf("the bodies are too one-sided to show much: %v", count)
	}
}
