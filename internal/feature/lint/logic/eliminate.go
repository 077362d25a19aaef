package logic

import "slices"

// elimination is the working memory of [solver.eliminate].
type elimination struct {
	round    uint64
	rows     []row
	rowParts []Part
	unknowns []Term
	// sides holds the rows that bound one unknown from above, and from below.
	sides [2][]int32
}

// A row is the inequality parts <= bound. It is listed under its last unknown.
type row struct {
	start, end int32 // in rowParts
	bound      int64
	next       int32
	// A row states a fact, or is the sum of two parents.
	reason  Cond
	parents [2]int32
	blamed  bool
}

// eliminate looks for a contradiction among the bounds of sums, by Fourier-Motzkin
// elimination: it removes one unknown after another, by adding each upper bound
// of that unknown to each lower one. It reports false if it finds a conflict.
func (s *solver) eliminate() bool {
	s.round++
	s.rows, s.rowParts, s.unknowns = append(s.rows[:0], row{}), s.rowParts[:0], s.unknowns[:0]
	s.store.Spend(len(s.changes))
	for _, change := range s.changes {
		// The comparisons that a choice was split into say more than its own does.
		if n := s.store.terms[change.form]; n.op == Sum && (!n.branches || !s.splitChoices) && change.before.reason == True {
			s.addUnknowns(change.form)
			s.addLimit(change.form, change.side)
		}
	}
	slices.Sort(s.unknowns)

	// The rows can multiply. Leaving some out can only hide a contradiction.
	mostRows := 500 + 4*len(s.rows)
	for _, unknown := range slices.Backward(s.unknowns) {
		s.sortRows(unknown)
		if len(s.rows)+len(s.sides[0])*len(s.sides[1]) > mostRows {
			continue
		}
		for _, upper := range s.sides[0] {
			for _, lower := range s.sides[1] {
				if !s.cancel(upper, lower) {
					return false
				}
			}
		}
	}
	return true
}

func (s *solver) addUnknowns(sum Term) {
	for _, p := range s.store.Parts(sum) {
		if state := s.stateOf(p.Term); state.round != s.round {
			state.round, state.rows = s.round, 0
			s.unknowns = append(s.unknowns, p.Term)
		}
	}
}

// addLimit adds the row for one limit of a form, if that is finite.
func (s *solver) addLimit(form Term, side int) {
	if l := s.forms[form].limits[side]; finite(l.bound) {
		var buffer [1]Part
		_, parts := s.store.Linear(form, &buffer)
		start := len(s.rowParts)
		for _, p := range parts {
			s.rowParts = append(s.rowParts, Part{p.Term, p.Factor * int64(1-2*side)})
		}
		s.addRow(row{start: int32(start), bound: l.bound, reason: l.reason})
	}
}

// addRow lists a row whose parts run to the end of rowParts.
func (s *solver) addRow(r row) {
	r.end = int32(len(s.rowParts))
	s.store.Spend(int(r.end - r.start))
	state := &s.forms[s.lastPart(r).Term]
	r.next, state.rows = state.rows, int32(len(s.rows))
	s.rows = append(s.rows, r)
}

func (s *solver) lastPart(r row) Part { return s.rowParts[r.end-1] }

// sortRows fills sides with the rows of an unknown. Of those that have no other
// unknown, it keeps only the tightest.
func (s *solver) sortRows(unknown Term) {
	for side := range s.sides {
		s.sides[side] = s.sides[side][:0]
		s.addLimit(unknown, side)
	}
	var tightest [2]int32
	for i := s.forms[unknown].rows; i != 0; i = s.rows[i].next {
		r := s.rows[i]
		if side := sideOf(s.lastPart(r).Factor); r.end-r.start > 1 {
			s.sides[side] = append(s.sides[side], i)
		} else if tightest[side] == 0 || r.bound < s.rows[tightest[side]].bound {
			tightest[side] = i
		}
	}
	for side, i := range tightest {
		if i != 0 {
			s.sides[side] = append(s.sides[side], i)
		}
	}
}

// cancel adds two rows so that their last unknown drops out. It reports false if
// the sum is a contradiction.
func (s *solver) cancel(upper, lower int32) bool {
	s.store.Spend(1)
	x, y, start := s.rows[upper], s.rows[lower], len(s.rowParts)
	j, k := -s.lastPart(y).Factor, s.lastPart(x).Factor
	common := gcd(j, k)
	j, k = j/common, k/common

	parts, partsFit := appendCombination(s.rowParts, j, s.rowParts[x.start:x.end], k, s.rowParts[y.start:y.end])
	scaled, scaledFits := addProduct(0, j, x.bound)
	bound, boundFits := addProduct(scaled, k, y.bound)
	switch {
	case !partsFit || !scaledFits || !boundFits:
	case len(parts) > start:
		s.rowParts = parts
		s.addRow(row{start: int32(start), bound: reduce(parts[start:], bound), parents: [2]int32{upper, lower}})
	case bound < 0:
		s.blameRow(upper)
		s.blameRow(lower)
		return false
	}
	return true
}

// blameRow adds to the conflict the facts that a row stems from.
func (s *solver) blameRow(i int32) {
	if r := &s.rows[i]; i != 0 && !r.blamed {
		r.blamed = true
		s.conflict = append(s.conflict, r.reason)
		s.blameRow(r.parents[0])
		s.blameRow(r.parents[1])
	}
}
