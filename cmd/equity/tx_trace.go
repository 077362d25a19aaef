package main

import (
	"fmt"
	"strings"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/wallet"
)

// traceInputs returns the steps of each input that runs. Those of a known
// contract stand under its statements.
func traceInputs(t *tx.Tx, summary *wallet.Summary, height uint64) string {
	const mostPlainSteps = 10_000
	traces, plain := make([]*equity.Trace, len(t.Inputs)), make([]strings.Builder, len(t.Inputs))
	for i, in := range summary.Inputs {
		if in.Instance != nil {
			traces[i] = in.Instance.Template().NewTrace()
		}
	}
	plainSteps := 0
	_, _ = t.Trace(height, func(input int, step bvm.Step) { // The caller reports the verdict.
		if traces[input] != nil {
			traces[input].Step(step)
		} else if plainSteps++; plainSteps <= mostPlainSteps {
			fmt.Fprintf(&plain[input], "  %5d  %-18s gas %d\n", step.Offset, strings.Repeat(" ", min(step.Depth, 8))+step.Op.String(), step.GasLeft)
		}
	})

	var text strings.Builder
	for i := range t.Inputs {
		steps := plain[i].String()
		if traces[i] != nil {
			steps = traces[i].String()
		}
		if steps != "" {
			fmt.Fprintf(&text, "steps of input %d\n%s", i, steps)
		}
	}
	if plainSteps > mostPlainSteps {
		fmt.Fprintf(&text, "and %d more steps\n", plainSteps-mostPlainSteps)
	}
	return text.String()
}
