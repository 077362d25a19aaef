package linear

import "math/big"

// A Range holds the integers from Min to Max. A nil end is unbounded.
type Range struct{ Min, Max *big.Int }

// Between returns the range from lo to hi.
func Between(lo, hi int64) Range { return Range{big.NewInt(lo), big.NewInt(hi)} }

// Point returns the range that holds only n.
func Point(n *big.Int) Range { return Range{n, n} }

// Empty reports whether the range holds no integer.
func (r Range) Empty() bool { return r.Bounded() && r.Min.Cmp(r.Max) > 0 }

// Bounded reports whether the range has both ends.
func (r Range) Bounded() bool { return r.Min != nil && r.Max != nil }

// Smallest returns the member that is nearest to 0.
func (r Range) Smallest() *big.Int {
	switch {
	case r.Min != nil && r.Min.Sign() > 0:
		return r.Min
	case r.Max != nil && r.Max.Sign() < 0:
		return r.Max
	}
	return zero
}

// Plus returns the range of the sums of a member of r and one of s.
func (r Range) Plus(s Range) (sum Range) {
	if r.Min != nil && s.Min != nil {
		sum.Min = add(r.Min, s.Min)
	}
	if r.Max != nil && s.Max != nil {
		sum.Max = add(r.Max, s.Max)
	}
	return sum
}

// Times returns a range that holds k times each member.
func (r Range) Times(k *big.Int) (product Range) {
	if k.Sign() < 0 {
		r.Min, r.Max = r.Max, r.Min
	}
	if r.Min != nil {
		product.Min = mul(r.Min, k)
	}
	if r.Max != nil {
		product.Max = mul(r.Max, k)
	}
	return product
}

// Hull returns the smallest range that holds both r and s.
func (r Range) Hull(s Range) Range {
	if s.Min == nil || r.Min != nil && s.Min.Cmp(r.Min) < 0 {
		r.Min = s.Min
	}
	if s.Max == nil || r.Max != nil && s.Max.Cmp(r.Max) > 0 {
		r.Max = s.Max
	}
	return r
}

// Intersect returns the range of the members of both r and s.
func (r Range) Intersect(s Range) Range {
	if r.Min == nil || s.Min != nil && s.Min.Cmp(r.Min) > 0 {
		r.Min = s.Min
	}
	if r.Max == nil || s.Max != nil && s.Max.Cmp(r.Max) < 0 {
		r.Max = s.Max
	}
	return r
}
