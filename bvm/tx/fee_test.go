package tx_test

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
)

// drafts returns unsigned transactions, each with its own pattern of gas. A
// contract's signature is the first item of its witness.
func drafts(t *testing.T, v bvm.Version) map[string]*tx.Tx {
	contract := func(text string) []byte {
		return bvm.Instantiate(assemble(t, v, text+" TXSIGHASH SWAP CHECKSIG"), []bvm.Arg{{Item: ownerKey}}, false)
	}
	peak := fmt.Sprintf("0x%x DUP CAT DUP CAT DUP CAT DUP CAT DROP", make([]byte, 200))
	placeholder := func() [][]byte { return [][]byte{make([]byte, ed25519.SignatureSize)} }

	all := map[string]*tx.Tx{"plain": transfer(v, ownerProg), "contract": transfer(v, contract("")), "peak": transfer(v, contract(peak))}
	all["contract"].Inputs[0].Witness, all["peak"].Inputs[0].Witness = placeholder(), placeholder()

	// On Bytom 1 this one peaks before storage is paid.
	wrapped := transfer(v, []byte{0x51})
	in := tx.Input{Asset: bvm.BTM(), Amount: 7, Witness: placeholder()}
	wrap(&in, contract(peak))
	wrapped.Inputs = append(wrapped.Inputs, in)
	all["wrapped peak"] = wrapped

	issue := transfer(v, ownerProg)
	issue.Inputs[0].Kind, issue.Outputs[0].Asset = tx.Issuance, tx.IssuedAsset(ownerProg, nil)
	all["issuance"] = issue

	for _, x := range all {
		x.Inputs[1].Program = ownerProg
	}
	return all
}

// validateSigned signs every input of x, and validates it.
func validateSigned(t *testing.T, x *tx.Tx) (int64, error) {
	t.Helper()
	for i, hash := range x.SigHashes() {
		if witness := x.Inputs[i].Witness; len(witness) > 0 {
			witness[0] = ed25519.Sign(owner, hash[:])
		}
	}
	if err := x.Sign(owner); err != nil {
		t.Fatal(err)
	}
	return x.Validate(0)
}

func TestPayFeeIsExact(t *testing.T) {
	for _, v := range chains {
		for name, x := range drafts(t, v) {
			least, err := x.MinFee(0)
			fee, payErr := x.PayFee(0, ownerProg)
			if err != nil || payErr != nil || least > fee {
				t.Fatalf("%v %s: %d, %v without change; %d, %v with it", v, name, least, err, fee, payErr)
			}
			if again, _ := x.MinFee(0); again != fee {
				t.Errorf("%v %s: PayFee pays %d, and then MinFee is %d", v, name, fee, again)
			}
			gas, err := validateSigned(t, x)
			if err != nil {
				t.Errorf("%v %s: with a fee of %d: %v", v, name, fee, err)
			}
			if name == "peak" && int64(fee) < (gas+3000)*tx.GasPrice {
				t.Errorf("%v: a fee of %d ignores the peak of a run that uses %d", v, fee, gas)
			}
			for _, less := range []uint64{1, tx.GasPrice - 1} {
				x.Outputs[1].Amount += less
				if _, err := validateSigned(t, x); err == nil {
					t.Errorf("%v %s: a fee below %d validates", v, name, fee)
				}
			}
		}
	}
}

func TestMinFeeDividesTheVectors(t *testing.T) {
	for _, v := range chains {
		for i, r := range rows(t, v) {
			x := r.literal()
			least, err := x.MinFee(*r.Height)
			if err != nil || r.Error == "false" {
				if r.Error == "" {
					t.Errorf("%v row %d: %v", v, i+1, err)
				}
				continue
			}
			var paid int64
			for _, in := range x.Inputs {
				if in.Asset == bvm.BTM() {
					paid += int64(in.Amount)
				}
			}
			for _, out := range x.Outputs {
				if out.Asset == bvm.BTM() {
					paid -= int64(out.Amount)
				}
			}
			if (paid >= int64(least)) != (r.Error == "") {
				t.Errorf("%v row %d pays %d and gives %q, but MinFee is %d", v, i+1, paid, r.Error, least)
			}
		}
	}
}

