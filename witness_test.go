package equity_test

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rand"
	"fmt"
	"testing"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/address"
	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestRawWitnessesCannotCheat(t *testing.T) {
	for _, c := range []struct {
		param, statements string
		refused, accepted []string
	}{
		{"n: Integer", "verify n != 5", []string{"05", "0500", "0500000000000000"}, []string{"06", "0600"}},
		{"n: Integer", "verify !(n == 5)", []string{"05", "0500"}, []string{"0600"}},
		{"n: Integer", "verify n == 6 || n != 5", []string{"0500"}, []string{"0600"}},
		{"n: Integer", "verify (n == 5) == false", []string{"0500"}, []string{"0600"}},
		{"n: Integer", "if n == 5 { verify false }", []string{"05", "0500"}, []string{"06", ""}},
		{"n: Amount", "define isFive: Boolean = n == 5 verify !isFive", []string{"0500"}, []string{"00"}},
		{"n: Integer", "verify n != 0", []string{"", "00", "0000"}, []string{"0001"}},
		{"n: Integer", "verify true && n == 5", []string{"0500", "06"}, []string{"05"}},
		{"b: Boolean", "verify b != true", []string{"01", "02", "0100", "000000000000000001"}, []string{"", "00"}},
		{"b: Boolean", "verify b == true", []string{"", "0000"}, []string{"01", "02", "0080", "000000000000000001"}},
	} {
		for _, target := range bothChains {
			src := "contract C() locks v { clause c(" + c.param + ") { " + c.statements + " unlock v } }"
			program := instantiate(t, compile(t, src, equity.WithTarget(target))[0], nil).Program()
			for accept, items := range map[bool][]string{false: c.refused, true: c.accepted} {
				for _, item := range items {
					if _, err := bvm.Execute(program, [][]byte{vectors.Unhex(item)}, &bvm.Context{Version: target}); (err == nil) != accept {
						t.Errorf("%s on %s with %q: got %v", c.statements, target, item, err)
					}
				}
			}
		}
	}
}

func TestWitnessEndsWithTheClauseIndex(t *testing.T) {
	order := instantiate(t, deployed(t, "order"), orderArgs())
	only := instantiate(t, compile(t, cleanEquity)[0], equity.Args{"p": "51"})
	for _, c := range []struct {
		instance *equity.Instance
		clause   string
		args     equity.Args
		want     string
	}{
		{order, "fillPart", equity.Args{"paid": 256}, "[0001 ]"},
		{order, "fillAll", nil, "[01]"},
		{order, "cancel", equity.Args{"sig": "abcd"}, "[abcd 02]"},
		{only, "c", equity.Args{"s": "a"}, "[61]"},
	} {
		if got, err := c.instance.Witness(c.clause, c.args); err != nil || fmt.Sprintf("%x", got) != c.want {
			t.Errorf("%s: got %x, %v; want %s", c.clause, got, err, c.want)
		}
	}
}

// spending returns a transaction whose input 1 spends a program.
func spending(target bvm.Version, program []byte) *tx.Tx {
	return &tx.Tx{
		Chain:   target,
		Inputs:  []tx.Input{{Asset: bvm.BTM(), Amount: 1e7, Program: []byte{0x51}}, {Asset: silver, Amount: 100, Program: program}},
		Outputs: []tx.Output{{Asset: silver, Amount: 100, Program: sellerProgram()}},
	}
}

func TestSignersSignTheRightInput(t *testing.T) {
	root, path, plain := keyOf("root"), chainkd.WalletPath(1, false, 3), ed25519.NewKeyFromSeed(repeat(9, 32))
	for _, target := range bothChains {
		for _, c := range []struct {
			signer any
			key    crypto.PublicKey
		}{{root, root.XPub().PublicKey()}, {&root, root.XPub().PublicKey()}, {root.Signer(path), root.Derive(path).XPub().PublicKey()}, {plain, plain.Public()}} {
			args := swapArgs()
			args["maker"], args["deadline"] = c.key, 5 // which gives it two spellings
			swap := instantiate(t, deployed(t, "swap", equity.WithTarget(target)), args)
			for _, program := range [][]byte{swap.Program(), swap.NestedProgram(), swap.WrappedProgram(), address.P2WSH(swap.NestedProgram())} {
				spend := spending(target, program)
				if err := swap.Sign(spend, 1, "refund", equity.Args{"sig": c.signer}); err != nil {
					t.Fatal(err)
				}
				if _, err := spend.Validate(6); err != nil {
					t.Errorf("%T on %s for %x: %v", c.signer, target, program, err)
				}
			}
		}
	}
}

func TestSignRefusesTheWrongThing(t *testing.T) {
	swap, args := instantiate(t, deployed(t, "swap"), swapArgs()), equity.Args{"sig": keyOf("maker")}
	spend := spending(bvm.Bytom1, swap.Program())
	other, _ := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	wantError(t, swap.Sign(spend, 0, "refund", args), "input 0 does not spend this instance of Swap")
	wantError(t, swap.Sign(spend, 2, "refund", args), "no input 2")
	wantError(t, swap.Sign(nil, 0, "refund", args), "nil")
	wantError(t, swap.Sign(spending(bvm.Bytom2, swap.Program()), 1, "refund", args), "compiled for Bytom 1")
	wantError(t, swap.Sign(spend, 1, "refund", nil), `missing argument "sig"`)
	wantError(t, swap.Sign(spend, 1, "refund", equity.Args{"sig": other}), "not an Ed25519")
	wantError(t, swap.Sign(spend, 1, "refund", equity.Args{"sig": ed25519.PrivateKey{1}}), "has 1 bytes, not 64")
	wantError(t, swap.Sign(spend, 1, "refund", equity.Args{"sig": equity.WillSign(publicKey("maker"))}), "pass its signer")
	if spend.Inputs[1].Witness != nil {
		t.Errorf("a refused Sign left the witness %x", spend.Inputs[1].Witness)
	}
}

func TestAddressIsThatOfTheWrappedProgram(t *testing.T) {
	swap := instantiate(t, deployed(t, "swap", equity.WithTarget(bvm.Bytom2)), swapArgs())
	text, err := swap.Address(address.Solonet)
	program, _ := address.Decode(bvm.Bytom2, address.Solonet, text)
	if want := fmt.Sprintf("%x", address.P2WSH(swap.Program())); err != nil || fmt.Sprintf("%x", program) != want {
		t.Errorf("got %s, %v", text, err)
	}
}
