package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/feature/show"
)

func (a *app) matchCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "match FILE... PROGRAM",
		Short: "Tell which contract a program is an instance of, and with what arguments",
		Long: `Tell which contract a program is an instance of, and with what arguments.

The PROGRAM is hex, or a file that holds it.`,
		Example: `  equity match single_key.equity 208a88e3dd7409f195fd52db2d3cba5d72ca6709bf1d94121bf3748801b40f6f5c7403ae7cac00c0`,
	}
	return action(c, 2, unlimited, func(args []string) error {
		last := len(args) - 1
		templates, err := a.load(args[:last]...)
		if err != nil {
			return err
		}
		program, err := a.readBytes(args[last])
		if err != nil {
			return err
		}
		index := equity.NewIndex(templates)
		instances := index.Match(program)
		if odd, found := index.Find(program); found && len(instances) == 0 {
			instances = append(instances, odd)
		}
		for _, instance := range instances {
			show.Instance(a.stdout, "", instance)
		}
		switch {
		case len(instances) > 0:
			return nil
		case address.IsP2WSH(program):
			return errors.New("the program is P2WSH, which shows its contract only when it is spent; give that transaction to equity tx")
		}
		return errors.New("the program is an instance of none of these contracts" + modeHint(templates))
	})
}

// modeHint returns what to add to a miss that the other mode might have matched.
func modeHint(templates equity.Templates) string {
	for _, t := range templates {
		if slices.ContainsFunc(t.Departures, func(d equity.Departure) bool { return d.Reproducible }) {
			return "; if the official compiler made it, try --mode official"
		}
	}
	return ""
}
