package report

import (
	"iter"
	"strings"

	"github.com/equity-lang/equity/internal/base/printable"
)

// Comparing is quadratic in the length of a name, so longer ones get no suggestion.
const longestName = 48

// Closest returns the candidate that name most likely misspells, or "". Case
// counts for nothing, and ties go to the first in the alphabet, so the order
// of the candidates does not matter.
func Closest(name string, candidates iter.Seq[string]) string {
	if len(name) > longestName {
		return ""
	}
	folded := strings.ToLower(name)
	best, bestDistance := "", min((len(name)+1)/3, 2)
	for candidate := range candidates {
		if candidate == name || len(candidate) > longestName || max(len(candidate)-len(name), len(name)-len(candidate)) > bestDistance {
			continue
		}
		d := distance(folded, strings.ToLower(candidate), bestDistance)
		if d < bestDistance || d == bestDistance && (best == "" || candidate < best) {
			best, bestDistance = candidate, d
		}
	}
	return best
}

// DidYouMean returns a hint that names the closest candidate, or "".
func DidYouMean(name string, candidates iter.Seq[string]) string {
	if best := Closest(name, candidates); best != "" {
		return "did you mean " + printable.Quote(best) + "?"
	}
	return ""
}

// distance counts the insertions, deletions, replacements and swaps of
// neighbours that turn a into b. Past most, it returns most+1.
func distance(a, b string, most int) int {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" {
		return min(len(a)+len(b), most+1)
	}
	if most == 0 {
		return 1
	}
	rest := min(distance(a[1:], b, most-1), distance(a, b[1:], most-1), distance(a[1:], b[1:], most-1))
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = min(rest, distance(a[2:], b[2:], most-1))
	}
	return 1 + rest
}
