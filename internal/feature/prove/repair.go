package prove

import (
	"math/big"
	"slices"
	"strings"

	"github.com/equity-lang/equity/internal/feature/symbolic"
)

// repair changes something so that p, which does not have the value want, may get it.
func (s *search) repair(p term, want bool) {
	if s.repaired[p] {
		return
	}
	s.repaired[p] = true
	switch kind, args := s.Kind(p), s.Args(p); kind {
	case symbolic.Not:
		s.repair(args[0], !want)
	case symbolic.And, symbolic.Or:
		first := s.operandToRepair(args, want)
		s.repair(first, want)
		// Repairing both parts at once saves rounds. Not always doing so avoids a deadlock between them.
		if second := args[0] + args[1] - first; needsAll(kind, want) && s.current.Holds(second) != want && s.IntN(16) > 0 {
			s.repair(second, want)
		}
	case symbolic.If:
		if arm := s.arm(p); arm != 0 {
			s.repair(arm, want)
		}
	case symbolic.AtLeast, symbolic.Equal:
		var offset int64
		if !want && kind == symbolic.Equal && s.IntN(2) == 0 {
			offset = 1
		} else if !want {
			offset = -1
		}
		s.setNumber(args[0], new(big.Int).Add(s.IntValue(args[1]), big.NewInt(offset)))
	case symbolic.Same:
		x, y := s.eitherOrder(args[0], args[1])
		if want {
			s.setItem(x, s.current.Value(y).Item)
		} else {
			s.randomize(x)
		}
	case symbolic.Truth:
		s.setItem(args[0], strings.Repeat("\x01", oneIf(want)))
	case symbolic.IsNumber:
		s.setItem(args[0], strings.Repeat("\x01", 1+oneIf(!want)*s.NumberSize()))
	case symbolic.Signed:
		if want {
			s.sign(args[0], args[1], args[2])
		} else {
			s.randomize(args[2])
		}
	case symbolic.MultiSigned:
		if !s.canExpand(p) {
			s.randomize(p)
		} else if expanded := s.ExpandMultiSig(p); s.current.Holds(expanded) != want {
			s.repair(expanded, want)
		}
	case symbolic.Pays, symbolic.Retires:
		s.pay(p, want)
	case symbolic.Variable:
		s.values[p] = symbolic.Value{Holds: want}
	default:
		s.randomize(p)
	}
}

func oneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}

// operandToRepair picks an operand that lacks the value want. It prefers one that
// has that value in the solver's model.
func (s *search) operandToRepair(args []term, want bool) term {
	x, y := args[0], args[1]
	if s.IntN(2) == 0 {
		x, y = y, x
	}
	switch {
	case s.current.Holds(x) == want:
		return y
	case s.current.Holds(y) != want && s.hint != nil && s.hint.Holds(x) != want && s.IntN(8) > 0:
		return y
	}
	return x
}

// arm returns the arm that an If takes. Sometimes it turns the condition round
// instead, and returns 0.
func (s *search) arm(x term) term {
	args := s.Args(x)
	holds := s.current.Holds(args[0])
	arm := args[2-oneIf(holds)]
	astray := s.hint != nil && s.hint.Holds(args[0]) != holds
	if s.Kind(arm) == symbolic.Constant || astray && s.IntN(4) > 0 || s.hint == nil && s.exploring && s.IntN(3) == 0 {
		s.repair(args[0], !holds)
		return 0
	}
	return arm
}

// chosen follows the arms that the current spend takes, until x is no If.
func (s *search) chosen(x term) term {
	for s.Kind(x) == symbolic.If {
		x = s.Args(x)[2-oneIf(s.current.Holds(s.Args(x)[0]))]
	}
	return x
}

// eitherOrder puts first the term that is easier to change.
func (s *search) eitherOrder(x, y term) (first, second term) {
	ease := func(x term) int {
		switch s.Kind(s.chosen(x)) {
		case symbolic.Constant:
			return -10
		case symbolic.SHA256, symbolic.SHA3, symbolic.Hash160:
			return -5
		case symbolic.Variable:
			return 1 + s.IntN(3)
		}
		return s.IntN(3)
	}
	if ease(x) < ease(y) {
		return y, x
	}
	return x, y
}

