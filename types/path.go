package types

import "slices"

// A path holds what is known of all the paths from the start of a clause to the
// statement being checked.
// A variable is marked when it is assigned, and a value or a payment when it is
// disposed of.
type path struct {
	// every and some hold the marks on every path, and on at least one.
	every, some marks
	// fewest and most bound the number of outputs taken so far.
	fewest, most int
	// uncertain is set after an error that leaves unknown what was disposed of.
	uncertain bool
}

func (p *path) reset() {
	p.every.undo(0)
	p.some.undo(0)
	p.fewest, p.most, p.uncertain = 0, 0, false
}

func (p *path) mark(v *Var) {
	p.every.add(v.Index)
	p.some.add(v.Index)
}

func (p *path) always(v *Var) bool { return p.every.has(v.Index) }
func (p *path) ever(v *Var) bool   { return p.some.has(v.Index) }

// branch checks two alternatives from the same start, and merges their results. Its cost
// depends only on what they mark.
func (p *path) branch(first, second func()) {
	everyBefore, someBefore, fewest, most := len(p.every.added), len(p.some.added), p.fewest, p.most
	first()
	every, some := slices.Clone(p.every.undo(everyBefore)), slices.Clone(p.some.undo(someBefore))
	fewest, p.fewest = p.fewest, fewest
	most, p.most = p.most, most

	second()
	every = slices.DeleteFunc(every, func(v int) bool { return !p.every.has(v) })
	p.every.undo(everyBefore)
	p.every.add(every...)
	p.some.add(some...)
	p.fewest, p.most = min(p.fewest, fewest), max(p.most, most)
}

// marks is a set of variables, by their Index, that can take back its latest members.
type marks struct {
	member []bool
	added  []int // in order
}

func (m *marks) has(v int) bool { return v < len(m.member) && m.member[v] }

func (m *marks) add(vars ...int) {
	for _, v := range vars {
		if v >= len(m.member) {
			m.member = append(m.member, make([]bool, v+32-len(m.member))...)
		}
		if !m.member[v] {
			m.member[v], m.added = true, append(m.added, v)
		}
	}
}

// undo keeps the first n members. It returns the others, until the next add.
func (m *marks) undo(n int) []int {
	undone := m.added[n:]
	for _, v := range undone {
		m.member[v] = false
	}
	m.added = m.added[:n]
	return undone
}
