package main

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/lists"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/show"
)

// The statuses of equity prove. An error has its own, so that a script cannot take
// a typing mistake for a verdict.
const (
	proofDifferent exitStatus = 1
	proofUndecided exitStatus = 2
	proofNotTried  exitStatus = 3
)

func (a *app) proveCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "prove FILE",
		Short: "Prove that compiled code does what its source says",
		Long: `Prove that compiled code does what its source says.

Without a flag, the body of each contract is proved. --body and --program hold
other code to the file's last contract. Each takes hex, or a file that holds it.

The status is 0 for proved, 1 for different, 2 for undecided, and 3 for an error.`,
		Example: `  equity prove vault.equity
  equity prove single_key.equity --body ae7cac`,
	}
	body := c.Flags().String("body", "", "the `hex` of a body, to prove for all arguments")
	program := c.Flags().String("program", "", "the `hex` of a whole instance, to prove for its own arguments")

	run := action(c, 1, 1, func(args []string) error {
		hasBody, hasProgram := c.Flags().Changed("body"), c.Flags().Changed("program")
		if hasBody && hasProgram {
			return usageError(c, errors.New("give --body or --program, not both"))
		}
		prover, err := a.prover(args[0])
		switch {
		case err != nil:
			return err
		case hasBody:
			return a.proveCode(prover, prover.ProveBody, *body)
		case hasProgram:
			return a.proveCode(prover, prover.ProveProgram, *program)
		}
		return a.printProofs(prover.Templates(), prover.Prove()...)
	}).RunE
	c.RunE = func(c *cobra.Command, args []string) error { return a.asProofStatus(run(c, args)) }
	c.SetFlagErrorFunc(func(c *cobra.Command, err error) error { return a.asProofStatus(usageError(c, err)) })
	return c
}

// asProofStatus reports an error that is no verdict, and gives it its own status.
func (a *app) asProofStatus(err error) error {
	if a.stdout.err != nil {
		err, a.stdout.err = a.stdout.err, nil
	}
	if _, isVerdict := errors.AsType[exitStatus](err); err == nil || isVerdict {
		return err
	}
	a.report(err)
	return proofNotTried
}

func (a *app) prover(path string) (*equity.Prover, error) {
	in, err := a.read(path)
	opts := []equity.Option{equity.WithTarget(a.target), equity.WithMode(a.mode), equity.WithFileName(in.name)}
	switch {
	case err != nil:
		return nil, err
	case in.isArtifact() || isOlang(in.name):
		return nil, fmt.Errorf("%s is not Equity source, which a proof needs", in.name)
	case in.onDisk:
		return equity.NewFileProver(in.name, opts...)
	}
	return equity.NewProver(string(in.data), opts...)
}

func (a *app) proveCode(prover *equity.Prover, prove func([]byte) *equity.Proof, arg string) (err error) {
	var code []byte
	if arg != "" {
		if code, err = a.readBytes(arg); err != nil {
			return err
		}
	}
	return a.printProofs(prover.Templates(), prove(code))
}

// printProofs returns the status of the worst verdict, which is Different.
func (a *app) printProofs(templates equity.Templates, proofs ...*equity.Proof) (status error) {
	for _, proof := range proofs {
		a.printf("%s\n", printable.Line(proof.String()))
		if proof.Verdict == equity.Different {
			a.printCounterexample(templates.Lookup(proof.Contract), proof.Clause, proof.Counterexample)
			status = proofDifferent
		} else if proof.Verdict == equity.Undecided && status == nil {
			status = proofUndecided
		}
	}
	return status
}

func (a *app) printCounterexample(t *equity.Template, clause string, c *equity.Counterexample) {
	a.printItems(t.Target, "contract "+t.Name, t.Params, c.Params)
	for _, candidate := range t.Clauses {
		if candidate.Name == clause {
			a.printItems(t.Target, "clause "+clause, candidate.Params, c.Args)
		}
	}
	ctx := &c.Context
	a.printf("  witness: [%s]\n", strings.Join(lists.Map(c.Witness, func(item []byte) string { return fmt.Sprintf("0x%x", item) }), ", "))
	a.printf("  height: %d\n  input %d: %s\n", ctx.BlockHeight, ctx.Index, show.Value(ctx.Amount, ctx.Asset))
	for i, out := range ctx.Outputs {
		a.printf("  output %d: %s to 0x%x", i, show.Value(out.Amount, out.Asset), out.Program)
		if len(out.State) > 0 {
			a.printf(", with the state %x", out.State)
		}
		a.printf("\n")
	}
	a.printf("  signature hash: %x\n", ctx.SigHash)
	for _, key := range c.Assumed {
		a.printf("  assumed: the key %x signs\n", key)
	}
}

func (a *app) printItems(v bvm.Version, heading string, params []equity.Param, items [][]byte) {
	a.printf("  %s\n", heading)
	for i, param := range params {
		a.printf("    %s: %s = %s\n", param.Name, param.Type, itemText(v, param.Type, items[i]))
	}
}

// itemText spells a number or a Boolean as its value, unless no wallet would write
// it that way. An odd spelling is often the point of a counterexample.
func itemText(v bvm.Version, typ equity.Type, item []byte) string {
	n, err := v.Big(item)
	switch isPlain := err == nil && !bytes.HasSuffix(item, []byte{0}); {
	case isPlain && typ.IsNumber():
		return n.String()
	case isPlain && typ == equity.Boolean && n.BitLen() <= 1 && n.Sign() >= 0:
		return fmt.Sprint(n.Sign() > 0)
	case err == nil && typ.IsNumber():
		return fmt.Sprintf("0x%x (%s, padded)", item, n)
	}
	return fmt.Sprintf("0x%x", item)
}
