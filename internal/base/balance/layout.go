package balance

import (
	"fmt"
	"maps"
	"slices"

	"github.com/equity-lang/equity/bvm/tx"
)

// A Demand is an output that the contract of an input wants at an index.
type Demand struct {
	Input, Index int
	Output       tx.Output
}

// A ConflictError says that the contracts of two inputs demand the same index.
// Equal demands conflict too, since one payment would then serve for two.
type ConflictError struct{ Index, First, Second int }

func (e *ConflictError) Error() string {
	return fmt.Sprintf("inputs %d and %d both demand output %d", e.First, e.Second, e.Index)
}

// A layout is the demands, one for each index and in the order of the indexes.
type layout []Demand

func newLayout(r Request) (layout, error) {
	// Each byte costs one gas, and an output has more bytes than its asset's 32.
	mostOutputs := r.Chain.MaxGas() / 32
	byIndex := make(map[int]Demand, len(r.Demands))
	for _, d := range r.Demands {
		first, taken := byIndex[d.Index]
		switch {
		case d.Index < 0 || int64(d.Index) >= mostOutputs:
			return nil, fmt.Errorf("input %d demands output %d, which no transaction can have", d.Input, d.Index)
		case !taken:
			byIndex[d.Index] = d
		case !r.Share:
			return nil, &ConflictError{d.Index, first.Input, d.Input}
		}
	}
	return slices.SortedFunc(maps.Values(byIndex), func(a, b Demand) int { return a.Index - b.Index }), nil
}

// gaps counts the indexes that need an output although nothing demands one.
func (l layout) gaps() int {
	if len(l) == 0 {
		return 1 // A transaction must have an output.
	}
	return l[len(l)-1].Index + 1 - len(l)
}

// arrange puts the free outputs in the gaps and then at the end. The demands
// are at their indexes only if there are enough free outputs.
func (l layout) arrange(free []tx.Output) []tx.Output {
	outputs := make([]tx.Output, 0, len(l)+len(free))
	for _, d := range l {
		gap := min(d.Index-len(outputs), len(free))
		outputs, free = append(append(outputs, free[:gap]...), d.Output), free[gap:]
	}
	return append(outputs, free...)
}
