package address

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

type row struct {
	Target  bvm.Version
	Network Network
	Program vectors.Hex
	Address string
}

func TestVectors(t *testing.T) {
	for _, r := range vectors.Read[row](t, "testdata/addresses.jsonl") {
		if got, err := Encode(r.Target, r.Network, r.Program); got != r.Address {
			t.Errorf("Encode(%x) = %q, %v; want %q", r.Program, got, err, r.Address)
		}
		for _, text := range []string{r.Address, strings.ToUpper(r.Address)} {
			if got, err := Decode(r.Target, r.Network, text); !bytes.Equal(got, r.Program) {
				t.Errorf("Decode(%s) = %x, %v", text, got, err)
			}
			if got, err := Program(r.Target, text); !bytes.Equal(got, r.Program) {
				t.Errorf("Program(%s) = %x, %v", text, got, err)
			}
		}
		if _, err := Program(1-r.Target, r.Address); !errors.Is(err, ErrOtherChain) {
			t.Errorf("%s on the other chain: %v", r.Address, err)
		}
		if _, err := Decode(r.Target, (r.Network+1)%3, r.Address); !errors.Is(err, ErrOtherNetwork) {
			t.Errorf("%s on another network: %v", r.Address, err)
		}
	}
}

const sample = "bm1qyh43dtkp3c0c3v5z9yngerpcgadqsspdtpm2ag"

func TestEveryWrongCharacterIsMistyped(t *testing.T) {
	for i := range sample {
		for c := byte('!'); c <= '~'; c++ {
			text := sample[:i] + string(c) + sample[i+1:]
			if _, err := Program(bvm.Bytom1, text); text != sample && !errors.Is(err, ErrMistyped) {
				t.Fatalf("%s: %v", text, err)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	withGroups := func(version byte, n int, last byte) string {
		return encodeBech32("bm", append(append([]byte{version}, make([]byte, n-1)...), last))
	}
	for _, c := range []struct {
		text  string
		class error
		says  string
	}{
		{"", ErrNotAddress, "starts with bm1"},
		{"001425eb16aec18e1f88b28229268c8c38475a08402d", ErrNotAddress, "starts with bm1"},
		{"bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", ErrOtherChain, `"bc"`},
		{"bm1", ErrMistyped, "too short"},
		{sample[:len(sample)-1], ErrMistyped, "checksum"},
		{sample + strings.Repeat("q", 1000), ErrMistyped, "too long"},
		{" " + sample, ErrMistyped, "white space"},
		{sample + "\n", ErrMistyped, "white space"},
		{"B" + sample[1:], ErrMistyped, "case"},
		{strings.Replace(sample, "k", "\u212a", 1), ErrMistyped, "ASCII"},
		{encodeBech32("bm", nil), ErrNotAddress, "version"},
		{withGroups(1, 32, 0), ErrNotAddress, "version"},
		{withGroups(0, 40, 0), ErrNotAddress, "20 or 32"},
		{withGroups(0, 33, 0), ErrNotAddress, "20 or 32"},
		{withGroups(0, 52, 1), ErrNotAddress, "20 or 32"},
	} {
		if _, err := Program(bvm.Bytom1, c.text); !errors.Is(err, c.class) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%.60q: %v; want %v about %s", c.text, err, c.class, c.says)
		}
	}
}

func TestOnlyStandardProgramsEncode(t *testing.T) {
	program := P2WSH([]byte{0x51})
	for _, r := range []row{
		{Program: nil}, {Program: []byte{0x51}}, {Program: program[:33]}, {Program: append([]byte{0x51}, program[1:]...)},
		{Target: 2, Program: program}, {Network: 3, Program: program}, {Network: -1, Program: program},
	} {
		if text, err := Encode(r.Target, r.Network, r.Program); err == nil {
			t.Errorf("Encode(%v) = %s", r, text)
		}
	}
}

func TestP2WPKH(t *testing.T) {
	key := vectors.Unhex("8a88e3dd7409f195fd52db2d3cba5d72ca6709bf1d94121bf3748801b40f6f5c")
	program, err := P2WPKH(key)
	if !bytes.Equal(program, vectors.Unhex("0014b596cc02029116f67c751d72d71f8c05e1804137")) || IsP2WSH(program) {
		t.Errorf("P2WPKH = %x, %v", program, err)
	}
	if _, err := P2WPKH(append(key, key...)); err == nil {
		t.Error("an extended key passes for a key")
	}
}

// The strings are the test vectors of BIP-173.
func TestBech32(t *testing.T) {
	decode := func(text string) (string, []byte, error) {
		at := strings.LastIndexByte(text, separator)
		groups, err := decodeBech32(nil, text, at)
		return strings.ToLower(text[:max(at, 0)]), groups, err
	}
	for _, text := range []string{
		"A12UEL5L",
		"a12uel5l",
		"an83characterlonghumanreadablepartthatcontainsthenumber1andtheexcludedcharactersbio1tt5tgs",
		"abcdef1qpzry9x8gf2tvdw0s3jn54khce6mua7lmqqqxw",
		"11" + strings.Repeat("q", 82) + "c8247j",
		"split1checkupstagehandshakeupstreamerranterredcaperred2y9e3w",
		"?1ezyfcl",
	} {
		if prefix, groups, err := decode(text); err != nil || encodeBech32(prefix, groups) != strings.ToLower(text) {
			t.Errorf("%s does not survive: %v", text, err)
		}
	}
	for _, text := range []string{
		"\x201nwldj5", "\x7f1axkwrx", "\x801eym55h",
		"an84characterslonghumanreadablepartthatcontainsthenumber1andtheexcludedcharactersbio1569pvx",
		"pzry9x0s0muk", "1pzry9x0s0muk", "x1b4n0q5v", "li1dgmt3", "de1lg7wt\xff", "A1G7SGD8", "10a06t8", "1qzzfhee",
	} {
		if _, _, err := decode(text); err == nil {
			t.Errorf("%q decodes", text)
		}
	}
	_, groups, err := decode("BC1QW508D6QEJXTDG4Y5R3ZARVARY0C5XW7KV8F3T4")
	if err != nil {
		t.Fatal(err)
	}
	if hash, exact := regroup(nil, groups[1:], 5, 8); !exact || !bytes.Equal(hash, vectors.Unhex("751e76e8199196d454941c45d1b3a323f1433bd6")) {
		t.Errorf("the hash is %x", hash)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample)
	f.Add("bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4")
	f.Fuzz(func(t *testing.T, text string) {
		v, network, program, err := Parse(text)
		if err != nil {
			return
		}
		if again, err := Encode(v, network, program); again != strings.ToLower(text) {
			t.Errorf("%q comes back as %q, %v", text, again, err)
		}
	})
}
