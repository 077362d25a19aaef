package solve

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// Suggest gives a value that [Solver.Guess] should try first for a variable. It
// must come before any term with that variable is translated.
func (s *Solver) Suggest(variable symbolic.Term, value []byte) {
	s.suggested[variable] = append(s.suggested[variable], value)
}

// Guess looks for bytes that x can come to and that accept takes. For the
// variables of x it tries the suggested values, and then all the public ones.
// If only one variable is open, it also tries the smallest numbers.
func (s *Solver) Guess(x symbolic.Term, accept func([]byte) bool) ([]byte, bool) {
	var vars []symbolic.Term
	size, hasSuggestion := 0, false
	s.table.Walk(x, func(y symbolic.Term) bool {
		if size++; s.table.Kind(y) == symbolic.Variable && s.table.Sort(y) == symbolic.Item {
			vars, hasSuggestion = append(vars, y), hasSuggestion || len(s.suggested[y]) > 0
		}
		return true
	})
	try := func(suggested map[symbolic.Term][][]byte) ([]byte, bool) {
		const mostGuesses = 4096
		choices, values := s.choices(vars, suggested), map[symbolic.Term]symbolic.Value{}
		for guess := 0; guess < mostGuesses && s.Spend(20*size); guess++ {
			rest := guess
			for i, v := range vars {
				values[v], rest = symbolic.Value{Item: string(choices[i][rest%len(choices[i])])}, rest/len(choices[i])
			}
			if rest > 0 {
				break
			}
			if b := s.table.Evaluator(symbolic.Assignment{Values: values}).Item(x); accept(b) {
				return b, true
			}
		}
		return nil, false
	}
	if hasSuggestion {
		if b, ok := try(s.suggested); ok {
			return b, true
		}
	}
	return try(nil)
}

// choices returns the values to try for each variable.
func (s *Solver) choices(vars []symbolic.Term, suggested map[symbolic.Term][][]byte) [][][]byte {
	const largestNumber = 100
	open := slices.DeleteFunc(slices.Clone(vars), func(v symbolic.Term) bool { return len(suggested[v]) > 0 })
	others := append(slices.Clone(s.public), nil)
	for n := 1; n <= largestNumber && len(open) == 1; n++ {
		others = append(others, []byte{byte(n)})
	}
	choices := make([][][]byte, len(vars))
	for i, v := range vars {
		if choices[i] = suggested[v]; len(choices[i]) == 0 {
			choices[i] = others
		}
	}
	return choices
}
