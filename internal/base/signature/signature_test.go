package signature_test

import (
	"crypto/ed25519"
	"crypto/sha512"
	"flag"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"filippo.io/edwards25519"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/chain"
	"github.com/equity-lang/equity/internal/base/signature"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

var signatures = flag.Int("signatures", 2000, "how many random and mutated signatures to compare with crypto/ed25519")

var (
	fieldPrime    = new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 255), big.NewInt(19))
	groupOrder, _ = new(big.Int).SetString("1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed", 16)
)

func littleEndian(n *big.Int) []byte {
	b := n.FillBytes(make([]byte, 32))
	slices.Reverse(b)
	return b
}

func number(littleEndian []byte) *big.Int {
	b := slices.Clone(littleEndian)
	slices.Reverse(b)
	return new(big.Int).SetBytes(b)
}

// compare checks both chains' verdicts against crypto/ed25519, and returns them.
func compare(t *testing.T, key, message, sig []byte) (bytom1, bytom2 bool) {
	t.Helper()
	bytom2 = ed25519.Verify(key, message, sig)
	bytom1 = bytom2
	if s := number(sig[32:]); s.Cmp(groupOrder) >= 0 && s.BitLen() <= 253 {
		bytom1 = ed25519.Verify(key, message, slices.Concat(sig[:32], littleEndian(s.Sub(s, groupOrder))))
	}
	for v, want := range []bool{bvm.Bytom1: bytom1, bvm.Bytom2: bytom2} {
		if signature.Verify(chain.Of(v), key, message, sig) != want {
			t.Fatalf("%v, key %x, message %x, signature %x: want %v", bvm.Version(v), key, message, sig, want)
		}
	}
	return bytom1, bytom2
}

// smallOrderPoints returns the eight points whose order divides 8.
func smallOrderPoints(t *testing.T) []*edwards25519.Point {
	generator, err := new(edwards25519.Point).SetBytes(vectors.Unhex("26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05"))
	if err != nil {
		t.Fatal(err)
	}
	points := []*edwards25519.Point{edwards25519.NewIdentityPoint()}
	for i := range 7 {
		points = append(points, new(edwards25519.Point).Add(points[i], generator))
	}
	return points
}

func TestSmallOrderAndNonCanonicalPoints(t *testing.T) {
	var encodings [][]byte
	for _, point := range smallOrderPoints(t) {
		encodings = append(encodings, point.Bytes())
	}
	for y := range int64(19) {
		encodings = append(encodings, littleEndian(new(big.Int).Add(fieldPrime, big.NewInt(y))))
	}
	for _, encoding := range encodings {
		otherSign := slices.Clone(encoding)
		otherSign[31] ^= 0x80
		encodings = append(encodings, otherSign)
	}
	valid := 0
	for i, key := range encodings {
		for j, r := range encodings {
			for _, s := range []*big.Int{new(big.Int), groupOrder} {
				if _, ok := compare(t, key, []byte{byte(i), byte(j)}, slices.Concat(r, littleEndian(s))); ok {
					valid++
				}
			}
		}
	}
	if valid == 0 {
		t.Error("none of these signatures is valid")
	}
}

func TestOnlyBytom1TakesAnUnreducedS(t *testing.T) {
	private := ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	sig := ed25519.Sign(private, nil)
	for times := range int64(15) {
		s := new(big.Int).Mul(groupOrder, big.NewInt(times))
		bytom1, bytom2 := compare(t, private[32:], nil, slices.Concat(sig[:32], littleEndian(s.Add(s, number(sig[32:])))))
		if bytom1 != (times <= 1) || bytom2 != (times == 0) {
			t.Errorf("S plus %d times the order: %v on Bytom 1, and %v on Bytom 2", times, bytom1, bytom2)
		}
	}
}

func TestWrongLengthsAreInvalid(t *testing.T) {
	for _, size := range [][2]int{{0, 0}, {31, 64}, {33, 64}, {32, 63}, {32, 65}} {
		if signature.Verify(chain.Of(bvm.Bytom1), make([]byte, size[0]), nil, make([]byte, size[1])) {
			t.Errorf("a key of %d bytes and a signature of %d are valid", size[0], size[1])
		}
	}
}

func TestRandomAndMutatedSignatures(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	random, smallOrder := rand.New(source), smallOrderPoints(t)
	scalar := func(seed []byte) *edwards25519.Scalar {
		hash := sha512.Sum512(seed)
		s, _ := new(edwards25519.Scalar).SetUniformBytes(hash[:])
		return s
	}
	// A small-order part in the key or in R is what tells the ways of verifying apart.
	point := func(s *edwards25519.Scalar) []byte {
		p := new(edwards25519.Point).ScalarBaseMult(s)
		return p.Add(p, smallOrder[max(0, random.IntN(24)-16)]).Bytes()
	}
	valid := 0
	for range *signatures {
		noise := make([]byte, 96)
		_, _ = source.Read(noise)
		secret, nonce, message := scalar(noise[:32]), scalar(noise[32:64]), noise[64:]
		key, r := point(secret), point(nonce)
		s := new(edwards25519.Scalar).MultiplyAdd(scalar(slices.Concat(r, key, message)), secret, nonce)
		all := slices.Concat(key, message, r, s.Bytes())
		switch random.IntN(6) {
		case 0, 1:
			all[random.IntN(len(all))] ^= 1 << random.IntN(8)
		case 2:
			_, _ = source.Read(all[32*random.IntN(4):][:32])
		case 3:
			copy(all[96:], littleEndian(new(big.Int).Add(number(all[96:]), groupOrder)))
		}
		if _, ok := compare(t, all[:32], all[32:64], all[64:]); ok {
			valid++
		}
	}
	if valid < *signatures/10 {
		t.Errorf("only %d of %d signatures are valid", valid, *signatures)
	}
}
