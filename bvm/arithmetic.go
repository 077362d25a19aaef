package bvm

import (
	"cmp"
	"math"
	"math/bits"

	"github.com/holiman/uint256"
)

// number checks that an item is a number of the chain. If it is not, the
// instruction fails and the result is zero.
func (m *machine) number(it item) item {
	switch {
	case it.inline():
		return it
	case int(it.size) > m.ctx.Version.numberSize():
		m.fail(ErrBadValue, "an operand is too long for a number")
	case it.size == wideSize && m.heap[it.word+wideSize-1] >= 0x80:
		m.fail(ErrRange, "an operand is 2^255 or more")
	default:
		return it
	}
	return item{}
}

func (m *machine) popNumber() item { return m.number(m.pop()) }

// int64 reads a number of Bytom 1.
func (m *machine) int64(it item) int64 { return int64(m.number(it).word) }

// wide reads a number of Bytom 2.
func (m *machine) wide(it item) uint256.Int {
	if it = m.number(it); it.inline() {
		return uint256.Int{it.word}
	}
	return readWide(m.bytes(it))
}

// low64 reads a number, cuts it to 64 bits, and reports whether it fits in them.
func (m *machine) low64(it item) (n uint64, fits bool) {
	if it.inline() {
		return it.word, true
	}
	wide := m.wide(it)
	return wide[0], wide.IsUint64()
}

// popCount pops a size, an offset or a limit. It is never negative.
func (m *machine) popCount() int64 {
	n, fits := m.low64(m.pop())
	if !fits || n > math.MaxInt64 {
		m.fail(ErrBadValue, "a count is outside 0 to 2^63-1")
		return 0
	}
	return int64(n)
}

func (m *machine) wideItem(n *uint256.Int) item {
	if n.IsUint64() {
		return wordItem(n[0])
	}
	var b [wideSize]byte
	return m.store(appendWide(b[:0], n))
}

// arithmetic is the instructions from ADD to RSHIFT.
func arithmetic(m *machine) {
	y := m.popNumber()
	if m.op == OpLShift && !m.rules.WideNumbers && int64(y.word) < 0 {
		m.fail(ErrBadValue, "") // Unlike RSHIFT, this fails before x is popped.
	}
	m.calculate(m.op, m.popNumber(), y)
}

// byConstant is the instruction that applies op to the top item and y.
func byConstant(op Op, y uint64) func(*machine) {
	return func(m *machine) { m.calculate(op, m.popNumber(), wordItem(y)) }
}

// negate is NEGATE and ABS.
func negate(m *machine) {
	if x := m.popNumber(); m.op == OpAbs && int64(x.word) >= 0 {
		m.push(wordItem(x.word))
	} else {
		m.calculate(OpSub, item{}, x)
	}
}

func (m *machine) calculate(op Op, x, y item) {
	var result item
	var class error
	if !m.rules.WideNumbers {
		var z int64
		z, class = calculateInt64(op, int64(x.word), int64(y.word))
		result = wordItem(uint64(z))
	} else {
		z, operand := m.wide(x), m.wide(y)
		class = calculateWide(op, &z, &operand)
		result = m.wideItem(&z)
	}
	if class != nil {
		m.fail(class, "")
	}
	m.push(result)
}

func addInt64(x, y int64) (z int64, ok bool) { return x + y, (x+y > x) == (y > 0) }
func subInt64(x, y int64) (z int64, ok bool) { return x - y, (x-y < x) == (y > 0) }

func mulInt64(x, y int64) (z int64, ok bool) {
	high, low := bits.Mul64(uint64(x), uint64(y))
	signedHigh := int64(high) - x>>63&y - y>>63&x
	return int64(low), signedHigh == int64(low)>>63
}

// calculateInt64 is the arithmetic of Bytom 1.
func calculateInt64(op Op, x, y int64) (z int64, class error) {
	ok := true
	switch op {
	case OpAdd:
		z, ok = addInt64(x, y)
	case OpSub:
		z, ok = subInt64(x, y)
	case OpMul:
		z, ok = mulInt64(x, y)
	case OpDiv, OpMod:
		if y == 0 {
			return 0, ErrDivZero
		}
		ok = x != math.MinInt64 || y != -1
		if op == OpDiv {
			z = x / y
		} else if z = x % y; z != 0 && (z < 0) != (y < 0) {
			z += y
		}
	case OpLShift, OpRShift:
		if y < 0 {
			return 0, ErrBadValue
		}
		if op == OpRShift {
			return x >> y, nil
		}
		z = x << y
		ok = z>>y == x
	}
	if !ok {
		return 0, ErrRange
	}
	return z, nil
}

// calculateWide is the arithmetic of Bytom 2. It leaves the result in x.
func calculateWide(op Op, x, y *uint256.Int) (class error) {
	overflow := false
	switch op {
	case OpAdd:
		x.Add(x, y)
	case OpSub:
		x.Sub(x, y)
	case OpMul:
		_, overflow = x.MulOverflow(x, y)
	case OpDiv, OpMod:
		if y.IsZero() {
			return ErrDivZero
		}
		if op == OpDiv {
			x.Div(x, y)
		} else {
			x.Mod(x, y)
		}
	case OpLShift, OpRShift:
		switch {
		case !y.LtUint64(256):
			x.Clear()
		case op == OpLShift:
			x.Lsh(x, uint(y[0]))
		default:
			x.Rsh(x, uint(y[0]))
		}
	}
	if overflow || x.Sign() < 0 {
		return ErrRange
	}
	return nil
}

// order compares two numbers, as cmp.Compare does.
func (m *machine) order(x, y item) int {
	if !m.rules.WideNumbers {
		return cmp.Compare(int64(x.word), int64(y.word))
	}
	a, b := m.wide(x), m.wide(y)
	return a.Cmp(&b)
}

// holds reports whether a comparison is true of x and y.
func holds(op Op, x, y int64) bool {
	switch op {
	case OpNumNotEqual:
		return x != y
	case OpLessThan:
		return x < y
	case OpGreaterThan:
		return x > y
	case OpLessThanOrEqual:
		return x <= y
	case OpGreaterThanOrEqual:
		return x >= y
	}
	return x == y
}

// compare is the instructions from NUMEQUAL to GREATERTHANOREQUAL.
func compare(m *machine) {
	y, x := m.popNumber(), m.popNumber()
	result := holds(m.op, int64(m.order(x, y)), 0)
	if m.op == OpNumEqualVerify {
		m.require(result)
	} else {
		m.push(boolItem(result))
	}
}

// compareZero is NOT and 0NOTEQUAL.
func compareZero(m *machine) {
	m.push(boolItem(m.truth(m.popNumber()) == (m.op == Op0NotEqual)))
}

// extreme is MIN and MAX.
func extreme(m *machine) {
	y, x := m.popNumber(), m.popNumber()
	if (m.order(x, y) > 0) == (m.op == OpMin) {
		x = y
	}
	n := m.wide(x) // Reading and writing it again drops any padding.
	m.push(m.wideItem(&n))
}

func within(m *machine) {
	high, low, x := m.popNumber(), m.popNumber(), m.popNumber()
	m.push(boolItem(m.order(low, x) <= 0 && m.order(x, high) < 0))
}

// logic is BOOLAND and BOOLOR.
func logic(m *machine) {
	q, p := m.truth(m.pop()), m.truth(m.pop())
	if m.op == OpBoolAnd {
		m.push(boolItem(p && q))
	} else {
		m.push(boolItem(p || q))
	}
}
