// Command equity compiles Equity contracts, and replaces the official tool of
// that name. Its subcommands check, try and recognise contracts, explain
// transactions, and run Olang.
//
// Run "equity --help" for the details.
package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
)

func main() {
	color := term.IsTerminal(int(os.Stderr.Fd())) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	a := &app{stdin: os.Stdin, stdout: &checkedWriter{Writer: os.Stdout}, stderr: os.Stderr, color: color}
	os.Exit(a.main(os.Args[1:]))
}

// An app is one run of the command.
type app struct {
	stdin  io.Reader
	stdout *checkedWriter
	stderr io.Writer
	color  bool // on stderr

	target bvm.Version
	mode   equity.Mode
	// These tell a flag that was given from its default, which an artifact may override.
	targetGiven, modeGiven bool
}

// A checkedWriter remembers an error, so that a full disk cannot pass for success.
type checkedWriter struct {
	io.Writer
	err error
}

func (w *checkedWriter) Write(p []byte) (n int, err error) {
	if w.err == nil {
		n, w.err = w.Writer.Write(p)
	}
	return n, w.err
}

// errReported fails the command after it has printed the reasons itself.
var errReported = errors.New("failed")

// An exitStatus is like errReported, with a status of the command's choice.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("status %d", int(s)) }

func (a *app) rootCommand() *cobra.Command {
	root := a.compileCommand()
	root.AddCommand(a.checkCommand(), a.runCommand(), a.disasmCommand(), a.addressCommand(), a.matchCommand(), a.txCommand(), a.bindCommand(), a.auditCommand(), a.fmtCommand(), a.proveCommand(), a.lspCommand(), a.olangCommand())
	root.PersistentFlags().TextVar(&a.target, "target", bvm.Bytom1, "the `chain`: bytom1 or bytom2")
	root.PersistentFlags().TextVar(&a.mode, "mode", equity.Standard, "the `mode`: standard, or official to reproduce that compiler's faults")
	root.SilenceErrors, root.SilenceUsage, root.CompletionOptions.DisableDefaultCmd = true, true, true
	root.SetFlagErrorFunc(usageError)
	root.PersistentPreRun = func(c *cobra.Command, _ []string) {
		a.targetGiven, a.modeGiven = c.Flags().Changed("target"), c.Flags().Changed("mode")
	}
	return root
}

func (a *app) main(args []string) (status int) {
	root := a.rootCommand()
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetArgs(hideNegatives(args))

	err := root.Execute()
	if a.stdout.err != nil {
		err = a.stdout.err
	}
	if status, ok := errors.AsType[exitStatus](err); ok || err == nil {
		return int(status)
	}
	a.report(err)
	return 1
}

func (a *app) report(err error) {
	if list, ok := errors.AsType[diag.List](err); ok {
		fmt.Fprint(a.stderr, list.Render(a.color))
	} else if !errors.Is(err, errReported) {
		fmt.Fprintln(a.stderr, "equity:", printable.Line(strings.ReplaceAll(err.Error(), hiddenSign, "-")))
	}
}

func (a *app) printf(format string, args ...any) { fmt.Fprintf(a.stdout, format, args...) }

// The flag parser would take -5 for a flag. Its sign is hidden behind a byte
// that no argument can hold, and action brings it back.
const hiddenSign = "\x00"

var negativeNumber = regexp.MustCompile(`^-[0-9]`)

func hideNegatives(args []string) []string {
	hidden := make([]string, len(args))
	for i, arg := range args {
		if hidden[i] = arg; negativeNumber.MatchString(arg) {
			hidden[i] = hiddenSign + arg[1:]
		}
	}
	return hidden
}

const unlimited = math.MaxInt

// action completes a command that takes from fewest to most arguments.
func action(c *cobra.Command, fewest, most int, run func(args []string) error) *cobra.Command {
	c.Args = cobra.ArbitraryArgs
	c.RunE = func(c *cobra.Command, args []string) error {
		if len(args) < fewest {
			return usageError(c, errors.New("too few arguments"))
		} else if len(args) > most {
			return usageError(c, errors.New("too many arguments"))
		}
		for i := range args {
			args[i] = strings.Replace(args[i], hiddenSign, "-", 1)
		}
		return run(args)
	}
	return c
}

func usageError(c *cobra.Command, err error) error {
	message := strings.ReplaceAll(err.Error(), `\x00`, "-") // the flag parser quotes what it refuses
	if typo := mistypedCommand(c, c.Flags().Arg(0)); typo != nil {
		return typo // The flag is probably one of the command that was meant.
	}
	return fmt.Errorf("%s; usage: %s (see %s --help)", message, c.UseLine(), c.CommandPath())
}
