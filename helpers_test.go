package equity_test

import (
	"bytes"
	"crypto/ed25519"
	"crypto/sha256"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/equity-lang/equity"
	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/bvm/chainkd"
)

func compile(t testing.TB, src string, opts ...equity.Option) equity.Templates {
	t.Helper()
	templates, err := equity.Compile(src, opts...)
	if err != nil {
		t.Fatal(err)
	}
	return templates
}

func instantiate(t testing.TB, template *equity.Template, args equity.Args) *equity.Instance {
	t.Helper()
	instance, err := template.Instantiate(args)
	if err != nil {
		t.Fatal(err)
	}
	return instance
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// wholeTemplate lets cmp see the source map too.
var wholeTemplate = cmp.AllowUnexported(equity.Template{})

func wantError(t testing.TB, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got the error %v\nwant one with %s", err, part)
		}
	}
}

var bothChains = []bvm.Version{bvm.Bytom1, bvm.Bytom2}

func repeat(b byte, n int) []byte { return bytes.Repeat([]byte{b}, n) }

func keyOf(name string) chainkd.XPrv { return chainkd.Root([]byte(name)) }

func publicKey(name string) ed25519.PublicKey { return keyOf(name).XPub().PublicKey() }

// deployed compiles one of the contracts whose official output is on record.
func deployed(t testing.TB, name string, opts ...equity.Option) *equity.Template {
	t.Helper()
	src := readFile(t, "testdata/official-cli/"+name+".equity")
	templates := compile(t, src, append(opts, equity.WithFileName(name+".equity"))...)
	return templates[len(templates)-1]
}

const secret = "open sesame"

var gold, silver = [32]byte(repeat(0xa1, 32)), [32]byte(repeat(0xb2, 32))

func swapArgs() equity.Args {
	return equity.Args{"digest": sha256.Sum256([]byte(secret)), "taker": publicKey("taker"), "maker": publicKey("maker"), "deadline": 1000}
}

func sellerProgram() []byte { return append([]byte{0x00, 0x14}, repeat(0x11, 20)...) }

func orderArgs() equity.Args {
	return equity.Args{"wanted": gold, "numerator": 4, "denominator": 2, "seller": sellerProgram(), "sellerKey": publicKey("seller")}
}

func marshal(t testing.TB, value any) []byte {
	t.Helper()
	data, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
