package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/show"
)

func (a *app) runCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "run FILE CLAUSE [NAME=VALUE...]",
		Short: "Try a clause, and print the outputs and signatures that it needs",
		Long: `Try a clause, and print the outputs and signatures that it needs.

Name the arguments of both the contract and the clause. A String is its own
text; write NAME:hex=HEX to give its bytes. Leave signatures out, or write
NAME:key=PUBLICKEY to say who will sign, or NAME= to say that nobody will.
NAME:unchecked=HEX gives a Program that would be refused as a likely mistake.`,
		Example: `  equity run loan.equity default coin=BTM debt=500 due=100 lender=51 borrower=51 --height 101
  equity run loan.equity repay coin=BTM debt=500 due=100 lender=51 borrower=51 --trace`,
	}
	contract := c.Flags().String("contract", "", "the `name` of the contract (default: the last one with that clause)")
	at := addSituationFlags(c)
	traced := c.Flags().Bool("trace", false, "print every step")

	return action(c, 2, unlimited, func(args []string) error {
		templates, err := a.load(args[0])
		if err != nil {
			return err
		}
		template, clause, err := findClause(templates, *contract, args[1])
		if err != nil {
			return err
		}
		contractArgs, clauseArgs, err := parseNamed(template, clause.Params, args[2:])
		if err != nil {
			return err
		}
		instance, err := template.Instantiate(contractArgs)
		if err != nil {
			return err
		}
		plan, trace, err := instance.PlanTraced(clause.Name, clauseArgs, *at)
		if *traced {
			a.printf("%s", trace)
		}
		if err != nil {
			return err
		}
		if plan.NotRelayed != nil {
			return plan.NotRelayed
		}
		a.printf("%s.%s succeeds on %s at height %d, with %d gas\n", template.Name, clause.Name, show.Value(at.Amount, at.Asset), at.BlockHeight, plan.Gas)
		a.printPlan(plan, at.Asset, templates)
		return nil
	})
}

func (a *app) printPlan(plan *equity.Plan, locked [32]byte, templates equity.Templates) {
	if plan.ReadsInput {
		a.printf("position: input %d\n", plan.Input)
	}
	for _, o := range plan.Outputs {
		a.printf("output %d: %s to %x\n", o.Index, show.Value(o.Amount, o.Asset), o.Program)
		script, wrapped := o.Program, false
		if i := slices.IndexFunc(plan.Successors, func(s equity.Successor) bool { return s.Index == o.Index }); i >= 0 {
			script, wrapped = plan.Successors[i].Script, plan.Successors[i].Wrapped
		}
		if wrapped {
			a.printf("  wraps %x\n", script)
		}
		if instance, ok := templates.Find(script); ok {
			show.Instance(a.stdout, "  ", instance)
		}
	}
	for _, s := range plan.Signatures {
		a.printf("signature %s: by %x\n", s.Param, s.Key)
	}
	for _, p := range plan.Payments {
		a.printf("the spender pays %s\n", show.Value(p.Amount, p.Asset))
	}
	if plan.Remainder > 0 {
		a.printf("the spender takes %s\n", show.Value(plan.Remainder, locked))
	}
}

func findClause(templates equity.Templates, contract, clause string) (*equity.Template, equity.Clause, error) {
	var known []string
	for _, t := range slices.Backward(templates) {
		for _, c := range t.Clauses {
			if c.Name == clause && (contract == "" || contract == t.Name) {
				return t, c, nil
			}
			known = append(known, t.Name+"."+c.Name)
		}
	}
	wanted := strings.TrimPrefix(contract+"."+clause, ".")
	return nil, equity.Clause{}, fmt.Errorf("there is no clause %s, only %s", printable.Quote(wanted), printable.List(known, "and"))
}
