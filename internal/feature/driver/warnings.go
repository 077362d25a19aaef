package driver

import (
	"slices"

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
	linter, allowed := lint.New(), new(allowances)
	var found, ofText []lint.Warning
	var all diag.List
	var owners []*Contract
	for i := 0; i < len(contracts) && len(all) <= limit.Diagnostics; i++ {
		c := &contracts[i]
		file, syntax := c.Checked.File, c.Checked.Syntax
		if allowed.source != file.Source {
			ofText = append(allowed.read(file), lint.HiddenText(file)...)
			sortByPlace(ofText)
		}
		allowed.contract = syntax

		// A contract gets those about the text in and above it, and the file's last one the rest.
		found = found[:0]
		for len(ofText) > 0 && (ofText[0].At.Start < syntax.Span.End || syntax == file.Contracts[len(file.Contracts)-1]) {
			found, ofText = append(found, ofText[0]), ofText[1:]
		}
		found = linter.Check(appendFromPasses(found, c, config), c.Checked, len(c.Body.Code), allowed)
		sortByPlace(found)
		for _, w := range slices.Compact(found) {
			if len(all) <= limit.Diagnostics && !allowed.Allows(w.Code, w.At) {
				all, owners = append(all, c.diagnose(w)), append(owners, c)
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

func sortByPlace(warnings []lint.Warning) {
	slices.SortStableFunc(warnings, func(a, b lint.Warning) int { return a.At.Start - b.At.Start })
}

// diagnose returns a warning as a diagnostic, and notes its fix.
func (c *Contract) diagnose(w lint.Warning) diag.Diagnostic {
	d := c.Checked.File.Source.Diagnose(w.At, w.Code, w.Message, w.Hint)
	if d.Warning = true; w.Fix != (lint.Fix{}) {
		if c.Fixes == nil {
			c.Fixes = map[diag.Diagnostic]lint.Fix{}
		}
		c.Fixes[d] = w.Fix
	}
	return d
}

// appendFromPasses appends the warnings of the checker and of the generator.
func appendFromPasses(warnings []lint.Warning, c *Contract, config Config) []lint.Warning {
	for _, w := range c.Checked.Warnings {
		warnings = append(warnings, lint.Warning{Warning: w})
	}
	if config.Official {
		for _, d := range c.Body.Departures {
			warnings = append(warnings, lint.Warning{Warning: officialWarning(d)})
		}
	}
	return warnings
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
