package wallet

import (
	"fmt"
	"maps"
	"slices"

	"github.com/equity-lang/equity"
)

// A seating gives each call a position among the inputs at which it succeeds.
type seating struct {
	*builder
	seats map[int]*call
	// size is the number of positions that are tried.
	size int
}

// placeCalls seats the calls that check their position, and then the others in
// the places that are left.
func (b *builder) placeCalls() error {
	s := seating{builder: b, seats: map[int]*call{}}
	for _, c := range b.calls {
		s.size = max(s.size, c.plan.Input+len(b.calls))
	}
	for _, c := range b.calls {
		if c.plan.ReadsInput && !s.seat(c, map[int]bool{}) {
			return conflict(s.seats[c.plan.Input], c)
		}
	}
	free := 0
	for _, c := range b.calls {
		if !c.plan.ReadsInput && s.seats[c.position] != c {
			for s.seats[free] != nil {
				free++
			}
			c.position, s.seats[free] = free, c
		}
	}
	for i, position := range slices.Sorted(maps.Keys(s.seats)) {
		b.calls[i] = s.seats[position]
	}
	return nil
}

// seat finds a position for a call, and moves other calls if that makes room.
func (s seating) seat(c *call, tried map[int]bool) bool {
	for n := range s.size {
		// The position of its plan is known to work, so the search starts there.
		position := (c.plan.Input + n) % s.size
		if tried[position] {
			continue
		}
		if plan := s.planAt(c, position); plan != nil {
			if tried[position] = true; s.seats[position] == nil || s.seat(s.seats[position], tried) {
				c.position, c.plan, s.seats[position] = position, plan, c
				return true
			}
		}
	}
	return false
}

func (s seating) planAt(c *call, position int) *equity.Plan {
	if position == c.plan.Input {
		return c.plan
	}
	plan, _ := c.output.Instance.PlanInput(position, c.clause, c.args, s.situation(c, s.best+1)) // Nil says that it fails there.
	return plan
}

func conflict(first, second *call) error {
	both := fmt.Sprintf("must be input %d", second.plan.Input)
	for _, a := range first.plan.Outputs {
		if slices.ContainsFunc(second.plan.Outputs, func(b equity.RequiredOutput) bool { return a.Index == b.Index }) {
			both += fmt.Sprintf(" and demand output %d", a.Index)
			break
		}
	}
	return fmt.Errorf("%s and %s both %s; spend them in separate transactions", first, second, both)
}
