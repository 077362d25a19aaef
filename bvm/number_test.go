package bvm_test

import (
	"bytes"
	"errors"
	"math/big"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

// edges returns the numbers of a chain that lie around 0 and around powers of two.
func edges(v bvm.Version) (numbers []*big.Int) {
	for _, power := range []uint{0, 1, 6, 8, 32, 62, 63, 64, 128, 254, 255} {
		for delta := range int64(3) {
			n := new(big.Int).Lsh(big.NewInt(1), power)
			n.Add(n, big.NewInt(delta-1))
			for _, n := range []*big.Int{n, new(big.Int).Neg(n)} {
				if inRange(v, n) {
					numbers = append(numbers, n)
				}
			}
		}
	}
	return numbers
}

func inRange(v bvm.Version, n *big.Int) bool {
	if v == bvm.Bytom1 {
		return n.IsInt64()
	}
	return n.Sign() >= 0 && n.BitLen() <= 255
}

// model is an instruction's result in exact arithmetic, before the range is checked.
func model(v bvm.Version, op bvm.Op, x, y *big.Int) (*big.Int, error) {
	z := new(big.Int)
	switch op {
	case bvm.OpAdd:
		return z.Add(x, y), nil
	case bvm.OpSub:
		return z.Sub(x, y), nil
	case bvm.OpMul:
		return z.Mul(x, y), nil
	case bvm.OpDiv, bvm.OpMod:
		if y.Sign() == 0 {
			return nil, bvm.ErrDivZero
		}
		if z.Quo(x, y); op == bvm.OpDiv || !inRange(v, z) {
			return z, nil
		}
		if z.Mod(x, y); y.Sign() < 0 && z.Sign() != 0 {
			z.Add(z, y)
		}
		return z, nil
	case bvm.OpLShift, bvm.OpRShift:
		if y.Sign() < 0 {
			return nil, bvm.ErrBadValue
		}
		count := uint(300)
		if y.BitLen() < 9 {
			count = uint(y.Uint64())
		}
		if op == bvm.OpRShift {
			return z.Rsh(x, count), nil
		}
		if z.Lsh(x, count); v == bvm.Bytom2 {
			z.Mod(z, new(big.Int).Lsh(big.NewInt(1), 256))
		}
		return z, nil
	case bvm.OpMin, bvm.OpMax:
		if (x.Cmp(y) < 0) == (op == bvm.OpMin) {
			return x, nil
		}
		return y, nil
	}
	if order := x.Cmp(y); op == bvm.OpLessThan && order < 0 || op == bvm.OpGreaterThanOrEqual && order >= 0 {
		z.SetInt64(1)
	}
	return z, nil
}

func TestArithmeticAtTheEdges(t *testing.T) {
	ops := []bvm.Op{
		bvm.OpAdd, bvm.OpSub, bvm.OpMul, bvm.OpDiv, bvm.OpMod, bvm.OpLShift, bvm.OpRShift,
		bvm.OpMin, bvm.OpMax, bvm.OpLessThan, bvm.OpGreaterThanOrEqual,
	}
	for _, v := range chains {
		item := func(n *big.Int) []byte { b, _ := v.AppendBig(nil, n); return b }
		numbers := edges(v)
		for _, x := range numbers {
			for _, y := range numbers {
				for _, op := range ops {
					want, class := model(v, op, x, y)
					if class == nil && !inRange(v, want) {
						class = bvm.ErrRange
					}
					got, err := bvm.Run([]byte{byte(op), byte(bvm.OpTrue)}, [][]byte{item(x), item(y)}, &bvm.Context{Version: v}, 1000)
					if !errors.Is(err, class) || class == nil && !bytes.Equal(got.Stack[0], item(want)) {
						t.Fatalf("%v: %v %v %v = %x, %v; want %v, %v", v, x, y, op, got.Stack, err, want, class)
					}
				}
			}
		}
	}
}

func TestNumberEncoding(t *testing.T) {
	for _, v := range chains {
		for _, n := range edges(v) {
			item, err := v.AppendBig(nil, n)
			if back, _ := v.Big(item); err != nil || back.Cmp(n) != 0 || bytes.HasSuffix(item, []byte{0}) {
				t.Errorf("%v: %v is %x, %v, and comes back as %v", v, n, item, err, back)
			}
			if small, err := v.Int(item); (err == nil) != n.IsInt64() || err == nil && small != n.Int64() {
				t.Errorf("%v: Int(%x) = %d, %v", v, item, small, err)
			}
		}
	}
	for _, c := range []struct {
		v     bvm.Version
		item  string
		want  int64
		class error
	}{
		{bvm.Bytom1, "ff", 255, nil},
		{bvm.Bytom1, "e8030000", 1000, nil},
		{bvm.Bytom1, "feffffffffffffff", -2, nil},
		{bvm.Bytom1, "010000000000000000", 0, bvm.ErrBadValue},
		{bvm.Bytom2, "010000000000000000", 1, nil},
		{bvm.Bytom2, "feffffffffffffff", 0, bvm.ErrRange},
	} {
		if got, err := c.v.Int(vectors.Unhex(c.item)); got != c.want || !errors.Is(err, c.class) {
			t.Errorf("%v: Int(%s) = %d, %v", c.v, c.item, got, err)
		}
	}
}

func TestNumbersOutOfRange(t *testing.T) {
	second := func(_ any, err error) error { return err }
	power := func(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }
	for i, err := range []error{
		second(bvm.Bytom2.AppendInt(nil, -1)),
		second(bvm.Bytom1.AppendBig(nil, power(63))),
		second(bvm.Bytom2.AppendBig(nil, power(255))),
		second(bvm.Bytom2.AppendBig(nil, new(big.Int).Neg(power(70)))),
		second(bvm.Bytom2.Big(append(make([]byte, 31), 0x80))),
	} {
		if !errors.Is(err, bvm.ErrRange) {
			t.Errorf("case %d: %v", i, err)
		}
	}
	unknown := bvm.Version(7)
	for i, err := range []error{
		second(unknown.AppendInt(nil, 1)), second(unknown.Int(nil)), second(unknown.MarshalText()),
		second(bvm.Bytom2.Big(make([]byte, 33))), second(bvm.Bytom1.AppendBig(nil, nil)), unknown.UnmarshalText([]byte("bytom3")),
	} {
		if err == nil {
			t.Errorf("case %d has no error", i)
		}
	}
}

func TestTruth(t *testing.T) {
	for item, want := range map[string]bool{"": false, "\x00": false, "\x00\x00": false, "\x01": true, "\x00\x80": true} {
		if bvm.Truth([]byte(item)) != want {
			t.Errorf("Truth(%x) is not %t", item, want)
		}
	}
}
