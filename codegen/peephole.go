package codegen

import (
	"slices"

	"github.com/equity-lang/equity/bvm"
)

// A rule replaces a run of instructions by a shorter one. Labels are
// instructions too, so no match spans one.
type rule struct {
	from, to []word
	// moves gives, for the top two operands of the last instruction, the depth
	// that each has afterwards. It is nil if they stay.
	moves []int32
}

// The rules and their order are part of the layout, and cannot change.
var rules = func() []rule {
	const (
		swap, over, dup, drop = word(bvm.OpSwap), word(bvm.OpOver), word(bvm.OpDup), word(bvm.OpDrop)
		pick, roll, rot       = word(bvm.OpPick), word(bvm.OpRoll), word(bvm.OpRot)
		verify, sigHash       = word(bvm.OpVerify), word(bvm.OpTxSigHash)
	)
	one, two, three, five := smallNumber(1), smallNumber(2), smallNumber(3), smallNumber(5)
	absorbed, exchanged := []int32{unobserved, 0}, []int32{1, 0}
	w := func(words ...word) []word { return words }

	all := []rule{
		{from: w(one, roll), to: w(swap)},
		{from: w(two, roll), to: w(rot)},
		{from: w(wordTrue, verify)},
		{from: w(swap, swap)},
		{from: w(over, over), to: w(word(bvm.Op2Dup))},
		{from: w(swap, over), to: w(word(bvm.OpTuck))},
		{from: w(drop, drop), to: w(word(bvm.Op2Drop))},
		{from: w(swap, drop), to: w(word(bvm.OpNip))},
		{from: w(five, roll, five, roll), to: w(word(bvm.Op2Rot))},
		{from: w(three, pick, three, pick), to: w(word(bvm.Op2Over))},
		{from: w(three, roll, three, roll), to: w(word(bvm.Op2Swap))},
		{from: w(two, pick, two, pick, two, pick), to: w(word(bvm.Op3Dup))},
		{from: w(one, word(bvm.OpAdd)), to: w(word(bvm.Op1Add)), moves: absorbed},
		{from: w(one, word(bvm.OpSub)), to: w(word(bvm.Op1Sub)), moves: absorbed},
		{from: w(word(bvm.OpEqual), verify), to: w(word(bvm.OpEqualVerify))},
		{from: w(swap, sigHash, rot), to: w(sigHash, swap)},
	}
	commutative := []bvm.Op{bvm.OpEqual, bvm.OpEqualVerify, bvm.OpAdd, bvm.OpBoolAnd, bvm.OpBoolOr, bvm.OpMin, bvm.OpMax}
	for _, op := range commutative {
		all = append(all, rule{w(swap, word(op)), w(word(op)), exchanged})
	}
	for _, op := range commutative {
		all = append(all, rule{w(dup, two, pick, word(op)), w(word(bvm.Op2Dup), word(op)), exchanged})
	}
	return all
}()

// optimize applies each rule across the whole body, until none matches.
func (g *generator) optimize() {
	for changed := true; changed; {
		changed = false
		present := pairsIn(g.code)
		for i := range rules {
			if present.mayMatch(rules[i].from) && g.rewrite(&rules[i]) {
				changed = true
				present = pairsIn(g.code)
			}
		}
	}
}

// pairs is a Bloom filter of the pairs of neighbouring words in the code. A rule
// whose last pair is absent cannot match, and need not scan the code.
type pairs [16]uint64

func pairBit(a, b word) (int, uint64) {
	hash := (uint32(a)<<9 | uint32(b)) * 0x9e3779b1 >> 22
	return int(hash / 64), 1 << (hash % 64)
}

func pairsIn(code []instruction) (p pairs) {
	for i := 1; i < len(code); i++ {
		at, bit := pairBit(code[i-1].word, code[i].word)
		p[at] |= bit
	}
	return p
}

func (p *pairs) mayMatch(words []word) bool {
	at, bit := pairBit(words[len(words)-2], words[len(words)-1])
	return p[at]&bit != 0
}

// rewrite applies one rule from left to right, and reports whether it matched.
func (g *generator) rewrite(r *rule) bool {
	code, kept := g.code, 0
	for i := 0; i < len(code); {
		if code[i].word != r.from[0] || !r.matches(code[i:]) {
			code[kept] = code[i]
			kept, i = kept+1, i+1
			continue
		}
		merged := g.merge(code[i:i+len(r.from)], r.moves)
		for j, w := range r.to {
			code[kept] = instruction{word: w, origin: merged}
			if j < len(r.to)-1 {
				code[kept].consumed = none
			}
			kept++
		}
		i += len(r.from)
	}
	g.code = code[:kept]
	return kept < len(code)
}

func (r *rule) matches(code []instruction) bool {
	return len(code) >= len(r.from) &&
		slices.EqualFunc(code[:len(r.from)], r.from, func(in instruction, w word) bool { return in.word == w })
}
