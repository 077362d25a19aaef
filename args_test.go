package equity_test

import (
	"crypto/ed25519"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
)

// holder compiles a contract with the one parameter x.
func holder(t *testing.T, typ string, target bvm.Version) *equity.Template {
	return compile(t, "contract C(x: "+typ+") locks v { clause c() { verify size(x) >= 0 unlock v } }", equity.WithTarget(target))[0]
}

func power(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }

func TestArgumentForms(t *testing.T) {
	type height uint16
	type id [32]byte
	type script []byte
	key, keyHex := repeat(0xab, 32), strings.Repeat("ab", 32)
	seller, _ := address.Encode(bvm.Bytom1, address.Testnet, sellerProgram())
	inner := instantiate(t, holder(t, "Integer", bvm.Bytom1), equity.Args{"x": 5})

	for _, c := range []struct {
		typ    string
		target bvm.Version
		values []any
		push   string
	}{
		{"Integer", 0, []any{300, int16(300), uint64(300), height(300), big.NewInt(300), *big.NewInt(300), json.Number("300"), "300", " 0300 ", 300.0}, "022c01"},
		{"Integer", 0, []any{0, "0", "-0", 0.0}, "00"},
		{"Integer", 0, []any{16}, "60"},
		{"Integer", 0, []any{128}, "0180"},
		{"Integer", 0, []any{-1, "-1"}, "08ffffffffffffffff"},
		{"Integer", 0, []any{int64(math.MinInt64)}, "080000000000000080"},
		{"Amount", 0, []any{float64(1<<53 - 1)}, "07ffffffffffff1f"},
		{"Amount", 1, []any{uint64(math.MaxUint64), "18446744073709551615"}, "08ffffffffffffffff"},
		{"Integer", 1, []any{new(big.Int).Sub(power(255), big.NewInt(1))}, "20" + strings.Repeat("ff", 31) + "7f"},
		{"Boolean", 0, []any{true, "true", "1"}, "51"},
		{"Boolean", 0, []any{false, "false", "0"}, "00"},
		{"String", 0, []any{"0x61", []byte("0x61"), script("0x61"), [4]byte{'0', 'x', '6', '1'}}, "0430783631"},
		{"String", 0, []any{"\x05"}, "0105"},
		{"String", 0, []any{strings.Repeat("a", 300)}, "4d2c01" + strings.Repeat("61", 300)},
		{"PublicKey", 0, []any{key, [32]byte(key), id(key), ed25519.PublicKey(key), keyHex, "0x" + keyHex, " 0X" + strings.ToUpper(keyHex) + "\n"}, "20" + keyHex},
		{"Program", 0, []any{sellerProgram(), seller, strings.ToUpper(seller), " " + seller + "\n"}, fmt.Sprintf("16%x", sellerProgram())},
		{"Program", 0, []any{inner}, fmt.Sprintf("%02x%x", len(inner.Program()), inner.Program())},
	} {
		template := holder(t, c.typ, c.target)
		for _, value := range c.values {
			if got := fmt.Sprintf("%x", instantiate(t, template, equity.Args{"x": value}).Program()); !strings.HasPrefix(got, c.push+"74") {
				t.Errorf("%s from %#v: the program is %s, want the push %s", c.typ, value, got, c.push)
			}
		}
	}
}

func TestManyLongArguments(t *testing.T) {
	src := "contract C(" + numbered(20, "s%[1]d: String, n%[1]d: Integer, ") + "p: Program) locks v { clause c() {" +
		numbered(20, "verify size(s%[1]d) > n%[1]d\n") + "lock v with p } }"
	args := equity.Args{"p": []byte{0x51}}
	for i := range 20 {
		args[fmt.Sprint("s", i)], args[fmt.Sprint("n", i)] = repeat(byte(i), 37*i), int64(1000*i)
	}
	if got := instantiate(t, compile(t, src)[0], args).Args(); fmt.Sprint(got) != fmt.Sprint(args) {
		t.Errorf("got %v", got)
	}
}

