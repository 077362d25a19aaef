package driver

import (
	"slices"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/codegen"
	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/limit"
	"github.com/equity-lang/equity/internal/base/report"
	"github.com/equity-lang/equity/internal/feature/lint"
	"github.com/equity-lang/equity/types"
)

// addWarnings gives each contract its warnings, less those that a comment
// silences and those past the limit. The last one also gets those about
// imported functions.
func addWarnings(contracts []Contract, imported diag.List, config Config) {
	var file *ast.File
	var allowed allowances
	var all diag.List
	var owners []*Contract
	for i := range contracts {
		c := &contracts[i]
		for _, w := range warningsOf(c, config) {
			if c.Checked.File != file {
				file, allowed = c.Checked.File, allowancesIn(c.Checked.File)
			}
			if len(all) <= limit.Diagnostics && !allowed.silence(w, c.Checked) {
				d := file.Source.Diagnose(w.At, w.Code, w.Message, w.Hint)
				d.Warning = true
				all, owners = append(all, d), append(owners, c)
			}
		}
	}
	for _, d := range imported {
		all, owners = append(all, d), append(owners, &contracts[len(contracts)-1])
	}
	for i, d := range report.Cap(all) {
		owners[i].Warnings = append(owners[i].Warnings, d)
	}
}

func warningsOf(c *Contract, config Config) []types.Warning {
	warnings := slices.Concat(c.Checked.Warnings, lint.Check(c.Checked, config.Target))
	if config.Official {
		for _, d := range c.Body.Departures {
			warnings = append(warnings, officialWarning(d))
		}
	}
	slices.SortStableFunc(warnings, func(a, b types.Warning) int { return a.At.Start - b.At.Start })
	return slices.Compact(warnings)
}

func officialWarning(d codegen.Departure) types.Warning {
	if d.Reproduced {
		return types.Warning{At: d.At, Code: diag.OfficialFault,
			Message: "this has a fault of the official compiler, which " + d.Reason,
			Hint:    "use Official mode only for contracts that are already deployed"}
	}
	return types.Warning{At: d.At, Code: diag.OfficialDiffers,
		Message: "this code is correct, but the official compiler's bytes may differ: it " + d.Reason,
		Hint:    "to match a deployed contract exactly, load that compiler's --ast output"}
}
