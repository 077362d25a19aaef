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
	solverSteps = 10_000_000
	// searchGas bounds all the runs of the VM.
	searchGas = 4_000_000
)

const outOfBudget = "the proof ran out of budget"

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
	assumed  *assumptions

	// steps counts the work that neither the table nor the assumptions see.
	steps      int
	budget     int
	solverLeft linear.Budget
	gasUsed    int64
	// current evaluates the latest search's spend, as it was at the start of a round.
	current *symbolic.Evaluator
	keyring keyring
	// importOutOfGas is set when an imported function runs out of gas.
	importOutOfGas bool
	// unsupported names a part of the source that has no meaning here.
	unsupported string

	result Result
}

func newProof(unit *Unit, s subject, followImports bool) *proof {
	t := symbolic.NewTable(s.contract.Target())
	return &proof{
		Table: t, subject: s, unit: unit, ctx: t.UnknownContext(), assumed: newAssumptions(t),
		imports:    imports{follow: followImports, alone: map[*foreign.Function]linkedCall{}},
		vars:       make([]term, s.contract.Vars),
		budget:     budgetFor(s),
		current:    t.Evaluator(symbolic.Assignment{}),
		solverLeft: solverSteps,
		result:     Result{Verdict: Proved},
	}
}

func budgetFor(s subject) int {
	// Taking the dispatch apart costs the square of the number of clauses.
	clauses := min(len(s.contract.Clauses), 2000)
	return baseWork + workPerByte*max(len(s.body), len(s.program)) + workPerNode*s.contract.Syntax.Nodes + 8*clauses*clauses
}

func (p *proof) workDone() int   { return p.Work() + p.steps + p.assumed.steps/4 }
func (p *proof) workLeft() int   { return max(1, p.budget-p.workDone()) }
func (p *proof) exhausted() bool { return p.workLeft() == 1 }

// outOfGas reports whether the search for a counterexample has had its share of time.
func (p *proof) outOfGas() bool {
	const signingGas = 2048
	return p.gasUsed+signingGas*int64(len(p.keyring.private)+len(p.keyring.signatures)) > searchGas
}

// settled reports whether a difference is confirmed, or the budget is used up.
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
		p.leaveOpen(undecided(p.contract, outOfBudget))
	}
	if offsets := p.code.SharedAppends; len(offsets) > 0 {
		p.leaveOpen(undecided(p.contract, fmt.Sprintf(
			"at offset %d the code appends to an item that may share its memory, and a node may then overwrite another item", offsets[0])))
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

// hasType allows a number to be padded, and a Boolean to be any item.
func (p *proof) hasType(x term, typ types.Type) term {
	switch {
	case typ.IsNumber():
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

// openReason returns what to say if an obligation about an outcome stays open.
func (p *proof) openReason(outcome int, otherwise string) string {
	if outcome == 0 {
		return otherwise
	}
	stop := p.code.Stops[outcome-1]
	return fmt.Sprintf("the code cannot be followed past offset %d, because %s", stop.Offset, stop.Reason)
}

// proveClause holds a clause to the outcomes that the code has for its selector.
func (p *proof) proveClause(index int, outcomes []term) {
	m := p.meanings[index]
	var obligations []obligation
	refusal, stopped := "the code may refuse a spend that the source accepts", false
	for i, outcome := range outcomes {
		reason := p.openReason(i, "the code may accept a spend that this statement refuses")
		obligations = append(obligations, obligation{clause: index, bodyAccepts: true, given: p.And(p.typed, outcome), goal: m.may, openReason: reason})
		if i > 0 && outcome != symbolic.False && !stopped {
			refusal, stopped = reason, true
		}
	}
	given := p.And(p.typed, p.wellFormed(index), p.code.EnoughGas, m.must)
	obligations = append(obligations, obligation{clause: index, given: given, goal: outcomes[0], openReason: refusal})
	for _, o := range obligations {
		p.discharge(o)
	}
	if p.result.Verdict == Different {
		p.simplify(index, obligations)
	}
}

// wellTyped returns the condition that the witness has just the items that a clause
// takes, and that each has its type.
func (p *proof) wellTyped(clause int) term {
	m := p.meanings[clause]
	size, count := p.witnessSize(m.clause), p.WitnessCount()
	all := p.Less(count, p.Int(int64(size+1)))
	for n := range size { // Each bound is spelt out, so that unit propagation finds it.
		all = p.And(all, p.Less(p.Int(int64(n)), count))
	}
	for i, param := range m.clause.Params {
		all = p.And(all, p.hasType(m.args[i], param.Type))
	}
	return all
}

// wellFormed returns the condition that a witness is one that code has to accept, if the source does.
func (p *proof) wellFormed(clause int) term {
	m, all := p.meanings[clause], p.wellTyped(clause)
	for i, param := range m.clause.Params {
		if param.Type.IsNumber() && !m.compared[m.args[i]] {
			all = p.And(all, p.IsShortest(m.args[i]))
		}
	}
	return all
}

// leaveOpen records the first step that was neither proved nor refuted.
func (p *proof) leaveOpen(r Result) {
	if p.result.Verdict == Proved {
		p.result = r
	}
}
