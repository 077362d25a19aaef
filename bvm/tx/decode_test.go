package tx_test

import (
	"bytes"
	"encoding/hex"
	"errors"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/tx"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

// fromHex turns hex into bytes. {…} puts its length before its contents, which are
// under 128 bytes; S stands for a source and B for BTM.
func fromHex(text string) []byte {
	text = strings.NewReplacer(" ", "", "S", strings.Repeat("11", 32), "B", strings.Repeat("ff", 32)).Replace(text)
	for end := strings.IndexByte(text, '}'); end >= 0; end = strings.IndexByte(text, '}') {
		start := strings.LastIndexByte(text[:end], '{')
		inside := text[start+1 : end]
		text = text[:start] + hex.EncodeToString([]byte{byte(len(inside) / 2)}) + inside + text[end+1:]
	}
	return vectors.Unhex(text)
}

// These pay 2^21 units of BTM to the program 51, and get 1 back.
const (
	plainInput  = "01 {01 {S B 80808001 00 01 {51}}} {00}"
	plainOutput = "01 {B 01 01 {51}} 00"
	plain       = "07 01 00 01" + plainInput + "01" + plainOutput
)

func mustDecode(t *testing.T, v bvm.Version, raw []byte) *tx.Tx {
	t.Helper()
	decoded, err := tx.Decode(v, raw)
	if err != nil {
		t.Fatal(err)
	}
	return decoded
}

func TestMalformed(t *testing.T) {
	swap := func(old, with string) []byte { return fromHex(strings.Replace(plain, old, with, 1)) }
	for says, raw := range map[string][]byte{
		"flags byte is cut off":            nil,
		"flags are 03":                     swap("07", "03"),
		"hex text":                         []byte(hex.EncodeToString(fromHex(plain))),
		"1 more bytes follow":              fromHex(plain + "00"),
		"not a number below 2^63":          swap("01 00", "01 80808080808080808001"),
		"time range is not a number":       swap("01 00", "01 8080808080808080808000"),
		"list of inputs is cut off":        fromHex("07 01 00 ffffffff07"),
		"list of outputs is cut off":       fromHex("07 01 00 00 ffffffff07"),
		"input 0: at byte 4, the asset":    swap("01 {01", "02 {01"),
		"the kind is 03":                   swap("{01 {S", "{03 {S"),
		"the VM version is 2":              swap("00 01 {51}", "00 02 {51}"),
		"the witness is cut off":           swap("{00}", "{ffffffff07}"),
		"output 0: at byte 83, the asset":  swap("01 {B 01 01", "00 {B 01 01"),
		"not those of the asset issued":    swap(plainInput, "01 {00 {} S 05} {{} 01 {51} 00}"),
		"a coinbase has no output":         fromHex("07 01 00 01 01 {02 {}} {} 00"),
		"decodes on Bytom 2, but not on B": rows(t, bvm.Bytom2)[0].Raw,
	} {
		if _, err := tx.Decode(bvm.Bytom1, raw); !errors.Is(err, tx.ErrMalformed) || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
	if _, err := tx.Decode(5, fromHex(plain)); err == nil {
		t.Error("an unknown chain decodes")
	}
}

func TestEveryCutIsMalformed(t *testing.T) {
	for _, v := range chains {
		for _, r := range rows(t, v)[:12] {
			for n := range r.Raw {
				if _, err := tx.Decode(v, r.Raw[:n]); !errors.Is(err, tx.ErrMalformed) {
					t.Fatalf("%v %s, cut to %d bytes: %v", v, r.Name, n, err)
				}
			}
		}
	}
}

func TestAbsurdCountsAllocateLittle(t *testing.T) {
	raws := [][]byte{fromHex("07 01 00 ffffff7f"), fromHex(strings.Replace(plain, "{00}", "{ffffff7f}", 1))}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for _, raw := range raws {
		if _, err := tx.Decode(bvm.Bytom1, raw); !errors.Is(err, tx.ErrMalformed) || !strings.Contains(err.Error(), "it claims 268435455") {
			t.Errorf("got %v, want the count refused", err)
		}
	}
	runtime.ReadMemStats(&after)
	if n := after.TotalAlloc - before.TotalAlloc; n > 1<<16 {
		t.Errorf("%d bytes allocated", n)
	}
}

func TestLeftoversAreWrittenBackAndLeaveTheIDAlone(t *testing.T) {
	raw := fromHex("07 01 00 01 01 {01 {S B 80808001 00 01 {51} aa} bb} {00 cc} 01 01 {B 01 01 {51} dd} 00")
	got := mustDecode(t, bvm.Bytom1, raw)
	if !bytes.Equal(got.Encode(), raw) || got.ID() != mustDecode(t, bvm.Bytom1, fromHex(plain)).ID() {
		t.Errorf("encodes as %x, with id %x", got.Encode(), got.ID())
	}
}

func TestStorageIsPaidOnPadding(t *testing.T) {
	base, err := mustDecode(t, bvm.Bytom1, fromHex(plain)).Validate(0)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{strings.Replace(plain, "01 00", "01 808000", 1), strings.TrimSuffix(plain, "00") + "{abcd}"} {
		padded := mustDecode(t, bvm.Bytom1, fromHex(text))
		if gas, err := padded.Validate(0); gas != base+2 || !bytes.Equal(padded.Encode(), fromHex(plain)) {
			t.Errorf("%s: %d gas, %v; want %d", text, gas, err, base+2)
		}
		padded.Outputs[0].Amount++
		if gas, err := padded.Validate(0); gas != base {
			t.Errorf("%s, once changed: %d gas, %v; want %d", text, gas, err, base)
		}
	}
}

func TestOtherVersionsDecodeButDoNotValidate(t *testing.T) {
	for _, version := range []string{"00", "02"} {
		raw := fromHex("07" + version + strings.TrimPrefix(plain, "07 01"))
		got := mustDecode(t, bvm.Bytom1, raw)
		if _, err := got.Validate(0); !errors.Is(err, tx.ErrInvalid) || !bytes.Equal(got.Encode(), raw) {
			t.Errorf("version %s: %v, and encodes as %x", version, err, got.Encode())
		}
	}
}

func TestADecodedTransactionOwnsItsFields(t *testing.T) {
	r := wrapped(t)
	raw := bytes.Clone(r.Raw)
	got := mustDecode(t, r.Target, raw)
	clear(raw)
	for _, in := range got.Inputs {
		_ = append(in.Program, "overrun"...)
		_ = append(in.Witness[0], "overrun"...)
	}
	if !bytes.Equal(got.Encode(), r.Raw) {
		t.Error("the transaction has changed")
	}
	if got.Outputs[0].Amount++; got.ID() == r.ID || got.SigHash(0) == r.SigHashes[0] {
		t.Error("the ids do not follow the fields")
	}
}

func FuzzDecode(f *testing.F) {
	for _, v := range chains {
		var seen []string
		for _, r := range rows(f, v) {
			if r.Error == "" && !slices.Contains(seen, r.Name) {
				seen = append(seen, r.Name)
				f.Add(v == bvm.Bytom2, []byte(r.Raw))
			}
		}
		f.Add(v == bvm.Bytom2, fromHex(plain))
		f.Add(v == bvm.Bytom2, fromHex("07 01 00 01 01 {02 {00}} {} 00"))
	}
	f.Fuzz(func(t *testing.T, second bool, raw []byte) {
		v := bvm.Bytom1
		if second {
			v = bvm.Bytom2
		}
		first, err := tx.Decode(v, raw)
		if err != nil {
			if !errors.Is(err, tx.ErrMalformed) {
				t.Fatal(err)
			}
			return
		}
		encoded := first.Encode()
		if len(encoded) >= len(raw) && !bytes.Equal(encoded, raw) {
			t.Fatalf("encodes as %x", encoded)
		}
		again := mustDecode(t, v, encoded)
		if again.ID() != first.ID() || !bytes.Equal(again.Encode(), encoded) {
			t.Fatal(cmp.Diff(first, again, sameFields))
		}
		if _, err := first.Validate(1000); err != nil && refusal(t, err).Input >= len(first.Inputs) {
			t.Fatalf("the error blames an input that is not there: %v", err)
		}
	})
}
