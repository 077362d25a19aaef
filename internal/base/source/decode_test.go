package source_test

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	"github.com/equity-lang/equity/diag"
	"github.com/equity-lang/equity/internal/base/source"
)

func TestDecodeAndEncodeLike(t *testing.T) {
	for saved, want := range map[string]string{
		"":                                      "",
		"a\n":                                   "a\n",
		"\ufeffa中":                              "a中",
		"a\xd6\xd0\xe9":                         "a\xd6\xd0\xe9",
		"\xff\xfea\x00\x2d\x4e\x3d\xd8\x00\xde": "a中😀",
		"\xfe\xff\x00a\x4e\x2d\xd8\x3d\xde\x00": "a中😀",
		"a\x00\n\x00":                           "a\n",
		"\x00a\x00\n":                           "a\n",
	} {
		if got, err := source.Decode(saved); got != want || err != nil {
			t.Errorf("%q decodes to %q, %v; want %q", saved, got, err, want)
		}
		if got, err := source.EncodeLike(saved, want); got != saved || err != nil {
			t.Errorf("%q encodes to %q, %v; want %q", want, got, err, saved)
		}
	}
}

func TestDecodeChangesLineEnds(t *testing.T) {
	if got, err := source.Decode("a\r\nb\rc\n\r\r\n"); got != "a\nb\nc\n\n\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestHalfASurrogatePairStaysInvalid(t *testing.T) {
	if got, err := source.Decode("a\x00\x3d\xd8b\x00\x3d\xd8"); got != "a\xffb\xff" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestDecodeRefuses(t *testing.T) {
	for saved, want := range map[string]string{
		"\xff\xfe\x00\x00a\x00\x00\x00": "UTF-32",
		"\x00\x00\xfe\xff\x00\x00\x00a": "UTF-32",
		"\xff\xfea\x00b":                "half a character",
	} {
		if _, err := source.Decode(saved); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", saved, err, want)
		}
	}
}

func TestHiddenCharacters(t *testing.T) {
	hidden := []rune("\v\f\u0085\u2028\u2029")
	for r := range rune(0x10000) {
		if unicode.Is(unicode.Bidi_Control, r) {
			hidden = append(hidden, r)
		}
	}
	for _, r := range hidden {
		comment := fmt.Sprintf("// %c%[1]c", r)
		f := diag.NewFile("f", comment+"\n// 中文\n'"+string(r)+"'")
		var got []string
		for h := range source.HiddenCharacters(f, []diag.Span{{End: len(comment)}}) {
			got = append(got, fmt.Sprint(f.Position(h.At.Start), h.InComment, f.Slice(h.At) == string(r)))
		}
		if want := "[f:1:4 true true f:3:2 false true]"; fmt.Sprint(got) != want {
			t.Errorf("%U: got %v, want %s", r, got, want)
		}
	}
}
