package paths

import (
	"math/bits"
	"strings"

	"github.com/equity-lang/equity/ast"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/types"
)

const (
	hashSize = 32
	// wrapPrefix and the hash of a script make its P2WSH program.
	wrapPrefix = "\x00\x20"
	// longestJoined bounds the literals that are joined, since each call could double one.
	longestJoined = 1024
	// signedSize is the size from which a number can be negative.
	signedSize = 8
)

// bytesFunction evaluates a function that takes or gives bytes.
func (w *walker) bytesFunction(f *types.Function, e ast.Expr, x, y, z logic.Term) logic.Term {
	at := e.Base().Span
	switch f.Form {
	case types.Hashing:
		w.Hashed = append(w.Hashed, w.use(e, x))
		return w.Opaque(Hash, int64(f.Code[0]), logic.AnyNumber, x)
	case types.Wrap:
		return w.Opaque(Wrap, int64(bvm.OpSHA3), logic.AnyNumber, x)
	case types.Concat:
		result := w.concat(f.Code[0], x, y)
		w.Concats = append(w.Concats, Concatenation{w.site(at), x, y, result})
		return result
	case types.Slice:
		w.require(InRange, at, w.All(w.Negative(y).Not(), w.Negative(z).Not(), w.AtMost(w.Add(y, z), w.SizeOf(x))))
		return w.Opaque(Slice, 0, logic.AnyNumber, x, y, z)
	case types.ToBytes:
		w.require(InRange, at, w.Negative(x).Not())
		if size := w.Tag(y); size < signedSize {
			w.require(InRange, at, w.Less(x, w.Number(1<<(8*size))))
		}
		return w.Opaque(ToBytes, w.Tag(y), logic.AnyNumber, x)
	case types.ToNumber:
		if number, isKnown := w.fold(bvm.OpAdd, x, logic.Zero); isKnown {
			return number
		}
		within := w.numbers()
		if size := w.Interval(w.SizeOf(x)).Max; 0 <= size && size < signedSize {
			within = logic.Interval{Max: 1<<(8*size) - 1}
		}
		result := w.Opaque(ToNumber, 0, within, x)
		w.Conversions = append(w.Conversions, w.use(e, result))
		return result
	}
	if f.Name == "size" {
		return w.SizeOf(x)
	}
	return w.Opaque(Bitwise, int64(f.Code[0]), logic.AnyNumber, x, y)
}

func (w *walker) concat(op bvm.Op, x, y logic.Term) logic.Term {
	if op == bvm.OpCat && w.Op(x) == Literal && w.Op(y) == Literal && len(w.Bytes(x))+len(w.Bytes(y)) <= longestJoined {
		return w.literal(w.Bytes(x) + w.Bytes(y))
	}
	if hash, isWrap := w.wrappedHash(op, x, y); isWrap {
		return w.Opaque(Wrap, w.Tag(hash), logic.AnyNumber, w.Operand(hash, 0))
	}
	if op == bvm.OpCatPushData {
		return w.Opaque(ConcatPush, 0, logic.AnyNumber, x, y)
	}
	return w.Opaque(Concat, 0, logic.AnyNumber, x, y)
}

// wrappedHash returns the hash in a concatenation that spells out what wrap does.
func (w *walker) wrappedHash(op bvm.Op, x, y logic.Term) (hash logic.Term, isWrap bool) {
	rest, isPrefix := wrapPrefix, false
	if w.Op(x) == Literal {
		rest, isPrefix = strings.CutPrefix(wrapPrefix, w.Bytes(x))
	}
	switch {
	case !isPrefix:
		return y, false
	case op == bvm.OpCatPushData:
		return y, w.Op(y) == Hash && len(rest) == 1 // The push writes the last byte of the prefix.
	case w.Op(y) == Concat:
		return w.Operand(y, 1), w.Op(w.Operand(y, 1)) == Hash && w.Operand(y, 0) == w.literal(rest)
	}
	return y, w.Op(y) == Hash && rest == ""
}

// SizeOf returns the number of bytes in a value. An item of the witness can have
// any size, whatever its type.
func (c *Contract) SizeOf(t logic.Term) logic.Term {
	size, known := c.sizes[t]
	if !known {
		size = c.measure(t)
		c.sizes[t] = size
	}
	return size
}

func (c *Contract) measure(t logic.Term) logic.Term {
	switch c.Op(t) {
	case logic.Constant:
		return c.Number(int64(bits.Len64(uint64(c.Tag(t)))+7) / 8)
	case logic.Choice:
		cond, x, y := c.Arms(t)
		return c.Choose(cond, c.SizeOf(x), c.SizeOf(y))
	case Literal, LargeNumber:
		return c.Number(int64(len(c.Bytes(t))))
	case Hash:
		return c.Number(hashSize)
	case Wrap:
		return c.Number(int64(len(wrapPrefix)) + hashSize)
	case ToBytes:
		return c.Number(c.Tag(t))
	case Slice:
		return c.Operand(t, 2)
	case Concat:
		return c.Add(c.SizeOf(c.Operand(t, 0)), c.SizeOf(c.Operand(t, 1)))
	case ConcatPush:
		pushed := c.SizeOf(c.Operand(t, 1))
		prefix := c.Opaque(OtherOperation, int64(bvm.OpPushData4), logic.Interval{Min: 1, Max: 5}, pushed)
		return c.Add(c.SizeOf(c.Operand(t, 0)), c.Add(prefix, pushed))
	case Bitwise:
		// AND gives the size of the shorter operand. The others give that of the longer.
		x, y := c.SizeOf(c.Operand(t, 0)), c.SizeOf(c.Operand(t, 1))
		if c.Tag(t) == int64(bvm.OpAnd) {
			return c.Choose(c.AtMost(x, y), x, y)
		}
		return c.Choose(c.AtMost(y, x), x, y)
	case Parameter:
		if size := c.Var(t).Type.Size(); size != 0 {
			return c.Number(int64(size))
		}
	}
	return c.Opaque(Size, 0, logic.NotNegative, t)
}
