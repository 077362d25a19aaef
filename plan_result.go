package equity

import (
	"bytes"
	"maps"
	"slices"

	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/internal/feature/dryrun"
)

// This file puts the result of a dry run in the API's types.

func (i *Instance) plan(input int, clause string, args Args, at Situation, trace *Trace) (*Plan, error) {
	call, err := i.bind(clause, args)
	if err != nil {
		return nil, err
	}
	result, err := dryrun.Plan(call, dryrun.Situation{Amount: at.Amount, Asset: at.Asset, Height: at.BlockHeight, Input: input})
	if trace != nil {
		result.Replay(trace.Step)
	}
	plan := &Plan{
		Outputs:    lists.Map(result.Outputs, func(o dryrun.Output) RequiredOutput { return RequiredOutput{o.Index, o.Output} }),
		Signatures: lists.Map(result.Signers, func(s dryrun.Signer) RequiredSignature { return RequiredSignature(s) }),
		Payments:   lists.Map(result.Payments, func(p dryrun.Payment) Payment { return Payment(p) }),
		Successors: i.template.successors(result.Outputs, clause, args),
		Gas:        result.Gas, Input: result.Input, ReadsInput: result.ReadsInput, Remainder: result.Remainder,
	}
	explained := func(err error) *Explanation {
		e := i.template.explanation(result.Explain(clause, err), err)
		e.planned = i.template
		return e
	}
	if result.NotRelayed != nil {
		plan.NotRelayed = explained(result.NotRelayed)
	}
	if err != nil {
		refusal := explained(err)
		refusal.attempt = plan
		return nil, refusal
	}
	return plan, nil
}

func (t *Template) successors(outputs []dryrun.Output, clause string, args Args) (successors []Successor) {
	for _, o := range outputs {
		s := Successor{Index: o.Index, Script: o.Script, Wrapped: o.Script != nil}
		if _, isInstance := program.Parse(o.Program); isInstance {
			s.Script = bytes.Clone(o.Program)
		}
		if s.Script != nil {
			s.Instance, _ = t.likelySuccessors(o.Offset, clause, args).Find(s.Script)
			successors = append(successors, s)
		}
	}
	return successors
}

// likelySuccessors returns the templates that the lock at an offset may pay to.
// Contracts can share a body, so the one that the lock names comes first, and
// then those that its clause calls.
func (t *Template) likelySuccessors(offset int, clause string, args Args) Templates {
	var given Templates
	for _, name := range slices.Sorted(maps.Keys(args)) {
		if instance, ok := args[name].(*Instance); ok {
			given = append(given, instance.Template())
		}
	}
	known := slices.Concat(Templates{t}, t.Callees())
	names := []string{contract.LockedTo(t.sourceMap.Statements, offset)}
	names = append(names, t.Clauses[slices.IndexFunc(t.Clauses, func(c Clause) bool { return c.Name == clause })].Calls...)
	return slices.Concat(lists.Map(names, known.Lookup), given, known)
}
