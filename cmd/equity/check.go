package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity/diag"
)

func (a *app) checkCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "check FILE...",
		Short: "Report errors, and warn of contracts that can lose money",
		Example: `  equity check loan.equity vault.equity
  equity check --strict --target bytom2 pool.equity pool.ola`,
	}
	return a.checking(c, func(path string) (diag.List, error) {
		if isOlang(path) {
			return a.checkOlang(path)
		}
		templates, err := a.load(path)
		return templates.Warnings(), err
	})
}

// checking completes a command that reports the diagnostics of each file.
func (a *app) checking(c *cobra.Command, check func(path string) (warnings diag.List, err error)) *cobra.Command {
	strict := c.Flags().Bool("strict", false, "fail on a warning too")
	asJSON := c.Flags().Bool("json", false, "print the diagnostics as JSON, on standard output")
	return action(c, 1, unlimited, func(paths []string) (failure error) {
		all := diag.List{}
		for _, path := range paths {
			list, err := check(path)
			if err != nil && !errors.As(err, &list) {
				a.report(err)
			}
			if err != nil || *strict && len(list) > 0 {
				failure = errReported
			}
			all = append(all, list...)
		}
		if *asJSON {
			return cmp.Or(a.printJSON(all), failure)
		}
		a.report(all)
		return failure
	})
}
