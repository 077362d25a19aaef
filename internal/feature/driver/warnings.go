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
	found, ofText, count := make([]lint.Warning, 0, 4), []lint.Warning(nil), 0
	for i := 0; i < len(contracts) && count <= limit.Diagnostics; i++ {
		c := &contracts[i]
		file, syntax := c.Checked.File, c.Checked.Syntax
		if allowed.source != file.Source {
			ofText = append(allowed.read(file), lint.HiddenText(file)...)
			sortByPlace(ofText)
		}
		allowed.contract, linter.Linker = syntax, c.Linker

		// A contract gets those about the text in and above it, and the file's last one the rest.
		found = found[:0]
		for len(ofText) > 0 && (ofText[0].At.Start < syntax.Span.End || syntax == file.Contracts[len(file.Contracts)-1]) {
			found, ofText = append(found, ofText[0]), ofText[1:]
		}
		found = linter.Check(appendFromPasses(found, c, config), c.Checked, len(c.Body.Code), allowed)
		found = slices.DeleteFunc(found, func(w lint.Warning) bool { return allowed.Allows(w.Code, w.At) })
		sortByPlace(found)
		found = slices.Compact(found)
		c.setWarnings(found[:min(len(found), limit.Diagnostics+1)], config)
		count += len(c.Warnings)
	}
	if len(imported) > 0 {
		last := &contracts[len(contracts)-1]
		last.Warnings = append(last.Warnings, imported...)
	}
	if count+len(imported) > limit.Diagnostics {
		capWarnings(contracts)
	}
}

// capWarnings applies the limit on diagnostics to all the contracts together.
func capWarnings(contracts []Contract) {
	var all diag.List
	for _, c := range contracts {
		all = append(all, c.Warnings...)
	}
	all = report.Cap(all)
	for i := range contracts {
		kept := min(len(all), len(contracts[i].Warnings))
		contracts[i].Warnings, all = append(diag.List(nil), all[:kept]...), all[kept:]
	}
}

func sortByPlace(warnings []lint.Warning) {
	slices.SortStableFunc(warnings, func(a, b lint.Warning) int { return a.At.Start - b.At.Start })
}

func (c *Contract) setWarnings(warnings []lint.Warning, config Config) {
	c.Warnings = slices.Grow(c.Warnings, len(warnings))
	for _, w := range warnings {
		d := c.Checked.File.Source.Diagnose(w.At, w.Code, w.Message, w.Hint)
		d.Warning = true
		c.Warnings = append(c.Warnings, d)
		if config.Fixes && w.Fix != (lint.Fix{}) {
			if c.Fixes == nil {
				c.Fixes = map[diag.Diagnostic]lint.Fix{}
			}
			c.Fixes[d] = w.Fix
		}
	}
}

// appendFromPasses appends the warnings of the checker and of the generator.
func appendFromPasses(warnings []lint.Warning, c *Contract, config Config) []lint.Warning {
	for _, w := range c.Checked.Warnings {
		warnings = append(warnings, lint.Warning{Warning: w})
	}
	if config.Official {
		for _, d := range c.Body.Departures {
			// The official compiler refuses such source, so no deployed contract can differ from it.
			if !d.LacksFunction() {
				warnings = append(warnings, lint.Warning{Warning: officialWarning(d)})
			}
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
