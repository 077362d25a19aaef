package audit

import (
	"crypto/ed25519"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
	"github.com/equity-lang/equity/types"
)

// A spend is a run of a holding's code as one input, on a witness of its own.
type spend struct {
	*holding
	symbolic.Result
	a *auditor

	height, index, sigHash, witnessCount term
	// witness holds the items that the code may read, from the top down.
	witness []term
	// sizes are the sizes of those items that the code measures.
	sizes []term

	succeeds   smt.Cond
	demands    []*demand
	signatures []signatureCheck

	// These are built when they are first needed.
	alone, paired *move
	triedPair     bool
}

// A signatureCheck is a CHECKSIG or a CHECKMULTISIG.
type signatureCheck struct {
	keys, signatures []term
	message          term
	// passes holds where the check runs and is true.
	passes smt.Cond
}

// mostQueries bounds the outputs and signatures of one spend, which are compared in pairs.
const mostQueries = 600

// newSpend runs a holding's code at a height. For 0 it makes a new unknown height.
func (a *auditor) newSpend(h *holding, height term) *spend {
	t, before := a.t, a.t.Work()
	ctx := t.UnknownContext()
	ctx.Amount, ctx.Asset, ctx.Outputs = h.amount, h.asset, t.Int(math.MaxInt32)
	run := symbolic.Run{Code: h.code, Stack: a.stack(h), OpenWitness: true, Outermost: !h.isInstance && !h.wrapped, Context: ctx}
	run.Record, run.ChildrenMayStarve = true, true
	sp := &spend{holding: h, a: a, Result: t.Execute(run), height: height}
	sp.rename(ctx)
	steps := 10 * (t.Work() - before)
	if a.s.Spend(steps); steps > int(stepsPerCheck) || len(sp.Queries) > mostQueries {
		sp.Result = symbolic.Result{Success: symbolic.False, EnoughGas: symbolic.True, Gas: t.Int(0), Stops: []symbolic.Stop{tooLarge()}}
		return sp
	}
	sp.noteComparisons()
	sp.suggestPublic()
	sp.succeeds = a.s.Cond(sp.Success)
	if sp.readQueries(); a.isExhausted() {
		// The translation may have given up on a preimage, and it outlives this check's budget.
		sp.Stops = append(sp.Stops, tooLarge())
	}
	return sp
}

func tooLarge() symbolic.Stop { return symbolic.Stop{Reason: "it is too large", When: symbolic.True} }

// terms returns a pointer to each term of the result.
func (sp *spend) terms() []*term {
	all := []*term{&sp.Success, &sp.Gas, &sp.EnoughGas}
	for i := range sp.Stops {
		all = append(all, &sp.Stops[i].When)
	}
	for _, events := range [][]symbolic.Event{sp.Checks, sp.Queries} {
		for i := range events {
			all = append(all, &events[i].When, &events[i].Condition)
		}
	}
	return all
}

// walk visits each term of the result, and each term inside those, once.
func (sp *spend) walk(visit func(term)) {
	seen := map[term]bool{}
	for _, root := range sp.terms() {
		sp.a.t.Walk(*root, func(x term) bool {
			if seen[x] {
				return false
			}
			seen[x] = true
			visit(x)
			return true
		})
	}
}

// rename gives the spend variables of its own, since every run uses the same ones.
func (sp *spend) rename(ctx symbolic.Context) {
	a, t := sp.a, sp.a.t
	replace := map[term]term{}
	own := func(x term) term {
		if replace[x] == 0 {
			replace[x] = a.variableLike(x)
		}
		return replace[x]
	}
	if sp.height != 0 {
		replace[ctx.Height] = sp.height
	}
	sp.height, sp.index, sp.sigHash, sp.witnessCount = own(ctx.Height), own(ctx.Index), own(ctx.SigHash), own(t.WitnessCount())
	own(ctx.EntryID)
	own(ctx.OutputID)
	own(ctx.Program)

	unread := map[term]bool{t.WitnessItem(0): true}
	sp.walk(func(x term) {
		switch {
		case t.Kind(x) != symbolic.Variable || a.ours[x] || replace[x] != 0:
		case t.Sort(x) == symbolic.Item:
			unread[x] = true
		case t.Sort(x) == symbolic.Condition:
			own(x)
		}
	})
	for depth := 0; len(unread) > 0; depth++ {
		delete(unread, t.WitnessItem(depth))
		sp.witness = append(sp.witness, own(t.WitnessItem(depth)))
	}
	for _, x := range sp.terms() {
		*x = t.Substitute(*x, replace)
	}
}

// variableLike returns a new variable that can have the values of x.
func (a *auditor) variableLike(x term) (v term) {
	t, name := a.t, fmt.Sprintf("v%d", len(a.ours))
	switch {
	case t.Sort(x) == symbolic.Number:
		low, high := t.Bounds(x)
		return a.numberVariable(low, high)
	case t.Sort(x) == symbolic.Condition:
		v = t.ConditionVar(name)
	case a.isConstant(t.Size(x)):
		v = t.SizedVar(name, int(t.IntValue(t.Size(x)).Int64()))
	default:
		v = t.ItemVar(name)
	}
	a.ours[v] = true
	return v
}

func (a *auditor) numberVariable(low, high *big.Int) term {
	v := a.t.NumberVar(fmt.Sprintf("v%d", len(a.ours)), low, high)
	a.ours[v] = true
	return v
}

