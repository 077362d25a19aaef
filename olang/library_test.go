package olang_test

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

const wholeLibrary = `import "crypto/sha256.ola"; import "math/uint256.ola"; import "math/field.ola" as fp;
	fn initial() -> u32[8] { return IV; }`

func words(data []byte) []uint32 {
	list := make([]uint32, len(data)/4)
	for i := range list {
		list[i] = binary.BigEndian.Uint32(data[4*i:])
	}
	return list
}

func TestCompress(t *testing.T) {
	p, r := compile(t, wholeLibrary), rand.NewChaCha8([32]byte{3})
	for length := 0; length < 200; length += 5 {
		message := make([]byte, length)
		_, _ = r.Read(message)
		sum := sha256.Sum256(message)
		padded := append(append(message, 0x80), make([]byte, (64+55-length%64)%64)...)
		padded = binary.BigEndian.AppendUint64(padded, uint64(8*length))

		state, err := p.Call("initial")
		for ; len(padded) > 0 && err == nil; padded = padded[64:] {
			state, err = p.Call("compress", state, words(padded[:64]))
		}
		if fmt.Sprint(state) != fmt.Sprint(words(sum[:])) {
			t.Fatalf("the hash of %x is %v, %v; want %v", message, state, err, words(sum[:]))
		}
	}
}

func TestMathLibrary(t *testing.T) {
	p, r := compile(t, wholeLibrary), rand.New(rand.NewPCG(4, 0))
	check := func(want *big.Int, function string, args ...any) {
		if got := outcome(t, p, function, args...); got != text(want) {
			t.Fatalf("%s%v = %s, want %s", function, args, got, text(want))
		}
	}
	for range 500 {
		a, b := u256.draw(r), u256.draw(r)
		root := new(big.Int).Sqrt(a)
		square := new(big.Int).Mul(root, root)
		check(root, "sqrt", a)
		check(root, "sqrt", square)
		if root.Sign() > 0 {
			check(new(big.Int).Sub(root, big.NewInt(1)), "sqrt", square.Sub(square, big.NewInt(1)))
		}
		least, most := a, b
		if a.Cmp(b) > 0 {
			least, most = b, a
		}
		check(least, "min", a, b)
		check(most, "max", a, b)

		exponent := big.NewInt(int64(256/max(a.BitLen(), 1) + r.IntN(3) - 1))
		check(u256.fit(new(big.Int).Exp(a, exponent, nil)), "pow", a, exponent)

		x, n := field.draw(r), u64.draw(r)
		check(new(big.Int).Exp(x, n, field.modulus), "fp.pow", x, n)
		check(field.apply("/", big.NewInt(1), x), "fp.inverse", x)
	}
	check(big.NewInt(1), "pow", 0, 0)
	check(big.NewInt(1), "fp.pow", 0, 0)
}
