package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/report"
)

// mistypedCommand returns an error if the first argument of the root command,
// which takes a file, is no file and looks like a subcommand.
func mistypedCommand(c *cobra.Command, word string) error {
	if _, err := os.Lstat(word); err == nil || c.HasParent() || word == "" || word == "-" || strings.ContainsAny(word, `./\`) {
		return nil
	}
	var names []string
	for _, command := range c.Commands() {
		names = append(names, command.Name())
	}
	hint := report.DidYouMean(word, slices.Values(names))
	if hint == "" {
		hint = "the commands are " + printable.List(names, "and")
	}
	return fmt.Errorf("%s is neither a command nor a file; %s", printable.Quote(word), hint)
}
