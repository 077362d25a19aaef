package solve

import (
	"math/big"

	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// Number translates a term of sort Number.
func (s *Solver) Number(x symbolic.Term) linear.Sum {
	n, ok := s.numbers[x]
	if !ok {
		n = s.translateNumber(x, s.table.Args(x))
		s.numbers[x] = n
	}
	return n
}

func (s *Solver) translateNumber(x symbolic.Term, args []symbolic.Term) linear.Sum {
	switch s.table.Kind(x) {
	case symbolic.Constant, symbolic.Sum:
		constant, addends := s.table.Linear(x)
		sum := linear.Big(constant)
		s.Spend(len(addends) * len(addends))
		for _, a := range addends {
			sum = sum.Plus(s.Number(a.Term).Times(a.Factor))
		}
		return sum
	case symbolic.If:
		return s.Select(s.Cond(args[0]), s.Number(args[1]), s.Number(args[2]))
	case symbolic.Product:
		return s.Mul(s.operand(args[0]), s.operand(args[1]))
	case symbolic.Quotient:
		return s.Quo(s.operand(args[0]), s.operand(args[1]))
	case symbolic.Remainder:
		divisor := s.operand(args[1])
		return s.Select(s.Zero(divisor), linear.Sum{}, s.Mod(s.operand(args[0]), divisor))
	case symbolic.ShiftLeft:
		return s.shift(args[0], args[1], s.Mul)
	case symbolic.ShiftRight:
		return s.shift(args[0], args[1], s.Floor)
	case symbolic.Decode:
		return s.decode(s.item(args[0]), s.bounds(x))
	case symbolic.Size:
		return s.item(args[0]).size
	}
	return s.Int(s.bounds(x))
}

func (s *Solver) bounds(x symbolic.Term) linear.Range {
	low, high := s.table.Bounds(x)
	return linear.Range{Min: low, Max: high}
}

func (s *Solver) chainRange() linear.Range {
	low, high := s.table.Range()
	return linear.Range{Min: low, Max: high}
}

// operand translates a number that the VM holds. It is in the chain's range
// wherever a run goes on, and saying so keeps repeated squaring from filling memory.
func (s *Solver) operand(x symbolic.Term) linear.Sum {
	const mostBits = 1024
	n := s.Number(x)
	if r := s.RangeOf(n); r.Bounded() && max(r.Min.BitLen(), r.Max.BitLen()) <= mostBits {
		return n
	}
	return s.Narrow(s.Select(s.Within(n, s.chainRange()), n, linear.Sum{}), s.chainRange())
}

func powerOfTwo(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

func (s *Solver) shift(x, count symbolic.Term, by func(x, power linear.Sum) linear.Sum) linear.Sum {
	const most = 256
	n, bits := s.operand(x), s.Number(count)
	bits = s.Select(s.Negative(bits), linear.Sum{}, s.Select(s.Less(bits, linear.Int(most)), bits, linear.Int(most)))
	widest := s.RangeOf(by(n, linear.Big(powerOfTwo(most))))
	return s.piecewise(s.RangeOf(n).Hull(widest), func(at []int) linear.Sum { return by(n, linear.Big(powerOfTwo(at[0]))) }, bits)
}

// maxExactSize is the most bytes that the solver works out in a part of an item.
const maxExactSize = 1 << 14

// piecewise returns a number in r that is linear once some sizes or counts are
// known. It learns one piece for each choice of them that the search tries.
func (s *Solver) piecewise(r linear.Range, piece func(at []int) linear.Sum, keys ...linear.Sum) linear.Sum {
	pieceAt := func(value func(linear.Sum) *big.Int) (linear.Sum, bool) {
		at := make([]int, len(keys))
		for i, key := range keys {
			n := value(key)
			if n == nil || !n.IsUint64() || n.Uint64() > maxExactSize || !s.Spend(4*int(n.Uint64())) {
				return linear.Big(r.Smallest()), false
			}
			at[i] = int(n.Uint64())
		}
		return piece(at), true
	}
	if x, ok := pieceAt(constantOf); ok {
		return x
	}
	var x linear.Sum
	x = s.Derive(r, func(m *smt.Model) *big.Int {
		here, _ := pieceAt(m.Int)
		return m.Int(here)
	}, func(m *smt.Model) []smt.Fact {
		here, ok := pieceAt(m.Int)
		switch {
		case !ok:
			return []smt.Fact{{Holds: smt.True, Guess: s.AsIn(m, keys...).Not()}}
		case m.Int(x).Cmp(m.Int(here)) == 0:
			return nil
		}
		there := s.AsIn(m, keys...)
		return []smt.Fact{{Holds: s.Implies(there, s.Equal(x, here)), Guess: there}}
	})
	return x
}

// constantOf returns the value of a constant, or nil.
func constantOf(x linear.Sum) *big.Int {
	if n, ok := x.Constant(); ok {
		return n
	}
	return nil
}

func (s *Solver) isNumber(x item) smt.Cond {
	fits := s.AtMost(x.size, linear.Int(int64(s.table.NumberSize())))
	if r := s.chainRange(); r.Min.Sign() == 0 {
		return s.And(fits, s.Within(x.value, r))
	}
	return fits
}

// modulus is what two's complement adds to a negative number.
func (s *Solver) modulus() linear.Sum { return linear.Big(powerOfTwo(8 * s.table.NumberSize())) }

// decode returns the number in r that the VM reads from an item, if it reads one.
func (s *Solver) decode(x item, r linear.Range) linear.Sum {
	n := s.Derive(r, func(m *smt.Model) *big.Int {
		switch value := m.Int(x.value); {
		case !m.Holds(s.isNumber(x)):
			return r.Smallest()
		case value.Cmp(r.Max) > 0:
			return m.Int(x.value.Minus(s.modulus()))
		default:
			return value
		}
	}, nil)
	negative := s.Negative(n)
	s.Define(n, s.Or(s.And(negative.Not(), s.Equal(x.value, n)), s.And(negative, s.Equal(x.value, n.Plus(s.modulus()))), s.isNumber(x).Not()))
	return n
}

// encode returns the shortest item for a number.
func (s *Solver) encode(n linear.Sum) item {
	value := s.Mod(n, s.modulus())
	if s.Within(n, s.chainRange()) == smt.True {
		value = s.Select(s.Negative(n), n.Plus(s.modulus()), n)
	}
	return item{s.sizeFor(value, int64(s.table.NumberSize()), true), value}
}