// The change's length in bytes depends on the fee, and the fee on that length.
func TestPayFeeWithLittleToSpare(t *testing.T) {
	draft := func(funds uint64) *tx.Tx {
		x := drafts(t, bvm.Bytom1)["plain"]
		x.Inputs[1].Amount = funds
		return x
	}
	least, err := draft(1_000_000).MinFee(0)
	if err != nil {
		t.Fatal(err)
	}
	short := draft(least - 1)
	before := short.Encode()
	if _, err := short.PayFee(0, ownerProg); !errors.Is(err, tx.ErrFee) || !bytes.Equal(short.Encode(), before) {
		t.Errorf("one unit short: %v", err)
	}

	var changeSizes []int
	for funds := least; funds < least+30_000; funds += 97 {
		x := draft(funds)
		fee, err := x.PayFee(0, ownerProg)
		if err == nil {
			_, err = validateSigned(t, x)
		}
		if err := errors.Join(err, x.CheckRelay()); err != nil {
			t.Fatalf("with %d: %v", funds, err)
		}
		change := uint64(0)
		if len(x.Outputs) > 1 {
			change = x.Outputs[1].Amount
			x.Outputs[1].Amount++
			if _, err := validateSigned(t, x); err == nil {
				t.Fatalf("with %d, a fee below %d validates", funds, fee)
			}
		}
		if fee+change != funds {
			t.Fatalf("%d is split into %d and %d", funds, fee, change)
		}
		changeSizes = append(changeSizes, len(x.Encode()))
	}
	if sizes := slices.Compact(changeSizes); len(sizes) != 4 {
		t.Errorf("the sizes are %v; want those of no change, and of change of one to three bytes", sizes)
	}
}

func TestNoFeeWillDo(t *testing.T) {
	x := transfer(bvm.Bytom1, []byte{0})
	if _, err := x.MinFee(0); !errors.Is(err, bvm.ErrFalse) {
		t.Errorf("a false contract: %v", err)
	}
	x = transfer(bvm.Bytom1, []byte{0x51})
	for class, change := range map[error][]byte{tx.ErrNotStandard: {0x52}, tx.ErrInvalid: nil} {
		if _, err := x.PayFee(0, change); !errors.Is(err, class) || len(x.Outputs) != 1 {
			t.Errorf("change to %x: %v", change, err)
		}
	}
	x.Inputs = x.Inputs[:1]
	if _, err := x.PayFee(0, ownerProg); !errors.Is(err, tx.ErrFee) {
		t.Errorf("no BTM: %v", err)
	}
}

func TestAPlaceholderCanNameItsKey(t *testing.T) {
	// The spend fails if the signature is valid for the heir, or invalid for the owner.
	script := fmt.Sprintf("DUP TXSIGHASH 0x%x CHECKSIG NOT VERIFY TXSIGHASH 0x%x CHECKSIG", gold, []byte(ownerKey))
	x := transfer(bvm.Bytom2, assemble(t, bvm.Bytom2, script))
	for key, class := range map[[32]byte]error{[32]byte(ownerKey): nil, gold: bvm.ErrVerify, {}: bvm.ErrVerify, {7}: bvm.ErrFalse} {
		x.Inputs[0].Witness = [][]byte{append(key[:], make([]byte, 32)...)}
		if _, err := x.MinFee(0); !errors.Is(err, class) {
			t.Errorf("a placeholder for %x: got %v, want %v", key, err, class)
		}
	}
}

func TestARealSignatureCountsForItsOwnKey(t *testing.T) {
	oracle := ed25519.NewKeyFromSeed(gold[:])
	signed, junk := ed25519.Sign(oracle, gold[:]), bytes.Repeat([]byte{0xff}, ed25519.SignatureSize)
	check := func(key []byte) string { return fmt.Sprintf("0x%x 0x%x CHECKSIG", gold, key) }
	onlyTheOracle := "DUP " + check(ownerKey) + " NOT VERIFY " + check(oracle.Public().(ed25519.PublicKey))
	for _, c := range []struct {
		script    string
		signature []byte
		want      error
	}{
		{onlyTheOracle, signed, nil},
		{onlyTheOracle, junk, bvm.ErrVerify},
		{check(ownerKey), junk, nil},
	} {
		x := transfer(bvm.Bytom2, assemble(t, bvm.Bytom2, c.script))
		x.Inputs[0].Witness = [][]byte{c.signature}
		if _, err := x.MinFee(0); !errors.Is(err, c.want) {
			t.Errorf("%s on %x: got %v, want %v", c.script, c.signature, err, c.want)
		}
	}
}
