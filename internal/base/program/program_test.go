package program_test

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"5501ab74028791" + "00c0":   "[ab 05] 8791 recursive=false long=false",
		"55028791" + "747800c0":     "[05] 8791 recursive=true long=false",
		"740000c0":                  "[]  recursive=false long=false",
		"4c01ab74028791" + "00c0":   "[ab] 8791 recursive=false long=false",
		"744c028791" + "00c0":       "[] 8791 recursive=false long=true",
		"74028791" + "0100c0":       "[] 8791 recursive=false long=true",
		"74028791" + "51c0":         "",
		"74028791" + "00c051":       "",
		"6174028791" + "00c0":       "",
		"747800c0":                  "",
		"74028791" + "00" + "00c0":  "",
		"74048791" + "00" + "c0":    "",
		"c0":                        "",
		"0014" + "0000000000000000": "",
	} {
		got := ""
		if s, ok := program.Parse(vectors.Unhex(text)); ok {
			got = fmt.Sprintf("%x %x recursive=%t long=%t", s.Items(), s.Body, s.Recursive, s.LongForm)
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestNestedPushesEveryArgumentAsData(t *testing.T) {
	s, _ := program.Parse(vectors.Unhex("554c01ab7402879100c0"))
	if got := hex.EncodeToString(s.Nested()); got != "010501ab7402879100c0" {
		t.Errorf("got %s", got)
	}
}

func TestCheck(t *testing.T) {
	hash := strings.Repeat("11", 20)
	text, _ := address.Encode(bvm.Bytom2, address.Testnet, vectors.Unhex("0014"+hash))
	for want, programs := range map[error][]string{
		nil: {
			"51", "52", "6a", "6a0568656c6c6f", "6a68656c6c6f", "0014" + hash, "5501ab7402879100c0", strings.Repeat("51", 32),
			"02e803cd9f", "6306000000ff", "4c64" + strings.Repeat("00", 100) + "7551", "6a12" + hash[4:],
		},
		program.ErrEmpty:       {""},
		program.ErrAddressText: {fmt.Sprintf("%x", text), fmt.Sprintf("%x", strings.ToUpper(text)+"\n"), fmt.Sprintf("%x", text[:len(text)-1])},
		program.ErrCannotRun: {
			"d8da6bf26964af9d7eed9e03e53415d37aa96045", "0014" + hash[2:], "76a914" + hash + "88ac", "516a", "6300000000", "63ffffffff",
			"00", "5100", "020000", strings.Repeat("00", 20),
		},
		program.ErrBareHash: {"13" + hash[2:], "14" + hash, "5114" + hash, "6a" + strings.Repeat("d8", 19)},
	} {
		for _, p := range programs {
			if got := program.Check(bvm.Bytom1, vectors.Unhex(p)); !errors.Is(got, want) {
				t.Errorf("%s: got %v, want %v", p, got, want)
			}
		}
	}
	registered := append([]byte("\x04bcrp\x20"), bytes.Repeat([]byte{1}, 32)...)
	if program.Check(bvm.Bytom2, registered) != nil || program.Check(bvm.Bytom1, registered) == nil {
		t.Error("only Bytom 2 can call a registered contract")
	}
}

func TestRandomHashesAreHardlyEverPrograms(t *testing.T) {
	const tries = 50_000
	random := rand.NewChaCha8([32]byte{})
	for _, size := range []int{20, 32, 64} {
		passed, hash := 0, make([]byte, size)
		for range tries {
			_, _ = random.Read(hash)
			if program.Check(bvm.Bytom1, hash) == nil {
				passed++
			}
		}
		if t.Logf("%d of %d random strings of %d bytes pass", passed, tries, size); passed > tries/1000 {
			t.Fail()
		}
	}
}
