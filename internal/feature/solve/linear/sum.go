// Package linear decides whether linear inequalities have a solution in the
// integers. It uses the Omega test, with exact numbers of any size.
package linear

import (
	"cmp"
	"encoding/binary"
	"math/big"
	"slices"
)

// A Var is an integer variable.
type Var int32

// A Term is a variable times a coefficient that is not 0.
type Term struct {
	Var   Var
	Coeff *big.Int
}

// A Sum is a linear expression. The zero value is 0. Sums share their numbers,
// so neither a Sum nor a number that it returns may be changed.
type Sum struct {
	terms    []Term // in the order of their variables
	constant *big.Int
}

var zero, one, minusOne = big.NewInt(0), big.NewInt(1), big.NewInt(-1)

// Big returns the constant n.
func Big(n *big.Int) Sum { return Sum{constant: n} }

// Int returns the constant n.
func Int(n int64) Sum { return Big(big.NewInt(n)) }

// Sum returns the expression that is just v.
func (v Var) Sum() Sum { return Sum{terms: []Term{{v, one}}} }

// Terms returns the terms in the order of their variables.
func (s Sum) Terms() []Term { return s.terms }

// Offset returns the constant part.
func (s Sum) Offset() *big.Int { return cmp.Or(s.constant, zero) }

// Constant returns the value of a sum without variables.
func (s Sum) Constant() (*big.Int, bool) { return s.Offset(), len(s.terms) == 0 }

// Plus returns s + t.
func (s Sum) Plus(t Sum) Sum { return s.plusTimes(t, one) }

// Minus returns s - t.
func (s Sum) Minus(t Sum) Sum { return s.plusTimes(t, minusOne) }

// Times returns k × s.
func (s Sum) Times(k *big.Int) Sum { return Sum{}.plusTimes(s, k) }

// Negated returns -s.
func (s Sum) Negated() Sum { return s.Times(minusOne) }

// plusTimes returns s + k × t.
func (s Sum) plusTimes(t Sum, k *big.Int) Sum {
	if k.Sign() == 0 {
		return s
	}
	sum := Sum{s.terms, add(s.Offset(), mul(t.Offset(), k))}
	if len(t.terms) == 0 {
		return sum
	}
	sum.terms = make([]Term, 0, len(s.terms)+len(t.terms))
	rest := s.terms
	for _, term := range t.terms {
		for len(rest) > 0 && rest[0].Var < term.Var {
			sum.terms, rest = append(sum.terms, rest[0]), rest[1:]
		}
		coeff := mul(term.Coeff, k)
		if len(rest) > 0 && rest[0].Var == term.Var {
			coeff, rest = add(coeff, rest[0].Coeff), rest[1:]
		}
		if coeff.Sign() != 0 {
			sum.terms = append(sum.terms, Term{term.Var, coeff})
		}
	}
	sum.terms = append(sum.terms, rest...)
	return sum
}

// Eval returns the value of s, given those of its variables.
func (s Sum) Eval(value func(Var) *big.Int) *big.Int {
	total := s.Offset()
	for _, t := range s.terms {
		total = add(total, mul(value(t.Var), t.Coeff))
	}
	return total
}

// AppendKey appends bytes that are the same for two sums only if they are equal.
func (s Sum) AppendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(s.terms)))
	for _, t := range s.terms {
		key = appendNumber(binary.AppendUvarint(key, uint64(t.Var)), t.Coeff)
	}
	return appendNumber(key, s.Offset())
}

func appendNumber(key []byte, n *big.Int) []byte {
	key = binary.AppendVarint(key, int64(n.Sign()*len(n.Bits())))
	for _, word := range n.Bits() {
		key = binary.AppendUvarint(key, uint64(word))
	}
	return key
}

// Normalize rewrites "s ≤ 0" as "form ≤ bound", or as "form ≥ bound" if upper is
// false. The form has no constant, no common factor and a positive first
// coefficient, so parallel inequalities get the same form. s must have a variable.
func (s Sum) Normalize() (form Sum, bound *big.Int, upper bool) {
	factor := new(big.Int).Abs(s.terms[0].Coeff)
	for _, t := range s.terms[1:] {
		if isUnit(factor) {
			break
		}
		factor.GCD(nil, nil, factor, t.Coeff)
	}
	bound = floorDiv(new(big.Int).Neg(s.Offset()), factor)
	if upper = s.terms[0].Coeff.Sign() > 0; !upper {
		factor, bound = new(big.Int).Neg(factor), new(big.Int).Neg(bound)
	}
	if factor.Cmp(one) == 0 {
		return Sum{terms: s.terms}, bound, upper
	}
	form.terms = make([]Term, len(s.terms))
	for i, t := range s.terms {
		form.terms[i] = Term{t.Var, new(big.Int).Quo(t.Coeff, factor)}
	}
	return form, bound, upper
}

// coeff returns the coefficient of v, which is 0 if s does not mention v.
func (s Sum) coeff(v Var) *big.Int {
	if i, ok := slices.BinarySearchFunc(s.terms, v, func(t Term, v Var) int { return cmp.Compare(t.Var, v) }); ok {
		return s.terms[i].Coeff
	}
	return zero
}

// substitute returns s with by in the place of v.
func (s Sum) substitute(v Var, by Sum) Sum { return s.plusTimes(by.Minus(v.Sum()), s.coeff(v)) }

func isUnit(n *big.Int) bool { return n.CmpAbs(one) == 0 }

func add(a, b *big.Int) *big.Int {
	switch {
	case b.Sign() == 0:
		return a
	case a.Sign() == 0:
		return b
	}
	return new(big.Int).Add(a, b)
}

func sub(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }

func mul(a, b *big.Int) *big.Int {
	switch {
	case a.Sign() == 0 || b.Cmp(one) == 0:
		return a
	case a.Cmp(one) == 0:
		return b
	}
	return new(big.Int).Mul(a, b)
}

// floorDiv rounds a / b down. b must be positive.
func floorDiv(a, b *big.Int) *big.Int {
	if isUnit(b) {
		return a
	}
	return new(big.Int).Div(a, b)
}
