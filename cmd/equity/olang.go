package main

import (
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang"
)

func (a *app) olangCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "olang COMMAND",
		Short: "Run, build and check Olang",
		Example: `  equity olang run pool.ola 'bought(250, 1000, 100)'
  equity olang check pool.ola`,
	}
	check := &cobra.Command{Use: "check FILE...", Short: "Report errors and warnings", Example: "  equity olang check pool.ola"}
	c.AddCommand(a.olangRunCommand(), a.olangBuildCommand(), a.checking(check, a.checkOlang))
	return action(c, 0, unlimited, func([]string) error {
		return usageError(c, errors.New("the command must be run, build or check"))
	})
}

func (a *app) olangRunCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "run FILE [CALL]",
		Short: "Run a call on the VM, by default main(), and print its result",
		Example: `  equity olang run pool.ola 'bought(250, 1000, 100)'
  equity olang run pool.ola 'bought(250, 1000, 100)' --debug --gas 300000`,
	}
	debug := c.Flags().Bool("debug", false, "print the lines of log statements on standard error")
	var gas uint64
	addNumberFlag(c, &gas, "gas", olang.DefaultGasLimit, "the gas `limit`")
	return action(c, 1, 2, func(args []string) error {
		opts := []olang.Option{olang.WithGasLimit(int64(min(gas, math.MaxInt64)))}
		if *debug {
			opts = append(opts, olang.WithDebug(a.stderr))
		}
		program, err := a.compileOlang(args[0], opts...)
		if err != nil {
			return err
		}
		a.report(program.Warnings())
		result, err := program.Eval(append(args, "main()")[1])
		if err == nil {
			a.printf("%s\n", result)
		}
		return err
	})
}

func (a *app) olangBuildCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "build FILE [FUNCTION]",
		Short: "Print the bytecode of a function in hex, or that of each under its signature",
		Example: `  equity olang build pool.ola
  equity olang build pool.ola bought`,
	}
	return action(c, 1, 2, func(args []string) error {
		program, err := a.compileOlang(args[0])
		if err != nil {
			return err
		}
		a.report(program.Warnings())
		functions := program.Functions()
		if len(args) == 2 {
			functions = []olang.Function{{Name: args[1]}}
		}
		for _, f := range functions {
			code, err := program.Bytecode(f.Name)
			if err != nil {
				return err
			}
			if f.Signature != "" {
				a.printf("%s\n", printable.Line(f.Signature))
			}
			a.printf("%x\n", code)
		}
		return nil
	})
}

func isOlang(path string) bool { return strings.EqualFold(filepath.Ext(path), ".ola") }

func (a *app) checkOlang(path string) (diag.List, error) {
	program, err := a.compileOlang(path)
	if err != nil {
		return nil, err
	}
	return program.Warnings(), nil
}

func (a *app) compileOlang(path string, opts ...olang.Option) (*olang.Program, error) {
	if a.targetGiven && !chain.Of(a.target).WideNumbers {
		return nil, fmt.Errorf("%s: Olang does not compile for %s, whose numbers have only 64 bits; leave out --target", path, a.target)
	}
	in, err := a.read(path)
	switch {
	case err != nil:
		return nil, err
	case in.onDisk:
		return olang.CompileFile(path, opts...)
	}
	return olang.Compile(string(in.data), append(opts, olang.WithFileName(in.name))...)
}
