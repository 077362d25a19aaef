package audit

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/feature/argument"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/safety"
)

// A Request says what to audit.
type Request struct {
	contract.Instance
	Amount, Height uint64
	Asset          [32]byte
	// Public holds the clause arguments that everybody knows.
	Public map[string]any
	// Others are templates that give names to the contracts that the value moves to.
	Others []*contract.Template
	// Only limits the audit to some kinds, and leaves the summary out. Empty means all.
	Only []safety.Kind
}

func (r Request) check() error {
	switch {
	case !r.Target.Valid():
		return fmt.Errorf("its chain %d is unknown", int(r.Target))
	case len(r.Clauses) == 0:
		return errors.New("it has no clause")
	case !r.HasShape(r.Shape()):
		return errors.New("the program does not run the template's body")
	case r.Amount == 0 || r.Amount > math.MaxInt64:
		return fmt.Errorf("the amount is %d, and must be from 1 to 2^63-1", r.Amount)
	case r.Height > safety.Forever:
		return fmt.Errorf("the height is %d, and must be below 2^63", r.Height)
	}
	for _, kind := range r.Only {
		if !slices.Contains([]safety.Kind{safety.Theft, safety.Underpayment, safety.Frozen, safety.WeakKeys, safety.NotAtomic}, kind) {
			return fmt.Errorf("there is no kind of finding %s", printable.Quote(string(kind)))
		}
	}
	return nil
}

// publicItems encodes the public arguments. Clauses may give one name different
// types, and it is enough that the argument fits one of them.
func (r Request) publicItems() (map[string][][]byte, error) {
	all := argument.Binding{Target: r.Target, Owner: "its clauses", Args: r.Public}
	for _, clause := range r.Clauses {
		for _, p := range clause.Params {
			if !slices.ContainsFunc(all.Params, func(seen contract.Param) bool { return seen.Name == p.Name }) {
				all.Params = append(all.Params, p)
			}
		}
	}
	if err := all.Unknown(); err != nil {
		return nil, err
	}
	items := map[string][][]byte{}
	for _, name := range slices.Sorted(maps.Keys(r.Public)) {
		fitting, err := r.itemsFor(name)
		if len(fitting) == 0 {
			return nil, err
		}
		items[name] = fitting
	}
	return items, nil
}

// itemsFor encodes a public argument for each parameter of its name, and returns the first misfit too.
func (r Request) itemsFor(name string) (items [][]byte, misfit error) {
	for i, clause := range r.Clauses {
		for _, p := range clause.Params {
			if p.Name != name {
				continue
			}
			if item, err := argument.Encode(p.Type, r.Public[name], r.Target); err != nil {
				misfit = cmp.Or(misfit, argument.ForClause(r.Template, i, r.Public).Misfit(p, err))
			} else {
				items = append(items, item)
			}
		}
	}
	return items, misfit
}
