package prove

import (
	"fmt"

	"github.com/equity-lang/equity/internal/base/foreign"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/types"
)

// The budget of a proof counts steps, so that a verdict does not depend on the
// machine. It grows with the code and the source.
const (
	baseWork    = 1_500_000
	workPerByte = 40
	workPerNode = 40
	solverSteps = 40_000_000
	// searchGas bounds all the runs of the VM.
	searchGas = 20_000_000
)

// A proof is one attempt to hold a subject to its contract.
type proof struct {
	*symbolic.Table
	subject
	unit    *Unit
	imports imports
	ctx     symbolic.Context
	// vars holds the item of each variable, by its index.
	vars []term
	// typed is the condition that the contract's arguments have their types.
	typed    term
	meanings []*meaning
	code     symbolic.Result
	facts    *facts

	budget     int
	solverLeft linear.Budget
	gasUsed    int64
	keyring    keyring
	// starved is set when an imported function runs out of gas.
	starved bool
	// unsupported names a part of the source that has no meaning here.
	unsupported string

	result Result
}

func newProof(unit *Unit, s subject, followImports bool) *proof {
	t := symbolic.NewTable(s.contract.Target())
	return &proof{
		Table: t, subject: s, unit: unit, ctx: t.UnknownContext(), facts: newFacts(t),
		imports:    imports{follow: followImports, alone: map[*foreign.Function]linkedCall{}},
		vars:       make([]term, s.contract.Vars),
		budget:     baseWork + workPerByte*max(len(s.body), len(s.program)) + workPerNode*s.contract.Syntax.Nodes,
		solverLeft: solverSteps,
		result:     Result{Verdict: Proved},
	}
}

func (p *proof) workLeft() int   { return max(1, p.budget-p.Work()-p.facts.steps/4) }
func (p *proof) exhausted() bool { return p.workLeft() == 1 }

// outOfGas reports whether the search for a counterexample has had its share of time.
func (p *proof) outOfGas() bool {
	const signingGas = 2048
	return p.gasUsed+signingGas*int64(len(p.keyring.private)+len(p.keyring.signatures)) > searchGas
}

// settled reports whether there is no point in going on.
func (p *proof) settled() bool { return p.result.Verdict == Different || p.exhausted() }

func (p *proof) bodyOf(c *types.Contract) []byte {
	if c == p.contract {
		return p.body
	}
	return p.unit.Bodies[c]
}

func (p *proof) hasSelector() bool { return len(p.contract.Clauses) > 1 }

func (p *proof) witnessSize(clause *types.Clause) int {
	if p.hasSelector() {
		return len(clause.Params) + 1
	}
	return len(clause.Params)
}

func (p *proof) run() Result {
	p.bindParams()
	for _, clause := range p.contract.Clauses {
		p.meanings = append(p.meanings, p.meaningOf(clause))
	}
	if p.unsupported != "" {
		return undecided(p.contract, "the prover does not know "+p.unsupported)
	}
	p.code = p.Execute(p.whatToRun())
	if p.hasSelector() {
		newDispatch(p).prove()
	} else {
		p.proveClause(0, p.outcomes())
	}
	if p.exhausted() {
		p.leaveOpen(undecided(p.contract, "the proof ran out of budget"))
	}
	return p.result
}

func (p *proof) bindParams() {
	p.typed = symbolic.True
	p.vars[p.contract.Amount.Index], p.vars[p.contract.Asset.Index] = p.Encode(p.ctx.Amount), p.ctx.Asset
	for i, param := range p.contract.Params {
		x := &p.vars[param.Index]
		switch size := param.Type.Size(); {
		case p.program != nil:
			*x = p.Bytes(p.params[i])
		case size > 0:
			*x = p.SizedVar("$"+param.Name, size)
		default:
			*x = p.ItemVar("$" + param.Name)
		}
		p.typed = p.And(p.typed, p.hasType(*x, param.Type))
	}
}

// hasType allows a number to be padded, and a Boolean to be any number.
func (p *proof) hasType(x term, typ types.Type) term {
	switch {
	case !typ.IsBytes():
		return p.IsNumber(x)
	case typ.Size() > 0:
		return p.HasSize(x, typ.Size())
	}
	return symbolic.True
}

func (p *proof) whatToRun() symbolic.Run {
	run := symbolic.Run{Code: p.body, OpenWitness: true, Context: p.ctx, ChildrenMayStarve: true, Budget: p.workLeft()/2 + 1}
	if routines := p.routines(); routines != nil {
		run.Routines = onlyIn(p.body, routines)
	}
	if p.program != nil {
		run.Code, run.Outermost = p.program, !p.wrapped
		return run
	}
	for i := range p.contract.Params {
		run.Stack = append(run.Stack, p.vars[p.contract.Params[len(p.contract.Params)-1-i].Index])
	}
	if p.contract.Recursive {
		run.Stack = append(run.Stack, p.Bytes(p.body))
	}
	return run
}

// outcomes returns the conditions under which the code may succeed: first where it
// does, and then where it could not be followed, one for each stop.
func (p *proof) outcomes() []term {
	outcomes := []term{p.code.Success}
	for _, stop := range p.code.Stops {
		outcomes = append(outcomes, stop.When)
	}
	return outcomes
}

// doubt says why an outcome may not be shown to imply anything.
func (p *proof) doubt(outcome int, otherwise string) string {
	if outcome == 0 {
		return otherwise
	}
	stop := p.code.Stops[outcome-1]
	return fmt.Sprintf("the code cannot be followed past offset %d, because %s", stop.Offset, stop.Reason)
}

// proveClause holds a clause to the outcomes that the code has for its selector.
func (p *proof) proveClause(index int, outcomes []term) {
	m := p.meanings[index]
	for i, outcome := range outcomes {
		p.discharge(obligation{
			clause: index, bodyAccepts: true, given: p.And(p.typed, outcome), goal: m.may,
			doubt: p.doubt(i, "the code may accept a spend that this statement refuses"),
		})
	}
	doubt := "the code may refuse a spend that the source accepts"
	for i, outcome := range outcomes[1:] {
		if outcome != symbolic.False {
			doubt = p.doubt(i+1, "")
			break
		}
	}
	p.discharge(obligation{clause: index, given: p.And(p.typed, p.proper(m), p.code.EnoughGas, m.must), goal: outcomes[0], doubt: doubt})
}

// proper returns the condition that a witness is one that code has to accept, if the source does.
func (p *proof) proper(m *meaning) term {
	size, count := p.witnessSize(m.clause), p.WitnessCount()
	proper := p.Less(count, p.Int(int64(size+1)))
	for n := range size {
		proper = p.And(proper, p.Less(p.Int(int64(n)), count))
	}
	for i, param := range m.clause.Params {
		proper = p.And(proper, p.hasType(m.args[i], param.Type))
		if param.Type.IsNumber() && !m.compared[m.args[i]] {
			proper = p.And(proper, p.IsShortest(m.args[i]))
		}
	}
	return proper
}

// leaveOpen records the first step that was neither proved nor refuted.
func (p *proof) leaveOpen(r Result) {
	if p.result.Verdict == Proved {
		p.result = r
	}
}
