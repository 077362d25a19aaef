package chainkd_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/equity-lang/equity/bvm/chainkd"
)

const alicePassword = "pw-alice"

// keyFile returns Alice's key file. Nodes wrote those named after a chain. The one
// named pbkdf2 was made from them with Python's hashlib and OpenSSL.
func keyFile(tb testing.TB, name string) string {
	file, err := os.ReadFile("testdata/" + name + "-keystore.json")
	if err != nil {
		tb.Fatal(err)
	}
	return string(file)
}

func TestKeyFilesHoldTheMnemonicsKey(t *testing.T) {
	want, _ := chainkd.FromMnemonic(aliceWords)
	quick := keyFile(t, "pbkdf2")
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(quick + "\r\n")
	for i, file := range []string{keyFile(t, "bytom1"), keyFile(t, "bytom2"), quick, "\ufeff" + quick, utf16} {
		if got, err := chainkd.FromKeyFile([]byte(file), alicePassword); err != nil || got != want {
			t.Errorf("file %d: %v", i, err)
		}
	}
	if _, err := chainkd.FromKeyFile([]byte(quick), "pw-bob"); !errors.Is(err, chainkd.ErrPassword) {
		t.Errorf("a wrong password: %v", err)
	}
}

func TestBadKeyFiles(t *testing.T) {
	scrypt, pbkdf2 := keyFile(t, "bytom1"), keyFile(t, "pbkdf2")
	for _, c := range []struct{ file, old, with, says string }{
		{scrypt, `"n":4096`, `"n":1073741824`, "too much work"},
		{scrypt, `"n":4096`, `"n":4611686018427387904`, "too much work"},
		{scrypt, `"p":6`, `"p":1000000`, "too much work"},
		{scrypt, `"p":6,"r":8`, `"p":4294967296,"r":4294967296`, "too much work"},
		{scrypt, `"n":4096,"p":6,"r":8`, `"n":2,"p":1,"r":2000000`, "too much work"},
		{pbkdf2, `"c":16`, `"c":2000000000`, "too much work"},
		{scrypt, `"n":4096`, `"n":4095`, "power of two"},
		{scrypt, `"p":6`, `"p":0`, "above 0"},
		{pbkdf2, `"c":16`, `"c":-1`, "above 0"},
		{scrypt, `"n":4096`, `"n":1e99`, "crypto.kdfparams.n has the wrong type"},
		{scrypt, `"dklen":32`, `"dklen":2000000000`, "dklen"},
		{scrypt, `"scrypt"`, `"argon2"`, `kdf is "argon2"`},
		{pbkdf2, "sha256", "sha1", "prf"},
		{scrypt, "128-ctr", "128-cbc", "cipher is"},
		{scrypt, `"version":1`, `"version":2`, "version is 2"},
		{scrypt, `"type":"bytom_kd","version":1`, `"version":3`, "not a Bytom key file"},
		{scrypt, `"iv":"1a`, `"iv":"`, "iv is not 16 bytes"},
		{scrypt, `"salt":"17`, `"salt":"zz`, "salt is not hex"},
		{pbkdf2, `"iv":"1a`, `"iv":"1b`, "does not match its xpub"},
		{scrypt[:300], "", "", "cut off"},
		{"", "", "", "not JSON"},
		{"[]", "", "", "not a Bytom key file"},
		{aliceWords, "", "", "not JSON"},
		{"{\x00}\x00", "", "", "UTF-16"},
		{strings.Repeat(" ", 1<<17), "", "", "too many"},
	} {
		_, err := chainkd.FromKeyFile([]byte(strings.Replace(c.file, c.old, c.with, 1)), alicePassword)
		if text := fmt.Sprint(err); !strings.Contains(text, c.says) || strings.Contains(text, alicePassword) || strings.Contains(text, "abandon") {
			t.Errorf("%s: got %v, want %q", c.with, err, c.says)
		}
	}
}

func FuzzFromKeyFile(f *testing.F) {
	f.Add(keyFile(f, "pbkdf2"))
	f.Add(strings.Replace(keyFile(f, "bytom1"), `"n":4096,"p":6,"r":8`, `"n":2,"p":1,"r":1`, 1))
	want, _ := chainkd.FromMnemonic(aliceWords)
	f.Fuzz(func(t *testing.T, file string) {
		key, err := chainkd.FromKeyFile([]byte(file), alicePassword)
		if err != nil && key != (chainkd.XPrv{}) {
			t.Fatalf("a key comes with the error %v", err)
		}
		if err == nil && key != want && strings.Contains(file, `"xpub":"`+want.XPub().String()+`"}`) {
			t.Fatal("the file gives another key than its xpub")
		}
	})
}
