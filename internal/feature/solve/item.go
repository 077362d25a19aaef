package solve

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// An item is a number of bytes, and their value in little-endian order.
type item struct{ size, value linear.Sum }

func valueOf(b []byte) *big.Int {
	bigEndian := slices.Clone(b)
	slices.Reverse(bigEndian)
	return new(big.Int).SetBytes(bigEndian)
}

func constantItem(b []byte) item { return item{linear.Int(int64(len(b))), linear.Big(valueOf(b))} }

func byteLen(n *big.Int) int { return (n.BitLen() + 7) / 8 }

// capacity returns the first value that does not fit so many bytes.
func capacity(size int) linear.Sum { return linear.Big(powerOfTwo(8 * size)) }

func natural() linear.Range { return linear.Range{Min: new(big.Int)} }

func valuesOfSize(size int) linear.Range {
	return linear.Range{Min: new(big.Int), Max: capacity(size).Minus(linear.Int(1)).Offset()}
}

// Bytes returns the bytes of an item in a model. It returns none if the item is
// longer than the chain allows.
func (s *Solver) Bytes(m *smt.Model, x symbolic.Term) []byte {
	it := s.item(x)
	size := m.Int(it.size)
	if size.Sign() < 0 || size.Cmp(big.NewInt(s.table.Version().MaxGas())) > 0 {
		return nil
	}
	b, value := make([]byte, size.Int64()), m.Int(it.value).Bytes()
	s.Spend(len(b))
	slices.Reverse(value)
	copy(b, value)
	return b
}

func (s *Solver) item(x symbolic.Term) item {
	it, ok := s.items[x]
	if !ok {
		it = s.translateItem(x, s.table.Args(x))
		s.items[x] = it
	}
	return it
}

func (s *Solver) translateItem(x symbolic.Term, args []symbolic.Term) item {
	switch kind := s.table.Kind(x); kind {
	case symbolic.Constant:
		b, _ := s.table.BytesValue(x)
		s.Spend(len(b))
		return constantItem(b)
	case symbolic.If:
		c, a, b := s.Cond(args[0]), s.item(args[1]), s.item(args[2])
		return item{s.Select(c, a.size, b.size), s.Select(c, a.value, b.value)}
	case symbolic.Encode:
		return s.encode(s.operand(args[0]))
	case symbolic.Concat:
		whole := s.item(args[len(args)-1])
		for _, part := range slices.Backward(args[:len(args)-1]) {
			whole = s.concat(s.item(part), whole)
		}
		return whole
	case symbolic.Push:
		return s.push(s.item(args[0]))
	case symbolic.Slice:
		whole, size := s.item(args[0]), s.Number(args[2])
		part := func(at []int) linear.Sum { return s.Mod(s.Floor(whole.value, capacity(at[0])), capacity(at[1])) }
		return item{size, s.piecewise(natural(), part, s.Number(args[1]), size)}
	case symbolic.Invert:
		it := s.item(args[0])
		flipped := func(at []int) linear.Sum { return capacity(at[0]).Minus(linear.Int(1)).Minus(it.value) }
		return item{it.size, s.piecewise(natural(), flipped, it.size)}
	case symbolic.BitAnd, symbolic.BitOr, symbolic.BitXor:
		return item{s.Number(s.table.Size(x)), s.bitwise(kind, s.item(args[0]).value, s.item(args[1]).value)}
	case symbolic.SHA256, symbolic.SHA3, symbolic.Hash160:
		return s.hash(x)
	}
	if size := s.table.IntValue(s.table.Size(x)); size != nil {
		return item{linear.Big(size), s.Int(valuesOfSize(int(size.Int64())))}
	}
	value := s.Int(natural())
	return item{s.sizeFor(value, s.table.Version().MaxGas(), false), value}
}

// sizeFor returns a number of bytes that holds a value. With shortest, it is the
// least such number.
func (s *Solver) sizeFor(value linear.Sum, most int64, shortest bool) (size linear.Sum) {
	needed := func(m *smt.Model) *big.Int { return big.NewInt(int64(byteLen(m.Int(value)))) }
	size = s.Derive(linear.Between(0, most), needed, func(m *smt.Model) (facts []smt.Fact) {
		has, needs := int(m.Int(size).Int64()), byteLen(m.Int(value))
		if has == needs || has > needs && !shortest {
			return nil
		}
		for _, k := range []int{min(has, needs), max(has, needs) - 1} {
			short, small := s.AtMost(size, linear.Int(int64(k))), s.Less(value, capacity(k))
			if facts = append(facts, smt.Fact{Holds: s.Implies(short, small)}); shortest {
				facts = append(facts, smt.Fact{Holds: s.Implies(small, short)})
			}
		}
		return facts
	})
	return size
}

func (s *Solver) concat(a, b item) item {
	s.Spend(8 * len(b.value.Terms()))
	joined := func(at []int) linear.Sum { return a.value.Plus(s.Mul(b.value, capacity(at[0]))) }
	if r := s.RangeOf(b.size); r.Min == nil || r.Min.Cmp(big.NewInt(maxExactSize)) > 0 {
		joined = func([]int) linear.Sum { return s.Int(natural()) }
	}
	return item{a.size.Plus(b.size), s.piecewise(natural(), joined, a.size)}
}

func (s *Solver) push(x item) item {
	longerThan := func(n int64) linear.Sum { return s.Count(s.Less(linear.Int(n), x.size)) }
	size := x.size.Plus(linear.Int(1)).Plus(longerThan(int64(bvm.OpData75))).Plus(longerThan(1<<8 - 1)).Plus(longerThan(1<<16 - 1).Times(big.NewInt(2)))
	return item{size, s.piecewise(natural(), func(at []int) linear.Sum {
		instruction := bvm.AppendPush(nil, make([]byte, at[0]))
		return s.concat(constantItem(instruction[:len(instruction)-at[0]]), x).value
	}, x.size)}
}

// bitwise works from the bits that both values have: a | b and a ^ b are their
// sum less those bits once and twice.
func (s *Solver) bitwise(kind symbolic.Kind, a, b linear.Sum) linear.Sum {
	both, ok := s.mask(a, constantOf(b))
	if !ok {
		both, ok = s.mask(b, constantOf(a))
	}
	if !ok {
		both = s.Apply("&", natural(), func(n []*big.Int) *big.Int { return new(big.Int).And(n[0], n[1]) }, a, b)
	}
	switch kind {
	case symbolic.BitOr:
		return a.Plus(b).Minus(both)
	case symbolic.BitXor:
		return a.Plus(b).Minus(both).Minus(both)
	}
	return both
}

// mask returns x & bits as a linear sum, if bits is a constant with few runs of ones.
func (s *Solver) mask(x linear.Sum, bits *big.Int) (masked linear.Sum, ok bool) {
	const mostEdges = 8
	if bits == nil || bits.Sign() < 0 || byteLen(bits) > maxExactSize {
		return masked, false
	}
	var edges []int
	for i := 0; i <= bits.BitLen() && len(edges) <= mostEdges; i++ {
		if int(bits.Bit(i)) != len(edges)%2 {
			edges = append(edges, i)
		}
	}
	if len(edges) > mostEdges {
		return masked, false
	}
	for run := range slices.Chunk(edges, 2) {
		from := linear.Big(powerOfTwo(run[0]))
		masked = masked.Plus(s.Mul(s.Mod(s.Floor(x, from), linear.Big(powerOfTwo(run[1]-run[0]))), from))
	}
	return masked, true
}
