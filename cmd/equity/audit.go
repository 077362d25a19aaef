package main

import (
	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
)

func (a *app) auditCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "audit FILE [NAME=VALUE...]",
		Short: "Say who can spend an instance, and look for ways to lose its value",
		Long: `Say who can spend an instance, and look for ways to lose its value.

Name the contract's arguments as for equity run. An argument of a clause counts
as known to everybody, as a secret is once it is in the pool. With --json, a
theft comes with a transaction that shows it.

The status is 0 if the instance is clean, 1 for a finding or an error, and 2 if
there is no finding but something is undecided.`,
		Example: `  equity audit loan.equity coin=BTM debt=500 due=100 lender=bm1q… borrower=bm1q… --asset a1… --amount 7
  equity audit artifact.json digest=2bb8… winner=bm1q… secret=swordfish --json`,
	}
	contract := c.Flags().String("contract", "", "the `name` of the contract (default: the last one)")
	at := addSituationFlags(c)
	c.Flags().Lookup("height").Usage = "the first block `height` to consider"
	asJSON := c.Flags().Bool("json", false, "print the report as JSON")

	return action(c, 1, unlimited, func(args []string) error {
		instance, public, err := a.instanceToAudit(args[0], *contract, args[1:])
		if err != nil {
			return err
		}
		report, err := instance.Audit(*at, public)
		if err != nil {
			return err
		}
		if !*asJSON {
			a.printf("%s", report)
		} else if err := a.printJSON(report); err != nil {
			return err
		}
		switch {
		case len(report.Findings) > 0:
			return exitStatus(1)
		case !report.Clean():
			return exitStatus(2)
		}
		return nil
	})
}

// instanceToAudit returns the instance that the arguments describe, and those of them that belong to its clauses.
func (a *app) instanceToAudit(path, contract string, args []string) (*equity.Instance, equity.Args, error) {
	templates, err := a.load(path)
	if err != nil {
		return nil, nil, err
	}
	template, err := findContract(templates, contract)
	if err != nil {
		return nil, nil, err
	}
	var ofClauses []equity.Param
	for _, clause := range template.Clauses {
		ofClauses = append(ofClauses, clause.Params...)
	}
	contractArgs, public, err := parseNamed(template, ofClauses, args)
	if err != nil {
		return nil, nil, err
	}
	instance, err := template.Instantiate(contractArgs)
	return instance, public, err
}
