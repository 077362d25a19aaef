package main

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/safejson"
	"github.com/equity-lang/equity/internal/base/source"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/internal/feature/official"
)

// sections says what to print for each contract.
type sections struct{ bin, shift, instance, ast bool }

func (a *app) compileCommand() *cobra.Command {
	var want sections
	var asJSON bool
	c := &cobra.Command{
		Use:   "equity FILE [ARGUMENT...]",
		Short: "Compile Equity contracts",
		Long: `Compile Equity contracts, and print them in the official tool's layout.

The arguments are those of the file's last contract, in order. A FILE of -
is standard input. Wherever a command takes a FILE, an artifact will do too.`,
		Example: `  equity loan.equity --bin --shift
  equity single_key.equity 8a88e3dd7409f195fd52db2d3cba5d72ca6709bf1d94121bf3748801b40f6f5c --instance
  equity loan.equity --target bytom2 --json > loan.json`,
		Version: version(),
	}
	c.SetVersionTemplate("Version: {{.Version}}\n")
	c.Flags().BoolVar(&want.bin, "bin", false, "print each body in hex (the default)")
	c.Flags().BoolVar(&want.shift, "shift", false, "print the witness item that selects each clause")
	c.Flags().BoolVar(&want.instance, "instance", false, "print the last contract's program (the default with arguments)")
	c.Flags().BoolVar(&want.ast, "ast", false, "print each contract as the official tool's JSON")
	c.Flags().BoolVar(&asJSON, "json", false, "print only the artifact")

	return action(c, 1, unlimited, func(args []string) error {
		path, args := args[0], args[1:]
		if typo := mistypedCommand(c, path); typo != nil {
			return typo
		}
		if asJSON && (want != sections{} || len(args) > 0) {
			return errors.New("--json prints the artifact alone, so it takes no arguments and no --bin, --shift, --instance or --ast")
		}
		if want == (sections{}) {
			want = sections{bin: len(args) == 0, instance: len(args) > 0}
		}
		in, err := a.read(path)
		if err != nil {
			return err
		}
		templates, err := a.templates(in)
		if err != nil {
			return err
		}
		a.noteDepartures(templates)
		if asJSON {
			return a.printJSON(templates)
		}
		return a.printSections(in, templates, args, want)
	})
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "v0.0.0-devel"
}

func (a *app) printJSON(value any) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	_, err := a.stdout.Write(safejson.Escape(text.Bytes()))
	return err
}

// noteDepartures tells whoever expects the official compiler's bytes where they
// get others. The remaining warnings are for the check command.
func (a *app) noteDepartures(templates equity.Templates) {
	for _, t := range templates {
		if t.Mode == equity.Official {
			for _, w := range t.Warnings {
				if w.Code == diag.OfficialFault || w.Code == diag.OfficialDiffers || w.Code == diag.UndisposedValue {
					a.report(diag.List{w})
				}
			}
			continue
		}
		noted := map[string]bool{}
		for _, d := range t.Departures {
			differ, remedy := "differ", "For a contract that it has deployed, use --mode official."
			if !d.Reproducible {
				differ, remedy = "may differ", "--mode official gives correct code here too."
			}
			// The official compiler has no bytes at all for a word that it lacks.
			if !noted[d.Reason] && !strings.HasPrefix(d.Reason, "has no function") {
				fmt.Fprintf(a.stderr, "%s: note: the bytes of %s %s from those of the official compiler, which %s. %s\n",
					d.Position, t.Name, differ, printable.Line(d.Reason), remedy)
			}
			noted[d.Reason] = true
		}
	}
}

// printSections prints nothing unless it can print all.
func (a *app) printSections(in input, templates equity.Templates, args []string, want sections) (err error) {
	last := len(templates) - 1
	var instance *equity.Instance
	if want.instance {
		if instance, err = instantiateInOrder(templates[last], args); err != nil {
			return err
		}
	} else if len(args) > 0 {
		fmt.Fprintln(a.stderr, "equity: note: without --instance the arguments are not used")
	}
	var contracts []driver.Contract
	if want.ast {
		if contracts, err = a.compileTrees(in); err != nil {
			return err
		}
	}

	for i, t := range templates {
		a.printf("%s %s %[1]s\n", official.Heading, t.Name)
		if want.bin {
			a.printf("Binary:\n%x\n\n", t.Body)
		}
		if want.shift {
			a.printShifts(t)
		}
		if want.instance && i == last {
			a.printf("Instantiated program:\n%x\n\n", instance.Program())
		}
		if want.ast {
			a.printf("Ast:\n")
			if err := a.printJSON(official.Describe(contracts[i].Checked, t.Body, t.Assembly())); err != nil {
				return err
			}
		}
	}
	return nil
}

// printShifts prints each clause's index. The official tool prints its offset,
// which as a witness item selects the wrong clause from the third on.
func (a *app) printShifts(t *equity.Template) {
	line := func(name string, n int) {
		a.printf("    %s:  %x\n", name, binary.LittleEndian.AppendUint32(nil, uint32(n)))
	}
	a.printf("Clause shift:\n")
	for i, clause := range t.Clauses {
		line(clause.Name, i)
	}
	if len(t.Clauses) > 1 {
		line("ending", len(t.Body))
	}
	a.printf("\n")
}

func instantiateInOrder(t *equity.Template, values []string) (*equity.Instance, error) {
	if len(values) > len(t.Params) {
		return nil, fmt.Errorf("%s takes %s, but has %d", t.Name, printable.Count(len(t.Params), "argument"), len(values))
	}
	args := equity.Args{}
	for i, value := range values {
		args[t.Params[i].Name] = value
	}
	return t.Instantiate(args)
}

// compileTrees compiles an input again, for what a template does not keep.
func (a *app) compileTrees(in input) ([]driver.Contract, error) {
	if in.isArtifact() {
		return nil, errors.New("--ast needs source, not an artifact")
	}
	loader := source.OS()
	root, err := loader.Text(in.name, string(in.data))
	if err != nil {
		return nil, err
	}
	return driver.Compile(loader, root, driver.Config{Target: a.target, Official: a.mode == equity.Official})
}