func TestArgumentsThatDoNotFit(t *testing.T) {
	otherChain, _ := address.Encode(bvm.Bytom2, address.Mainnet, sellerProgram())
	mistyped, _ := address.Encode(bvm.Bytom1, address.Mainnet, sellerProgram())
	for _, c := range []struct {
		typ    string
		target bvm.Version
		values []any
		want   string
	}{
		{"Amount", 0, []any{-1, "-5", big.NewInt(-1), -1.0}, "below zero"},
		{"Integer", 1, []any{-1}, "below zero"},
		{"Integer", 0, []any{uint64(1 << 63), "9223372036854775808", "-9223372036854775809", strings.Repeat("9", 1<<20)}, "out of range"},
		{"Amount", 1, []any{power(255)}, "from 0 to 2^255-1"},
		{"Integer", 0, []any{1.5, math.NaN(), math.Inf(1)}, "not a whole number"},
		{"Integer", 0, []any{"", "0x10", "1_000", "1e3", json.Number("1.5")}, "decimal digits"},
		{"Integer", 0, []any{float64(1 << 53), float64(-1 << 53), float64(1 << 54)}, "rounded"},
		{"Integer", 0, []any{true, []byte{5}}, "it is a Go "},
		{"Integer", 0, []any{nil, (*big.Int)(nil)}, "nil"},
		{"Boolean", 0, []any{1, "yes", nil}, "true or false"},
		{"PublicKey", 0, []any{repeat(1, 31), [31]byte{}, strings.Repeat("01", 31)}, "it has 31 bytes"},
		{"Sign", 0, []any{repeat(1, 63)}, "64 bytes"},
		{"PublicKey", 0, []any{keyOf("a").XPub()}, "PublicKey()"},
		{"Hash", 0, []any{"abc"}, "odd number"},
		{"Asset", 0, []any{"gold"}, "not hex"},
		{"String", 0, []any{5, []int{1}, json.Number("5")}, "a String"},
		{"String", 0, []any{keyOf("a"), ed25519.NewKeyFromSeed(repeat(1, 32))}, "it is a private key"},
		{"Program", 0, []any{otherChain}, "Bytom 2"},
		{"Program", 0, []any{mistyped[:10] + "q" + mistyped[11:]}, "mistyped"},
		{"Program", 0, []any{instantiate(t, holder(t, "Integer", bvm.Bytom2), equity.Args{"x": 5})}, "an instance for Bytom 2"},
		{"Program", 0, []any{(*equity.Instance)(nil), "neither"}, "a Program"},
	} {
		template := holder(t, c.typ, c.target)
		for _, value := range c.values {
			_, err := template.Instantiate(equity.Args{"x": value})
			wantError(t, err, `C: argument "x" takes a`, c.typ, c.want)
		}
	}
}

func TestMissingAndUnknownArguments(t *testing.T) {
	template := deployed(t, "swap")
	args := swapArgs()
	args["dedline"] = 5
	_, err := template.Instantiate(args)
	wantError(t, err, `Swap: unknown argument "dedline"; did you mean "deadline"?`)
	delete(args, "deadline")
	_, err = template.Instantiate(args)
	wantError(t, err, `Swap: missing argument "deadline", which takes an Integer`, `no parameter "dedline"`)
	_, err = equity.Templates{template}.Lookup("Absent").Instantiate(nil)
	wantError(t, err, "nil template")

	instance := instantiate(t, template, swapArgs())
	_, err = instance.Witness("clam", nil)
	wantError(t, err, `Swap has no clause "clam", only claim and refund`)
	_, err = instance.Witness("claim", equity.Args{"secret": secret})
	wantError(t, err, `Swap.claim: missing argument "sig"`)
	_, err = instance.Witness("refund", equity.Args{"sig": "00", "secret": secret})
	wantError(t, err, `unknown argument "secret"; it takes sig`)
	_, err = instance.Witness("refund", equity.Args{"sig": keyOf("maker")})
	wantError(t, err, `argument "sig"`, "use Instance.Sign")
}

func TestInstanceSharesNoMemory(t *testing.T) {
	given := repeat(7, 32)
	instance := instantiate(t, holder(t, "Hash", bvm.Bytom1), equity.Args{"x": given})
	want := string(instance.Program())
	program := instance.Program()
	matched, _ := instance.Template().Match(program)
	sig := []byte{9}
	witness, _ := instantiate(t, deployed(t, "swap"), swapArgs()).Witness("refund", equity.Args{"sig": sig})
	if clear(sig); witness[0][0] != 9 {
		t.Errorf("got the witness %x", witness)
	}
	for _, b := range [][]byte{given, program, instance.NestedProgram(), instance.Args()["x"].([]byte)} {
		clear(b)
	}
	if string(instance.Program()) != want || string(matched.Program()) != want {
		t.Errorf("got %x and %x", instance.Program(), matched.Program())
	}
}

func TestBadOptions(t *testing.T) {
	_, err := equity.Compile(trivial("C"), equity.WithTarget(7))
	wantError(t, err, "unknown target 7")
	_, err = equity.Compile(trivial("C"), equity.WithMode(7))
	wantError(t, err, "unknown mode 7")
	_, err = equity.CompileFS(nil, "main.equity")
	wantError(t, err, "nil")
}
