package solve

import (
	"math/big"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/feature/solve/linear"
	"github.com/equity-lang/equity/internal/feature/solve/smt"
	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// SameItem returns the condition that two items have the same bytes.
func (s *Solver) SameItem(x, y symbolic.Term) smt.Cond {
	pair := [2]symbolic.Term{min(x, y), max(x, y)}
	c, ok := s.same[pair]
	if !ok {
		c = s.translateSame(x, y)
		s.same[pair] = c
	}
	return c
}

// translateSame compares the structure of two items as far as it can, which
// spares the search most of its large numbers.
func (s *Solver) translateSame(x, y symbolic.Term) smt.Cond {
	t := s.table
	if folded := t.Same(x, y); t.Kind(folded) != symbolic.Same {
		return s.Cond(folded)
	}
	if !s.Spend(200) {
		return s.Flag()
	}
	if t.Kind(x) == symbolic.Constant || t.Kind(y) == symbolic.If {
		x, y = y, x
	}
	constant, isConstant := t.BytesValue(y)
	if isConstant {
		s.constants[string(constant)] = true
	}
	_, _, isDigest := PartOfHash(t, x)
	switch kind, args := t.Kind(x), t.Args(x); {
	case kind == symbolic.If:
		return s.Either(s.Cond(args[0]), s.SameItem(args[1], y), s.SameItem(args[2], y))
	case isDigest && isConstant:
		return s.hashesTo(x, constant)
	case isHash(kind) && isHash(t.Kind(y)), kind == symbolic.Push && t.Kind(y) == kind:
		return s.And(smt.Bool(t.Kind(y) == kind), s.SameItem(args[0], t.Args(y)[0]))
	case kind == symbolic.BitXor && isConstant:
		for i, operand := range args {
			if mask, ok := t.BytesValue(operand); ok {
				plain := linear.Big(new(big.Int).Xor(valueOf(mask), valueOf(constant)))
				return s.And(s.hasSize(x, len(constant)), s.Equal(s.item(args[1-i]).value, plain))
			}
		}
	}
	if c, restX, restY := s.samePrefix(Parts(t, x), Parts(t, y)); restX != x || restY != y {
		return s.And(c, s.SameItem(restX, restY))
	}
	a, b := s.item(x), s.item(y)
	return s.And(s.Equal(a.size, b.size), s.Equal(a.value, b.value))
}

// Parts returns a new list of the items that x joins, which may be x alone.
func Parts(t *symbolic.Table, x symbolic.Term) []symbolic.Term {
	if t.Kind(x) == symbolic.Concat {
		return slices.Clone(t.Args(x))
	}
	return []symbolic.Term{x}
}

// samePrefix compares two concatenations part by part, while the parts are sure
// to line up. It returns the condition for those, and what is left of each side.
func (s *Solver) samePrefix(xs, ys []symbolic.Term) (c smt.Cond, restX, restY symbolic.Term) {
	t := s.table
	var conds []smt.Cond
	for len(xs) > 0 && len(ys) > 0 && len(xs)+len(ys)+len(conds) > 2 {
		xs, ys = s.cutToMatch(xs, ys[0]), s.cutToMatch(ys, xs[0])
		x, y := xs[0], ys[0]
		if t.Size(x) != t.Size(y) && (!s.isPush(x) || !s.isPush(y)) {
			break
		}
		conds, xs, ys = append(conds, s.SameItem(x, y)), xs[1:], ys[1:]
	}
	return s.And(conds...), t.Concat(xs...), t.Concat(ys...)
}

// isPush reports whether x is one push of data. No such push starts with another.
func (s *Solver) isPush(x symbolic.Term) bool {
	b, _ := s.table.BytesValue(x)
	return s.table.Kind(x) == symbolic.Push || len(b) > 0 && pushLength(b) == len(b)
}

// pushLength returns the length of the push of data that b starts with, or 0.
func pushLength(b []byte) int {
	if in, err := bvm.ParseInstruction(b, 0); err == nil && program.IsShortestPush(in) {
		return in.End
	}
	return 0
}

// cutToMatch splits the first of the parts, if it is a constant, where other would end.
func (s *Solver) cutToMatch(parts []symbolic.Term, other symbolic.Term) []symbolic.Term {
	t := s.table
	b, _ := t.BytesValue(parts[0])
	at := 0
	if size := t.IntValue(t.Size(other)); size != nil && size.Cmp(big.NewInt(int64(len(b)))) < 0 {
		at = int(size.Int64())
	} else if t.Kind(other) == symbolic.Push {
		at = pushLength(b)
	}
	if at <= 0 || at >= len(b) {
		return parts
	}
	return append([]symbolic.Term{t.Bytes(b[:at]), t.Bytes(b[at:])}, parts[1:]...)
}
