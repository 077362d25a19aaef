package types

import "slices"

// A path sums up all the ways through a clause to the statement being checked.
// A variable is marked when it is assigned, and a value or a payment when it is
// disposed of.
type path struct {
	// base is the Index of the clause's first variable. The contract's value is
	// the only earlier one that gets marked, and takes bit 0.
	base int
	// every and some hold the marks on every way, and on at least one.
	every, some []uint64
	// fewest and most bound the number of outputs taken so far.
	fewest, most int
	// muddled is set after an error that leaves unknown what was disposed of.
	muddled bool
}

func (p *path) bit(v *Var) (word int, mask uint64) {
	n := max(0, v.Index-p.base+1)
	return n / 64, 1 << (n % 64)
}

func (p *path) grow(words int) {
	for len(p.every) < words {
		p.every, p.some = append(p.every, 0), append(p.some, 0)
	}
}

func (p *path) mark(v *Var) {
	word, mask := p.bit(v)
	p.grow(word + 1)
	p.every[word] |= mask
	p.some[word] |= mask
}

func (p *path) always(v *Var) bool {
	word, mask := p.bit(v)
	return word < len(p.every) && p.every[word]&mask != 0
}

func (p *path) ever(v *Var) bool {
	word, mask := p.bit(v)
	return word < len(p.some) && p.some[word]&mask != 0
}

func (p *path) fork() path {
	other := *p
	other.every, other.some = slices.Clone(p.every), slices.Clone(p.some)
	return other
}

func (p *path) join(other path) {
	p.grow(len(other.every))
	other.grow(len(p.every))
	for i := range p.every {
		p.every[i] &= other.every[i]
		p.some[i] |= other.some[i]
	}
	p.fewest, p.most = min(p.fewest, other.fewest), max(p.most, other.most)
	p.muddled = p.muddled || other.muddled
}
