package symbolic

import (
	"slices"

	"github.com/equity-lang/equity/internal/base/lists"
)

// A slot is an item on a stack.
type slot struct {
	Term
	// shared is set if, on a node, the memory behind the item may hold another. That
	// is so for the witness, the transaction's fields, a part of an item, and a copy.
	shared bool
}

func slotsOf(items []Term) []slot {
	return lists.Map(items, func(x Term) slot { return slot{Term: x} })
}

func termsOf(slots []slot) []Term { return lists.Map(slots, func(s slot) Term { return s.Term }) }

func (e *executor) either(p Term, a, b slot) slot {
	return slot{e.If(p, a.Term, b.Term), a.shared || b.shared}
}

// push pushes an item that an instruction has just made.
func (s *state) push(x Term) { s.stack = append(s.stack, slot{Term: x}) }

func (s *state) pushShared(x Term) { s.stack = append(s.stack, slot{x, true}) }

// pushCopy pushes the item at an index of the stack again.
func (s *state) pushCopy(at int) {
	s.stack[at].shared = true
	s.stack = append(s.stack, s.stack[at])
}

func (s *state) top() Term { return s.stack[len(s.stack)-1].Term }

func (s *state) pop() Term { return s.popSlot().Term }

func (s *state) popSlot() slot {
	last := len(s.stack) - 1
	x := s.stack[last]
	s.stack = s.stack[:last]
	return x
}

// popAll pops n items, and returns them bottom first.
func (s *state) popAll(n int) []Term { return termsOf(s.popSlots(n)) }

func (s *state) popSlots(n int) []slot {
	rest := len(s.stack) - n
	slots := slices.Clone(s.stack[rest:])
	s.stack = s.stack[:rest]
	return slots
}
