package prove

import (
	"bytes"
	"errors"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/feature/evaluate"
	"github.com/equity-lang/equity/types"
)

// An input is an item that a counterexample gives a parameter.
type input struct {
	item term
	*types.Var
}

func (p *proof) inputs(clause int) (inputs []input) {
	for _, param := range p.contract.Params {
		if p.program == nil {
			inputs = append(inputs, input{p.vars[param.Index], param})
		}
	}
	if clause != noClause {
		for i, param := range p.contract.Clauses[clause].Params {
			inputs = append(inputs, input{p.meanings[clause].args[i], param})
		}
	}
	return inputs
}

// canonical returns the condition that a wallet could have written the inputs.
func (p *proof) canonical(clause int) term {
	all := p.And(p.Less(p.Int(0), p.ctx.Amount), p.wellTyped(clause))
	for _, in := range p.inputs(clause) {
		if in.Type.IsBytes() {
			continue
		}
		switch all = p.And(all, p.IsShortest(in.item)); in.Type {
		case types.Amount:
			all = p.And(all, p.AtLeast(p.Decode(in.item), p.Int(0)))
		case types.Boolean:
			all = p.And(all, p.Between(p.Decode(in.item), big.NewInt(0), big.NewInt(1)))
		}
	}
	return all
}

// simplify replaces a counterexample that has odd inputs by one that is easier to
// believe, if a short search under the same obligations finds one.
func (p *proof) simplify(clause int, obligations []obligation) {
	original, preferences := p.result, []term{p.canonical(clause), p.wellTyped(clause)}
	if met := slices.IndexFunc(preferences, p.current.Holds); met >= 0 {
		preferences = preferences[:met]
	}
	for _, wanted := range preferences {
		const work, steps = 50_000, 200_000
		p.result, p.budget, p.solverLeft = Result{Verdict: Undecided}, p.workDone()+work, steps
		for _, o := range obligations {
			o.given = p.And(o.given, wanted)
			p.discharge(o)
		}
		if p.result.Verdict == Different {
			return
		}
	}
	p.result = original
}

// refute looks for a counterexample where a condition holds, and reports whether it
// has confirmed one. The model may be nil.
func (p *proof) refute(s step, condition term, m model, attempts int) bool {
	for attempt := 0; attempt < attempts && !s.noCounterexample && !p.outOfGas() && !p.exhausted(); attempt++ {
		search := p.newSearch(p.inputs(s.clause), m, attempt)
		if !search.satisfy(condition) {
			continue
		}
		if s.clause != noClause {
			search.prefer(p.And(condition, p.canonical(s.clause)))
		}
		if p.confirm(s, search) {
			return true
		}
	}
	return false
}

// confirm tries a search's spend with real signatures alone, and then with those
// that the search assumed.
func (p *proof) confirm(s step, found *search) bool {
	c := p.counterexample(s, found)
	if c == nil || p.runBoth(s, found, c) {
		return c != nil
	}
	c.Assumed, c.Context.CheckSig = found.assumedKeys(), found.checkSig()
	return c.Assumed != nil && p.runBoth(s, found, c)
}

// runBoth runs a spend on the VM and on the source. If they disagree as the step
// expects, that is the result of the proof.
func (p *proof) runBoth(s step, found *search, c *Counterexample) bool {
	left, err := bvm.Execute(c.Program, c.Witness, &c.Context)
	p.gasUsed += p.Version().MaxGas() - left
	if c.BodyAccepts = err == nil; c.BodyAccepts != s.bodyAccepts || isOutOfGas(err) {
		return false
	}

	result := Result{Verdict: Different, At: p.contract.Syntax.Name.Span, Counterexample: c}
	p.importOutOfGas = false
	if s.clause == noClause {
		result.Reason = "the code accepts a witness whose index names no clause, and which every clause refuses"
		for _, m := range p.meanings {
			if p.runSource(m, c, found.items(m.args)).FailedAt == nil {
				return false
			}
		}
	} else {
		m := p.meanings[s.clause]
		c.Args, result.Clause = found.items(m.args), m.clause
		failedAt := p.runSource(m, c, c.Args).FailedAt
		if accepts := failedAt == nil; accepts == c.BodyAccepts {
			return false
		} else if accepts {
			result.At, result.Reason = m.clause.Syntax.Name.Span, "the code refuses a spend that the source accepts"
		} else {
			result.At, result.Reason = failedAt.Base().Span, "the code accepts a spend that this statement refuses"
		}
	}
	if !p.importOutOfGas {
		p.result = result
	}
	return !p.importOutOfGas
}

