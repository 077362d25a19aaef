// Package logic holds the values and conditions of a contract as formulas, and
// decides whether a condition can be true.
//
// Equal formulas are stored once, and sums are kept in one normal form, so most
// ways of spelling a thing give the same [Term] or [Cond]. A value that depends
// on a branch is one term with a choice in it, so nothing here grows with the
// number of paths.
package logic

import (
	"math/bits"
	"slices"
)

// A Store holds terms and conditions. Call [Store.Reset] before using it.
type Store struct {
	// Budget is the number of steps that are left. See [Store.Try].
	Budget int
	// Unsure is set when [Store.Possible] says yes after leaving out some of what it knows.
	Unsure bool

	terms     []termNode
	parts     []Part
	conds     []condNode
	termIndex hashIndex
	condIndex hashIndex

	// hasLongSum is set once a sum has had too many parts to be followed.
	hasLongSum bool

	scratch []Part
	// memo holds the results of every [Test] and [Rewriter], which memoUsers numbers.
	memo      map[memoKey]int32
	memoUsers int32

	solver solver
}

// Reset empties the store, and makes room for about that many terms. It keeps its memory.
func (s *Store) Reset(budget, terms int) {
	s.Budget, s.hasLongSum = budget, false
	s.terms = append(slices.Grow(s.terms[:0], terms), termNode{op: Constant})
	s.conds = append(slices.Grow(s.conds[:0], terms/2), condNode{})
	s.parts = slices.Grow(s.parts[:0], terms)
	s.termIndex.reset(terms)
	s.condIndex.reset(terms / 2)
	s.memo = Emptied(s.memo)
	s.solver.store = s
}

// Emptied returns an empty map, which is m itself unless clearing that would be slow.
func Emptied[K comparable, V any](m map[K]V) map[K]V {
	const mostCleared = 500
	if m == nil || len(m) > mostCleared {
		return map[K]V{}
	}
	clear(m)
	return m
}

// Size returns the number of terms and conditions in the store.
func (s *Store) Size() int { return len(s.terms) + len(s.conds) }

// outOfBudget is the panic that unwinds to [Store.Try].
type outOfBudget struct{}

// Try runs work, and reports whether it finished within the budget. Every use
// of the store must be inside Try. The store is still sound after a failure.
func (s *Store) Try(work func()) (finished bool) {
	defer func() {
		if r := recover(); r != nil && r != (outOfBudget{}) {
			panic(r)
		}
	}()
	work()
	return true
}

// Spend takes steps from the budget. If too few are left, it abandons the work
// of the innermost [Store.Try].
func (s *Store) Spend(steps int) {
	if s.Budget < steps {
		panic(outOfBudget{})
	}
	s.Budget -= steps
}

// nodeSteps is the price of storing a term or a condition. It is higher than the
// time that takes, so that the budget bounds memory too.
const nodeSteps = 4

// A hashIndex finds nodes by their content. It is an open-addressing table,
// because a term's content is a slice, which a map cannot have as its key.
type hashIndex struct {
	slots []slot
	used  int
}

// A slot is empty if its node is 0, which is never indexed.
type slot struct {
	hash uint32
	node int32
}

func (x *hashIndex) reset(nodes int) {
	const fewestSlots = 64
	slots := max(fewestSlots, 2<<bits.Len(uint(nodes)))
	x.slots, x.used = slices.Grow(x.slots[:0], slots)[:slots], 0
	clear(x.slots)
}

// find returns the node with that hash for which matches is true, or 0.
func (x *hashIndex) find(hash uint32, matches func(node int32) bool) int32 {
	for i := hash; ; i++ {
		if s := x.slots[i&uint32(len(x.slots)-1)]; s.node == 0 || s.hash == hash && matches(s.node) {
			return s.node
		}
	}
}

func (x *hashIndex) add(hash uint32, node int32) {
	if x.used++; 2*x.used > len(x.slots) {
		old := x.slots
		x.slots = make([]slot, 2*len(old))
		for _, s := range old {
			if s.node != 0 {
				x.place(s)
			}
		}
	}
	x.place(slot{hash, node})
}

func (x *hashIndex) place(s slot) {
	mask := uint32(len(x.slots) - 1)
	i := s.hash
	for x.slots[i&mask].node != 0 {
		i++
	}
	x.slots[i&mask] = s
}

func mix(hash uint32, n int64) uint32 {
	const goldenRatio = 0x9e3779b97f4a7c15
	return uint32((uint64(hash)<<29 ^ uint64(n)) * goldenRatio >> 32)
}
