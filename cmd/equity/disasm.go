package main

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
)

func (a *app) disasmCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "disasm HEX|FILE",
		Short: "Print a program as assembly, or a file's contracts with their statements",
		Example: `  equity disasm 547a6416000000557aa888
  equity disasm loan.equity`,
	}
	return action(c, 1, 1, func(args []string) error {
		in, err := a.readHexOrFile(args[0])
		if err != nil {
			return err
		}
		if in.isHex() {
			return a.printAssembly(in)
		}
		templates, err := a.templates(in)
		for _, t := range templates {
			err = cmp.Or(err, a.printListing(t))
		}
		return err
	})
}

func (a *app) printAssembly(in input) error {
	program, err := in.bytes()
	if err != nil {
		return err
	}
	text, err := bvm.Disassemble(a.target, program)
	if err == nil {
		a.printf("%s\n", text)
	}
	return err
}

func (a *app) printListing(t *equity.Template) error {
	a.printf("contract %s\n", t.Name)
	var current equity.Statement
	for in, err := range bvm.Instructions(t.Body) {
		if err != nil {
			return err
		}
		if s, _ := t.StatementAt(in.Offset); s != current {
			if current = s; s != (equity.Statement{}) {
				a.printf("%s\n", s)
			}
		}
		text := fmt.Sprintf("%s:%d", in.Op, in.Target)
		if in.Op != bvm.OpJump && in.Op != bvm.OpJumpIf {
			text, _ = bvm.Disassemble(t.Target, t.Body[in.Offset:in.End]) // it has just been decoded
		}
		a.printf("  %5d  %s\n", in.Offset, text)
	}
	return nil
}