func isOutOfGas(err error) bool {
	failure, ok := errors.AsType[*bvm.Error](err)
	return ok && (errors.Is(failure.Cause.Class, bvm.ErrGas) || errors.Is(failure.Cause.Class, bvm.ErrLimit))
}

// counterexample reads a spend off a search. It is nil if the witness is too long to try.
func (p *proof) counterexample(s step, found *search) *Counterexample {
	const longestWitness = 1 << 12
	e := found.current
	count := e.Number(p.WitnessCount()).Int64()
	if count > longestWitness {
		return nil
	}
	c := &Counterexample{Program: bytes.Clone(p.program), Context: bvm.Context{
		Version: p.Version(), Outputs: found.outputs,
		BlockHeight: e.Number(p.ctx.Height).Uint64(), Amount: e.Number(p.ctx.Amount).Uint64(), Index: e.Number(p.ctx.Index).Uint64(),
		Asset: [32]byte(e.Item(p.ctx.Asset)), SigHash: [32]byte(e.Item(p.ctx.SigHash)),
		EntryID: [32]byte(e.Item(p.ctx.EntryID)), OutputID: [32]byte(e.Item(p.ctx.OutputID)),
	}}
	for depth := range int(count) {
		c.Witness = append(c.Witness, e.Item(p.WitnessItem(depth)))
	}
	if count > 0 && s.clause != noClause && p.hasSelector() {
		c.Witness[0] = e.Item(p.Encode(p.Int(int64(s.clause))))
	}
	slices.Reverse(c.Witness)

	var args []bvm.Arg
	for _, param := range p.contract.Params {
		item := e.Item(p.vars[param.Index])
		c.Params, args = append(c.Params, item), append(args, bvm.Arg{Item: item, Number: !param.Type.IsBytes()})
	}
	if p.program == nil {
		c.Program = bvm.Instantiate(p.body, args, p.contract.Recursive)
	}
	return c
}

// runSource evaluates a clause directly. A lock that the outputs do not meet fails.
func (p *proof) runSource(m *meaning, c *Counterexample, args [][]byte) evaluate.Outcome {
	ctx := &c.Context
	env := evaluate.Env{
		Target: ctx.Version, Amount: ctx.Amount, Asset: ctx.Asset, Height: ctx.BlockHeight, InputIndex: ctx.Index,
		SigHash: ctx.SigHash, CheckSig: ctx.CheckSig,
		Contracts: map[string]evaluate.Contract{}, Imported: map[string]evaluate.Function{},
	}
	for _, call := range m.clause.Calls {
		callee := p.contract.ObjectOf(call).(*types.Contract)
		env.Contracts[callee.Name] = evaluate.Contract{Body: p.bodyOf(callee), Recursive: callee.Recursive}
	}
	for _, f := range p.imports.calls {
		env.Imported[f.Name] = evaluate.Function{
			Call: func(args [][]byte) ([]byte, bool) { return p.runImported(f, args) }, ReturnsBoolean: f.Result == foreign.Boolean,
		}
	}
	outcome := evaluate.Clause(p.contract.Syntax, m.clause.Syntax, c.Params, args, env)
	for _, want := range outcome.Outputs {
		if want.Index >= len(ctx.Outputs) || !sameOutput(want.Output, ctx.Outputs[want.Index]) {
			outcome.FailedAt = want.Lock
			break
		}
	}
	return outcome
}

func sameOutput(a, b bvm.Output) bool {
	return a.Amount == b.Amount && a.Asset == b.Asset && bytes.Equal(a.Program, b.Program) && slices.EqualFunc(a.State, b.State, bytes.Equal)
}
