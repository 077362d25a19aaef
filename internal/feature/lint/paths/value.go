package paths

import (
	"slices"

	"github.com/equity-lang/equity/internal/feature/lint/logic"
)

// A value is the result of an expression. The zero value is that of a variable
// which has not been assigned.
type value struct {
	kind valueKind
	// A Boolean has a truth, and all else a term. One from the witness has both.
	term  logic.Term
	truth logic.Cond
	// computed holds unless the value is an item of the witness, byte for byte.
	computed  logic.Cond
	divisions divisions
}

type valueKind uint8

const (
	unassigned valueKind = iota
	hasTerm
	hasTruth
)

func ofTerm(t logic.Term) value  { return value{kind: hasTerm, term: t} }
func ofTruth(c logic.Cond) value { return value{kind: hasTruth, truth: c} }

// divisions holds the first few divisions that a value stems from. Each is the
// number of checks up to and including its own, and 0 fills the unused places.
type divisions [4]int32

func (d *divisions) addAll(other divisions) {
	for _, check := range other {
		if check == 0 {
			return
		}
		if free := slices.Index(d[:], 0); free >= 0 && !slices.Contains(d[:], check) {
			d[free] = check
		}
	}
}

// termOf returns the stack item of any value.
func (w *walker) termOf(x value) logic.Term {
	if x.kind == hasTruth && x.term == logic.Zero {
		return w.Choose(x.truth, w.Number(1), logic.Zero)
	}
	return x.term
}

// choose returns x where c holds, and y elsewhere.
func (w *walker) choose(c logic.Cond, x, y value) value {
	w.Spend(1)
	// The checker lets no path read a variable that it has not assigned.
	switch {
	case x.kind == unassigned:
		return y
	case y.kind == unassigned, x == y:
		return x
	case x.kind == hasTruth:
		x.term, x.truth = logic.Zero, w.If(c, x.truth, y.truth)
	default:
		x.term = w.Choose(c, x.term, y.term)
	}
	x.computed = w.If(c, x.computed, y.computed)
	x.divisions.addAll(y.divisions)
	return x
}
