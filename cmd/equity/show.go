package main

import (
	"fmt"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
)

func valueText(amount uint64, asset [32]byte) string {
	return fmt.Sprintf("%d of %s", amount, assetText(asset))
}

func assetText(asset [32]byte) string {
	if asset == bvm.BTM() {
		return "BTM"
	}
	return fmt.Sprintf("%x", asset)
}

// printMatch prints the instance that a program is, if it is one.
func (a *app) printMatch(templates equity.Templates, program []byte) {
	if instance, ok := templates.Match(program); ok {
		a.printInstance("  ", instance)
	}
}

func (a *app) printInstance(indent string, instance *equity.Instance) {
	a.printf("%scontract %s\n", indent, instance.Template().Name)
	a.printArgs(indent+"  ", instance.Template().Params, instance.Args())
}

func (a *app) printArgs(indent string, params []equity.Param, args equity.Args) {
	for _, p := range params {
		text := fmt.Sprint(args[p.Name])
		if data, ok := args[p.Name].([]byte); ok {
			text = fmt.Sprintf("%x", data)
			if quoted := `"` + string(data) + `"`; p.Type == equity.String && printable.Line(quoted) == quoted {
				text += " " + quoted
			}
		}
		a.printf("%s%s: %s = %s\n", indent, p.Name, p.Type, text)
	}
}
