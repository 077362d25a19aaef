package codegen

import (
	"cmp"
	"slices"
)

// A slot says what a stack item is: a variable, by its Index, or a temporary.
type slot int32

const (
	temporary slot = -1
	gap       slot = -2 // no item at all
)

// A stack models the VM's stack at the instruction being written. An item that
// is taken from the middle leaves a gap, so that no operation has to touch the
// items above it. The top cell is a gap only if it is reserved.
type stack struct {
	cells []cell // bottom first
	// cellOf holds, by slot, the cell in which each variable was last put.
	cellOf []int32
	// reserved counts the bottom cells that stay even when they are gaps.
	reserved int
}

type cell struct {
	slot slot
	// gaps is this cell's node of a Fenwick tree that counts the gaps. For the
	// nth cell from 1, it covers the n&-n cells that end there.
	gaps int32
}

// newSlot returns a slot that belongs to no variable of the source.
func (s *stack) newSlot() slot {
	s.cellOf = append(s.cellOf, 0)
	return slot(len(s.cellOf) - 1)
}

func (s *stack) push(item slot) {
	n, gaps := len(s.cells)+1, int32(0)
	for step := 1; step < n&-n; step *= 2 {
		gaps += s.cells[n-step-1].gaps
	}
	s.cells = append(s.cells, cell{item, gaps})
	if item != temporary {
		s.cellOf[item] = int32(n - 1)
	}
}

func (s *stack) pop(n int) {
	for range n {
		s.cells = s.cells[:len(s.cells)-1]
		s.trim()
	}
}

func (s *stack) trim() {
	for len(s.cells) > s.reserved && s.cells[len(s.cells)-1].slot == gap {
		s.cells = s.cells[:len(s.cells)-1]
	}
}

// compute replaces the top n items by a result.
func (s *stack) compute(n int) {
	s.pop(n)
	s.push(temporary)
}

func (s *stack) has(v slot) bool {
	i := int(s.cellOf[v])
	return i < len(s.cells) && s.cells[i].slot == v
}

// depthOf returns how many items lie above v, which must be on the stack.
func (s *stack) depthOf(v slot) int {
	return s.itemsBelow(len(s.cells)) - 1 - s.itemsBelow(int(s.cellOf[v]))
}

func (s *stack) itemsBelow(cell int) int {
	items := cell
	for n := cell; n > 0; n -= n & -n {
		items -= int(s.cells[n-1].gaps)
	}
	return items
}

// remove takes v off the stack, if it is there.
func (s *stack) remove(v slot) {
	if s.has(v) {
		s.set(int(s.cellOf[v]), gap, +1)
		s.trim()
	}
}

// fill puts v in a gap.
func (s *stack) fill(cell int, v slot) {
	s.cellOf[v] = int32(cell)
	s.set(cell, v, -1)
}

func (s *stack) set(cell int, item slot, moreGaps int32) {
	s.cells[cell].slot = item
	for n := cell + 1; n <= len(s.cells); n += n & -n {
		s.cells[n-1].gaps += moreGaps
	}
}

// reserve starts the stack with n gaps that can be filled later.
func (s *stack) reserve(n int) {
	s.reserved = n
	for i := range n {
		s.push(temporary)
		s.set(i, gap, +1)
	}
}

// A snapshot is a state of the stack, at a cost that depends only on the items
// that may move. All the others are fixed, and must stay while it is in use.
type snapshot struct {
	// fixedCells counts the cells up to the highest fixed item.
	fixedCells int
	movable    []placedItem // bottom first
}

// A placedItem is a movable item, and where it lies.
type placedItem struct {
	slot slot
	// cell is the item's own if a fixed item lies above it, and otherwise fixedCells.
	cell int
}

// save returns the stack's state, in which only those variables may move.
func (s *stack) save(vars []slot) snapshot {
	movable := make([]placedItem, 0, len(vars))
	for _, v := range vars {
		if s.has(v) {
			movable = append(movable, placedItem{v, int(s.cellOf[v])})
			s.remove(v)
		}
	}
	slices.SortFunc(movable, func(a, b placedItem) int { return cmp.Compare(a.cell, b.cell) })
	for i := range movable {
		movable[i].cell = min(movable[i].cell, len(s.cells))
	}
	state := snapshot{len(s.cells), movable}
	s.putBack(state)
	return state
}

// since returns the stack's state, with the same fixed items as an earlier one.
func (s *stack) since(earlier snapshot) snapshot {
	state := snapshot{earlier.fixedCells, make([]placedItem, 0, len(earlier.movable))}
	for _, p := range earlier.movable {
		if p.cell < state.fixedCells && s.cells[p.cell].slot == p.slot {
			state.movable = append(state.movable, p)
		}
	}
	for _, c := range s.cells[state.fixedCells:] {
		if c.slot != gap {
			state.movable = append(state.movable, placedItem{c.slot, state.fixedCells})
		}
	}
	return state
}

// restore returns to a state. Entry is what save gave for the same fixed items.
func (s *stack) restore(entry, state snapshot) {
	s.cells = s.cells[:entry.fixedCells]
	for _, p := range entry.movable {
		s.remove(p.slot)
	}
	s.putBack(state)
}

func (s *stack) putBack(state snapshot) {
	for _, p := range state.movable {
		if p.cell < state.fixedCells {
			s.fill(p.cell, p.slot)
		} else {
			s.push(p.slot)
		}
	}
}
