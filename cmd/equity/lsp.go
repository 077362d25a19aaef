package main

import (
	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/internal/feature/driver"
	"github.com/equity-lang/equity/internal/feature/lsp"
)

func (a *app) lspCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor, as a language server for Equity and Olang",
		Long: `Serve an editor, as a language server for Equity and Olang.

The editor starts this command, and speaks to it over standard input and output.
Its settings "target" and "mode" take the place of the flags.`,
		Example: "  equity lsp --target bytom2",
	}
	c.Flags().Bool("stdio", true, "changes nothing; some editors always pass it")
	return action(c, 0, 0, func([]string) error {
		return lsp.Serve(a.stdin, a.stdout, driver.Config{Target: a.target, Official: a.mode == equity.Official})
	})
}
