package ir

import (
	"math/bits"
	"slices"
)

// A varSet is a set of variables, one bit for each.
type varSet []uint64

func (s varSet) has(v Var) bool { return int(v/64) < len(s) && s[v/64]&(1<<(v%64)) != 0 }

func (s varSet) size() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

func (s *varSet) grow(words int) {
	*s = append(*s, make(varSet, max(words-len(*s), 0))...)
}

func (s *varSet) add(v Var) {
	s.grow(int(v/64) + 1)
	(*s)[v/64] |= 1 << (v % 64)
}

func (s varSet) remove(v Var) {
	if s.has(v) {
		s[v/64] &^= 1 << (v % 64)
	}
}

func (s *varSet) addAll(other varSet) {
	s.grow(len(other))
	for i, word := range other {
		(*s)[i] |= word
	}
}

// findLiveness notes in code which reads are the last, and returns for each
// label the variables that may be read after it.
//
// Two passes are enough at any depth of loops. The first finds what a loop
// reads itself. What else is live at its head is live at its exit, and the
// second pass has been there when it comes to the jump back.
func findLiveness(code []instr, labels int) []varSet {
	liveAt := make([]varSet, labels)
	for pass, hasLoop := 0, false; pass == 0 || pass == 1 && hasLoop; pass++ {
		var live varSet
		for i := len(code) - 1; i >= 0; i-- {
			switch in := &code[i]; in.kind {
			case get:
				in.last = !live.has(in.v)
				live.add(in.v)
			case set:
				in.last = !live.has(in.v)
				live.remove(in.v)
			case mark, startLoop:
				liveAt[in.label] = slices.Clone(live)
			case jump:
				live = append(live[:0], liveAt[in.label]...)
			case jumpIf:
				liveAt[in.exit] = slices.Clone(live)
				live.addAll(liveAt[in.label])
			case repeat:
				hasLoop = true
				live = append(live[:0], liveAt[in.label]...)
				live.addAll(liveAt[in.exit])
			case leave:
				live.add(returnTag)
			}
		}
	}
	return liveAt
}
