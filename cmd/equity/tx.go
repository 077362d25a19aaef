package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

func (a *app) txCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "tx RAW [FILE...]",
		Short: "Decode and validate a transaction",
		Long: `Decode a transaction, and validate it as a node would.

RAW is hex, or a file that holds it. With the FILEs of its contracts, the
command also names those, the clauses called, and a statement that fails.`,
		Example: `  equity tx claim.hex atomic_swap.equity --height 900
  equity tx --target bytom2 - < spend.hex`,
	}
	height := new(uint64)
	addNumberFlag(c, height, "height", 0, "the block `height` to validate at")
	return action(c, 1, unlimited, func(args []string) error {
		raw, err := a.readBytes(args[0])
		if err != nil {
			return err
		}
		templates, err := a.load(args[1:]...)
		if err != nil {
			return err
		}
		t, err := a.decode(raw)
		if err != nil {
			return err
		}
		a.printTx(t, templates)
		gas, err := t.Validate(*height)
		if err != nil {
			a.report(fmt.Errorf("invalid at height %d: %w", *height, err))
			if explanation, ok := templates.Explain(err); ok {
				fmt.Fprintln(a.stderr, explanation)
			}
			return errReported
		}
		a.printf("valid at height %d, with %d gas\n", *height, gas)
		if err := t.CheckRelay(); err != nil {
			fmt.Fprintln(a.stderr, "equity: note:", err)
		}
		return nil
	})
}

func (a *app) decode(raw []byte) (*tx.Tx, error) {
	t, err := tx.Decode(a.target, raw)
	if err != nil {
		other := bvm.Bytom1 + bvm.Bytom2 - a.target
		if _, otherErr := tx.Decode(other, raw); otherErr == nil {
			name, _ := other.MarshalText()
			err = fmt.Errorf("%w; it is a transaction of %s, so use --target %s", err, other, name)
		}
	}
	return t, err
}

func (a *app) printTx(t *tx.Tx, templates equity.Templates) {
	a.printf("transaction %x on %s\n", t.ID(), t.Chain)
	if t.TimeRange != 0 {
		a.printf("can be mined up to height %d\n", t.TimeRange)
	}
	for i, in := range t.Inputs {
		if in.Kind == tx.Coinbase {
			a.printf("input %d: %s\n", i, in.Kind)
			continue
		}
		a.printf("input %d: %s of %s from %x\n", i, in.Kind, valueText(in.Amount, in.Asset), in.Program)
		if call, err := templates.ReadCall(in.Program, in.Witness); err == nil {
			clauses := call.Instance.Template().Clauses
			clause := clauses[slices.IndexFunc(clauses, func(c equity.Clause) bool { return c.Name == call.Clause })]
			a.printInstance("  ", call.Instance)
			a.printf("  clause %s\n", clause.Name)
			a.printArgs("    ", clause.Params, call.Args)
		} else if !errors.Is(err, equity.ErrNoMatch) {
			a.printf("  contract %v\n", err)
		}
	}
	for i, out := range t.Outputs {
		a.printf("output %d: %s to %x\n", i, valueText(out.Amount, out.Asset), out.Program)
		if out.Vote != nil {
			a.printf("  votes for %x\n", out.Vote)
		}
		a.printMatch(templates, out.Program)
	}
}
