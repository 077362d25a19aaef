package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
)

func (a *app) runCommand() *cobra.Command {
	var at equity.Situation
	c := &cobra.Command{
		Use:   "run FILE CLAUSE [NAME=VALUE...]",
		Short: "Try a clause, and print the outputs and signatures that it needs",
		Long: `Try a clause, and print the outputs and signatures that it needs.

Name the arguments of both the contract and the clause. A String is its own
text; write NAME:hex=HEX to give its bytes. Leave signatures out, or write
NAME:key=PUBLICKEY to say who will sign, or NAME= to say that nobody will.`,
		Example: `  equity run loan.equity default coin=BTM debt=500 due=100 lender=51 borrower=52 --height 101
  equity run loan.equity repay coin=BTM debt=500 due=100 lender=51 borrower=52 --trace`,
	}
	contract := c.Flags().String("contract", "", "the `name` of the contract (default: the last one with that clause)")
	asset := c.Flags().String("asset", "BTM", "the locked `asset`, in hex")
	traced := c.Flags().Bool("trace", false, "print every step")
	c.Flags().Uint64Var(&at.Amount, "amount", 100_000_000, "the locked `amount`")
	c.Flags().Uint64Var(&at.BlockHeight, "height", 0, "the block `height` of the spend")

	return action(c, 2, unlimited, func(args []string) (err error) {
		if at.Asset, err = parseAsset(*asset); err != nil {
			return err
		}
		templates, err := a.load(args[0])
		if err != nil {
			return err
		}
		template, clause, err := findClause(templates, *contract, args[1])
		if err != nil {
			return err
		}
		contractArgs, clauseArgs, err := parseNamed(template, clause, args[2:])
		if err != nil {
			return err
		}
		instance, err := template.Instantiate(contractArgs)
		if err != nil {
			return err
		}
		plan, trace, err := instance.PlanTraced(clause.Name, clauseArgs, at)
		if *traced {
			a.printf("%s", trace)
		}
		if err != nil {
			return err
		}
		a.printf("%s.%s succeeds on %s at height %d, with %d gas\n", template.Name, clause.Name, valueText(at.Amount, at.Asset), at.BlockHeight, plan.Gas)
		for _, o := range plan.Outputs {
			a.printf("output %d: %s to %x\n", o.Index, valueText(o.Amount, o.Asset), o.Program)
			a.printMatch(templates, o.Program)
		}
		for _, s := range plan.Signatures {
			a.printf("signature %s: by %x\n", s.Param, s.Key)
		}
		return nil
	})
}

func parseAsset(text string) ([32]byte, error) {
	if strings.EqualFold(text, "BTM") {
		return bvm.BTM(), nil
	}
	id, err := input{name: "--asset", data: []byte(text)}.bytes()
	if err != nil {
		return [32]byte{}, err
	}
	if len(id) != equity.Asset.Size() {
		return [32]byte{}, fmt.Errorf("--asset takes BTM or 32 bytes in hex, but has %s", printable.Count(len(id), "byte"))
	}
	return [32]byte(id), nil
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

// parseNamed sorts NAME=VALUE arguments into the contract's and the clause's,
// whose names never clash.
func parseNamed(t *equity.Template, clause equity.Clause, args []string) (ofContract, ofClause equity.Args, err error) {
	ofContract, ofClause = equity.Args{}, equity.Args{}
	params := slices.Concat(t.Params, clause.Params)
	for n, arg := range args {
		name, text, ok := strings.Cut(arg, "=")
		if !ok {
			return nil, nil, fmt.Errorf("argument %d after the clause is not NAME=VALUE", n+1)
		}
		name, form, _ := strings.Cut(name, ":")
		i := slices.IndexFunc(params, func(p equity.Param) bool { return p.Name == name })
		if i < 0 {
			return nil, nil, fmt.Errorf("neither %s nor %s has a parameter %s", t.Name, clause.Name, printable.Quote(name))
		}
		into := ofClause
		if i < len(t.Params) {
			into = ofContract
		}
		if _, twice := into[name]; twice {
			return nil, nil, fmt.Errorf("argument %q is given twice", name)
		}
		if into[name], err = parseValue(params[i], form, text); err != nil {
			return nil, nil, err
		}
	}
	return ofContract, ofClause, nil
}

func parseValue(p equity.Param, form, text string) (any, error) {
	if form == "" {
		if p.Type == equity.Asset && strings.EqualFold(text, "BTM") {
			return bvm.BTM(), nil
		}
		return text, nil
	}
	data, err := input{name: fmt.Sprintf("argument %q", p.Name), data: []byte(text)}.bytes()
	switch {
	case form == "hex":
		return data, err
	case form == "key" && p.Type == equity.Signature:
		return equity.WillSign(data), err
	}
	return nil, fmt.Errorf("argument %q has the unknown form %s; use :hex, or :key for a Signature", p.Name, printable.Quote(form))
}