// noteComparisons records what could tie an item of the witness to somebody else's value.
func (sp *spend) noteComparisons() {
	a, t := sp.a, sp.a.t
	sp.walk(func(x term) {
		switch args := t.Args(x); t.Kind(x) {
		case symbolic.Constant:
			a.noteID(x)
		case symbolic.Size:
			if slices.Contains(sp.witness, args[0]) {
				sp.sizes = append(sp.sizes, x)
			}
		case symbolic.Same:
			a.noteComparison(args[0], args[1])
			a.noteComparison(args[1], args[0])
		}
	})
}

// suggestPublic tells the solver which item of the witness each public argument
// is meant for. A program that is public is somebody else's, and no choice of the spender.
func (sp *spend) suggestPublic() {
	a := sp.a
	for i := 0; sp.template != nil && len(a.public) > 0 && i < len(sp.template.Clauses); i++ {
		for item, p := range sp.params(i) {
			for _, value := range a.public[p.Name] {
				if a.s.Suggest(item, value); p.Type == types.Program {
					a.noteComparison(item, a.t.Bytes(value))
				}
			}
		}
	}
}

func (a *auditor) noteID(constant term) {
	if b, _ := a.t.BytesValue(constant); len(b) == ed25519.PublicKeySize && !slices.Contains(a.ids, constant) {
		a.ids = append(a.ids, constant)
	}
}

func (a *auditor) noteComparison(x, with term) {
	if digest, ok := a.t.BytesValue(with); ok && a.t.Preimage(x) != 0 && !a.isConstant(x) {
		// To compare a hash with a digest is to compare its operand with the preimage.
		x, with = a.t.Preimage(x), a.s.Preimage(a.t.Kind(x), digest)
	}
	if with != 0 && !a.isConstant(x) && a.t.Kind(with) != symbolic.Variable && !slices.Contains(a.comparedWith[x], with) {
		a.comparedWith[x] = append(a.comparedWith[x], with)
	}
}

// firstStateArg is where the state items start among the operands of a symbolic.Pays.
const firstStateArg = 4

// readQueries lists the outputs that the code demands and the signatures that it checks.
func (sp *spend) readQueries() {
	a, t := sp.a, sp.a.t
	var atoms []term
	reached := map[term]term{}
	for _, q := range sp.Queries {
		t.Walk(q.Condition, func(x term) bool {
			switch t.Kind(x) {
			case symbolic.And, symbolic.Or:
				return true
			case symbolic.Retires:
				sp.Stops = append(sp.Stops, symbolic.Stop{Offset: q.Offset, Reason: "it looks for a retirement", When: q.When})
			case symbolic.Pays, symbolic.Signed, symbolic.MultiSigned:
				if t.Kind(x) == symbolic.Pays && len(t.Args(x)) > firstStateArg {
					sp.Stops = append(sp.Stops, symbolic.Stop{Offset: q.Offset, Reason: "it passes state on", When: q.When})
				}
				if reached[x] == 0 {
					atoms, reached[x] = append(atoms, x), symbolic.False
				}
				reached[x] = t.Or(reached[x], q.When)
			}
			return false
		})
	}
	for _, x := range atoms {
		switch args, holds := t.Args(x), a.s.And(a.s.Cond(reached[x]), a.s.Cond(x)); t.Kind(x) {
		case symbolic.Pays:
			sp.demands = append(sp.demands, a.newDemand(x, holds))
		case symbolic.Signed:
			sp.signatures = append(sp.signatures, signatureCheck{args[:1], args[2:], args[1], holds})
		default:
			keys, message, signatures := t.MultiSig(x)
			sp.signatures = append(sp.signatures, signatureCheck{keys, signatures, message, holds})
		}
	}
}

// calls returns the condition that the witness picks a clause of the template.
// As in the body, any true item that is no other clause's index picks clause 1.
func (sp *spend) calls(clause int) smt.Cond {
	t, s, count := sp.a.t, sp.a.s, int64(len(sp.template.Clauses))
	selector := sp.witness[0]
	switch {
	case count == 1:
		return smt.True
	case clause == 0:
		return s.Cond(t.Truth(selector)).Not()
	}
	within := func(low, high int64) smt.Cond {
		return s.And(smt.Bool(low <= high), s.Cond(t.IsNumber(selector)), s.Within(s.Number(t.Decode(selector)), linear.Between(low, high)))
	}
	if clause == 1 {
		return s.And(s.Cond(t.Truth(selector)), within(2, count-1).Not())
	}
	return s.And(s.Cond(t.Truth(selector)), within(int64(clause), int64(clause)))
}

// clauseIn returns the index of the clause that a model calls, or -1 if the template is not known.
func (sp *spend) clauseIn(m *smt.Model) int {
	for i := 0; sp.template != nil && i < len(sp.template.Clauses); i++ {
		if m.Holds(sp.calls(i)) {
			return i
		}
	}
	return -1
}

// stopReason says why the code cannot be followed under some conditions. It is
// empty if no stop can be reached under them.
func (a *auditor) stopReason(sp *spend, given ...smt.Cond) string {
	for _, stop := range sp.Stops {
		if _, answer := a.s.Solve(append(given, a.s.Cond(stop.When))...); answer != linear.Impossible {
			return "the audit cannot follow the code, because " + stop.Reason
		}
	}
	return ""
}
