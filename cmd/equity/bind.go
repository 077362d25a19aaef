package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity/internal/feature/bind"
)

func (a *app) bindCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "bind FILE... --package NAME",
		Short: "Write Go code with types for the contracts and their clauses",
		Long: `Write Go code with types for the contracts and their clauses.

The code embeds the compiled contracts, so their bytes are pinned. A FILE is
source or an artifact. Under go generate, --package defaults to the file's own.`,
		Example: `  equity bind atomic_swap.equity --package swaps`,
	}
	packageName := c.Flags().String("package", "", "the `name` of the Go package")
	output := c.Flags().StringP("output", "o", "", "write to this `file`, and not to standard output")
	return action(c, 1, unlimited, func(paths []string) error {
		name := cmp.Or(*packageName, os.Getenv("GOPACKAGE"))
		if name == "" {
			return usageError(c, errors.New("--package is missing"))
		}
		units := make([]bind.Unit, len(paths))
		for i, path := range paths {
			var err error
			if units[i], err = a.loadUnit(path); err != nil {
				return err
			}
		}
		code, err := bind.Generate(name, units)
		if err != nil {
			return err
		}
		if *output == "" || *output == "-" {
			a.printf("%s", code)
			return nil
		}
		return writeBindings(*output, code)
	})
}

// writeBindings replaces only earlier bindings, so that a slip cannot destroy a source.
func writeBindings(path string, code []byte) error {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		old, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		if !bytes.Contains(old, []byte(bind.Marker)) {
			return fmt.Errorf("%s was not written by equity bind, so it is left alone; remove it, or name another file", path)
		}
	}
	return os.WriteFile(path, code, 0o666)
}

// loadUnit reads a file's contracts with their comments, and reports their warnings.
func (a *app) loadUnit(path string) (bind.Unit, error) {
	in, err := a.read(path)
	if err != nil {
		return bind.Unit{}, err
	}
	unit := bind.Unit{Path: in.name}
	if unit.Templates, err = a.templates(in); err != nil {
		return unit, err
	}
	a.report(unit.Templates.Warnings())
	if in.isArtifact() {
		return unit, nil
	}
	contracts, err := a.compileTrees(in)
	for _, contract := range contracts {
		unit.Trees = append(unit.Trees, contract.Checked.File)
	}
	unit.Trees = slices.Compact(unit.Trees)
	return unit, err
}
