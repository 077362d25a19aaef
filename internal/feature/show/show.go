// Package show writes values, instances and calls as text for a terminal.
package show

import (
	"fmt"
	"io"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
)

// Asset returns "BTM", or the asset's id in hex.
func Asset(asset [32]byte) string {
	if asset == bvm.BTM() {
		return "BTM"
	}
	return fmt.Sprintf("%x", asset)
}

// Value returns text such as "5 of BTM".
func Value(amount uint64, asset [32]byte) string {
	return fmt.Sprintf("%d of %s", amount, Asset(asset))
}

// Instance writes the contract's name, its arguments, and what is odd about them.
func Instance(w io.Writer, indent string, instance *equity.Instance) {
	fmt.Fprintf(w, "%scontract %s\n", indent, instance.Template().Name)
	args(w, indent+"  ", instance.Template().Params, instance.Args())
	for _, oddity := range instance.Oddities() {
		fmt.Fprintf(w, "%s  odd: %s\n", indent, printable.Line(oddity))
	}
}

// Call writes the clause's name and its arguments.
func Call(w io.Writer, indent string, call *equity.Call) {
	fmt.Fprintf(w, "%sclause %s\n", indent, call.Clause)
	for _, clause := range call.Instance.Template().Clauses {
		if clause.Name == call.Clause {
			args(w, indent+"  ", clause.Params, call.Args)
		}
	}
}

func args(w io.Writer, indent string, params []equity.Param, values equity.Args) {
	for _, p := range params {
		fmt.Fprintf(w, "%s%s: %s = %s\n", indent, p.Name, p.Type, argument(p.Type, values[p.Name]))
	}
}

func argument(t equity.Type, value any) string {
	data, isBytes := value.([]byte)
	switch quoted := `"` + string(data) + `"`; {
	case value == nil:
		return "(not given)"
	case !isBytes:
		return fmt.Sprint(value)
	case t == equity.String && printable.Line(quoted) == quoted:
		return fmt.Sprintf("%x %s", data, quoted)
	case !t.IsBytes():
		return fmt.Sprintf("0x%x", data) // Without the prefix, these bytes would pass for a decimal number.
	case t == equity.Signature && len(data) == 64 && !bvm.Truth(data[32:]):
		return "(not signed yet)"
	}
	return fmt.Sprintf("%x", data)
}
