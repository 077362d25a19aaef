package chainkd_test

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity/bvm/chainkd"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestVectors(t *testing.T) {
	type row struct {
		Seed, Msg, Signature vectors.Hex
		Path                 []string
		RootXPrv             chainkd.XPrv `json:"root_xprv"`
		RootXPub             chainkd.XPub `json:"root_xpub"`
		Hardened             chainkd.XPrv `json:"hardened_01"`
		XPrv                 chainkd.XPrv
		XPub                 chainkd.XPub
	}
	for i, r := range vectors.Read[row](t, "testdata/keys.jsonl") {
		path, err := chainkd.ParsePath(r.Path)
		if err != nil {
			t.Fatal(err)
		}
		root := chainkd.Root(r.Seed)
		child, signer := root.Derive(path), root.Signer(path)
		public, _ := root.XPub().Derive(path)
		signed, _ := signer.Sign(nil, r.Msg, crypto.Hash(0))
		for what, ok := range map[string]bool{
			"root":               root == r.RootXPrv && root.XPub() == r.RootXPub,
			"hardened child":     root.HardenedChild([]byte{1}) == r.Hardened,
			"private derivation": child == r.XPrv && child.XPub() == r.XPub,
			"public derivation":  public == r.XPub,
			"signature":          bytes.Equal(child.Sign(r.Msg), r.Signature),
			"signer":             bytes.Equal(signed, r.Signature) && r.XPub.PublicKey().Equal(signer.Public()),
			"public key":         ed25519.Verify(r.XPub.PublicKey(), r.Msg, r.Signature),
		} {
			if !ok {
				t.Errorf("row %d: wrong %s", i+1, what)
			}
		}
	}
}

func TestWalletPath(t *testing.T) {
	want, _ := chainkd.ParsePath([]string{"2c000000", "99000000", "02000000", "01000000", "3b010000"})
	if diff := cmp.Diff(want, chainkd.WalletPath(2, true, 0x13b)); diff != "" {
		t.Error(diff)
	}
}

func TestAScalarThatOverflowsKeepsItsPublicKey(t *testing.T) {
	key, path := chainkd.XPrv(bytes.Repeat([]byte{0xff}, 64)), chainkd.WalletPath(1, false, 1)
	if want, err := key.XPub().Derive(path); err != nil || key.Derive(path).XPub() != want {
		t.Errorf("private and public derivation disagree (%v)", err)
	}
}

func TestBadInput(t *testing.T) {
	offCurve := chainkd.XPub{2}
	signer := chainkd.Root(nil).Signer(nil)
	second := func(_ any, err error) error { return err }
	for says, err := range map[string]error{
		"128 hex digits, not 3":  second(chainkd.ParseXPrv("abc")),
		"not a hex digit":        second(chainkd.ParseXPrv(strings.Repeat("z", 128))),
		"not a point":            second(chainkd.ParseXPub(offCurve.String())),
		"on the curve":           second(offCurve.Derive(nil)),
		"selector 1":             second(chainkd.ParsePath([]string{"2c000000", "153"})),
		"plain Ed25519":          second(signer.Sign(nil, nil, crypto.SHA512)),
		"pass crypto.Hash(0)":    second(signer.Sign(nil, nil, &ed25519.Options{Context: "x"})),
		"key is not marshalled:": second(json.Marshal(chainkd.Root(nil))),
	} {
		if err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want an error with %q", err, says)
		}
	}
}

func TestPublicKeysPrintInHex(t *testing.T) {
	key := chainkd.Root(nil).XPub()
	want := hex.EncodeToString(key[:])
	if got := fmt.Sprintf("%v %s %x", key, key, key); got != want+" "+want+" "+want {
		t.Errorf("printed as %s", got)
	}
	if got, err := json.Marshal(key); string(got) != `"`+want+`"` {
		t.Errorf("marshalled as %s, %v", got, err)
	}
}

func TestPrivateKeysNeverShow(t *testing.T) {
	key := chainkd.Root([]byte("seed"))
	signer := key.Signer(nil)
	type exported struct{ Key chainkd.XPrv }
	type unexported struct{ signer crypto.Signer }

	var out bytes.Buffer
	for _, value := range []any{key, &key, exported{key}, []chainkd.XPrv{key}, signer, unexported{signer}, &unexported{signer}} {
		for _, verb := range strings.Fields("v +v #v s q x X #x d o b c U e t 10.3v") {
			fmt.Fprintf(&out, "%"+verb+"\n", value)
		}
		slog.New(slog.NewTextHandler(&out, nil)).Info("", "key", value)
		slog.New(slog.NewJSONHandler(&out, nil)).Info("", "key", value)
		_ = json.NewEncoder(&out).Encode(value)
	}
	for _, verb := range []string{"%p %[1]T", "%w"} {
		fmt.Fprintf(&out, verb, unexported{signer})
	}

	start := key[:6]
	decimal := strings.Trim(fmt.Sprintf("%d", start), "[]")
	for _, leak := range []string{
		string(start), fmt.Sprintf("%x", start), fmt.Sprintf("%X", start), base64.StdEncoding.EncodeToString(start),
		decimal, strings.ReplaceAll(decimal, " ", ","), fmt.Sprintf("%#x, %#x, %#x", start[0], start[1], start[2]),
	} {
		if strings.Contains(out.String(), leak) {
			t.Errorf("the output shows the key as %q", leak)
		}
	}
}