// setNumber tries to give x the value n.
func (s *search) setNumber(x term, n *big.Int) {
	s.steps++
	switch args := s.Args(x); s.Kind(x) {
	case symbolic.Variable:
		if low, high := s.Bounds(x); x == s.ctx.Outputs {
			s.setOutputCount(n)
		} else if low.Cmp(n) <= 0 && n.Cmp(high) <= 0 {
			s.values[x] = symbolic.Value{Number: n}
		}
	case symbolic.If:
		if arm := s.arm(x); arm != 0 {
			s.setNumber(arm, n)
		}
	case symbolic.Sum:
		_, addends := s.Linear(x)
		a := addends[s.IntN(len(addends))]
		change := new(big.Int).Sub(n, s.current.Number(x))
		change.Div(change, a.Factor).Add(change, big.NewInt(int64(oneIf(a.Factor.BitLen() > 1)*s.IntN(2))))
		s.setNumber(a.Term, change.Add(change, s.current.Number(a.Term)))
	case symbolic.Decode:
		if n := s.Big(n); s.InRange(n) == symbolic.True {
			s.setItem(args[0], s.current.Value(s.Encode(n)).Item)
		}
	case symbolic.Size:
		if n.IsInt64() {
			s.resize(args[0], int(min(n.Int64(), 1<<20)))
		}
	case symbolic.Product:
		if x, y := s.eitherOrder(args[0], args[1]); s.current.Number(y).Sign() != 0 && s.IntN(3) > 0 {
			quotient := new(big.Int).Quo(n, s.current.Number(y))
			s.setNumber(x, quotient.Add(quotient, big.NewInt(s.Int64N(3)-1)))
		} else {
			s.randomize(y)
		}
	case symbolic.Quotient, symbolic.Remainder:
		if s.IntN(3) == 0 {
			s.randomize(x)
		} else if s.Kind(x) == symbolic.Quotient {
			s.setNumber(args[0], new(big.Int).Mul(n, s.current.Number(args[1])))
		} else {
			s.setNumber(args[0], n)
		}
	default:
		s.randomize(x)
	}
}

func (s *search) resize(x term, size int) {
	if item := s.current.Value(x).Item; 0 <= size && int64(size) < s.Version().MaxGas() {
		s.setItem(x, (item + strings.Repeat("\x01", size))[:size])
	}
}

// setItem tries to give x the value item.
func (s *search) setItem(x term, item string) {
	switch args := s.Args(x); s.Kind(x) {
	case symbolic.Variable:
		if s.HasSize(x, len(item)) != symbolic.False {
			s.values[x] = symbolic.Value{Item: item}
		}
	case symbolic.If:
		if arm := s.arm(x); arm != 0 {
			s.setItem(arm, item)
		}
	case symbolic.Encode:
		s.setNumber(args[0], s.current.Number(s.Decode(s.Bytes([]byte(item)))))
	case symbolic.Invert:
		s.setItem(args[0], s.current.Value(s.Invert(s.Bytes([]byte(item)))).Item)
	case symbolic.Concat:
		// One part gets whatever the others leave.
		i := s.IntN(len(args))
		before, after := len(slices.Concat(s.items(args[:i])...)), len(slices.Concat(s.items(args[i+1:])...))
		if before+after <= len(item) {
			s.setItem(args[i], item[before:len(item)-after])
		} else {
			s.setItem(args[i], "")
		}
	default:
		s.randomize(x)
	}
}

// randomize gives a variable in x a random value.
func (s *search) randomize(x term) {
	for s.Kind(x) != symbolic.Variable {
		args := slices.DeleteFunc(slices.Clone(s.Args(x)), func(arg term) bool { return s.Kind(arg) == symbolic.Constant })
		if s.steps += len(args); len(args) == 0 || s.exhausted() {
			return
		}
		x = args[s.IntN(len(args))]
	}
	switch size := s.IntValue(s.sizeOf(x)); {
	case s.Sort(x) == symbolic.Condition:
		s.values[x] = symbolic.Value{Holds: s.IntN(2) == 0}
	case s.Sort(x) == symbolic.Number:
		s.setNumber(x, s.randomNumber())
	case size != nil:
		s.setItem(x, s.randomBytes(int(size.Int64())))
	case len(s.values[x].Item) > 0 && s.IntN(3) == 0:
		s.setItem(x, s.randomBytes(len(s.values[x].Item)))
	default:
		item, _ := s.BytesValue(s.Encode(s.Big(s.randomNumber())))
		s.setItem(x, string(item)+strings.Repeat("\x00", oneIf(s.IntN(8) == 0)))
	}
}

// sizeOf is Size for a term of any sort. It returns 0 unless x is an item.
func (s *search) sizeOf(x term) term {
	if s.Sort(x) != symbolic.Item {
		return 0
	}
	return s.Size(x)
}

func (s *search) randomBytes(size int) string {
	b := make([]byte, size)
	for i := range b {
		b[i] = byte(s.Uint32())
	}
	return string(b)
}

// randomNumber mostly returns a small number, and otherwise one near a power of 2.
func (s *search) randomNumber() *big.Int {
	n := big.NewInt(s.Int64N(1 << s.IntN(9)))
	if s.IntN(4) == 0 {
		n.Sub(new(big.Int).Lsh(big.NewInt(1), s.UintN(uint(8*s.NumberSize()))), big.NewInt(s.Int64N(2)))
	}
	if low, _ := s.Range(); low.Sign() < 0 && s.IntN(5) == 0 {
		n.Neg(n)
	}
	return n
}
