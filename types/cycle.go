package types

import (
	"slices"
	"strings"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/printable"
)

// checkCycles finds the contracts that call themselves, which is allowed, and
// those that call each other, which is not: each would contain the other. For
// the same reason, a contract is valid only if all that it calls are.
func (c *checker) checkCycles(contracts []*Contract) {
	const finished = -1
	// This is a depth-first search. Open lists the contracts being visited, and
	// place says where each stands in that list, from 1.
	place := make(map[*Contract]int, len(contracts))
	var open []string

	var visit func(*Contract)
	visit = func(caller *Contract) {
		open = append(open, caller.Name)
		place[caller] = len(open)
		for _, clause := range caller.Clauses {
			for _, call := range clause.Calls {
				callee := caller.ObjectOf(call).(*Contract)
				switch {
				case callee == caller:
					caller.Recursive = true
				case place[callee] == 0:
					visit(callee)
				case place[callee] != finished && !c.log.Full():
					cycle := slices.Concat(open[place[callee]-1:], []string{callee.Name})
					c.source, c.contract = caller.File.Source, caller
					c.errorf(call.Span, diag.ContractCycle, "pass one of them to the other as a Program argument",
						"contracts cannot call each other, since each would contain the other: %s", printable.Shorten(strings.Join(cycle, " → "), 200))
				}
				caller.valid = caller.valid && callee.valid
			}
		}
		open = open[:len(open)-1]
		place[caller] = finished
	}
	for _, contract := range contracts {
		if place[contract] == 0 {
			visit(contract)
		}
	}
}
